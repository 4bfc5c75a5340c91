package printing

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A job makes the JSON of the Job of assets/src/printer/print.ts. Trees may be of any depth, so it does
// not recurse: a node gets its index when its parent is sent, and waits on a stack for its own turn.
type job struct {
	verbatim Verbatim
	file     *ast.SourceFile // whose comments are printed; may be nil
	lines    *position.Lines
	maxBytes int64

	items   []item
	waiting []int
	seen    map[ast.Node]bool
	current int
	broken  bool // part of the tree is from a file with syntax errors
}

// An item is a node in its place. A built tree may hold one node in several places.
type item struct {
	node          ast.Node
	parent, depth int
	inVerbatim    bool
	json          []byte
}

// A sent is the Sent of assets/src/printer/build.ts.
type sent struct {
	Kind     uint16         `json:"kind"`
	Flags    uint32         `json:"flags"`
	Range    []int          `json:"range,omitempty"`
	Intact   bool           `json:"intact,omitempty"`
	Verbatim *string        `json:"verbatim,omitempty"`
	Doc      []any          `json:"doc,omitempty"` // texts, and the indexes of nodes
	Values   map[string]any `json:"values"`
	Children map[string]any `json:"children"`
}

func newJob(root ast.Node, verbatim Verbatim, limits engine.Limits) *job {
	j := &job{verbatim: verbatim, items: []item{{node: root, parent: -1}}, waiting: []int{0}, seen: map[ast.Node]bool{}}
	j.maxBytes = min(limits.Memory(), engine.LongestText)
	if file := ast.FileOf(root); file != nil && verbatim == nil && file.Text != "" {
		j.file, j.lines = file, position.NewLines(file.Text)
	}
	return j
}

// appendTo appends the job's JSON.
func (j *job) appendTo(ctx context.Context, data []byte) ([]byte, error) {
	bytes := int64(len(data))
	for len(j.waiting) > 0 {
		last := len(j.waiting) - 1
		j.current, j.waiting = j.waiting[last], j.waiting[:last]
		if err := cmp.Or(j.sendCurrent(), ctx.Err()); err != nil {
			return nil, err
		}
		bytes += int64(len(j.items[j.current].json))
		if bytes > j.maxBytes {
			return nil, fault.New(fault.ErrMemory, "the tree takes more than %s on its way to the printer; print it in parts", size.Format(j.maxBytes))
		}
	}

	source, scriptKind := "", ast.ScriptKind("")
	if j.file != nil {
		source, scriptKind = position.Body(j.file.Text), j.file.ScriptKind
	}
	data = append(data, `{"name":"code.ts","source":`...)
	data = jsontext.AppendString(data, source)
	data = append(data, `,"scriptKind":`...)
	data = jsontext.AppendString(data, string(scriptKind))
	data = fmt.Appendf(data, `,"verify":%t,"nodes":[`, j.verbatim == nil && !j.broken)
	for i, item := range j.items {
		if i > 0 {
			data = append(data, ',')
		}
		data = append(data, item.json...)
	}
	return append(data, "]}"...), nil
}

// add gives a child of the current node its index.
func (j *job) add(n ast.Node) int {
	parent := j.items[j.current]
	j.items = append(j.items, item{node: n, parent: j.current, depth: parent.depth + 1, inVerbatim: parent.inVerbatim})
	j.waiting = append(j.waiting, len(j.items)-1)
	return len(j.items) - 1
}

// addToken adds a token that the current node has left out.
func (j *job) addToken(kind uint16) int {
	data, _ := json.Marshal(newSent(kind))
	j.items = append(j.items, item{json: data})
	return len(j.items) - 1
}

func newSent(kind uint16) sent {
	return sent{Kind: kind, Values: map[string]any{}, Children: map[string]any{}}
}

func (j *job) sendCurrent() error {
	n := j.items[j.current].node
	j.seen[n] = true
	if j.items[j.current].depth >= len(j.seen) {
		return fmt.Errorf("a %s holds itself", j.repeated().Kind())
	}

	firstChild := len(j.waiting)
	s, err := j.describe(n)
	if err != nil {
		return err
	}
	slices.Reverse(j.waiting[firstChild:])
	j.items[j.current].json, err = json.Marshal(s)
	return err
}

// repeated returns a node that is twice on the way from the current one to the root.
func (j *job) repeated() ast.Node {
	passed := map[ast.Node]bool{}
	at := j.current
	for !passed[j.items[at].node] {
		passed[j.items[at].node] = true
		at = j.items[at].parent
	}
	return j.items[at].node
}

func (j *job) describe(n ast.Node) (s sent, err error) {
	s = newSent(uint16(n.Kind()))
	if text, ok := n.(Text); ok {
		s.Verbatim, s.Values["text"] = &text.Code, ""
		return s, nil
	}

	file := ast.FileOf(n)
	j.broken = j.broken || !isWhole(n)
	s.Flags, s.Intact = uint32(n.Flags()), n.End() > 0
	if j.file != nil && file == j.file && n.End() > 0 {
		s.Range = []int{j.lines.Unit(n.Pos()), j.lines.Unit(n.End())}
	}
	if current := &j.items[j.current]; j.verbatim != nil && !current.inVerbatim {
		if text, ok := j.verbatim(n); ok {
			s.Verbatim, current.inVerbatim = &text, true
		}
	}

	switch n := n.(type) {
	case *ast.JSDoc:
		s.Doc, err = j.doc([]*ast.JSDoc{n})
		return s, err
	case ast.JSDocTagNode:
		s.Doc, err = j.tag(n)
		return s, err
	case *ast.TryStatement:
		if n.CatchClause == nil && n.FinallyBlock == nil && isWhole(n) {
			return s, errors.New("TryStatement.CatchClause and FinallyBlock are both missing; set one of them")
		}
	}
	fields := schema.Kinds[n.Kind()].Fields
	for i := range fields {
		if field := &fields[i]; field.Of(n).IsZero() && isNeededValue(n, field) {
			return s, incomplete(n, field, "")
		}
	}
	for i := range fields {
		if err := j.describeField(n, &fields[i], &s); err != nil {
			return s, err
		}
	}
	return s, nil
}

func incomplete(n ast.Node, field *schema.Field, suffix string) error {
	return fmt.Errorf("%s.%s%s is missing; set that field", n.Kind(), reflect.TypeOf(n).Elem().Field(field.Place).Name, suffix)
}

func (j *job) describeField(n ast.Node, field *schema.Field, s *sent) (err error) {
	value := field.Of(n)
	switch {
	case field.Name == "jsDoc":
		s.Doc, err = j.docsToWrite(n, s)
	case field.Shape == schema.Text && (field.Name == "text" || !value.IsZero()):
		s.Values[field.Name] = json.RawMessage(jsontext.AppendString(nil, value.String())) // keeps lone surrogates
	case field.Shape == schema.List && (!value.IsNil() || !field.Optional):
		s.Children[field.Name], err = j.addList(n, field, s)
	case field.Shape == schema.Child && value.IsNil() && !field.Optional && strings.HasSuffix(field.Type, "Token") && isKind(field.Type):
		// Only one token can stand here, such as the => of an arrow.
		kind, _ := schema.KindNamed(field.Type)
		s.Children[field.Name] = j.addToken(kind)
	case field.Shape == schema.Child && (!value.IsNil() || !field.Optional):
		index, ok := j.addChild(n, value, s)
		if !ok {
			return incomplete(n, field, "")
		}
		s.Children[field.Name] = index
	case value.IsZero():
	case field.Shape == schema.Bool:
		s.Values[field.Name] = true
	default:
		s.Values[field.Name] = value.Uint()
	}
	return err
}

// addChild reports false if the value holds no node.
func (j *job) addChild(parent ast.Node, value reflect.Value, s *sent) (index int, ok bool) {
	child, _ := value.Interface().(ast.Node)
	if !isPrintable(child) {
		return 0, false
	}
	s.Intact = s.Intact && child.Parent() == parent
	return j.add(child), true
}

func isPrintable(n ast.Node) bool {
	_, isText := n.(Text)
	return isText || IsNode(n)
}

// neverEmpty has the kinds whose one list needs an element.
var neverEmpty = []ast.Kind{
	ast.KindUnionType, ast.KindIntersectionType, ast.KindVariableDeclarationList, ast.KindHeritageClause,
	ast.KindTemplateExpression, ast.KindTemplateLiteralType,
}

func (j *job) addList(n ast.Node, field *schema.Field, s *sent) ([]int, error) {
	list := field.Of(n)
	if list.Len() == 0 && slices.Contains(neverEmpty, n.Kind()) && isWhole(n) {
		return nil, incomplete(n, field, "[0]")
	}
	indexes := make([]int, list.Len())
	for i := range indexes {
		var ok bool
		if indexes[i], ok = j.addChild(n, list.Index(i), s); !ok {
			return nil, incomplete(n, field, fmt.Sprintf("[%d]", i))
		}
	}
	return indexes, nil
}

func isKind(name string) bool {
	_, ok := schema.KindNamed(name)
	return ok
}

// isWhole reports whether n should have all its parts. The parser leaves some out of broken code.
func isWhole(n ast.Node) bool {
	file := ast.FileOf(n)
	return file == nil || len(file.Diagnostics) == 0
}

// isNeededValue reports whether a field's zero value means nothing.
func isNeededValue(n ast.Node, field *schema.Field) bool {
	_, isName := n.(ast.MemberName)
	return slices.Contains([]string{"operator", "token", "keywordToken", "keyword"}, field.Name) ||
		field.Name == "text" && (isName || n.Kind() == ast.KindRegularExpressionLiteral) && isWhole(n) ||
		field.Name == "name" && n.Kind() == ast.KindParameter && isWhole(n)
}
