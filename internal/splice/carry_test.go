package splice_test

import "testing"

func TestACommentStaysBesideItsCode(t *testing.T) {
	expectRewrite(t, "f($A, $B)", "g($A, $B)",
		"f(1, /* two */ 2);",
		"g(1, /* two */ 2);")
	expectRewrite(t, "f($A, $B)", "f($B, $A)",
		"f(/* one */ 1, /* two */ 2);",
		"f(/* two */ 2, /* one */ 1);")
	expectRewrite(t, "f($A)", "g(h($A))",
		"f(1 /* one */);",
		"g(h(1 /* one */));")
}

func TestACommentGoesWithACaptureThatIsLeftOut(t *testing.T) {
	expectRewrite(t, "f($A, $B)", "g($B)",
		"f(/* one */ 1, /* two */ 2);",
		"g(/* two */ 2);")
}

func TestACommentPutsNoLineBreakAfterReturn(t *testing.T) {
	expectRewrite(t, "give($A);", "return $A;",
		"function f() {\n  give(\n    // why\n    a);\n}",
		"function f() {\n  // why\n  return a;\n}")
}

func TestAListKeepsItsLines(t *testing.T) {
	expectRewrite(t, "f($$$A)", "g($$$A)",
		"f(\n  a,\n  b,\n);",
		"g(\n  a,\n  b,\n);")
}

func TestACaptureCannotEndACommentOfTheTemplate(t *testing.T) {
	expectRewrite(t, "f($A)", "g() /* $A */",
		`f("*/");`,
		`g() /* "*\/" */;`)
}
