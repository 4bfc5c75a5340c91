package report_test

import (
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/ast"
)

// source is the text of a.ts, the only file at hand in these tests.
const source = "let size: number;\nsize = 'é';\n"

func sourceOf(file string) (string, bool) {
	return source, file == "a.ts"
}

// Findings of each sort.
var (
	typeError = report.Finding{Diagnostic: ast.Diagnostic{
		File: "a.ts", Start: 25, End: 29, Line: 2, Column: 8,
		Category: "error", Code: 2322, Message: "Not a <number>.",
	}}
	lintWarning = report.Finding{Rule: "prefer-const", Diagnostic: ast.Diagnostic{
		File: "a.ts", Start: 0, End: 22, Line: 1, Column: 1,
		Category: "warning", Message: "Use const.",
	}}
	withoutFile = report.Finding{Diagnostic: ast.Diagnostic{
		Category: "message", Code: 6032, Message: "Starting.",
	}}
	declaration = ast.Diagnostic{
		File: "a.ts", Start: 4, End: 8, Line: 1, Column: 5,
		Message: "Declared here.",
	}
)

func withRelated(f report.Finding, related ...ast.Diagnostic) report.Finding {
	f.RelatedInformation = related
	return f
}

func inFile(f report.Finding, file string) report.Finding {
	f.File = file
	return f
}

func withMessage(f report.Finding, message string) report.Finding {
	f.Message = message
	return f
}

// output returns all that a complete report writes for some findings.
func output(r report.Report, findings ...report.Finding) string {
	var out strings.Builder
	r.Out = &out
	r.Source = sourceOf
	for _, f := range findings {
		r.Add(f)
	}
	r.Close(true)
	return out.String()
}

func expectOutput(t *testing.T, format string, f report.Finding, expected string) {
	t.Helper()
	want.Equal(t, output(report.Report{Form: format}, f), expected)
}

// What this test asks of a format, a new one has to do too.
func TestEveryFormatShowsAMessageAndKeepsItInert(t *testing.T) {
	hostile := withMessage(inFile(typeError, "\x1b[2Ja.ts"), "first\x1b[2J\n::stop-commands::last")

	for _, format := range report.Formats {
		t.Run(format, func(t *testing.T) {
			text := output(report.Report{Form: format}, hostile)
			if !strings.Contains(text, "first") || !strings.Contains(text, "last") {
				t.Errorf("a part of the message is lost: %q", text)
			}
			if strings.Contains(text, "\x1b") || strings.Contains(text, "\n::stop") {
				t.Errorf("the text could steer a terminal or a CI system: %q", text)
			}
		})
	}
}

func TestFormatsOfLinesWriteNothingWithoutFindings(t *testing.T) {
	for _, format := range []string{"text", "plain", "frames", "json", "github"} {
		want.Equal(t, output(report.Report{Form: format}), "")
	}
}
