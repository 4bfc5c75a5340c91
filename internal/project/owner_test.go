package project_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/pkg/ast"
)

// These tests tell which project owns a file by the errors in it. The text probe has three faults, each of
// which only one compiler option reports, and each config turns on one of those options.
const probe = `
export function a(unusedParameter = 0) {}
export function b() { const unusedLocal = 0; }
export function c() { if (a.length) return 0; }
`

// A mark is the option by which a config is recognised.
type mark string

const (
	first  mark = "noUnusedParameters"
	second mark = "noUnusedLocals"
	third  mark = "noImplicitReturns"
)

// markOfLine has the option that reports the fault on each line of probe.
var markOfLine = map[int]mark{2: first, 3: second, 4: third}

// config returns a config with a mark and more members. The small lib keeps the tests quick.
func config(m mark, members string) string {
	const options = `"lib": ["es5"], "skipLibCheck": true, "checkJs": true`
	return fmt.Sprintf(`{"compilerOptions": {%q: true, %s}, %s}`, m, options, members)
}

// composite is like config for a project that others can refer to.
func composite(m mark, members string) string {
	const options = `"lib": ["es5"], "skipLibCheck": true, "composite": true`
	return fmt.Sprintf(`{"compilerOptions": {%q: true, %s}, %s}`, m, options, members)
}

// solution returns a config that only refers to two others.
func solution(one, other string) string {
	return fmt.Sprintf(`{"files": [], "references": [{"path": %q}, {"path": %q}]}`, one, other)
}

// check returns the diagnostics for a request, with their places.
func check(t *testing.T, host *project.Host, request project.Request) []ast.Diagnostic {
	t.Helper()
	data, err := host.Check(t.Context(), request)
	fixture.Check(t, err)

	var result struct{ Diagnostics []ast.Diagnostic }
	fixture.Check(t, json.Unmarshal(data, &result))
	host.PlaceDiagnostics(result.Diagnostics)
	return result.Diagnostics
}

// expectMarks checks the marks of the configs under which some options have a file checked.
func expectMarks(t *testing.T, files map[string]string, options project.Options, file string, expected ...mark) {
	t.Helper()
	host, request := open(t, files, options)

	var marks []mark
	for _, d := range check(t, host, request) {
		if d.File != file {
			t.Errorf("this is not about %s: %s", file, d)
		}
		marks = append(marks, markOfLine[d.Line])
	}
	want.Equal(t, marks, expected)
}

func expectOwner(t *testing.T, files map[string]string, file string, expected mark) {
	t.Helper()
	expectMarks(t, files, project.Options{Files: []string{file}}, file, expected)
}

func TestTheNearestConfigThatListsAFileOwnsIt(t *testing.T) {
	files := map[string]string{
		"tsconfig.json":     config(first, `"include": ["**/*"]`),
		"top.ts":            probe,
		"app/tsconfig.json": config(second, `"include": ["src"]`),
		"app/src/a.ts":      probe,
		"app/tools/b.ts":    probe,
	}
	expectOwner(t, files, "top.ts", first)
	expectOwner(t, files, "app/src/a.ts", second)

	// The nearest config does not list this one, so the search goes on upwards.
	expectOwner(t, files, "app/tools/b.ts", first)
}

func TestASolutionLeadsToTheMemberThatListsAFile(t *testing.T) {
	files := map[string]string{
		"tsconfig.json":      solution("tsconfig.app.json", "tsconfig.node.json"),
		"tsconfig.app.json":  composite(first, `"include": ["src"]`),
		"tsconfig.node.json": composite(second, `"files": ["vite.config.ts"]`),
		"src/a.ts":           probe,
		"vite.config.ts":     probe,
	}
	expectOwner(t, files, "src/a.ts", first)
	expectOwner(t, files, "vite.config.ts", second)
}

func TestAReferenceWinsOverTheProjectThatRefersToIt(t *testing.T) {
	files := map[string]string{
		"tsconfig.json":      config(first, `"include": ["**/*"], "references": [{"path": "tsconfig.core.json"}]`),
		"tsconfig.core.json": composite(second, `"include": ["core"]`),
		"core/a.ts":          probe,
	}
	expectOwner(t, files, "core/a.ts", second)
}

func TestAnImportedFileBelongsToItsImporter(t *testing.T) {
	files := map[string]string{
		"tsconfig.json":     config(first, `"include": ["**/*"]`),
		"app/tsconfig.json": config(second, `"files": ["main.ts"]`),
		"app/main.ts":       `import "./imported";`,
		"app/imported.ts":   probe,
	}
	expectOwner(t, files, "app/imported.ts", second)
}

func TestAJSConfigOwnsFilesLikeATSConfig(t *testing.T) {
	files := map[string]string{
		"tsconfig.json":     config(first, `"include": ["**/*"]`),
		"web/jsconfig.json": config(second, `"include": ["*.js"]`),
		"web/page.js":       probe,
	}
	expectOwner(t, files, "web/page.js", second)
}

func TestAnUnlistedFileBorrowsTheNearestProject(t *testing.T) {
	files := map[string]string{
		"tsconfig.json":     solution("tsconfig.web.json", "tsconfig.api.json"),
		"tsconfig.web.json": composite(first, `"files": ["web/main.ts"]`),
		"tsconfig.api.json": composite(third, `"files": ["api/main.ts"]`),
		"web/main.ts":       "export {};",
		"web/unlisted.ts":   probe,
		"api/main.ts":       "export {};",
		"api/unlisted.ts":   probe,
	}
	expectOwner(t, files, "web/unlisted.ts", first)
	expectOwner(t, files, "api/unlisted.ts", third)
}

func TestANamedProjectWinsOverTheNearest(t *testing.T) {
	files := map[string]string{
		"tsconfig.json":        config(first, `"files": ["a.ts"]`),
		"tsconfig.strict.json": config(second, `"files": ["a.ts"]`),
		"a.ts":                 probe,
	}
	options := project.Options{Project: "tsconfig.strict.json", Files: []string{"a.ts"}}
	expectMarks(t, files, options, "a.ts", second)
}

func TestFlagsAddToTheOwnersOptions(t *testing.T) {
	files := map[string]string{
		"tsconfig.json": config(first, `"files": ["a.ts"]`),
		"a.ts":          probe,
	}
	options := project.Options{Files: []string{"a.ts"}, CompilerOptions: map[string]any{string(third): true}}
	expectMarks(t, files, options, "a.ts", first, third)
}

func TestWithoutAnyConfigAFileHasOnlyTheFlags(t *testing.T) {
	flags := map[string]any{string(second): true, "lib": []string{"es5"}, "skipLibCheck": true}
	options := project.Options{Files: []string{"a.ts"}, CompilerOptions: flags}
	expectMarks(t, map[string]string{"a.ts": probe}, options, "a.ts", second)
}
