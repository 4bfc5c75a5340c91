package types

import (
	"context"
	"encoding/json"
	"math/big"
	"strconv"
	"strings"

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
	Text   string
	Kind   string
	String *string // the value of a string literal
	Number *string // that of a number literal, as text
}

// value returns that of a literal, or nil for any other type.
func (t sentType) value() any {
	switch {
	case t.String != nil:
		return *t.String
	case t.Number != nil:
		number, _ := strconv.ParseFloat(*t.Number, 64)
		return number
	case t.Kind != "literal":
		return nil
	}
	if digits, isBigInt := strings.CutSuffix(t.Text, "n"); isBigInt {
		integer, _ := new(big.Int).SetString(digits, 10)
		return integer
	}
	return t.Text == "true"
}

// learnTypes gives the next numbers to the types that are new in a reply.
func (p *Program) learnTypes(news json.RawMessage) error {
	if news == nil {
		return nil
	}
	var sent []sentType
	err := json.Unmarshal(news, &sent)
	for _, t := range sent {
		p.types = append(p.types, &Type{
			Text:    t.Text,
			Kind:    t.Kind,
			Value:   t.value(),
			program: p,
			number:  typeNumber(len(p.types) + 1),
		})
	}
	return err
}

func (p *Program) typeFor(number typeNumber) *Type {
	if number == 0 {
		return nil
	}
	return p.types[number-1]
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
	if t == nil || int(t.number) > len(p.types) {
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

// AssignableTo reports whether a value of this type can be assigned to the target, of the same program.
func (t *Type) AssignableTo(ctx context.Context, target *Type) (bool, error) {
	if t == nil || t.program == nil {
		return false, ErrStale
	}
	p := t.program
	return exclusively(ctx, p, func(ctx context.Context) (bool, error) {
		if !p.owns(t) || !p.owns(target) {
			return false, ErrStale
		}
		var assignable bool
		err := p.call(ctx, "assignable", []typeNumber{t.number, target.number}, &assignable)
		return assignable, err
	})
}
