package printing_test

import (
	"context"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/pkg/ast"
)

var defaults = new(settings.Settings)

func name(text string) *ast.Identifier {
	return &ast.Identifier{Text: text}
}

func call(callee string, arguments ...ast.Expression) *ast.CallExpression {
	return &ast.CallExpression{Expression: name(callee), Arguments: arguments}
}

func expectPrinted(t *testing.T, root ast.Node, expected string) {
	t.Helper()
	texts, err := printing.Print(t.Context(), []ast.Node{root}, nil, defaults)
	fixture.Check(t, err)
	want.Equal(t, strings.TrimSpace(texts[0]), expected)
}

func expectRefused(t *testing.T, root ast.Node, words string) {
	t.Helper()
	_, err := printing.Print(t.Context(), []ast.Node{root}, nil, defaults)
	want.Error(t, err, nil, words)
}

func TestBuiltNodesArePrinted(t *testing.T) {
	expectPrinted(t, call("f"), "f()")
	expectPrinted(t, call("f", name("a"), &ast.StringLiteral{}), `f(a, "")`)
	expectPrinted(t, &ast.PrefixUnaryExpression{Operator: ast.KindExclamationToken, Operand: name("a")}, "!a")

	// One node may stand in several places.
	shared := name("a")
	expectPrinted(t, call("f", shared, call("g", shared)), "f(a, g(a))")

	// A token may be left out where only one can stand.
	expectPrinted(t, &ast.ArrowFunction{Body: name("a")}, "() => a")
}

func TestATextIsPrintedAsItIs(t *testing.T) {
	expectPrinted(t, call("f", printing.NewText("1  +1")), "f(1  +1)")
}

func TestAParsedFileKeepsItsComments(t *testing.T) {
	expectPrinted(t, fixture.Parse(t, "a.ts", "// größe\nf( a )"), "// größe\nf(a);")
}

func TestEachRootGetsItsText(t *testing.T) {
	texts, err := printing.Print(t.Context(), []ast.Node{name("a"), call("f")}, nil, defaults)
	fixture.Check(t, err)
	want.Equal(t, texts, []string{"a", "f()"})
}

func TestVerbatimIsNotAskedBelowANodeThatItHasTaken(t *testing.T) {
	var asked []ast.Kind
	keepArrays := func(n ast.Node) (string, bool) {
		asked = append(asked, n.Kind())
		return ast.SourceText(n), n.Kind() == ast.KindArrayLiteralExpression
	}

	array := fixture.First[*ast.ArrayLiteralExpression](t, fixture.Parse(t, "a.ts", "[ 1,2 ]"))
	texts, err := printing.Print(t.Context(), []ast.Node{call("f", array)}, keepArrays, defaults)
	fixture.Check(t, err)
	want.Equal(t, texts, []string{"f([ 1,2 ])"})
	want.Equal(t, asked, []ast.Kind{ast.KindCallExpression, ast.KindIdentifier, ast.KindArrayLiteralExpression})
}

func TestAMissingPartIsNamed(t *testing.T) {
	expectRefused(t, nil, "no node")
	expectRefused(t, (*ast.Identifier)(nil), "no node")
	expectRefused(t, name(""), "Identifier.Text is missing")
	expectRefused(t, &ast.CallExpression{}, "CallExpression.Expression is missing")
	expectRefused(t, call("f", name("a"), nil), "CallExpression.Arguments[1] is missing")
	expectRefused(t, &ast.PrefixUnaryExpression{Operand: name("a")}, "PrefixUnaryExpression.Operator is missing")
	expectRefused(t, &ast.UnionType{}, "UnionType.Types[0] is missing")
	expectRefused(t, &ast.TryStatement{TryBlock: &ast.Block{}}, "CatchClause and FinallyBlock are both missing")
}

func TestANodeThatHoldsItselfIsRefused(t *testing.T) {
	loop := call("f")
	loop.Arguments = []ast.Expression{loop}
	expectRefused(t, loop, "a CallExpression holds itself")
}

func TestLimitsHoldOnTheWayToThePrinter(t *testing.T) {
	// Each step doubles the text, and adds only two nodes.
	giant := call("f")
	for range 40 {
		giant = call("f", giant, giant)
	}
	roots := []ast.Node{giant}

	littleMemory := settings.Of(settings.Set(engine.Limits{MaxMemory: 1 << 20}))
	_, err := printing.Print(t.Context(), roots, nil, littleMemory)
	want.Error(t, err, fault.ErrMemory, "print it in parts")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = printing.Print(ctx, roots, nil, defaults)
	want.Error(t, err, context.Canceled)
}

// withTag returns a statement whose doc comment is one tag.
func withTag(tag ast.JSDocTagNode) ast.Node {
	doc := &ast.JSDoc{Tags: []ast.JSDocTagNode{tag}}
	return &ast.ExpressionStatement{JSDoc: []*ast.JSDoc{doc}, Expression: name("a")}
}

// expectTag checks that the doc comment of a built tag has some text.
func expectTag(t *testing.T, tag ast.JSDocTagNode, expected string) {
	t.Helper()
	texts, err := printing.Print(t.Context(), []ast.Node{withTag(tag)}, nil, defaults)
	fixture.Check(t, err)

	comment, _, _ := strings.Cut(texts[0], "*/")
	want.Equal(t, strings.Trim(comment, "/* \n"), expected)
}

func TestBuiltTagsAreWrittenAsJSDocHasThem(t *testing.T) {
	date := &ast.JSDocTypeExpression{Type: &ast.TypeReference{TypeName: name("Date")}}
	dotted := &ast.QualifiedName{Left: name("options"), Right: name("when")}

	expectTag(t, &ast.JSDocDeprecatedTag{}, "@deprecated")
	expectTag(t, &ast.JSDocReturnTag{TypeExpression: date}, "@returns {Date}")
	expectTag(t, &ast.JSDocReturnTag{TagName: name("return")}, "@return")
	expectTag(t,
		&ast.JSDocParameterTag{TypeExpression: date, Name: name("when"), CommentText: "the day"},
		"@param {Date} when the day")
	expectTag(t,
		&ast.JSDocParameterTag{Name: dotted, IsBracketed: true},
		"@param [options.when]")
	expectTag(t,
		&ast.JSDocTemplateTag{TypeParameters: []*ast.TypeParameter{{Name: name("K")}, {Name: name("V")}}},
		"@template K, V")

	withLink := []ast.JSDocComment{&ast.JSDocText{Text: "use "}, &ast.JSDocLink{Name: name("b")}}
	expectTag(t, &ast.JSDocDeprecatedTag{Comment: withLink}, "@deprecated use {@link b}")
}

func TestAMissingPartOfATagIsNamed(t *testing.T) {
	expectRefused(t, withTag(nil), "a tag in JSDoc.Tags is missing")
	expectRefused(t, withTag(&ast.JSDocParameterTag{}), "JSDocParameterTag.Name is missing")

	withoutType := &ast.JSDocReturnTag{TypeExpression: &ast.JSDocTypeExpression{}}
	expectRefused(t, withTag(withoutType), "JSDocTypeExpression.Type is missing")
}
