package report_test

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/position"
)

// expectExcerpt checks the excerpt for the middle one of three parts of a text.
func expectExcerpt(t *testing.T, before, inside, after string, expected report.Excerpt) {
	t.Helper()
	text := before + inside + after
	got := report.ExcerptOf(text, position.NewLines(text), len(before), len(before)+len(inside))
	want.Equal(t, got, expected)
}

func TestAnExcerptIsTheFirstLineOfARange(t *testing.T) {
	expectExcerpt(t, "a;\nf(", "b", ");\nc;", report.Excerpt{Before: "f(", Range: "b", After: ");"})
	expectExcerpt(t, "f(", "[\n]", ");", report.Excerpt{Before: "f(", Range: "["})
}

func TestAnExcerptOfALongLineIsShortened(t *testing.T) {
	long := strings.Repeat("x", 1000)
	expectExcerpt(t, long, "b", long, report.Excerpt{Before: "…" + long[:80], Range: "b", After: long[:80] + "…"})
	expectExcerpt(t, "f(", long, ");", report.Excerpt{Before: "f(", Range: long[:160] + "…"})
}

func TestShortenKeepsCharactersWhole(t *testing.T) {
	want.Equal(t, report.Shorten("tea", 3), "tea")
	want.Equal(t, report.Shorten("teapot", 3), "tea…")
	want.Equal(t, report.Shorten("a🍵b", 3), "a…")
}
