package lint_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/lint"
)

func TestAListenerInGoHasTheCapturesOfItsSelector(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "while (a) { f(a); f(b) }"})
	rule := lint.Rule{Name: "r", Create: func(c *lint.Context) lint.Listeners {
		report := func(n ast.Node) { c.Report(n, "has "+c.Captures["A"].Text+".") }
		return lint.Listeners{`:code("while ($A) $_") :code("f($A)")`: report, "Block:exit": report}
	}}
	want.Equal(t, report(t, linterOf(t, []lint.Rule{rule}), "a.ts"), []string{
		"a.ts:1:11: error r: has .",
		"a.ts:1:13: error r: has a.",
	})
}
