package layout_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/text/layout"
)

func expectLayout(t *testing.T, text, lineEnd, unit string) {
	t.Helper()
	want.Equal(t, layout.Of(text), layout.Layout{LineEnd: lineEnd, Unit: unit})
}

func expectHeader(t *testing.T, text, header string) {
	t.Helper()
	want.Equal(t, layout.Of(text), layout.Layout{LineEnd: "\n", Unit: "    ", Header: header})
}

func TestLineEndAndIndentation(t *testing.T) {
	expectLayout(t, "", "\n", "    ")
	expectLayout(t, "if (a) {\r\n\tb\r\n}\n", "\r\n", "\t")
	expectLayout(t, "/**\r * a\r */\rb", "\r", "    ")
	expectLayout(t, "{\n  a(\n      1)\n  {\n    b", "\n", "  ")
}

func TestHeader(t *testing.T) {
	expectHeader(t, "\uFEFF#!/bin/sh\n// About a.\na", "#!/bin/sh\n")
	expectHeader(t, "// Apart.\n\n/** About a. */\na", "// Apart.\n\n")
	expectHeader(t, "// One.\n/** @jsx h */\n// Two.\na", "// One.\n/** @jsx h */\n")
	expectHeader(t, "// eslint-disable-next-line\nvar a;", "")
	expectHeader(t, "/* eslint-disable */\nvar a; // @jsx", "/* eslint-disable */\n")
}
