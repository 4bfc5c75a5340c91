package splice_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/splice"
)

func TestNewCodeTakesTheLayoutOfTheFile(t *testing.T) {
	expectChange(t,
		"{\r\n\ta();\r\n}",
		"{\r\n\tif (x) {\r\n\t\tb();\r\n\t}\r\n}",
		replacing("a();", "if (x) {\n  b();\n}"))
}

func TestLinesInALiteralAreNotIndented(t *testing.T) {
	expectChange(t, "{\n  f(a);\n}", "{\n  f(`one\ntwo`);\n}", replacing("a", "`one\ntwo`"))
}

func TestARangeIsReplacedAsItIs(t *testing.T) {
	expectChange(t, "x = a * b;", "x = c + d * b;", replacingRange(4, 5, "c + d"))
}

func TestSpansTellWhatWasKept(t *testing.T) {
	text, spans, err := apply(t, "f(a, b);", replacing("a", "long"))
	fixture.Check(t, err)
	want.Equal(t, text, "f(long, b);")
	want.Equal(t, spans, []splice.Span{
		{From: 0, To: 0, Length: len("f(")},
		{From: len("f(a"), To: len("f(long"), Length: len(", b);")},
	})
}

func TestOverlappingEditsAreRefused(t *testing.T) {
	_, _, err := apply(t, "x = f(a);", replacing("f(a)", "b"), replacing("a", "c"))
	want.Error(t, err, splice.ErrOverlap, "a.tsx:1:7", "a.tsx:1:5")
}

func TestOnlyNewSyntaxErrorsAreRefused(t *testing.T) {
	_, _, err := apply(t, "f(a);", replacing("a", "b +"))
	want.Error(t, err, splice.ErrSyntax, "Expression expected")

	expectChange(t, "f(a);\nx = ;", "f(b);\nx = ;", replacing("a", "b"))
}

func TestTheCodeAroundAnEditHasToParseAsItDid(t *testing.T) {
	// In o.b + c(), the call would be one of c alone.
	expectChangeRefused(t, "x = o.a();", "would no longer be read as a", replacing("a", "b + c"))
}

func TestTheStartOfAFileIsCheckedLikeAnyOtherPlace(t *testing.T) {
	expectChangeRefused(t, "o.a();", "would no longer be read as", replacing("a", "b + c"))
}

func TestAStringMayNotEnterOrLeaveAPrologue(t *testing.T) {
	expectChangeRefused(t,
		"\"use strict\";\na();",
		"lose its effect",
		insertingBefore(`"use strict";`, "b();"))
	expectChangeRefused(t, "a();\n\"use strict\";", "take effect", deleting("a();"))
	expectChange(t,
		"\"use strict\";\na();",
		"\"use strict\";\nb();\na();",
		insertingBefore("a();", "b();"))
}
