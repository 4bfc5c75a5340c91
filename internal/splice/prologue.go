package splice

import (
	"fmt"
	"sort"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// keepsPrologues refuses a result in which a "use strict", or the like, has gained or lost its effect. It has one
// only among the strings that open a file or a function, and the tree does not show that.
func (f *File) keepsPrologues(t *trial) error {
	if !strings.Contains(t.tree.Text, "use ") {
		return nil
	}
	for statement := range ast.All[*ast.ExpressionStatement](t.tree) {
		literal, ok := statement.Expression.(*ast.StringLiteral)
		if !ok || !strings.HasPrefix(literal.Text, "use ") {
			continue
		}
		old := f.keptStatement(statement, t.spans)
		if old == nil || isInPrologue(old) == isInPrologue(statement) {
			continue
		}
		if isInPrologue(old) {
			return fmt.Errorf("%s: after the change, %q would no longer come first, and so lose its effect; put new code after it", f.Position(old.Start()), literal.Text)
		}
		return fmt.Errorf("%s: after the change, %q would come first, and so take effect; delete it too", f.Position(old.Start()), literal.Text)
	}
	return nil
}

// keptStatement returns the statement of the file whose first token one of the result starts with, or nil.
func (f *File) keptStatement(statement ast.Node, spans []Span) ast.Node {
	i := sort.Search(len(spans), func(i int) bool { return spans[i].To+spans[i].Length > statement.Start() })
	if i == len(spans) || spans[i].To > statement.Start() {
		return nil
	}
	token, ok := ast.CursorOf(f.SourceFile).At(spans[i].From + statement.Start() - spans[i].To)
	if !ok || !is[*ast.ExpressionStatement](token.Node().Parent()) {
		return nil
	}
	return token.Node().Parent()
}

func isInPrologue(statement ast.Node) bool {
	owner := statement.Parent()
	isBody := is[*ast.Block](owner) && isFunction(owner.Parent()) || is[*ast.ModuleBlock](owner)
	if !isBody && !is[*ast.SourceFile](owner) {
		return false
	}
	for c, ok := ast.CursorOf(statement).Prev(); ok; c, ok = c.Prev() {
		earlier, isExpression := c.Node().(*ast.ExpressionStatement)
		if !isExpression || !is[*ast.StringLiteral](earlier.Expression) {
			return false
		}
	}
	return true
}
