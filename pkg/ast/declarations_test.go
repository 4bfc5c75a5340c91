package ast_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
)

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
		case *ast.VariableDeclaration, *ast.BindingElement, ast.FunctionLikeDeclaration, ast.ClassLikeDeclaration, *ast.Parameter,
			*ast.PropertyDeclaration, *ast.EnumDeclaration, *ast.ModuleDeclaration:
			answers = append(answers, ast.NameOf(n)+map[bool]string{true: " exported"}[ast.IsExported(n)]+map[bool]string{true: " const"}[ast.IsConst(n)])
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
	describe := func(tokens []ast.Token) (digits string) {
		for _, token := range tokens {
			digits += token.Text[3:4]
		}
		return digits
	}
	var got []string
	for _, n := range []ast.Node{file.Statements[0], file.Statements[1], fixture.First[*ast.Identifier](t, file.Statements[1]), file.EndOfFileToken} {
		got = append(got, describe(ast.LeadingComments(n))+"|"+describe(ast.TrailingComments(n)))
	}
	want.Equal(t, got, []string{"12|34", "5|", "5|67", "8|"})
}

func TestDocsReachTheDeclaredFunction(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "/** Adds. */ const add = (a) => a, other = () => 1")
	want.Equal(t, fixture.Map(file, func(n *ast.ArrowFunction) int { return len(ast.Docs(n)) }), []int{1, 0})
	want.Equal(t, len(ast.Docs(fixture.First[*ast.Parameter](t, file))), 0)
}
