package splice_test

import "testing"

func TestDeletedCodeTakesItsCommentsAlong(t *testing.T) {
	expectChange(t,
		"a();\n/** Doc. */\nfunction b() {}\nc();",
		"a();\nc();",
		deleting("function b() {}"))
	expectChange(t, "a();\nb(); // why\nc();", "a();\nc();", deleting("b();"))
	expectChange(t, "a();\n// @ts-expect-error\nb();\nc();", "a();\nc();", deleting("b();"))
}

func TestOtherCommentsOutliveDeletedCode(t *testing.T) {
	expectChange(t, "a();\n// note\nb();\nc();", "a();\n// note\nc();", deleting("b();"))
	expectChange(t, "a();\nb(); // #endregion\nc();", "a();\n// #endregion\nc();", deleting("b();"))
	expectChange(t, "a();\n// @ts-ignore\nb(); c();", "a();\n// @ts-ignore\nc();", deleting("b();"))
}

func TestADirectiveFollowsItsCodeToAnotherLine(t *testing.T) {
	expectRewrite(t, "f($A);", "start();\nf($A);",
		"a();\n// @ts-expect-error\nf(1);",
		"a();\nstart();\n// @ts-expect-error\nf(1);")
	expectRewrite(t, "f($A);", "f($A);\nstop();",
		"f(1); // eslint-disable-line\n",
		"f(1); // eslint-disable-line\nstop();\n")
}

func TestAnAnnotationStaysBeforeItsCall(t *testing.T) {
	expectRewrite(t, "make($A)", "keep(make($A))",
		"x = /*#__PURE__*/ make(1);",
		"x = keep(/*#__PURE__*/ make(1));")
}
