// Package position converts between the three ways to name a place in a text: Go's byte offsets,
// the compiler's offsets in UTF-16 units, and lines and columns.
//
// A byte order mark has byte offsets but no units, because the compiler never sees it.
package position

import (
	"encoding/binary"
	"strings"
	"unicode/utf8"
)

// BOM is the byte order mark in UTF-8.
const BOM = "\uFEFF"

// Body returns text as the compiler gets it, without a byte order mark.
func Body(text string) string { return strings.TrimPrefix(text, BOM) }

// bodyStart returns the byte offset of a text's first unit.
func bodyStart(text string) int { return len(text) - len(Body(text)) }

// A character that takes four bytes in UTF-8 takes two units in UTF-16, and starts with at least this byte.
const firstFourByteLead = 0xF0

// width returns how many UTF-16 units the character that starts with b takes, and 0 if none does.
func width(b byte) int {
	switch {
	case !utf8.RuneStart(b):
		return 0
	case b >= firstFourByteLead:
		return 2
	}
	return 1
}

// asciiPrefix returns how many bytes at the start of s are ASCII. It tests a word of them at a time.
func asciiPrefix(s string) int {
	const (
		wordSize = 8
		highBits = 0x8080808080808080 // ASCII has none of them
	)
	i := 0
	for i+wordSize <= len(s) && binary.LittleEndian.Uint64([]byte(s[i:i+wordSize]))&highBits == 0 {
		i += wordSize
	}
	for i < len(s) && s[i] < utf8.RuneSelf {
		i++
	}
	return i
}

// Units returns the length of s in UTF-16 units.
func Units(s string) int {
	ascii := asciiPrefix(s)
	units := ascii
	for i := ascii; i < len(s); i++ {
		units += width(s[i])
	}
	return units
}

// Prefix returns how many bytes the first units of s take. It never cuts a character.
func Prefix(s string, units int) int {
	ascii := asciiPrefix(s[:min(units, len(s))])
	remaining := units - ascii
	for i := ascii; i < len(s); i++ {
		if remaining <= 0 && utf8.RuneStart(s[i]) {
			return i
		}
		remaining -= width(s[i])
	}
	return len(s)
}
