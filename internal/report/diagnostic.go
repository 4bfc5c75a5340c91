package report

import (
	"fmt"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// Diagnostics formats diagnostics. On a terminal it adds code frames and related information.
type Diagnostics struct {
	Style
	// LikeTSC gives the plain lines of tsc, "file(line,column): ...", which editors and CI systems know.
	LikeTSC bool
	// ForEditor gives the headline of tsc on a terminal too, "file:line:column - ...". An editor runs a watch in one.
	ForEditor bool
	// Source returns the text of a file, or false if it is not at hand.
	Source func(file string) (string, bool)

	// The file that was loaded last. Diagnostics come sorted by file, so one is enough.
	file  string
	text  string
	lines *position.Lines
}

// Format returns the lines for one diagnostic.
func (p *Diagnostics) Format(d ast.Diagnostic) string {
	return p.formatFinding(Finding{Diagnostic: d})
}

func (p *Diagnostics) formatFinding(f Finding) string {
	text := p.headline(f)
	if !p.Terminal {
		return text
	}

	text += p.frame(f.Diagnostic)
	for _, related := range f.RelatedInformation {
		text += "  " + p.place(related) + Message(related.Message) + "\n"
		text += p.frame(related)
	}
	return text + "\n"
}

// headline returns a line such as "a.ts:1:9: error TS1109: Expression expected.".
func (p *Diagnostics) headline(f Finding) string {
	colour := Yellow
	if f.Category == "error" {
		colour = Red
	}
	category := p.Paint(colour, f.Category)
	id := p.Paint(Faint, inert.Line(f.id()))
	return fmt.Sprintf("%s%s %s: %s\n", p.place(f.Diagnostic), category, id, Message(f.Message))
}

// place returns the start of a diagnostic's line, or "" if it concerns no file.
func (p *Diagnostics) place(d ast.Diagnostic) string {
	if d.File == "" {
		return ""
	}
	if p.LikeTSC && !p.Terminal {
		return fmt.Sprintf("%s(%d,%d): ", FileName(d.File), d.Line, d.Column)
	}

	place := p.Place(ast.Position{File: d.File, Line: d.Line, Column: d.Column})
	if p.ForEditor {
		return place + " - "
	}
	return place + ": "
}

// frame returns a diagnostic's code frame, or "" without the text of its file.
func (p *Diagnostics) frame(d ast.Diagnostic) string {
	if !p.load(d.File) {
		return ""
	}
	return p.Frame(p.text, p.lines, d.Start, d.End)
}

// end returns the line and column at which a diagnostic ends, or without the text of its file, where it starts.
func (p *Diagnostics) end(d ast.Diagnostic) (line, column int) {
	if !p.load(d.File) {
		return d.Line, d.Column
	}
	return p.lines.Position(d.End)
}

// load makes a file the one at hand, and reports whether it has a text.
func (p *Diagnostics) load(file string) bool {
	if file == "" {
		return false
	}
	if file == p.file {
		return true
	}

	text, ok := p.Source(file)
	if !ok {
		return false
	}
	p.file = file
	p.text = text
	p.lines = position.NewLines(text)
	return true
}
