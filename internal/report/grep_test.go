package report_test

import (
	"bufio"
	"regexp"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/report"
)

// grep returns the lines for the matches of a regular expression in a file named f.
func grep(t *testing.T, g *report.Grep, pattern, text string) []string {
	t.Helper()
	var ranges [][2]int
	for _, match := range regexp.MustCompile(pattern).FindAllStringIndex(text, -1) {
		ranges = append(ranges, [2]int(match))
	}

	var out strings.Builder
	w := bufio.NewWriter(&out)
	g.Write(w, "f", text, ranges)
	fixture.Check(t, w.Flush())
	return strings.Split(strings.TrimSuffix(out.String(), "\n"), "\n")
}

const letters = "a\nb\nc\nd\ne\nf\ng\n"

func TestGrepPrintsALineForEachMatch(t *testing.T) {
	want.Equal(t, grep(t, &report.Grep{}, "x", "x + x\ny\n"), []string{"f:1:1: x + x", "f:1:5: x + x"})
	want.Equal(t, grep(t, &report.Grep{OnlyMatching: true}, "x\ny", "x + x\ny\n"), []string{`f:1:5: x\ny`})
}

// The lines and the separators are those that grep -B and -A choose.
func TestGrepContext(t *testing.T) {
	want.Equal(t,
		grep(t, &report.Grep{Before: 1, After: 1}, "[bf]", letters),
		[]string{"f-1- a", "f:2:1: b", "f-3- c", "--", "f-5- e", "f:6:1: f", "f-7- g"})

	// Groups that touch have no separator, and share no line.
	want.Equal(t,
		grep(t, &report.Grep{Before: 2, After: 2}, "[ac]", letters),
		[]string{"f:1:1: a", "f-2- b", "f:3:1: c", "f-4- d", "f-5- e"})

	// The context ends with the file.
	want.Equal(t,
		grep(t, &report.Grep{After: 3}, "g", letters),
		[]string{"f:7:1: g"})
}

func TestGrepSeparatesTheGroupsOfTwoFiles(t *testing.T) {
	g := &report.Grep{Before: 1}
	want.Equal(t, grep(t, g, "a", letters), []string{"f:1:1: a"})
	want.Equal(t, grep(t, g, "a", letters), []string{"--", "f:1:1: a"})
}
