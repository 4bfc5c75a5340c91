package explorer

import (
	"fmt"

	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
)

// maxSteps is the longest chain of a node and its ancestors that is still pleasant to read.
const maxSteps = 4

// selectorFor returns one that finds target alone: by a few of its ancestors, or else by its place.
func selectorFor(file *ast.SourceFile, target ast.Node) string {
	isEnough := func(selector string) bool { return findsOnly(file, selector, target) }

	node := target
	below := "" // the steps from node down to target
	for range maxSteps {
		step := stepFor(node)
		if isEnough(step + below) {
			return step + below
		}
		parent := node.Parent()
		if parent == nil {
			break
		}

		field, index := ast.CursorOf(node).Field()
		if index < 0 && field != "" {
			step += "." + field
		} else {
			// A place in a list changes with every edit, so it counts only if it settles the matter.
			above := stepFor(parent) + " > "
			numbered := fmt.Sprintf("%s:nth-child(%d)", step, index+1)
			if isEnough(above+numbered+below) && !isEnough(above+step+below) {
				step = numbered
			}
		}
		below = " > " + step + below
		node = parent
	}
	return fmt.Sprintf("%s[start=%d][end=%d]", target.Kind(), target.Start(), target.End())
}

func findsOnly(file *ast.SourceFile, selector string, target ast.Node) bool {
	compiled, err := query.Selector(selector)
	if err != nil {
		return false
	}
	found := false
	for m := range compiled.All(file) {
		if m.Node != target {
			return false
		}
		found = true
	}
	return found
}

// plainText matches a short text that needs no escapes in a selector, such as console.log or ./app.js.
var plainText = lazy.Regexp(`^[\w\pL$#./@ -]{1,40}$`)

// stepFor names a node by its kind, and by its name, callee or text if that is short.
func stepFor(node ast.Node) string {
	for _, name := range []string{"text", "name", "expression", "tagName"} {
		field := schema.Kinds[node.Kind()].Field(name)
		if field == nil || field.Of(node).IsZero() {
			continue
		}
		var text string
		switch value := field.Of(node).Interface().(type) {
		case string:
			text = value
		case *ast.Identifier:
			text = value.Text
		case *ast.PropertyAccessExpression:
			text = ast.SourceText(value)
		}
		if plainText().MatchString(text) {
			return fmt.Sprintf("%s[%s=%q]", node.Kind(), name, text)
		}
	}
	return node.Kind().String()
}
