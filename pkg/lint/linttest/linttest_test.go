package linttest_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/lint/linttest"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// noOld reports each identifier called old. Its fix calls it fresh.
var noOld = lint.Rule{
	Name: "no-old",
	Create: func(c *lint.Context) lint.Listeners {
		return lint.Listeners{"Identifier": func(n ast.Node) {
			if ast.SourceText(n) == "old" {
				c.Report(n, "Use fresh.", lint.Edit{Node: n, Text: "fresh"})
			}
		}}
	},
}

// noCalls reports each call, and has no fix.
var noCalls = lint.Rule{
	Name: "no-calls",
	Create: func(c *lint.Context) lint.Listeners {
		return lint.Listeners{"CallExpression": func(n ast.Node) {
			c.Report(n, "Do not call "+ast.SourceText(n)+".")
		}}
	},
}

// check tests a rule on files in memory.
func check(t *testing.T, rule lint.Rule, files map[string]string) error {
	t.Helper()
	linter, err := lint.New(t.Context(), lint.Config{}, []lint.Rule{rule}, types.WithFS(fixture.Memory(files)))
	fixture.Check(t, err)
	return linttest.Check(t.Context(), linter, []string{"."})
}

// expectFailures tests noCalls on a source, and takes the lines of the error. Without any, the test has to pass.
func expectFailures(t *testing.T, source string, failures ...string) {
	t.Helper()
	var got []string
	if err := check(t, noCalls, map[string]string{"a.ts": source}); err != nil {
		got = strings.Split(err.Error(), "\n")
	}
	want.Equal(t, got, failures)
}

func TestCommentExpectsAProblemOnItsLine(t *testing.T) {
	expectFailures(t, `f() // want "Do not call"`)
	expectFailures(t, `/* want "call" */ f()`)
	expectFailures(t, "f() // want `^Do not call f\\(\\)\\.$`")
	expectFailures(t, `f(); g() // want "g" "f"`)
}

func TestOtherTextExpectsNothing(t *testing.T) {
	expectFailures(t, `a // want more tests`)
	expectFailures(t, `a // We want "nothing".`)
	expectFailures(t, `a = '// want "call"'`)
}

func TestProblemsAndExpectationsHaveToPairUp(t *testing.T) {
	expectFailures(t, `f()`,
		"a.ts:1:1: unexpected problem: Do not call f().")
	expectFailures(t, `a // want "call"`,
		`a.ts:1:3: no problem on this line matches "call"`)
	expectFailures(t, `f() // want "call" "call"`,
		`a.ts:1:5: no problem on this line matches "call"`)
	expectFailures(t, `f(); g() // want "call"`,
		"a.ts:1:6: unexpected problem: Do not call g().")
	expectFailures(t, `f() // want "other"`,
		`a.ts:1:5: no problem on this line matches "other"`,
		"a.ts:1:1: unexpected problem: Do not call f().")
	expectFailures(t, "// want \"call\"\nf()",
		`a.ts:1:1: no problem on this line matches "call"`,
		"a.ts:2:1: unexpected problem: Do not call f().")
}

func TestFaultyExpectations(t *testing.T) {
	expectFailures(t, `a // want "\d"`,
		`a.ts:1:3: "\d" is not a quoted string; use back quotes around a backslash`)
	expectFailures(t, `a // want "("`,
		"a.ts:1:3: error parsing regexp: missing closing ): `(`")
}

func TestGoldenFileHasTheFixedText(t *testing.T) {
	const source = "old // want `fresh`\n"
	checkAgainst := func(golden string) error {
		return check(t, noOld, map[string]string{"a.ts": source, "a.ts.golden": golden})
	}
	fixture.Check(t, checkAgainst("fresh // want `fresh`\n"))
	fixture.Check(t, checkAgainst("\uFEFFfresh // want `fresh`\r\n"))
	want.Error(t, checkAgainst("other // want `fresh`\n"), nil, "a.ts.golden: ", "\n-other", "\n+fresh")
}

func TestWithoutAGoldenFileThereMustBeNoFixes(t *testing.T) {
	err := check(t, noOld, map[string]string{"a.ts": "old // want `fresh`\n"})
	want.Error(t, err, nil, "a.ts.golden: ", "\n-old", "\n+fresh")
}

func TestEachFileIsChecked(t *testing.T) {
	err := check(t, noCalls, map[string]string{"a.ts": "f()", "b.ts": "g()"})
	want.Error(t, err, nil, "a.ts:1:1: unexpected", "b.ts:1:1: unexpected")
}

func TestSourceWithASyntaxErrorFails(t *testing.T) {
	err := check(t, noCalls, map[string]string{"a.ts": "let a = ;"})
	if _, ok := errors.AsType[*parser.SyntaxError](err); !ok {
		t.Errorf("got %v, want a syntax error", err)
	}
}

func TestRuleThatPanicsFails(t *testing.T) {
	panics := lint.Rule{Name: "panics", Create: func(*lint.Context) lint.Listeners { panic("oh") }}
	want.Error(t, check(t, panics, map[string]string{"a.ts": ""}), nil, "panic: oh", "the rule panics failed on a.ts")
}

// A recorder keeps the errors that would fail a test.
type recorder struct {
	*testing.T
	reported []string
}

func (r *recorder) Error(args ...any) { r.reported = append(r.reported, fmt.Sprint(args...)) }

// run returns what Run reports.
func run(t *testing.T, rule lint.Rule, paths ...string) []string {
	r := &recorder{T: t}
	linttest.Run(r, rule, paths...)
	return r.reported
}

func TestRunReportsToItsTest(t *testing.T) {
	fixture.Folder(t, map[string]string{"good.ts": `f() // want "call"`, "bad.ts": "f()"})
	want.Equal(t, run(t, noCalls, "good.ts"), nil)
	want.Equal(t, run(t, noCalls, "bad.ts"), []string{"bad.ts:1:1: unexpected problem: Do not call f()."})
	want.Equal(t, run(t, noCalls), []string{"there is no file to test"})
	want.Equal(t, run(t, lint.Rule{Name: "empty"}, "good.ts"), []string{`the rule "empty" has no Create`})
}
