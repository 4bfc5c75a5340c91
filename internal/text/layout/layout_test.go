package layout_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/text/layout"
)

func TestOf(t *testing.T) {
	for text, expected := range map[string]layout.Layout{
		"":                                     {"\n", "    ", ""},
		"if (a) {\r\n\tb\r\n}\n":               {"\r\n", "\t", ""},
		"/**\r * a\r */\rb":                    {"\r", "    ", ""},
		"{\n  a(\n      1)\n  {\n    b":        {"\n", "  ", ""},
		"\uFEFF#!/bin/sh\n// About a.\na":      {"\n", "    ", "#!/bin/sh\n"},
		"// Apart.\n\n/** About a. */\na":      {"\n", "    ", "// Apart.\n\n"},
		"// One.\n/** @jsx h */\n// Two.\na":   {"\n", "    ", "// One.\n/** @jsx h */\n"},
		"// eslint-disable-next-line\nvar a;":  {"\n", "    ", ""},
		"/* eslint-disable */\nvar a; // @jsx": {"\n", "    ", "/* eslint-disable */\n"},
	} {
		want.Equal(t, layout.Of(text), expected)
	}
}
