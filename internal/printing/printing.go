// Package printing sends Go trees to the compiler's printer. It is the work behind package printer.
package printing

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/jsontext"
	"github.com/tsast/tsast/internal/position"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/schema"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/ast"
)

// A job is the Job of assets/src/printer/print.ts, and a sent is the Sent of build.ts.
type job struct {
	Nodes      []sent         `json:"nodes"`
	Source     string         `json:"source"`
	Name       string         `json:"name"`
	ScriptKind ast.ScriptKind `json:"scriptKind"`

	verbatim func(ast.Node) (string, bool)
	file     *ast.SourceFile // whose comments are printed; may be nil
	lines    *position.Lines
	open     map[ast.Node]bool
}

type sent struct {
	Kind     uint16         `json:"kind"`
	Flags    uint32         `json:"flags"`
	Range    []int          `json:"range,omitempty"`
	Intact   bool           `json:"intact,omitempty"`
	Verbatim *string        `json:"verbatim,omitempty"`
	Doc      string         `json:"doc,omitempty"`
	Values   map[string]any `json:"values"`
	Children map[string]any `json:"children"`
}

// Print returns the source of each root. If verbatim is not nil, it may give a node's text itself, and
// no comments are taken from a file.
func Print(ctx context.Context, roots []ast.Node, verbatim func(ast.Node) (string, bool), s *settings.Settings) (texts []string, err error) {
	jobs := make([]*job, len(roots))
	for i, root := range roots {
		if IsNil(root) {
			return nil, errors.New("there is no node to print")
		}
		j := &job{Name: "code.ts", verbatim: verbatim, open: map[ast.Node]bool{}}
		if file := ast.FileOf(root); file != nil && verbatim == nil && file.Text != "" {
			j.file, j.lines, j.Source, j.ScriptKind = file, position.NewLines(file.Text), position.Body(file.Text), file.ScriptKind
		}
		if _, err := j.add(root); err != nil {
			return nil, err
		}
		jobs[i] = j
	}
	host, err := project.NewHost(s)
	if err != nil {
		return nil, err
	}
	reply, err := host.Call(ctx, engine.Shared(project.PoolImage, s.Jobs), "print", jobs)
	if err != nil {
		return nil, err
	}
	err = json.Unmarshal(reply.Result, &texts)
	return texts, err
}

// IsNil also sees a nil pointer inside the interface.
func IsNil(n ast.Node) bool { return n == nil || reflect.ValueOf(n).IsNil() }

func (j *job) push(s sent) int {
	j.Nodes = append(j.Nodes, s)
	return len(j.Nodes) - 1
}

func newSent(kind uint16) sent {
	return sent{Kind: kind, Values: map[string]any{}, Children: map[string]any{}}
}

// add sends n after its children, and returns its index.
func (j *job) add(n ast.Node) (int, error) {
	if j.open[n] {
		return 0, fmt.Errorf("a %s holds itself", n.Kind())
	}
	j.open[n] = true
	defer delete(j.open, n)
	s, file := newSent(uint16(n.Kind())), ast.FileOf(n)
	s.Flags, s.Intact = uint32(n.Flags()), n.End() > 0
	if j.file != nil && file == j.file && n.End() > 0 {
		s.Range = []int{j.lines.Unit(n.Pos()), j.lines.Unit(n.End())}
	}
	if verbatim := j.verbatim; verbatim != nil {
		if text, ok := verbatim(n); ok {
			s.Verbatim, j.verbatim = &text, nil
			defer func() { j.verbatim = verbatim }()
		}
	}
	for i := range schema.Kinds[n.Kind()].Fields {
		if err := j.addField(n, &schema.Kinds[n.Kind()].Fields[i], &s); err != nil {
			return 0, err
		}
	}
	return j.push(s), nil
}

func (j *job) addField(n ast.Node, field *schema.Field, s *sent) error {
	value := field.Of(n)
	incomplete := func(suffix string) error {
		return fmt.Errorf("%s.%s%s is missing; set that field", n.Kind(), reflect.TypeOf(n).Elem().Field(field.Place).Name, suffix)
	}
	child := func(value reflect.Value, suffix string) (int, error) {
		held, _ := value.Interface().(ast.Node)
		if IsNil(held) {
			return 0, incomplete(suffix)
		}
		s.Intact = s.Intact && held.Parent() == n
		return j.add(held)
	}
	var err error
	switch {
	case field.Name == "jsDoc":
		// Those of a node with a range come from the source.
		if s.Range == nil && s.Verbatim == nil {
			s.Doc = docText(value.Interface().([]*ast.JSDoc))
		}
	case value.IsZero() && isNeededValue(n, field):
		return incomplete("")
	case field.Shape == schema.Text && (field.Name == "text" || !value.IsZero()):
		s.Values[field.Name] = json.RawMessage(jsontext.AppendString(nil, value.String())) // keeps lone surrogates
	case field.Shape == schema.List && (!value.IsNil() || !field.Optional):
		indexes := make([]int, value.Len())
		for i := 0; i < len(indexes) && err == nil; i++ {
			indexes[i], err = child(value.Index(i), fmt.Sprintf("[%d]", i))
		}
		s.Children[field.Name] = indexes
	case field.Shape == schema.Child && value.IsNil() && !field.Optional && strings.HasSuffix(field.Type, "Token") && isKind(field.Type):
		// Only one token can stand here, such as the => of an arrow.
		kind, _ := schema.KindNamed(field.Type)
		s.Children[field.Name] = j.push(newSent(kind))
	case field.Shape == schema.Child && (!value.IsNil() || !field.Optional):
		s.Children[field.Name], err = child(value, "")
	case value.IsZero():
	case field.Shape == schema.Bool:
		s.Values[field.Name] = true
	default:
		s.Values[field.Name] = value.Uint()
	}
	return err
}

func isKind(name string) bool {
	_, ok := schema.KindNamed(name)
	return ok
}

// isNeededValue reports whether a field's zero value means nothing.
func isNeededValue(n ast.Node, field *schema.Field) bool {
	_, isName := n.(ast.MemberName)
	// The parser leaves names out of broken code.
	file := ast.FileOf(n)
	isWhole := file == nil || len(file.Diagnostics) == 0
	return slices.Contains([]string{"operator", "token", "keywordToken", "keyword"}, field.Name) ||
		field.Name == "text" && (isName || n.Kind() == ast.KindRegularExpressionLiteral) && isWhole ||
		field.Name == "name" && n.Kind() == ast.KindParameter && isWhole
}

// docText returns what stands between the /* and the */ of one comment for all the docs.
func docText(docs []*ast.JSDoc) string {
	var parts []string
	for _, doc := range docs {
		if doc == nil {
			continue
		}
		parts = append(parts, doc.CommentText)
		for _, tag := range doc.Tags {
			parts = append(parts, tagText(tag))
		}
	}
	text := strings.ReplaceAll(strings.TrimSpace(strings.Join(parts, "\n")), "*/", `*\/`)
	switch {
	case text == "":
		return ""
	case strings.Contains(text, "\n"):
		return strings.ReplaceAll("*\n * "+strings.ReplaceAll(text, "\n", "\n * ")+"\n ", "* \n", "*\n")
	}
	return "* " + text + " "
}

func tagText(tag ast.Node) string {
	if IsNil(tag) {
		return ""
	}
	if text := ast.SourceText(tag); text != "" {
		return strings.TrimRight(text, " \t\r\n*")
	}
	var words []string
	for _, name := range []string{"tagName", "name", "commentText"} {
		if field := schema.Kinds[tag.Kind()].Field(name); field != nil && !field.Of(tag).IsZero() {
			switch value := field.Of(tag).Interface().(type) {
			case *ast.Identifier:
				words = append(words, value.Text)
			case string:
				words = append(words, value)
			}
		}
	}
	return "@" + strings.Join(words, " ")
}
