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

func (c *console) findings(format string, source func(file string) (string, bool)) *findings {
	return &findings{console: c, Report: &report.Report{
		Diagnostics: report.Diagnostics{Style: c.outStyle, Source: source}, Out: c.out, Form: format, Version: version(),
	}}
}

func (f *findings) add(finding report.Finding) {
	switch f.Add(finding); finding.Category {
	case "error":
		f.errors++
		f.console.raise(exitNegative)
	case "warning":
		f.warnings++
	}
}

func (f *findings) close() {
	if f.Close(f.console.status != exitTrouble); f.console.errStyle.Terminal && f.errors+f.warnings > 1 {
		f.console.note(count(f.errors, "error") + ", " + count(f.warnings, "warning") + "\n")
	}
}

// diagnostics reports those of a project, with the plain lines of tsc.
func (c *console) diagnostics(diagnostics []ast.Diagnostic, guessed []string, source func(string) (string, bool), format string) {
	for _, name := range guessed {
		c.warnIfGuessed(name, true)
	}
	found := c.findings(format, source)
	found.LikeTSC = true
	for _, d := range diagnostics {
		found.add(report.Finding{Diagnostic: d})
	}
	found.close()
}
