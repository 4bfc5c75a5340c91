package report

import (
	"os"

	"golang.org/x/term"

	"github.com/tsast/tsast/pkg/ast"
)

// A Style says what an output stream can show.
type Style struct{ Terminal, Colour bool }

// StyleOf returns the style for a stream.
func StyleOf(file *os.File) Style {
	terminal := term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
	return Style{Terminal: terminal, Colour: terminal && os.Getenv("NO_COLOR") == ""}
}

// A Colour is the parameter of an ANSI escape.
type Colour string

// The colours.
const (
	Red    Colour = "1;31"
	Yellow Colour = "1;33"
	Green  Colour = "32"
	Cyan   Colour = "36"
	Grey   Colour = "90"
	Faint  Colour = "2"
)

// Paint returns text in a colour, if the stream takes colour.
func (s Style) Paint(colour Colour, text string) string {
	if !s.Colour || text == "" {
		return text
	}
	return "\x1b[" + string(colour) + "m" + text + "\x1b[0m"
}

// Place returns "file:line:column".
func (s Style) Place(at ast.Position) string {
	at.File = FileName(at.File)
	return s.Paint(Cyan, at.String())
}
