package report

import (
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// Diagnostics formats diagnostics. On a terminal it adds code frames and related information.
type Diagnostics struct {
	Style
	// LikeTSC gives the plain lines of tsc, "file(line,column): ...", which editors and CI systems know.
	LikeTSC bool
	// Source returns the text of a file, or false if it is not at hand.
	Source func(file string) (string, bool)

	// Diagnostics come sorted by file, so one index is enough.
	file, text string
	lines      *position.Lines
}

// Format returns the lines for one diagnostic.
func (p *Diagnostics) Format(d ast.Diagnostic) string { return p.format(Finding{Diagnostic: d}) }

func (p *Diagnostics) format(f Finding) string {
	d := f.Diagnostic
	colour := Yellow
	if d.Category == "error" {
		colour = Red
	}
	text := fmt.Sprintf("%s%s %s: %s\n", p.place(d), p.Paint(colour, d.Category), p.Paint(Faint, inert.Line(f.id())), Message(d.Message))
	if !p.Terminal {
		return text
	}
	text += p.frame(d)
	for _, related := range d.RelatedInformation {
		text += "  " + p.place(related) + Message(related.Message) + "\n" + p.frame(related)
	}
	return text + "\n"
}

func (p *Diagnostics) place(d ast.Diagnostic) string {
	if d.File == "" {
		return ""
	}
	if p.LikeTSC && !p.Terminal {
		return fmt.Sprintf("%s(%d,%d): ", FileName(d.File), d.Line, d.Column)
	}
	return p.Place(ast.Position{File: d.File, Line: d.Line, Column: d.Column}) + ": "
}

// Place returns "file:line:column".
func (s Style) Place(at ast.Position) string {
	at.File = FileName(at.File)
	return s.Paint(Cyan, at.String())
}

// FileName returns a name that is safe at the start of a line, where CI systems look for commands.
func FileName(name string) string {
	if trimmed := strings.TrimSpace(name); strings.HasPrefix(trimmed, "::") || strings.HasPrefix(trimmed, "##") {
		name = "./" + name
	}
	return inert.Line(name)
}

// Message returns a message that is safe to print. It keeps the indented lines of a chain of reasons.
func Message(message string) string {
	lines := strings.Split(message, "\n  ")
	text := inert.Line(lines[0])
	for _, line := range lines[1:] {
		if strings.HasPrefix(strings.TrimSpace(line), "::") {
			text += `\n  ` + inert.Line(line)
		} else {
			text += "\n  " + inert.Line(line)
		}
	}
	return text
}

// load makes a file the one at hand, and reports whether it has a text.
func (p *Diagnostics) load(file string) bool {
	if file != "" && (p.lines == nil || p.file != file) {
		if text, ok := p.Source(file); ok {
			p.file, p.text, p.lines = file, text, position.NewLines(text)
		}
	}
	return p.lines != nil && p.file == file
}

func (p *Diagnostics) frame(d ast.Diagnostic) string {
	if !p.load(d.File) {
		return ""
	}
	return p.Frame(p.text, p.lines, d.Start, d.End)
}
