package ast

// The tree of a JSON file may be too deep for package json, and its keys may be in any order. So package
// jsontext parses it, and hands each object to a builder as soon as it is whole. The builder makes a node
// of it, and leaves that in the object's Built, where the builder finds it again when the parent is whole.

import (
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
	root      *SourceFile
	shared    *hidden.File[Node]
	maxOffset int32 // the greatest that a node has had so far
	err       error // the first
}

// build makes a node of an object that has a kind.
func (b *builder) build(object *jsontext.Value) {
	kindName := object.Member("kind")
	if kindName == nil || b.err != nil {
		return
	}
	if err := b.buildOfKind(kindName.Text, object); err != nil {
		b.err = fmt.Errorf("%.60q at byte %d of the JSON: %w", kindName.Text, object.Offset, err)
	}
	object.Items = nil // nothing reads them again, and they take far more memory than the node
}

func (b *builder) buildOfKind(kindName string, object *jsontext.Value) error {
	kind, known := schema.KindNamed(kindName)
	if !known {
		return errors.New("unknown kind")
	}

	n, err := b.node(Kind(kind), object)
	if err != nil {
		// The comments and the tokens of a file have kinds too, and need not be nodes. If one could
		// also be a node, no one will use the node.
		if looksLikeToken(object) {
			return nil
		}
		return err
	}
	object.Built = n
	return nil
}

// looksLikeToken reports whether an object with a kind has just a range beside it.
func looksLikeToken(object *jsontext.Value) bool {
	return len(object.Items) == 3 && object.Member("start") != nil && object.Member("end") != nil
}

func (b *builder) node(kind Kind, object *jsontext.Value) (Node, error) {
	if !schema.Kinds[kind].IsNode {
		return nil, errors.New("no node has this kind")
	}
	n := newNode(kind)
	if kind == KindSourceFile {
		n = b.root
	}
	header := n.header()
	header.File = b.shared

	for i := range object.Items {
		member := &object.Items[i]
		if member.Type == jsontext.Null {
			continue
		}
		if err := b.setMember(n, member); err != nil {
			return nil, fmt.Errorf("%.60q: %w", member.Key, err)
		}
	}

	if header.Start > header.End {
		return nil, errors.New(`"start" is after "end"`)
	}
	b.maxOffset = max(b.maxOffset, header.Pos, header.End)

	if err := checkComplete(n, object); err != nil {
		return nil, err
	}
	return n, nil
}

// checkComplete returns an error if a node lacks a child that it must have, or its text.
func checkComplete(n Node, object *jsontext.Value) error {
	fields := describe(n).Fields
	for i := range fields {
		field := &fields[i]
		lacksChild := field.Shape == schema.Child && !field.Optional && field.Of(n).IsNil()
		lacksText := field.Name == "text" && object.Member("text") == nil
		if lacksChild || lacksText {
			return fmt.Errorf("%q is missing", field.Name)
		}
	}
	return nil
}

// setMember stores one member of a node's object: a part of its header, a field, or the range of a list.
func (b *builder) setMember(n Node, member *jsontext.Value) error {
	header := n.header()
	kind := describe(n)
	switch member.Key {
	case "kind":
		return nil
	case "pos":
		return setOffset(&header.Pos, member)
	case "start":
		return setOffset(&header.Start, member)
	case "end":
		return setOffset(&header.End, member)
	case "flags":
		flags, err := parseFlags(member, &schema.NodeFlagsNames)
		header.Flags = flags
		return err
	case "comment":
		// The comment of a JSDoc node is a string unless it has links, and Go has a field for each form.
		if field := kind.Field("commentText"); field != nil && member.Type == jsontext.String {
			return setField(n, field, member)
		}
	}

	if field := kind.Field(member.Key); field != nil {
		return setField(n, field, member)
	}
	listField := kind.Index(strings.TrimSuffix(member.Key, listRangeSuffix))
	if listField >= 0 && kind.Fields[listField].Shape == schema.List {
		return b.addListRange(n, listField, member)
	}
	return errors.New("unknown key")
}

func (b *builder) addListRange(owner Node, field int, value *jsontext.Value) error {
	if err := expectType(value, jsontext.Object); err != nil {
		return err
	}
	var extent ListRange
	if err := json.Unmarshal([]byte(value.Text), &extent); err != nil {
		return err
	}

	b.shared.Lists = append(b.shared.Lists, hidden.List[Node]{
		Owner:   owner,
		Field:   int32(field),
		Pos:     int32(extent.Pos),
		End:     int32(extent.End),
		Missing: extent.Missing,
	})
	return nil
}

func expectType(value *jsontext.Value, expected jsontext.Type) error {
	if value.Type != expected {
		return fmt.Errorf("expected %s, found %s", expected, value.Type)
	}
	return nil
}

func setOffset(offset *int32, value *jsontext.Value) error {
	const bits = 31 // those of an int32, without the sign
	number, err := strconv.ParseUint(value.Text, 10, bits)
	if err != nil || value.Type != jsontext.Number {
		return errors.New("expected a byte offset")
	}
	*offset = int32(number)
	return nil
}

// parseFlags reads an array of the names of flags.
func parseFlags(array *jsontext.Value, names *schema.FlagNames) (uint32, error) {
	var flags uint32
	for _, name := range array.Items {
		bit := names.Bit(name.Text)
		if bit == 0 {
			return 0, fmt.Errorf("unknown flag %.60q", name.Text)
		}
		flags |= bit
	}
	return flags, expectType(array, jsontext.Array)
}

// setField stores a value in a field. After an error the field may hold anything, as the node is dropped.
func setField(n Node, field *schema.Field, value *jsontext.Value) error {
	target := field.Of(n)
	switch field.Shape {
	case schema.Child:
		return setChild(n, field, target, value)
	case schema.List:
		return setList(n, field, target, value)
	case schema.Bool:
		target.SetBool(value.Text == "true")
		return expectType(value, jsontext.Bool)
	case schema.TokenKind:
		kind := target.Addr().Interface().(*Kind)
		return kind.UnmarshalText([]byte(value.Text))
	case schema.TokenFlags:
		flags, err := parseFlags(value, &schema.TokenFlagsNames)
		target.SetUint(uint64(flags))
		return err
	default:
		target.SetString(value.Text)
		return expectType(value, jsontext.String)
	}
}

func setList(parent Node, field *schema.Field, target reflect.Value, array *jsontext.Value) error {
	length := len(array.Items)
	target.Set(reflect.MakeSlice(target.Type(), length, length))
	for i := range array.Items {
		if err := setChild(parent, field, target.Index(i), &array.Items[i]); err != nil {
			return err
		}
	}
	return expectType(array, jsontext.Array)
}

// setChild stores the node that was built of an object in target, which is a field or a list's element.
func setChild(parent Node, field *schema.Field, target reflect.Value, object *jsontext.Value) error {
	child, ok := object.Built.(Node)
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
