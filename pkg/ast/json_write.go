package ast

import (
	"bytes"
	"encoding/json"
	"io"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/tree/schema"
)

// jsonVersion is the "schema" of what WriteJSON writes. ReadJSON must keep reading every earlier one.
const jsonVersion = 1

// listRangeSuffix follows the name of a list in the key for its range, as in "argumentsList".
const listRangeSuffix = "List"

// fileFacts is a SourceFile without its methods, for encoding/json to handle the tagged fields.
type fileFacts SourceFile

// WriteJSON writes file as one line of JSON, which docs/ast.schema.json describes and [ReadJSON] reads.
func WriteJSON(w io.Writer, file *SourceFile) error {
	e := encoder{output: output{writer: w}, lists: irregularLists(file)}
	e.text(`{"schema":`)
	e.number(jsonVersion)

	e.key("file")
	e.quoted(file.FileName)

	diagnostics := file.Diagnostics
	if diagnostics == nil {
		diagnostics = []Diagnostic{} // so that the JSON has [] and not null
	}
	e.key("diagnostics")
	e.bytes(e.marshal(diagnostics))

	e.key("root")
	e.tree(file)

	// The facts are members of the same object, so theirs loses its first brace and supplies the last.
	facts := e.marshal((*fileFacts)(file))
	e.text(",")
	e.bytes(bytes.TrimPrefix(facts, []byte("{")))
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

// An encoder writes JSON. It writes the tree by hand, because package json recurses.
type encoder struct {
	output
	lists map[listKey]ListRange // those whose range has to be written
}

// marshal returns the JSON of a shallow value.
func (e *encoder) marshal(value any) []byte {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		e.err = err
	}
	return bytes.TrimSpace(b.Bytes())
}

// key starts a member of an object, which is never its first.
func (e *encoder) key(name string) {
	e.text(`,"`)
	e.text(name)
	e.text(`":`)
}

func (e *encoder) quoted(text string) { e.buffer = jsontext.AppendString(e.buffer, text) }

// tree writes each node's values first, and then its children.
func (e *encoder) tree(root Node) {
	e.openNode(root)
	t := newTraversal(root)
	for !t.done() {
		if e.flushIfFull() != nil {
			return // the output keeps the error
		}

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
			e.openNode(step.node)
		case exitNode:
			e.text("}")
		}
	}
}

// openNode starts the object of a node, and writes all of it but the children.
func (e *encoder) openNode(n Node) {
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
			// The traversal comes to it later.
		case schema.List:
			if extent, ok := e.lists[listKey{owner: n, field: i}]; ok {
				e.listRange(field.Name, extent)
			}
		default:
			e.value(n, field)
		}
	}
}

// value writes a field that holds no children. It leaves out a zero, apart from an empty text.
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
		e.quoted(Kind(value.Uint()).String())
	case schema.Bool:
		e.key(field.Name)
		e.text("true")
	default:
		e.key(keyOfText(n, field))
		e.quoted(value.String())
	}
}

// keyOfText returns the key for a field that holds a text.
func keyOfText(n Node, field *schema.Field) string {
	// As in the compiler, the comment of a JSDoc node is a string unless it has links.
	if field.Name == "commentText" && describe(n).Field("comment").Of(n).IsNil() {
		return "comment"
	}
	return field.Name
}

// flags writes the names of some flags, unless there are none.
func (e *encoder) flags(key string, names *schema.FlagNames, flags uint32) {
	set := names.Of(flags)
	if len(set) == 0 {
		return
	}
	e.key(key)
	e.text("[")
	for i, name := range set {
		if i > 0 {
			e.text(",")
		}
		e.quoted(name)
	}
	e.text("]")
}

func (e *encoder) listRange(field string, extent ListRange) {
	e.key(field + listRangeSuffix)
	e.text(`{"pos":`)
	e.number(extent.Pos)
	e.text(`,"end":`)
	e.number(extent.End)
	if extent.Missing {
		e.text(`,"missing":true`)
	}
	e.text("}")
}
