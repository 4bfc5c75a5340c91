package ast_test

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
)

func describeDeclaration(n ast.Node) string {
	description := ast.NameOf(n)
	if ast.IsExported(n) {
		description += " exported"
	}
	if ast.IsConst(n) {
		description += " const"
	}
	return description
}

func TestCommonQuestions(t *testing.T) {
	file := fixture.Parse(t, "a.ts", `
		export const a = 1, { b, c: [d] } = x;
		let e = () => { const a = 2 };
		function f(p) {} class G { #h; "i j"() {} [k]() {} constructor() {} }
		export const enum L {} namespace M.N { export var o; var f }
		export { e as q, G }; export { f } from "other"; export default class {}`)
	var answers []string
	for n := range ast.All[ast.Node](file) {
		switch n.(type) {
		case *ast.VariableDeclaration, *ast.BindingElement, *ast.Parameter, *ast.PropertyDeclaration,
			ast.FunctionLikeDeclaration, ast.ClassLikeDeclaration, *ast.EnumDeclaration, *ast.ModuleDeclaration:
			answers = append(answers, describeDeclaration(n))
		}
	}
	want.Equal(t, answers, []string{
		"a exported const", " exported const", "b exported const", " exported const", "d exported const",
		"e exported", "e exported", "a const", "f", "p", "G exported", "#h", "i j", "[k]", "constructor",
		"L exported const", "M", "N exported", "o exported", "f", " exported",
	})
}

// The expected values are those of getLeadingCommentRanges and getTrailingCommentRanges under Node.
func TestLeadingAndTrailingComments(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "/* 1 */ // 2\na; /* 3 */ // 4\r\n// 5\nb /* 6\n*/ /* 7 */;\n// 8")
	expectComments(t, file.Statements[0], "12", "34")
	expectComments(t, file.Statements[1], "5", "")
	expectComments(t, fixture.First[*ast.Identifier](t, file.Statements[1]), "5", "67")
	expectComments(t, file.EndOfFileToken, "8", "")
}

// expectComments takes the digits that are in the comments before and after a node.
func expectComments(t *testing.T, n ast.Node, leading, trailing string) {
	t.Helper()
	digitsIn := func(comments []ast.Token) string {
		digits := ""
		for _, comment := range comments {
			digits += strings.Trim(comment.Text, "/* \n")
		}
		return digits
	}
	want.Equal(t, digitsIn(ast.LeadingComments(n)), leading)
	want.Equal(t, digitsIn(ast.TrailingComments(n)), trailing)
}

func TestDocsReachTheDeclaredFunction(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "/** Adds. */ const add = (a) => a, other = () => 1")
	want.Equal(t, fixture.Map(file, func(n *ast.ArrowFunction) int { return len(ast.Docs(n)) }), []int{1, 0})
	want.Equal(t, len(ast.Docs(fixture.First[*ast.Parameter](t, file))), 0)
}
