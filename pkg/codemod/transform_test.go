package codemod_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/codemod"
)

// Each case is a source and what moves.ts makes of it.
func expectMoves(t *testing.T, cases [][2]string) {
	t.Helper()
	script := fixture.Path("testdata/transformers/moves.ts")
	for _, c := range cases {
		expect(t, outcome(codemod.Transform(t.Context(), script, []string{"-"}, from(c[0]))), c[1])
	}
}

func TestTransformKeepsTheMeaningOfTheTree(t *testing.T) {
	expectMoves(t, [][2]string{
		{"if (FLIP) a(); else if (x) b();", "if (!FLIP) {\n    if (x) b();\n} else a();"},
		{"x = [same(a || b) as T, same(() => 1) as F, same(c ? a : b) satisfies T, same(a + b) as T];", "x = [(a || b) as T, (() => 1) as F, (c ? a : b) satisfies T, a + b as T];"},
		{"x = [same(1).k, same(1.5).k, same(-1) ** 2];", "x = [(1).k, 1.5.k, (-1) ** 2];"},
		{"for (const x = same(a in b); ; );", "for (const x = (a in b); ; );"},
		{"<p><b/> <Gone/>\n  <i/></p>", "<p><b/>{\" \"}\n  <i/></p>"},
		{"<p>\n  <Same> b</Same>c\n</p>", "<p>\n  {\"\"} bc\n</p>"},
		{"<p>\n  <b/>\n  <Gone/>\n  <i/>\n</p>", "<p>\n  <b/>\n  <i/>\n</p>"},
	})
}

func TestTransformDeletesOnlyTheCommentsOfDeletedCode(t *testing.T) {
	expectMoves(t, [][2]string{
		{"a;\ngone(); /* eslint-disable no-console */\nb;", "a;\n/* eslint-disable no-console */\nb;"},
		{"a;\n// @ts-expect-error\ngone(); keep(bad);", "a;\n// @ts-expect-error\nkeep(bad);"},
		{"keep(bad); gone(); // eslint-disable-line\nb;", "keep(bad); // eslint-disable-line\nb;"},
		{"a;\n/** @typedef {string} U */\nfunction gone() {}\nb;", "a;\n/** @typedef {string} U */\nb;"},
		{"<b\n  // @ts-expect-error\n  gone=\"1\"\n  k=\"a\" />", "<b\n  k=\"a\" />"},
		{"<p>\n  {/* @ts-expect-error */}\n  <Gone bad/>\n  <i/>\n</p>", "<p>\n  <i/>\n</p>"},
		{"keep(a, /* its own */ gone(), b)", "keep(a, b)"},
		{"a;\nif (ON) { // open\n  b();\n  // last\n}\nc;", "a;\n// open\nb();\n// last\nc;"},
	})
}

func TestTransformReordersElementsWithTheirComments(t *testing.T) {
	expectMoves(t, [][2]string{
		{"swap(\n  a, // about a\n  // above b\n  b, // eslint-disable-line\n)", "swap(\n  // above b\n  b, // eslint-disable-line\n  a, // about a\n)"},
		{"swap(/* x= */ 1, /* y= */ 2 /* ! */)", "swap(/* y= */ 2 /* ! */, /* x= */ 1)"},
		{"o = {\n  a: 1, // one\n  /** B. */\n  b() {} // two\n}", "o = {\n  /** B. */\n  b() {}, // two\n  a: 1 // one\n}"},
		{"type V = A /* a */ | /* b */ B;", "type V = /* b */ B | A /* a */;"},
		{"type U =\n  // @ts-expect-error\n  | Nope\n  /** B. */\n  | B;", "type U =\n  /** B. */\n  | B\n  // @ts-expect-error\n  | Nope;"},
	})
}
