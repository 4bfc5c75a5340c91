package splice

import (
	"strings"

	"github.com/tsast/tsast/internal/text/layout"
)

// Code is a piece of the result: a text, or a row of pieces.
type Code struct {
	text  string
	parts []*Code

	kept bool // the text is the file's own
	from int  // the offset of kept text in the file

	indent *string // for the further lines of new text; nil if the text is not new
	unit   string  // the step by which the new text itself is indented

	guard        *guard // may be nil
	mended       bool   // it has what its guard prescribes around it
	needsLineEnd bool   // it ends in a line comment, and code follows

	// start and end are its range in the last rendering, without what mends it.
	start, end int
}

// raw returns code that is written exactly as it is.
func raw(text string) *Code { return &Code{text: text} }

// Row joins pieces.
func Row(parts ...*Code) *Code { return &Code{parts: parts} }

// Kept returns a range of the file as it is.
func (f *File) Kept(start, end int) *Code {
	return &Code{text: f.Text[start:end], kept: true, from: start}
}

// New returns new code for a place. It takes the file's line ends and indentation.
func (f *File) New(text string, at int) *Code {
	return f.newCode(text, layout.IndentUnit(text), at)
}

// printerUnit is the step by which the compiler's printer indents.
const printerUnit = "    "

// Printed is like [File.New] for the printer's text, whose step is known even if it holds text with another.
func (f *File) Printed(text string, at int) *Code {
	return f.newCode(text, printerUnit, at)
}

// These stand around a text that has to stay as it is, inside new code. Unicode reserves them for such use, and they
// are not characters.
const (
	exactStart = "\uFDD2"
	exactEnd   = "\uFDD3"
)

// markExact marks a text so that it is not indented again as part of new code.
func markExact(text string) string { return exactStart + text + exactEnd }

// exactMarkRemover undoes markExact.
var exactMarkRemover = strings.NewReplacer(exactStart, "", exactEnd, "")

// newCode returns new code for a text that is indented by steps of unit. The parts marked as exact become raw.
func (f *File) newCode(text, unit string, at int) *Code {
	row := Row()
	indent := f.indentAt(at)
	for text != "" {
		var fresh, exact string
		fresh, text, _ = strings.Cut(text, exactStart)
		exact, text, _ = strings.Cut(text, exactEnd)

		fresh = strings.ReplaceAll(fresh, "\r\n", "\n")
		row.add(&Code{text: fresh, indent: &indent, unit: unit}, raw(exact))
	}
	return row
}

// add appends pieces to a row.
func (c *Code) add(parts ...*Code) { c.parts = append(c.parts, parts...) }

// keptEnd returns the offset in the file at which kept text ends.
func (c *Code) keptEnd() int { return c.from + len(c.text) }

// length returns the number of bytes that the code has before it is mended and indented.
func (c *Code) length() int64 {
	var bytes int64
	stack := []*Code{c}
	for len(stack) > 0 {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]

		bytes += int64(len(top.text))
		stack = append(stack, top.parts...)
	}
	return bytes
}

// firstText returns the text of the first piece that has more than white space.
func (c *Code) firstText() string {
	text := c.text
	for _, part := range c.parts {
		if !isWhiteSpace(text) {
			break
		}
		text = part.firstText()
	}
	return text
}

// indentBy sets the indentation that the further lines of new code take.
func (c *Code) indentBy(indent string) {
	if c.indent != nil {
		c.indent = &indent
	}
	for _, part := range c.parts {
		part.indentBy(indent)
	}
}

// forgetMending takes back all brackets, semicolons and line ends that trials have given to the code.
func (c *Code) forgetMending() {
	c.mended = false
	c.needsLineEnd = false
	for _, part := range c.parts {
		part.forgetMending()
	}
}
