// Package inert makes users' text safe to show: it cannot steer a terminal, reorder a line, or start
// a line of its own that a CI system would take for a command.
package inert

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Line returns s with line breaks, control characters and invalid bytes written as Go escapes.
// Tabs stay.
func Line(s string) string {
	var line strings.Builder
	written := 0 // how many bytes of s the line stands for
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		isInvalid := r == utf8.RuneError && size == 1
		if isInvalid || isActive(r) {
			line.WriteString(s[written:i])
			line.WriteString(escape(s[i : i+size]))
			written = i + size
		}
		i += size
	}

	if written == 0 {
		return s
	}
	line.WriteString(s[written:])
	return line.String()
}

// escape returns a character as it is written between the quotes of a Go string.
func escape(character string) string {
	quoted := strconv.QuoteToASCII(character)
	return quoted[1 : len(quoted)-1]
}

const (
	lastControl        = '\u009F'
	lineSeparator      = '\u2028'
	paragraphSeparator = '\u2029'
)

// isActive reports whether a character does something to a display, other than to take up room.
func isActive(r rune) bool {
	if r <= lastControl {
		return r != '\t' && unicode.IsControl(r)
	}
	return r == lineSeparator || r == paragraphSeparator || unicode.Is(unicode.Bidi_Control, r)
}
