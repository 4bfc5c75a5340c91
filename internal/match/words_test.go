package match_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/match"
)

// expectSkipped checks that a source is ruled out without a parse.
func expectSkipped(t *testing.T, q *match.Query, source string) {
	t.Helper()
	if q.MayMatch(source) {
		t.Errorf("%s would be parsed for %s", source, q.Source)
	}
}

// expectKept checks that a source has a match, and is not ruled out.
func expectKept(t *testing.T, q *match.Query, source string) {
	t.Helper()
	matches, err := q.Find(t.Context(), fixture.Parse(t, "a.ts", source), nil)
	fixture.Check(t, err)
	if len(matches) == 0 {
		t.Errorf("%s has no match for %s", source, q.Source)
	}
	if !q.MayMatch(source) {
		t.Errorf("%s would be skipped for %s", source, q.Source)
	}
}

func TestAPatternNeedsItsNamesAndStrings(t *testing.T) {
	q := pattern(t, "require('fs').$NAME")
	expectKept(t, q, `require("fs").open`)
	expectSkipped(t, q, `require("os").open`)
	expectSkipped(t, q, `load("fs").open`)
}

func TestASelectorNeedsTheTextsThatItCompares(t *testing.T) {
	q := selector(t, "CallExpression[expression=load]:has(StringLiteral[text=fs])")
	expectKept(t, q, "load('fs')")
	expectSkipped(t, q, "load('os')")
	expectSkipped(t, q, "save('fs')")
}

func TestAlternativesNeedOnlyTheirCommonWords(t *testing.T) {
	q := selector(t, "[text=both] + [text=one], [text=both] + [text=two]")
	expectKept(t, q, "[both, one]")
	expectKept(t, q, "[both, two]")
	expectSkipped(t, q, "[one, two]")
}

func TestWhatNeedNotBeInTheSourceIsNoWord(t *testing.T) {
	expectKept(t, selector(t, "Identifier:not([text=absent])"), "a")
	expectKept(t, selector(t, "Identifier[text!=absent]"), "a")
	expectKept(t, selector(t, "Identifier[text=/ABC/i]"), "abc")
	expectKept(t, selector(t, "[kind=Identifier]"), "a")
	expectKept(t, selector(t, "[text=Infinity]"), "1e999")
	expectKept(t, pattern(t, "f(16)"), "f(0x10)")
}

func TestAnEscapeCanHideAWord(t *testing.T) {
	name := pattern(t, "log()")
	expectKept(t, name, `l\u006fg()`)
	expectKept(t, name, `l\u{6f}g()`)
	expectSkipped(t, name, `print("\n\u00e9")`)

	text := pattern(t, "f('log')")
	expectKept(t, text, `f('l\x6fg')`)
	expectKept(t, text, `f('l\og')`)
}
