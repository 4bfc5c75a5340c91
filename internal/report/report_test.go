package report_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/report"
)

func TestTerminalGetsACodeFrame(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "\tlet 茶 = 'x\x1b\n")
	printer := report.Diagnostics{Style: report.Style{Terminal: true}, Source: func(string) (string, bool) { return file.Text, true }}
	want.Equal(t, printer.Format(file.Diagnostics[0]), `a.ts:1:13: error TS1002: Unterminated string literal.
    1 |     let 茶 = 'x\x1b
      |                    ~

`)
}

func TestFrameOfAMinifiedLineIsShort(t *testing.T) {
	file := fixture.Parse(t, "a.ts", strings.Repeat("é;", 5000)+")"+strings.Repeat("é;", 5000))
	printer := report.Diagnostics{Style: report.Style{Terminal: true, Colour: true}, Source: func(string) (string, bool) { return file.Text, true }}
	text := printer.Format(file.Diagnostics[0])
	want.Equal(t, []bool{len(text) < 500, utf8.ValidString(text), strings.Contains(text, "é;)é;"), strings.Contains(text, "\x1b[")}, []bool{true, true, true, true})
}
