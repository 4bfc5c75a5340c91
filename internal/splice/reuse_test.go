package splice_test

import (
	"testing"

	"github.com/tsast/tsast/internal/splice"
)

// wrapping replaces a node by new code that reuses another between two texts.
func wrapping(node, before, reused, after string) change {
	return func(t *testing.T, plan *splice.Plan) {
		n := nodeSpelt(t, plan.File, node)
		movable, _ := plan.Movable(nodeSpelt(t, plan.File, reused), false)

		text, removals := plan.WithDirectives(n, before+movable+after)
		text = plan.WithLostComments(n, text)
		plan.Edits = append(plan.Edits, removals...)
		plan.Edits = append(plan.Edits, plan.Replace(n, n.End(), plan.New(text, n.Start()))...)
	}
}

func TestAReusedNodeKeepsItsText(t *testing.T) {
	expectChange(t,
		"{\n  x = f([\n1]);\n}",
		"{\n  x = g([\n1]);\n}",
		wrapping("f([\n1])", "g(", "[\n1]", ")"))
}

func TestAReusedNodeKeepsTheCommentsAboutIt(t *testing.T) {
	expectChange(t,
		"x = f(/* one */ a, /* two */ b);",
		"x = g(/* two */ b);",
		wrapping("f(/* one */ a, /* two */ b)", "g(", "b", ")"))
	expectChange(t,
		"x = f(a /* one */, b);",
		"x = g(a /* one */);",
		wrapping("f(a /* one */, b)", "g(", "a", ")"))
	expectChange(t,
		"function f() {\ng(\n// why\na);\n}",
		"function f() {\n// why\nreturn a;\n}",
		wrapping("g(\n// why\na);", "return ", "a", ";"))
}

func TestAReusedNodeKeepsItsDirectives(t *testing.T) {
	expectChange(t,
		"a();\n// @ts-ignore\nb();",
		"a();\nstart();\n// @ts-ignore\nb();",
		wrapping("b();", "start();\n", "b();", ""))
}
