package match

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// layoutFields say only how code is written down.
var layoutFields = []string{
	"spelling", "rawText", "multiLine", "numericLiteralFlags", "templateFlags", "hasExtendedUnicodeEscape", "containsOnlyTriviaWhiteSpaces",
}

func isString(n ast.Node) bool {
	return n.Kind() == ast.KindStringLiteral || n.Kind() == ast.KindNoSubstitutionTemplateLiteral
}

// alike compares two nodes apart from their children.
func alike(a, b ast.Node) bool {
	switch {
	case isString(a) && isString(b):
		return textOf(a) == textOf(b)
	case a.Kind() != b.Kind():
		return false
	case a.Kind() == ast.KindJsxText:
		return slices.Equal(strings.Fields(textOf(a)), strings.Fields(textOf(b)))
	}
	kind := &schema.Kinds[a.Kind()]
	for i := kind.Children; i < len(kind.Fields); i++ {
		field := &kind.Fields[i]
		if !field.Of(a).Equal(field.Of(b)) && !slices.Contains(layoutFields, field.Name) && !strings.HasSuffix(field.Name, "TrailingComma") {
			return false
		}
	}
	return true
}

// unwrapped returns the name that a node only wraps, so that the parameter x equals the expression x.
func unwrapped(n ast.Node) ast.Node {
	for {
		kind := &schema.Kinds[n.Kind()]
		var only []ast.Node
		for i := 0; i < kind.Children && n.End()-n.Start() < 256; i++ {
			only = append(only, children(n, &kind.Fields[i])...)
		}
		if len(only) != 1 || only[0].Start() != n.Start() || only[0].End() != n.End() {
			return n
		}
		n = only[0]
	}
}

// sameCode compares code, whatever its spacing, comments and quotes.
func sameCode(as, bs []ast.Node) bool {
	if len(as) != len(bs) {
		return false
	}
	for i := range as {
		for pairs := [][2]ast.Node{{unwrapped(as[i]), unwrapped(bs[i])}}; len(pairs) > 0; {
			a, b := pairs[len(pairs)-1][0], pairs[len(pairs)-1][1]
			pairs = pairs[:len(pairs)-1]
			if !alike(a, b) {
				return false
			}
			kind := &schema.Kinds[a.Kind()]
			for f := range kind.Children {
				left, right := children(a, &kind.Fields[f]), children(b, &kind.Fields[f])
				if len(left) != len(right) {
					return false
				}
				for j := range left {
					pairs = append(pairs, [2]ast.Node{left[j], right[j]})
				}
			}
		}
	}
	return true
}
