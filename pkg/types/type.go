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
	number  int
}

// String returns the type's text.
func (t *Type) String() string { return t.Text }

// MarshalText returns the type's text.
func (t *Type) MarshalText() ([]byte, error) { return []byte(t.Text), nil }

func (p *Program) learnTypes(news json.RawMessage) error {
	if news == nil {
		return nil
	}
	var described []struct {
		Text, Kind     string
		String, Number *string
	}
	err := json.Unmarshal(news, &described)
	for _, d := range described {
		t := &Type{Text: d.Text, Kind: d.Kind, program: p, number: len(p.types) + 1}
		switch {
		case d.String != nil:
			t.Value = *d.String
		case d.Number != nil:
			t.Value, _ = strconv.ParseFloat(*d.Number, 64)
		case d.Kind == "literal" && strings.HasSuffix(d.Text, "n"):
			t.Value, _ = new(big.Int).SetString(strings.TrimSuffix(d.Text, "n"), 10)
		case d.Kind == "literal":
			t.Value = d.Text == "true"
		}
		p.types = append(p.types, t)
	}
	return err
}

// A typeNumber is how V8 refers to a type. 0 is none.
type typeNumber int

func (p *Program) typeFor(number typeNumber) *Type {
	if number == 0 {
		return nil
	}
	return p.types[number-1]
}

func (p *Program) typesFor(numbers []typeNumber) (types []*Type) {
	for _, number := range numbers {
		types = append(types, p.typeFor(number))
	}
	return types
}

func (p *Program) owns(t *Type) bool {
	return t != nil && t.number > 0 && t.number <= len(p.types) && p.types[t.number-1] == t
}

// TypeOf returns the type of a node from [Program.File]. That of a class's or an alias's name is the
// type that it declares. A node without a type, such as a statement, has any.
func (p *Program) TypeOf(ctx context.Context, n ast.Node) (*Type, error) {
	return only(p.TypesOf(ctx, []ast.Node{n}))
}

func only[T any](results []T, err error) (result T, _ error) {
	if err != nil {
		return result, err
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
	return exclusively(ctx, p, func(ctx context.Context) (assignable bool, err error) {
		if !p.owns(t) || !p.owns(target) {
			return false, ErrStale
		}
		err = p.call(ctx, "assignable", []int{t.number, target.number}, &assignable)
		return assignable, err
	})
}
