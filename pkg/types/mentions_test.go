package types_test

import (
	"fmt"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// loadLoneFile returns the program of one file, and that file's tree.
func loadLoneFile(t *testing.T, source string) (*types.Program, *ast.SourceFile) {
	t.Helper()
	files := fixture.Memory(map[string]string{"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}}`, "a.ts": source})
	program, err := types.Load(t.Context(), types.WithFS(files))
	fixture.Check(t, err)
	t.Cleanup(func() { fixture.Check(t, program.Close()) })
	file, err := program.File(t.Context(), "a.ts")
	fixture.Check(t, err)
	return program, file
}

func TestMentionsStartWithTheDefinition(t *testing.T) {
	program, file := loadLoneFile(t, "count = 2;\nvar count = 1;\ncount;\n")
	use := file.Statements[2].(*ast.ExpressionStatement)

	mentions, err := program.Mentions(t.Context(), use.Expression)
	fixture.Check(t, err)
	var described []string
	for _, m := range mentions {
		described = append(described, fmt.Sprintf("%s definition=%t write=%t", m.Location, m.Definition, m.Write))
	}
	want.Equal(t, described, []string{
		"a.ts:2:5 definition=true write=true",
		"a.ts:1:1 definition=false write=true",
		"a.ts:3:1 definition=false write=false",
	})

	mentions, err = program.Mentions(t.Context(), use)
	fixture.Check(t, err)
	want.Equal(t, len(mentions), 0)
}

func TestHasType(t *testing.T) {
	program, file := loadLoneFile(t, "export function f(a: any) { return a + 1; }")
	expected := map[ast.Kind]bool{
		ast.KindSourceFile:          false,
		ast.KindFunctionDeclaration: true,
		ast.KindParameter:           true,
		ast.KindAnyKeyword:          true,
		ast.KindBlock:               false,
		ast.KindReturnStatement:     false,
		ast.KindBinaryExpression:    true,
	}
	answers := map[ast.Kind]bool{}
	for n := range ast.All[ast.Node](file) {
		if _, isAsked := expected[n.Kind()]; isAsked {
			hasType, err := program.HasType(t.Context(), n)
			fixture.Check(t, err)
			answers[n.Kind()] = hasType
		}
	}
	want.Equal(t, answers, expected)
}

func TestUnusedNamesComeInTheOrderOfTheSource(t *testing.T) {
	source := "export function f(inner: number) {}\nconst outer = 1;"
	scopes, err := types.ScopesOf(t.Context(), "a.ts", []byte(source))
	fixture.Check(t, err)
	var names []string
	for _, binding := range scopes.Unused() {
		names = append(names, binding.Name)
	}
	want.Equal(t, names, []string{"inner", "outer"})
}
