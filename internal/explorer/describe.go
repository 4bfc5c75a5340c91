package explorer

import (
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
)

type description struct {
	Struct   string      `json:"struct"`
	Fields   [][3]string `json:"fields"` // name, type, value
	Range    string      `json:"range"`
	Comments []string    `json:"comments"`
	Selector string      `json:"selector"`
	Snippet  string      `json:"snippet"`
}

func describe(file *ast.SourceFile, n ast.Node) description {
	from, to := file.Position(n.Start()), file.Position(n.End())
	d := description{
		Struct: fmt.Sprintf("%T", n), Fields: [][3]string{}, Comments: []string{}, Selector: selectorFor(file, n),
		Range: fmt.Sprintf("%d:%d to %d:%d, bytes %d to %d", from.Line, from.Column, to.Line, to.Column, n.Start(), n.End()),
	}
	for _, field := range schema.Kinds[n.Kind()].Fields {
		declared := reflect.TypeOf(n).Elem().Field(field.Place)
		d.Fields = append(d.Fields, [3]string{declared.Name, declared.Type.String(), show(field.Of(n))})
	}
	for _, comment := range slices.Concat(ast.LeadingComments(n), ast.TrailingComments(n)) {
		d.Comments = append(d.Comments, report.Shorten(comment.Text, 2000))
	}
	quoted := strconv.Quote(d.Selector)
	if strconv.CanBackquote(d.Selector) {
		quoted = "`" + d.Selector + "`"
	}
	d.Snippet = fmt.Sprintf("q := query.MustSelector(\n\t%s)\nfor m := range q.All(file) {\n\tn := m.Node.(%T)\n\tfmt.Println(ast.SourceText(n))\n}", quoted, n)
	return d
}

func show(value reflect.Value) string {
	switch kind := value.Kind(); {
	case (kind == reflect.Slice || kind == reflect.Pointer || kind == reflect.Interface) && value.IsNil():
		return "nil"
	case kind == reflect.Slice:
		return fmt.Sprintf("len %d", value.Len())
	case kind == reflect.String:
		return strconv.Quote(report.Shorten(value.String(), 200))
	}
	if n, ok := value.Interface().(ast.Node); ok {
		return strings.Join(strings.Fields(report.Shorten(ast.SourceText(n), 60)), " ")
	}
	return fmt.Sprint(value.Interface())
}

var plainText = regexp.MustCompile(`^[\w\pL$#./@ -]{1,40}$`)

// step names a node by its kind, and by its name, callee or text if that is short.
func step(n ast.Node) string {
	for _, name := range []string{"text", "name", "expression", "tagName"} {
		field := schema.Kinds[n.Kind()].Field(name)
		if field == nil || field.Of(n).IsZero() {
			continue
		}
		text, _ := field.Of(n).Interface().(string)
		switch child := field.Of(n).Interface().(type) {
		case *ast.Identifier:
			text = child.Text
		case *ast.PropertyAccessExpression:
			text = ast.SourceText(child)
		}
		if plainText.MatchString(text) {
			return fmt.Sprintf("%s[%s=%q]", n.Kind(), name, text)
		}
	}
	return n.Kind().String()
}

const maxSteps = 4

// selectorFor returns one that finds n alone: by a few of its ancestors, or else by its place.
func selectorFor(file *ast.SourceFile, n ast.Node) string {
	findsOnlyN := func(selector string) (found bool) {
		if q, err := query.Selector(selector); err == nil {
			for m := range q.All(file) {
				if found = m.Node == n; !found {
					break
				}
			}
		}
		return found
	}
	path := ""
	for steps, outer := 0, n; steps < maxSteps && outer != nil; steps, outer = steps+1, outer.Parent() {
		own := step(outer)
		if findsOnlyN(own + path) {
			return own + path
		}
		if field, index := ast.CursorOf(outer).Field(); index < 0 && field != "" {
			own += "." + field
		} else if placed := fmt.Sprintf("%s:nth-child(%d)", own, index+1); outer.Parent() != nil && findsOnlyN(step(outer.Parent())+" > "+placed+path) && !findsOnlyN(step(outer.Parent())+" > "+own+path) {
			own = placed
		}
		path = " > " + own + path
	}
	return fmt.Sprintf("%s[start=%d][end=%d]", n.Kind(), n.Start(), n.End())
}
