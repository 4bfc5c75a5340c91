package explorer

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A description is what the page shows of one node.
type description struct {
	Struct   string      `json:"struct"`
	Fields   [][3]string `json:"fields"` // name, type, value
	Range    string      `json:"range"`
	Comments []string    `json:"comments"`
	Selector string      `json:"selector"`
	Snippet  string      `json:"snippet"`
}

// The most that the page shows of some texts.
const (
	maxCommentText = 2000
	maxStringText  = 200
	maxChildText   = 60
)

// node describes the node that the user has selected.
func (d *Document) node(ctx context.Context, asked request) (any, error) {
	parsed, node, err := d.parseNode(ctx, asked)
	if err != nil {
		return nil, err
	}
	return describe(parsed.SourceFile, node), nil
}

func describe(file *ast.SourceFile, node ast.Node) description {
	from := file.Position(node.Start())
	to := file.Position(node.End())
	selector := selectorFor(file, node)
	d := description{
		Struct:   fmt.Sprintf("%T", node),
		Fields:   [][3]string{},
		Range:    fmt.Sprintf("%d:%d to %d:%d, bytes %d to %d", from.Line, from.Column, to.Line, to.Column, node.Start(), node.End()),
		Comments: []string{},
		Selector: selector,
		Snippet:  fmt.Sprintf(snippet, goString(selector), node),
	}
	for _, field := range schema.Kinds[node.Kind()].Fields {
		declared := reflect.TypeOf(node).Elem().Field(field.Place)
		d.Fields = append(d.Fields, [3]string{declared.Name, declared.Type.String(), show(field.Of(node))})
	}
	for _, comment := range slices.Concat(ast.LeadingComments(node), ast.TrailingComments(node)) {
		d.Comments = append(d.Comments, report.Shorten(comment.Text, maxCommentText))
	}
	return d
}

// snippet is Go code that finds a node, given its selector and the node.
const snippet = `q := query.MustSelector(
	%s)
for m := range q.All(file) {
	n := m.Node.(%T)
	fmt.Println(ast.SourceText(n))
}`

func goString(text string) string {
	if strconv.CanBackquote(text) {
		return "`" + text + "`"
	}
	return strconv.Quote(text)
}

// show returns the value of a field on one short line.
func show(value reflect.Value) string {
	switch value.Kind() {
	case reflect.String:
		return strconv.Quote(report.Shorten(value.String(), maxStringText))
	case reflect.Slice, reflect.Pointer, reflect.Interface:
		if value.IsNil() {
			return "nil"
		}
	}
	if value.Kind() == reflect.Slice {
		return fmt.Sprintf("len %d", value.Len())
	}
	if child, ok := value.Interface().(ast.Node); ok {
		words := strings.Fields(report.Shorten(ast.SourceText(child), maxChildText))
		return strings.Join(words, " ")
	}
	return fmt.Sprint(value.Interface())
}
