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
	var b strings.Builder
	plain := 0
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		if isActive(r) || r == utf8.RuneError && size == 1 {
			quoted := strconv.QuoteToASCII(s[i : i+size])
			b.WriteString(s[plain:i])
			b.WriteString(quoted[1 : len(quoted)-1])
			plain = i + size
		}
		i += size
	}
	if plain == 0 {
		return s
	}
	return b.String() + s[plain:]
}

func isActive(r rune) bool {
	if r < 0xA0 {
		return r != '\t' && unicode.IsControl(r)
	}
	return r == '\u2028' || r == '\u2029' || unicode.Is(unicode.Bidi_Control, r)
}
