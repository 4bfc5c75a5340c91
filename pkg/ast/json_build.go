package ast

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/tree/hidden"
	"github.com/tsast/tsast/internal/tree/schema"
)

// A builder makes nodes of JSON objects, children first.
type builder struct {
	root   *SourceFile
	shared *hidden.File[Node]
	end    int32 // the greatest so far
	err    error // the first
}

// build makes a node of an object that has a kind.
func (b *builder) build(object *jsontext.Value) {
	name := object.Member("kind")
	if name == nil || b.err != nil {
		return
	}
	number, known := schema.KindNamed(name.Text)
	kind := &schema.Kinds[number]
	// A token has just a kind and a range. If it could also be a node, no one will use the node.
	isToken := len(object.Items) == 3 && object.Member("start") != nil && object.Member("end") != nil
	var err error
	switch {
	case known && kind.IsNode:
		object.Built, err = b.node(Kind(number), object)
	case known:
		err = errors.New("no node has this kind")
	default:
		err, isToken = errors.New("unknown kind"), false
	}
	if err != nil && !isToken {
		b.err = fmt.Errorf("%.60q at byte %d of the JSON: %w", name.Text, object.Offset, err)
	}
	object.Items = nil
}

func (b *builder) node(kind Kind, object *jsontext.Value) (any, error) {
	n := newNode(kind)
	if kind == KindSourceFile {
		n = b.root
	}
	h := n.header()
	h.File = b.shared
	for i := range object.Items {
		if m := &object.Items[i]; m.Type != jsontext.Null {
			if err := b.set(n, m); err != nil {
				return nil, fmt.Errorf("%.60q: %w", m.Key, err)
			}
		}
	}
	if h.Start > h.End {
		return nil, errors.New(`"start" is after "end"`)
	}
	b.end = max(b.end, h.Pos, h.End)
	for i := range describe(n).Fields {
		field := &describe(n).Fields[i]
		if field.Shape == schema.Child && !field.Optional && field.Of(n).IsNil() || field.Name == "text" && object.Member("text") == nil {
			return nil, fmt.Errorf("%q is missing", field.Name)
		}
	}
	return n, nil
}

func expect(value *jsontext.Value, want jsontext.Type) error {
	if value.Type != want {
		return fmt.Errorf("expected %s, found %s", want, value.Type)
	}
	return nil
}

func (b *builder) set(n Node, m *jsontext.Value) (err error) {
	h, kind := n.header(), describe(n)
	switch m.Key {
	case "kind":
		return nil
	case "pos":
		return setOffset(&h.Pos, m)
	case "start":
		return setOffset(&h.Start, m)
	case "end":
		return setOffset(&h.End, m)
	case "flags":
		h.Flags, err = flagsIn(m, &schema.NodeFlagsNames)
		return err
	case "comment":
		if field := kind.Field("commentText"); field != nil && m.Type == jsontext.String {
			return setField(n, field, m)
		}
	}
	if field := kind.Field(m.Key); field != nil {
		return setField(n, field, m)
	}
	if i := kind.Index(strings.TrimSuffix(m.Key, "List")); i >= 0 && kind.Fields[i].Shape == schema.List {
		var r ListRange
		err := cmp.Or(expect(m, jsontext.Object), json.Unmarshal([]byte(m.Text), &r))
		b.shared.Lists = append(b.shared.Lists, hidden.List[Node]{Owner: n, Field: int32(i), Pos: int32(r.Pos), End: int32(r.End), Missing: r.Missing})
		return err
	}
	return errors.New("unknown key")
}

func setOffset(offset *int32, m *jsontext.Value) error {
	value, err := strconv.ParseUint(m.Text, 10, 31)
	if err != nil || m.Type != jsontext.Number {
		return errors.New("expected a byte offset")
	}
	*offset = int32(value)
	return nil
}

func flagsIn(m *jsontext.Value, names *schema.FlagNames) (flags uint32, err error) {
	for _, name := range m.Items {
		if names.Bit(name.Text) == 0 {
			return 0, fmt.Errorf("unknown flag %.60q", name.Text)
		}
		flags |= names.Bit(name.Text)
	}
	return flags, expect(m, jsontext.Array)
}

func setField(n Node, field *schema.Field, m *jsontext.Value) error {
	value := field.Of(n)
	switch field.Shape {
	case schema.Child:
		return setChild(n, field, value, m)
	case schema.List:
		value.Set(reflect.MakeSlice(value.Type(), len(m.Items), len(m.Items)))
		for i := range m.Items {
			if err := setChild(n, field, value.Index(i), &m.Items[i]); err != nil {
				return err
			}
		}
		return expect(m, jsontext.Array)
	case schema.Bool:
		value.SetBool(m.Text == "true")
		return expect(m, jsontext.Bool)
	case schema.TokenKind:
		return value.Addr().Interface().(*Kind).UnmarshalText([]byte(m.Text))
	case schema.TokenFlags:
		flags, err := flagsIn(m, &schema.TokenFlagsNames)
		value.SetUint(uint64(flags))
		return err
	default:
		value.SetString(m.Text)
		return expect(m, jsontext.String)
	}
}

func setChild(parent Node, field *schema.Field, target reflect.Value, m *jsontext.Value) error {
	child, ok := m.Built.(Node)
	if !ok {
		return fmt.Errorf("expected a complete node of type %s", field.Type)
	}
	if !reflect.TypeOf(child).AssignableTo(target.Type()) {
		return fmt.Errorf("expected %s, found %s", field.Type, child.Kind())
	}
	target.Set(reflect.ValueOf(child))
	child.header().Parent = parent
	return nil
}
