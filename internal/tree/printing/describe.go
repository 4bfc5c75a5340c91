package printing

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A sent is one node as it is sent to the printer. It is the Sent of assets/src/printer/build.ts.
type sent struct {
	Kind     uint16         `json:"kind"`
	Flags    uint32         `json:"flags"`
	Range    []int          `json:"range,omitempty"`    // pos and end in the job's file, in UTF-16 units
	Intact   bool           `json:"intact,omitempty"`   // it has a range, and only children whose parent it is
	Verbatim *string        `json:"verbatim,omitempty"` // the text to print in its place
	Doc      []any          `json:"doc,omitempty"`      // texts, and the indexes of nodes
	Values   map[string]any `json:"values"`             // the fields that hold no nodes
	Children map[string]any `json:"children"`           // for each other field, an index or a list of them
}

func newSent(kind uint16) sent {
	return sent{Kind: kind, Values: map[string]any{}, Children: map[string]any{}}
}

// describe returns what is sent for n, the node of the current item, and adds its children to the job.
func (j *job) describe(n ast.Node) (sent, error) {
	out := newSent(uint16(n.Kind()))
	if text, ok := n.(Text); ok {
		out.Verbatim = &text.Code
		out.Values["text"] = ""
		return out, nil
	}

	if !isWhole(n) {
		j.broken = true
	}
	out.Flags = uint32(n.Flags())
	out.Intact = n.End() > 0
	out.Range = j.rangeOf(n)
	out.Verbatim = j.startVerbatim(n)

	var err error
	switch n := n.(type) {
	case *ast.JSDoc:
		out.Doc, err = j.docParts([]*ast.JSDoc{n})
	case ast.JSDocTagNode:
		out.Doc, err = j.tagParts(n)
	default:
		err = j.describeFields(n, &out)
	}
	return out, err
}

// rangeOf returns n's range in the job's file, or nil if it is not from there.
func (j *job) rangeOf(n ast.Node) []int {
	if j.file == nil || ast.FileOf(n) != j.file || n.End() <= 0 {
		return nil
	}
	return []int{j.lines.Unit(n.Pos()), j.lines.Unit(n.End())}
}

// startVerbatim returns the text to print in place of n, or nil. Below a node that has such a text, it never
// asks for another.
func (j *job) startVerbatim(n ast.Node) *string {
	current := &j.items[j.current]
	if j.verbatim == nil || current.inVerbatim {
		return nil
	}
	text, ok := j.verbatim(n)
	if !ok {
		return nil
	}
	current.inVerbatim = true
	return &text
}

func (j *job) describeFields(n ast.Node, out *sent) error {
	if err := checkComplete(n); err != nil {
		return err
	}

	fields := schema.Kinds[n.Kind()].Fields
	for i := range fields {
		if err := j.describeField(n, &fields[i], out); err != nil {
			return err
		}
	}
	return nil
}

func (j *job) describeField(n ast.Node, field *schema.Field, out *sent) error {
	switch {
	case field.Name == "jsDoc":
		return j.describeDocs(n, out)
	case field.Shape == schema.List:
		return j.describeList(n, field, out)
	case field.Shape == schema.Child:
		return j.describeChild(n, field, out)
	}
	describeValue(n, field, out)
	return nil
}

// describeValue describes a field that holds no nodes. A zero value is left out, but for a node's own text.
func describeValue(n ast.Node, field *schema.Field, out *sent) {
	value := field.Of(n)
	if value.IsZero() && field.Name != "text" {
		return
	}

	switch field.Shape {
	case schema.Text:
		// Unlike encoding/json, this keeps lone surrogates.
		out.Values[field.Name] = json.RawMessage(jsontext.AppendString(nil, value.String()))
	case schema.Bool:
		out.Values[field.Name] = true
	default:
		out.Values[field.Name] = value.Uint()
	}
}

func (j *job) describeChild(n ast.Node, field *schema.Field, out *sent) error {
	value := field.Of(n)
	if value.IsNil() {
		if field.Optional {
			return nil
		}
		if kind, ok := onlyToken(field); ok {
			out.Children[field.Name] = j.addToken(kind)
			return nil
		}
	}

	index, ok := j.addChild(n, value, out)
	if !ok {
		return missingField(n, field, "")
	}
	out.Children[field.Name] = index
	return nil
}

// onlyToken returns the kind of the token in a field where only one can stand, such as the => of an arrow.
func onlyToken(field *schema.Field) (kind uint16, ok bool) {
	if !strings.HasSuffix(field.Type, "Token") {
		return 0, false
	}
	return schema.KindNamed(field.Type)
}

func (j *job) describeList(n ast.Node, field *schema.Field, out *sent) error {
	list := field.Of(n)
	if list.IsNil() && field.Optional {
		return nil
	}
	if list.Len() == 0 && needsElement(n) {
		return missingField(n, field, "[0]")
	}

	indexes := make([]int, list.Len())
	for i := range indexes {
		index, ok := j.addChild(n, list.Index(i), out)
		if !ok {
			return missingField(n, field, fmt.Sprintf("[%d]", i))
		}
		indexes[i] = index
	}
	out.Children[field.Name] = indexes
	return nil
}

// addChild adds the node that a value holds to the job. It reports false if the value holds none.
func (j *job) addChild(parent ast.Node, value reflect.Value, out *sent) (index int, ok bool) {
	child, _ := value.Interface().(ast.Node)
	if !isPrintable(child) {
		return 0, false
	}
	out.Intact = out.Intact && child.Parent() == parent
	return j.add(child), true
}
