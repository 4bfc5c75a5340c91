package lint_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/types"
)

func TestRulesInGoGetTheFacts(t *testing.T) {
	files := fixture.Memory(map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}}`,
		"a.ts":          `const read = parseInt; read("1");`,
	})
	create := func(c *lint.Context) lint.Listeners {
		return lint.Listeners{"CallExpression": func(call ast.Node) {
			info, err := c.Info()
			if err != nil {
				c.Report(call, err.Error())
				return
			}
			c.Report(call, info.Callee(call).Name)
		}}
	}
	rules := []lint.Rule{{Name: "typed", Types: true, Create: create}, {Name: "untyped", Create: create}}
	linter, err := lint.New(t.Context(), lint.Config{}, rules, types.WithFS(files))
	fixture.Check(t, err)

	want.Equal(t, report(t, linter, "a.ts"), []string{
		"a.ts:1:24: error typed: parseInt",
		"a.ts:1:24: error untyped: the checker is not loaded; set Types in the rule",
	})
}
