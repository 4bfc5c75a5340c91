// Package report shows findings: to people, as plain lines or on a terminal with colour and code frames, and
// to programs, in formats such as SARIF.
//
// To add a format, write a file format_NAME.go like the others, and give it a line in the table in formats.go.
//
// Names, messages and code are users' text. A format that does not quote them, as JSON does, has to keep them
// from steering a terminal or a CI system: see escape.go.
package report

import (
	"fmt"
	"io"

	"github.com/tsast/tsast/pkg/ast"
)

// A Finding is a diagnostic or a lint problem.
type Finding struct {
	ast.Diagnostic
	Rule string // "" for one of the compiler's
	JSON any    // if not nil, its form for the format "json"
}

// id returns the name of the rule, or a code such as "TS2322".
func (f Finding) id() string {
	if f.Rule == "" {
		return fmt.Sprint("TS", f.Code)
	}
	return f.Rule
}

// level returns a finding's category if that is "error" or "warning". For the compiler's milder categories
// it returns the word that a format has for them.
func (f Finding) level(mild string) string {
	if f.Category == "error" || f.Category == "warning" {
		return f.Category
	}
	return mild
}

// A Report writes findings in one of the Formats.
type Report struct {
	Diagnostics
	Out          io.Writer         // it has to keep a failed write, because a Report ignores that
	Form         string            // one of the Formats; anything else stands for "text"
	Version      string            // of tsast
	Descriptions map[string]string // of rules

	opened format // on first use
}

// Add writes a finding, or keeps it until Close if the format is one document.
func (r *Report) Add(f Finding) {
	r.writer().add(f)
}

// Close ends the report, also one without findings. Complete says that no input was left out.
func (r *Report) Close(complete bool) {
	r.writer().close(complete)
}

func (r *Report) writer() format {
	if r.opened == nil {
		r.opened = openFormat(r)
	}
	return r.opened
}
