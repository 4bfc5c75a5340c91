package types

import (
	"context"
	"encoding/json"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/pkg/ast"
)

// A Type is one of a program's types. Within a program, the same type is always the same pointer, so
// a recursive one leads back to itself. Its fields stay valid; its methods give [ErrStale] after an update.
type Type struct {
	// Text is the whole type as the compiler prints it, with no absolute paths. Beyond a million
	// characters it is only the start, followed by /* too long to print */.
	Text string
	// Kind is "any", "unknown", "never", "void", "undefined", "null", "boolean", "string", "number",
	// "bigint", "symbol", "literal", "enum", "union", "intersection", "array", "tuple", "object" (which
	// includes functions), "parameter", or "other" for the likes of a conditional type.
	Kind string
	// Value is a literal's: a string, a float64, a bool or a *big.Int.
	Value any

	program *Program
	number  typeNumber
}

// String returns the type's text.
func (t *Type) String() string { return t.Text }

// MarshalText returns the type's text.
func (t *Type) MarshalText() ([]byte, error) { return []byte(t.Text), nil }

// A typeNumber is how V8 refers to a type. The types count from 1 in the order in which V8 first mentions them, and
// 0 is none.
type typeNumber int

// A sentType is what V8 tells about a type, beside the first reply that mentions it.
type sentType struct {
	Text  string
	Kind  string
	Value *sentConstant // of a literal
}

// value returns that of a literal, or nil for any other type.
func (t sentType) value() any {
	if t.Value == nil {
		return nil
	}
	return t.Value.receive().Value
}

// learnTypes gives the next numbers to the types that are new in a reply.
func (p *Program) learnTypes(news json.RawMessage) error {
	if news == nil {
		return nil
	}
	var sent []sentType
	err := json.Unmarshal(news, &sent)
	for _, t := range sent {
		p.known.types = append(p.known.types, &Type{
			Text:    t.Text,
			Kind:    t.Kind,
			Value:   t.value(),
			program: p,
			number:  typeNumber(len(p.known.types) + 1),
		})
	}
	return err
}

func (p *Program) typeFor(number typeNumber) *Type {
	if number == 0 {
		return nil
	}
	return p.known.types[number-1]
}

func (p *Program) typesFor(numbers []typeNumber) []*Type {
	var types []*Type
	for _, number := range numbers {
		types = append(types, p.typeFor(number))
	}
	return types
}

// owns reports whether a type is from the program as it is now. After a change, its number may be another's.
func (p *Program) owns(t *Type) bool {
	if t == nil || int(t.number) > len(p.known.types) {
		return false
	}
	return p.typeFor(t.number) == t
}

// TypeOf returns the type of a node from [Program.File]. That of a class's or an alias's name is the
// type that it declares. A node without a type, such as a statement, has any.
func (p *Program) TypeOf(ctx context.Context, n ast.Node) (*Type, error) {
	return soleResult(p.TypesOf(ctx, []ast.Node{n}))
}

// soleResult returns the result of a call about one node.
func soleResult[T any](results []*T, err error) (*T, error) {
	if err != nil {
		return nil, err
	}
	return results[0], nil
}

// TypesOf returns the types of many nodes, far faster than one call for each.
func (p *Program) TypesOf(ctx context.Context, nodes []ast.Node) ([]*Type, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]*Type, error) {
		var numbers []typeNumber
		err := p.ask(ctx, "types", nodes, &numbers)
		return p.typesFor(numbers), err
	})
}

// Eval returns a type that is written as a text, such as "Page<User>". It sees the names that code at the top level
// of a file sees, and those that the file exports. A name that does not resolve, at any depth, is an error.
func (p *Program) Eval(ctx context.Context, name, text string) (*Type, error) {
	return exclusively(ctx, p, func(ctx context.Context) (*Type, error) {
		var number typeNumber
		err := p.call(ctx, "evaluate", map[string]string{"path": p.host.Absolute(name), "text": text}, &number)
		return p.typeFor(number), fault.In(name, err)
	})
}

// askAbout runs work on the program of a type, unless that is stale.
func askAbout[T any](ctx context.Context, t *Type, work func(context.Context, *Program) (T, error)) (T, error) {
	var none T
	if t == nil || t.program == nil {
		return none, ErrStale
	}
	return exclusively(ctx, t.program, func(ctx context.Context) (T, error) {
		if !t.program.owns(t) {
			return none, ErrStale
		}
		return work(ctx, t.program)
	})
}

// Symbol returns the alias, interface, class, enum or type parameter by whose name the type goes, or nil. For the
// type of a function, or of a class's constructor, it is that function or class.
//
// The checker forgets an alias for a type that exists without it, such as string.
func (t *Type) Symbol(ctx context.Context) (*Symbol, error) {
	return askAbout(ctx, t, func(ctx context.Context, p *Program) (*Symbol, error) {
		var number symbolNumber
		err := p.call(ctx, "typeSymbol", t.number, &number)
		return p.symbolFor(number), err
	})
}

// AssignableTo reports whether a value of this type can be assigned to the target, of the same program.
func (t *Type) AssignableTo(ctx context.Context, target *Type) (bool, error) {
	return askAbout(ctx, t, func(ctx context.Context, p *Program) (bool, error) {
		if !p.owns(target) {
			return false, ErrStale
		}
		var assignable bool
		err := p.call(ctx, "assignable", []typeNumber{t.number, target.number}, &assignable)
		return assignable, err
	})
}
