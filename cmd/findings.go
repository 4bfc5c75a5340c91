package cmd

import (
	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/ast"
)

func addReportFormat(command *cobra.Command) *string {
	return addChoice(command, "format", "the report", report.Formats...)
}

// findings is a report on standard output, in which an error is the negative answer.
type findings struct {
	*report.Report
	console          *console
	errors, warnings int
}

// A textSource returns the text of a file, for the code frames of its findings.
type textSource = func(file string) (text string, ok bool)

func (c *console) findings(format string, source textSource) *findings {
	writer := &report.Report{
		Diagnostics: report.Diagnostics{Style: c.outStyle, Source: source},
		Out:         c.out,
		Form:        format,
		Version:     version(),
	}
	return &findings{Report: writer, console: c}
}

func (f *findings) add(finding report.Finding) {
	f.Add(finding)
	switch finding.Category {
	case "error":
		f.errors++
		f.console.raise(exitNegative)
	case "warning":
		f.warnings++
	}
}

func (f *findings) close() {
	complete := f.console.status != exitTrouble
	f.Close(complete)

	f.console.tally.errors += f.errors
	f.console.tally.warnings += f.warnings

	total := f.errors + f.warnings
	if f.console.errStyle.Terminal && total > 1 && !f.console.watching {
		f.console.note(count(f.errors, "error") + ", " + count(f.warnings, "warning") + "\n")
	}
}

// diagnostics reports those of a project, with the plain lines of tsc.
func (c *console) diagnostics(diagnostics []ast.Diagnostic, guessed []string, source textSource, format string) {
	for _, name := range guessed {
		c.warnIfGuessed(name, true)
	}
	found := c.findings(format, source)
	found.LikeTSC = true
	found.ForEditor = c.watching
	for _, d := range diagnostics {
		found.add(report.Finding{Diagnostic: d})
	}
	found.close()
}
