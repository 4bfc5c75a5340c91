package report_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/report"
)

func TestPlainIsOneLineForAFinding(t *testing.T) {
	expectOutput(t, "plain", typeError, "a.ts:2:8: error TS2322: Not a <number>.\n")
	expectOutput(t, "plain", lintWarning, "a.ts:1:1: warning prefer-const: Use const.\n")
	expectOutput(t, "plain", withoutFile, "message TS6032: Starting.\n")
	expectOutput(t, "plain", withRelated(typeError, declaration), "a.ts:2:8: error TS2322: Not a <number>.\n")
}

func TestPlainLinesCanBeThoseOfTSC(t *testing.T) {
	likeTSC := report.Report{Form: "plain", Diagnostics: report.Diagnostics{LikeTSC: true}}
	want.Equal(t, output(likeTSC, typeError), "a.ts(2,8): error TS2322: Not a <number>.\n")
}

func TestFramesShowTheCode(t *testing.T) {
	expectOutput(t, "frames", withRelated(typeError, declaration), `a.ts:2:8: error TS2322: Not a <number>.
    2 | size = 'é';
      |        ~~~
  a.ts:1:5: Declared here.
    1 | let size: number;
      |     ~~~~

`)

	// A range is underlined only on its first line.
	expectOutput(t, "frames", lintWarning, `a.ts:1:1: warning prefer-const: Use const.
    1 | let size: number;
      | ~~~~~~~~~~~~~~~~~

`)

	expectOutput(t, "frames", inFile(typeError, "gone.ts"), "gone.ts:2:8: error TS2322: Not a <number>.\n\n")
}

func TestTextIsFramesOnATerminalAndPlainElsewhere(t *testing.T) {
	plain := output(report.Report{Form: "plain"}, typeError)
	frames := output(report.Report{Form: "frames"}, typeError)
	terminal := report.Diagnostics{Style: report.Style{Terminal: true}}

	want.Equal(t, output(report.Report{Form: "text"}, typeError), plain)
	want.Equal(t, output(report.Report{Form: "text", Diagnostics: terminal}, typeError), frames)
	want.Equal(t, output(report.Report{Form: "plain", Diagnostics: terminal}, typeError), plain)
}

// formatSyntaxError returns the first syntax error of a text in a style.
func formatSyntaxError(t *testing.T, style report.Style, text string) string {
	t.Helper()
	file := fixture.Parse(t, "a.ts", text)
	printer := report.Diagnostics{
		Style:  style,
		Source: func(string) (string, bool) { return file.Text, true },
	}
	return printer.Format(file.Diagnostics[0])
}

func TestTerminalGetsACodeFrame(t *testing.T) {
	text := formatSyntaxError(t, report.Style{Terminal: true}, "\tlet 茶 = 'x\x1b\n")
	want.Equal(t, text, `a.ts:1:13: error TS1002: Unterminated string literal.
    1 |     let 茶 = 'x\x1b
      |                    ~

`)
}

func TestFrameOfAMinifiedLineIsShort(t *testing.T) {
	half := strings.Repeat("é;", 5000)
	text := formatSyntaxError(t, report.Style{Terminal: true, Colour: true}, half+")"+half)

	if len(text) >= 500 {
		t.Errorf("it has %d bytes", len(text))
	}
	if !utf8.ValidString(text) {
		t.Errorf("a character is cut in two: %q", text)
	}
	if !strings.Contains(text, "é;)é;") {
		t.Errorf("it lacks the place of the error: %q", text)
	}
	if !strings.Contains(text, "\x1b[") {
		t.Errorf("it has no colour: %q", text)
	}
}
