package lint_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/lint/linttest"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

func Example() {
	noDateSum := lint.Rule{
		Name:  "no-date-sum",
		Types: true,
		Create: func(c *lint.Context) lint.Listeners {
			return lint.Listeners{"BinaryExpression:has(> PlusToken) > .left": func(n ast.Node) {
				if t, err := c.Program.TypeOf(c, n); err == nil && t.Text == "Date" {
					c.Report(n, "This makes a string.", lint.Edit{Node: n, Text: "+" + ast.SourceText(n)})
				}
			}}
		},
	}
	ctx := context.Background()
	source := strings.NewReader("const later = new Date() + 1000")
	linter, err := lint.New(ctx, lint.Config{}, []lint.Rule{noDateSum}, parser.WithStdin("a.ts", source))
	if err != nil {
		log.Fatal(err)
	}
	for result, err := range linter.Files(ctx, []string{"-"}) {
		fmt.Println(result.Problems, err)
	}
	// Output: [a.ts:1:15: error no-date-sum: This makes a string.] <nil>
}

// make conformance proves that ESLint reports the same places in these files.
func TestBuiltInRules(t *testing.T) {
	rules := lint.BuiltIn()
	want.Equal(t, len(rules), 10)
	for _, rule := range rules {
		linttest.Run(t, rule, fixture.Path("testdata/rules/"+rule.Name+".{ts,tsx,mjs,cjs}"))
	}
}

// report returns a line for each error and each problem.
func report(t *testing.T, linter *lint.Linter, paths ...string) (lines []string) {
	t.Helper()
	for result, err := range linter.Files(t.Context(), paths) {
		if err != nil {
			lines = append(lines, err.Error())
		}
		for _, p := range result.Problems {
			lines = append(lines, p.String())
		}
	}
	return lines
}

// linterOf returns a linter under the configuration of the working folder.
func linterOf(t *testing.T, more []lint.Rule, options ...parser.Option) *lint.Linter {
	t.Helper()
	config, err := lint.FindConfig(".")
	fixture.Check(t, err)
	linter, err := lint.New(t.Context(), config, more, options...)
	fixture.Check(t, err)
	return linter
}

const smallProject = `{"compilerOptions": {"lib": ["es5"]}}`

func TestStoredConfiguration(t *testing.T) {
	stored, err := os.ReadFile(fixture.Path("testdata/stored/tsast-1.json"))
	fixture.Check(t, err)
	schema, err := jsonschema.NewCompiler().Compile(fixture.Path("assets/tsast.schema.json"))
	fixture.Check(t, err)
	const source = "export var a = +new Date + +'1'; console.error(a); console.log(a)"
	fixture.Folder(t, map[string]string{
		"tsast.json":     string(stored),
		"tsconfig.json":  smallProject,
		"rules/r.ts":     "export default { name: 'r', create: () => ({}) }",
		"src/a.ts":       source,
		"src/b.test.ts":  "console.log(1)",
		"src/x/c.gen.ts": source,
		"src/dist/d.ts":  source,
	})
	t.Chdir("src")
	linter := linterOf(t, lint.BuiltIn())
	want.Equal(t, report(t, linter, "."), []string{
		"a.ts:1:8: warning no-var: Use let or const in place of var.",
		"a.ts:1:16: error no-plus: Call new Date.getTime().",
		"a.ts:1:52: warning no-console: Remove this use of console, or use a logger.",
	})
	changes, _, err := linter.Fix(t.Context(), []string{"."})
	fixture.Check(t, err)
	want.Equal(t, changes[0].New, strings.Replace(source, "+new Date", "(new Date).getTime()", 1))

	config, _ := lint.FindConfig(".")
	data, _ := json.Marshal(config)
	var value any
	fixture.Check(t, json.Unmarshal(data, &value))
	fixture.Check(t, schema.Validate(value))
}

// expectComplaint gives a configuration to a linter with one rule: no-var, whose option allow is a list.
func expectComplaint(t *testing.T, text, complaint string) {
	t.Helper()
	rule := lint.Rule{
		Name:    "no-var",
		Options: map[string]any{"allow": []string{}},
		Create:  func(*lint.Context) lint.Listeners { return nil },
	}
	fixture.Folder(t, map[string]string{"tsast.json": text})
	config, err := lint.FindConfig(".")
	if err == nil {
		_, err = lint.New(t.Context(), config, []lint.Rule{rule})
	}
	want.Error(t, err, nil, "tsast.json: ", complaint)
}

func TestFaultyConfigurations(t *testing.T) {
	expectComplaint(t, `{"rule": {}}`, `unknown key "rule"; did you mean "rules"?`)
	expectComplaint(t,
		`{"rules": {"no-vars": "off"}}`,
		`unknown rule "no-vars"; did you mean "no-var"?`)
	expectComplaint(t, `{"rules": {"no-var": "eror"}}`, `did you mean "error"?`)
	expectComplaint(t, `{"rules": {"no-var": 2}}`, "rules.no-var is a number; make it an object")
	expectComplaint(t,
		`{"rules": {"no-var": {"options": {"alow": []}}}}`,
		`unknown option "alow" of no-var; did you mean "allow"?`)
	expectComplaint(t, `{"rules": {"no-var": {"options": {"allow": 1}}}}`, "make it a list")
	expectComplaint(t, `{"overrides": [{"file": []}]}`, `unknown key "file" in overrides[0]`)
	expectComplaint(t, `{"rules": {"a": {"pattern": "f()"}}}`, "needs a message")
	expectComplaint(t, `{"rules": {"a": {"selector": "Blok", "message": "m"}}}`, "Block")
	expectComplaint(t, `{"rules": {"no-var": {"selector": "*", "message": "m"}}}`, "two rules")
	expectComplaint(t, "{} // \xE9", "not valid UTF-8")
	expectComplaint(t, `{"ignore": ["[a"]}`, "not a valid glob")
	expectComplaint(t, `{"version": 2, "new": 1}`, "upgrade tsast")
	expectComplaint(t, "{\n\"a\" 1}", "line 2")
	expectComplaint(t, "", "mend the JSON")
}

func TestOneRulesFailureLeavesTheOthers(t *testing.T) {
	const head = "import { defineRule } from 'tsast';\n"
	fixture.Folder(t, map[string]string{
		"tsast.json":  `{"load": "r"}`,
		"a.ts":        "f(g())",
		"b.ts":        "h()",
		"r/helper.ts": "export const x = 1",
		"r/hangs.ts": head + "export default defineRule({ name: 'hangs', create: () => ({" +
			" Identifier() { for (;;); } }) })",
		"r/throws.ts": head + "export default defineRule({ name: 'throws', create: () => ({\n" +
			" Identifier(n) { n.no.more } }) })",
		"r/typo.ts": head + "export default defineRule({ name: 'typo', create: () => ({ Idemtifier() {} }) })",
		"r/works.ts": head + `export default defineRule({ name: 'works', create(c) {
			const seen = [];
			return {
				CallExpression: (n) => seen.push("in " + n.getText()),
				"CallExpression:exit": (n) => seen.push("out " + n.getText()),
				"SourceFile:exit": (node) => c.report({ node, message: seen.join() }),
			};
		} })`,
	})
	panics := lint.Rule{Name: "panics", Create: func(*lint.Context) lint.Listeners { panic("oh") }}
	lines := report(t, linterOf(t, []lint.Rule{panics}, parser.WithTimeout(2*time.Second)), "a.ts", "b.ts")
	want.Equal(t, len(lines), 6)
	for i, part := range []string{
		"r/hangs.ts:2:16: the script did not finish",
		"lint_test.go:",
		"r/throws.ts:3:23: TypeError",
		"Identifier",
		"works: in f(g()),in g(),out g(),out f(g())",
		"b.ts:1:1: error works",
	} {
		if !strings.Contains(lines[i], part) {
			t.Errorf("%q lacks %q", lines[i], part)
		}
	}
}

// fixWith fixes a file in Windows-1252 by one declared rule, called a.
func fixWith(t *testing.T, pattern, fix string) ([]edit.Change, error) {
	t.Helper()
	fixture.Folder(t, map[string]string{
		"tsast.json": fmt.Sprintf(`{"rules": {"a": {"pattern": %q, "message": "m", "fix": %q}}}`, pattern, fix),
		"a.ts":       "// \xE9\r\nf(half(half(a + 1)), log(1), log(2))",
	})
	changes, _, err := linterOf(t, nil).Fix(t.Context(), []string{"a.ts"})
	return changes, err
}

func expectFixed(t *testing.T, pattern, fix, result string) {
	t.Helper()
	changes, err := fixWith(t, pattern, fix)
	fixture.Check(t, err)
	want.Equal(t, changes[0].New, result)
	want.Equal(t, changes[0].Encoding, "windows-1252")
}

func expectUnfixed(t *testing.T, pattern, fix, complaint string) {
	t.Helper()
	changes, err := fixWith(t, pattern, fix)
	want.Equal(t, len(changes), 0)
	want.Error(t, err, nil, complaint, "the fixes are from a")
}

func TestFixes(t *testing.T) {
	expectFixed(t, "half($X)", "$X / 2", "// é\r\nf((a + 1) / 2 / 2, log(1), log(2))")
	expectFixed(t, "log($X)", "", "// é\r\nf(half(half(a + 1)))")
	expectUnfixed(t, "1", "(1)", "do not settle")
	expectUnfixed(t, "1", "[1, 1, 1]", "do not settle")
	expectUnfixed(t, "a", "b +", "syntax error")
}

func TestDeclaredFixTakesTheLayoutOfItsFile(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"tsast.json": `{"rules": {"a": {"pattern": "log($X);", "message": "m", ` +
			`"fix": "if (on) {\n  say($X);\n}"}}}`,
		"a.ts": "{\r\n\tlog(\r\n\t\t// why\r\n\t\t1);\r\n}\r\n",
	})
	changes, _, err := linterOf(t, nil).Fix(t.Context(), []string{"a.ts"})
	fixture.Check(t, err)

	fixed := changes[0].New
	want.Equal(t, strings.Count(fixed, "\n"), strings.Count(fixed, "\r\n"))
	for _, line := range []string{"\r\n\tif (on) {\r\n\t\tsay(", "// why\r\n"} {
		if !strings.Contains(fixed, line) {
			t.Errorf("%q lacks %q", fixed, line)
		}
	}
}

func TestProblemIsFixableOnlyWhereTheTemplateFits(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"tsast.json": `{"rules": {"a": {"pattern": "log($X)", "message": "m", "fix": ""}}}`,
		"a.ts":       "log(1);\non && log(2);\n",
	})
	linter := linterOf(t, nil)
	var fixable []bool
	for result, err := range linter.Files(t.Context(), []string{"a.ts"}) {
		fixture.Check(t, err)
		for _, problem := range result.Problems {
			fixable = append(fixable, problem.Fixable)
		}
	}
	want.Equal(t, fixable, []bool{true, false})

	changes, results, err := linter.Fix(t.Context(), []string{"a.ts"})
	fixture.Check(t, err)
	want.Equal(t, changes[0].New, "on && log(2);\n")
	want.Equal(t, len(results[0].Problems), 1)
}

func TestCacheNoticesEveryChange(t *testing.T) {
	const typed = `export default { name: "t", types: true, create: (c) => ({
		"ExpressionStatement > *"(node) {
			console.log("ran");
			c.report({ node, message: c.checker.typeToString(c.checker.getTypeAtLocation(node)) });
		},
	}) }`
	const untyped = `export default { name: "t", create: (c) => ({
		ExpressionStatement(node) {
			console.log("ran");
			c.report({ node, message: node.getText() });
		},
	}) }`
	fixture.Folder(t, map[string]string{
		"tsast.json":    `{"load": ["t.ts"]}`,
		"t.ts":          typed,
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}, "files": ["a.ts"]}`,
		"a.ts":          "import { b } from './b'; b",
		"b.ts":          "export const b = 1",
	})
	var console strings.Builder
	options := []parser.Option{parser.WithCacheDir(t.TempDir()), codemod.WithConsole(&console)}
	expect := func(message string, runs int) {
		t.Helper()
		want.Equal(t, report(t, linterOf(t, nil, options...), "a.ts"), []string{"a.ts:1:26: " + message})
		want.Equal(t, strings.Count(console.String(), "ran"), runs)
	}
	change := func(name, text string) {
		fixture.Check(t, os.WriteFile(filepath.Clean(name), []byte(text), 0o600))
	}

	expect("error t: 1", 1)
	expect("error t: 1", 1)

	change("b.ts", "export const b = 2")
	expect("error t: 2", 2)

	// What the rule finds does not depend on its severity.
	change("tsast.json", `{"load": ["t.ts"], "rules": {"t": "warning"}}`)
	expect("warning t: 2", 2)

	change("t.ts", untyped)
	expect("warning t: b", 3)
	expect("warning t: b", 3)

	change("a.ts", "import { b } from './b'; c")
	expect("warning t: c", 4)
}

func TestRulesInGoSeeEachFileInItsOwnProject(t *testing.T) {
	files := fixture.Memory(map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es5"]}, "references": [{"path": "picky"}]}`,
		"picky/tsconfig.json": `{"compilerOptions": {
			"lib": ["es5"], "composite": true, "noUncheckedIndexedAccess": true}}`,
		"a.ts":       "import './picky/b'; [1][0];",
		"picky/b.ts": "export const b = [1][0];",
	})
	rule := lint.Rule{Name: "type", Types: true, Create: func(c *lint.Context) lint.Listeners {
		return lint.Listeners{"ElementAccessExpression": func(n ast.Node) {
			found, err := c.Program.TypeOf(c, n)
			fixture.Check(t, err)
			c.Report(n, found.Text)
		}}
	}}
	linter, err := lint.New(t.Context(), lint.Config{}, []lint.Rule{rule}, types.WithFS(files))
	fixture.Check(t, err)
	var messages []string
	for result, err := range linter.Files(t.Context(), []string{"."}) {
		fixture.Check(t, err)
		messages = append(messages, result.Problems[0].Message)
	}
	want.Equal(t, messages, []string{"number", "number | undefined"})
}

func TestLintInsideTheLoopOverALint(t *testing.T) {
	files := types.WithFS(fixture.Memory(map[string]string{"a.ts": "debugger;"}))
	linter, err := lint.New(t.Context(), lint.Config{}, lint.BuiltIn(), files, parser.WithJobs(1))
	fixture.Check(t, err)
	linter, err = linter.Only("no-debugger")
	fixture.Check(t, err)
	problems := 0
	for outer, err := range linter.Files(t.Context(), []string{"."}) {
		fixture.Check(t, err)
		for inner, err := range linter.Files(t.Context(), []string{"."}) {
			fixture.Check(t, err)
			problems += len(outer.Problems) + len(inner.Problems)
		}
	}
	want.Equal(t, problems, 2)
}
