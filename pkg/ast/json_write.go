package ast

import (
	"bytes"
	"encoding/json"
	"io"
	"strconv"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/tree/schema"
)

// jsonVersion is the "schema" of what WriteJSON writes. ReadJSON must keep reading every earlier one.
const jsonVersion = 1

// fileFacts is a SourceFile without its methods, for encoding/json to handle the tagged fields.
type fileFacts SourceFile

// WriteJSON writes file as one line of JSON, which docs/ast.schema.json describes and [ReadJSON] reads.
func WriteJSON(w io.Writer, file *SourceFile) error {
	e := encoder{output: output{w: w}, lists: irregularLists(file)}
	e.text(`{"schema":` + strconv.Itoa(jsonVersion) + `,"file":`)
	e.b = jsontext.AppendString(e.b, file.FileName)
	e.text(`,"diagnostics":`)
	e.b = append(e.b, e.marshal(append([]Diagnostic{}, file.Diagnostics...))...)
	e.text(`,"root":`)
	e.tree(file)
	e.text(",")
	e.b = append(e.b, bytes.TrimPrefix(e.marshal((*fileFacts)(file)), []byte("{"))...)
	e.text("\n")
	return e.flush()
}

// MarshalJSON returns what [WriteJSON] writes. Prefer that function: package json refuses trees
// deeper than 10,000.
func (f *SourceFile) MarshalJSON() ([]byte, error) {
	var b bytes.Buffer
	err := WriteJSON(&b, f)
	return b.Bytes(), err
}

// output collects small writes, and keeps the first error.
type output struct {
	w   io.Writer
	b   []byte
	err error
}

func (o *output) text(s string) { o.b = append(o.b, s...) }
func (o *output) number(n int)  { o.b = strconv.AppendInt(o.b, int64(n), 10) }

func (o *output) flush() error {
	if o.err == nil {
		_, o.err = o.w.Write(o.b)
	}
	o.b = o.b[:0]
	return o.err
}

// ready makes room, and reports whether writing can go on.
func (o *output) ready() bool { return len(o.b) < 32<<10 || o.flush() == nil }

type encoder struct {
	output
	lists map[listKey]ListRange
}

func (e *encoder) marshal(value any) []byte {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		e.err = err
	}
	return bytes.TrimSpace(b.Bytes())
}

func (e *encoder) key(name string) {
	e.b = append(append(append(e.b, `,"`...), name...), `":`...)
}

// tree writes each node's values first, and then its children.
func (e *encoder) tree(root Node) {
	t := newTraversal(root)
	e.open(root)
	for len(t.frames) > 0 && e.ready() {
		switch step := t.next(); step.event {
		case enterList:
			e.key(step.field.Name)
			e.text("[")
		case exitList:
			e.text("]")
		case enterNode:
			if step.index < 0 {
				e.key(step.field.Name)
			} else if step.index > 0 {
				e.text(",")
			}
			e.open(step.node)
		case exitNode:
			e.text("}")
		}
	}
}

func (e *encoder) open(n Node) {
	kind := describe(n)
	e.text(`{"kind":"`)
	e.text(kind.Name)
	e.text(`","pos":`)
	e.number(n.Pos())
	e.text(`,"start":`)
	e.number(n.Start())
	e.text(`,"end":`)
	e.number(n.End())
	e.flags("flags", &schema.NodeFlagsNames, uint32(n.Flags()))
	for i := range kind.Fields {
		switch field := &kind.Fields[i]; field.Shape {
		case schema.Child:
		case schema.List:
			if r, ok := e.lists[listKey{n, i}]; ok {
				e.listRange(field.Name, r)
			}
		default:
			e.value(n, field)
		}
	}
}

func (e *encoder) value(n Node, field *schema.Field) {
	value := field.Of(n)
	if value.IsZero() && field.Name != "text" {
		return
	}
	switch field.Shape {
	case schema.TokenFlags:
		e.flags(field.Name, &schema.TokenFlagsNames, uint32(value.Uint()))
	case schema.TokenKind:
		e.key(field.Name)
		e.b = jsontext.AppendString(e.b, Kind(value.Uint()).String())
	case schema.Bool:
		e.key(field.Name)
		e.text("true")
	default:
		// As in the compiler, the comment of a JSDoc node is a string unless it has links.
		if field.Name == "commentText" && describe(n).Field("comment").Of(n).IsNil() {
			e.key("comment")
		} else {
			e.key(field.Name)
		}
		e.b = jsontext.AppendString(e.b, value.String())
	}
}

func (e *encoder) flags(key string, names *schema.FlagNames, flags uint32) {
	set := names.Of(flags)
	if len(set) == 0 {
		return
	}
	e.key(key)
	separator := byte('[')
	for _, name := range set {
		e.b = jsontext.AppendString(append(e.b, separator), name)
		separator = ','
	}
	e.text("]")
}

func (e *encoder) listRange(field string, r ListRange) {
	e.key(field + "List")
	e.text(`{"pos":`)
	e.number(r.Pos)
	e.text(`,"end":`)
	e.number(r.End)
	if r.Missing {
		e.text(`,"missing":true`)
	}
	e.text("}")
}
