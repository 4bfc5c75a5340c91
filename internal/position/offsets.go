// Package position converts between the three ways to name a place in a text: Go's byte offsets,
// the compiler's offsets in UTF-16 units, and lines and columns.
//
// A byte order mark has byte offsets but no units, because the compiler never sees it.
package position

import (
	"encoding/binary"
	"strings"
)

// BOM is the byte order mark in UTF-8.
const BOM = "\uFEFF"

// Body returns text as the compiler gets it, without a byte order mark.
func Body(text string) string { return strings.TrimPrefix(text, BOM) }

// width returns how many UTF-16 units the character that starts with b takes, and 0 if none does.
func width(b byte) int {
	switch {
	case b&0xC0 == 0x80:
		return 0
	case b >= 0xF0:
		return 2
	}
	return 1
}

func asciiPrefix(s string) int {
	i := 0
	for i+8 <= len(s) && binary.LittleEndian.Uint64([]byte(s[i:i+8]))&0x8080808080808080 == 0 {
		i += 8
	}
	for i < len(s) && s[i] < 0x80 {
		i++
	}
	return i
}

// Units returns the length of s in UTF-16 units.
func Units(s string) int {
	units := asciiPrefix(s)
	for i := units; i < len(s); i++ {
		units += width(s[i])
	}
	return units
}

// Prefix returns how many bytes the first units of s take.
func Prefix(s string, units int) int {
	i := asciiPrefix(s[:min(units, len(s))])
	for units -= i; i < len(s) && (units > 0 || width(s[i]) == 0); i++ {
		units -= width(s[i])
	}
	return i
}

// Offsets converts the compiler's offsets to bytes in constant time.
type Offsets struct {
	shift, size int32
	ascii       int32   // up to this unit, a unit is a byte
	rest        []int32 // the byte offsets of the units from there on
}

// NewOffsets indexes text.
func NewOffsets(text string) Offsets {
	body := Body(text)
	ascii := asciiPrefix(body)
	o := Offsets{shift: int32(len(text) - len(body)), size: int32(len(text)), ascii: int32(ascii)}
	o.rest = make([]int32, 0, len(body)-ascii)
	for i := int(o.shift) + ascii; i < len(text); i++ {
		for range width(text[i]) {
			o.rest = append(o.rest, int32(i))
		}
	}
	return o
}

// Byte returns the byte offset of a unit. A unit outside the text gives the nearer end.
func (o *Offsets) Byte(unit int32) int32 {
	if unit < o.ascii {
		return max(unit, 0) + o.shift
	}
	if i := int(unit - o.ascii); i < len(o.rest) {
		return o.rest[i]
	}
	return o.size
}
