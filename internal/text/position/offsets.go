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
	size   int32
	blocks []block
	mixed  []uint8 // for each unit of a block that is not all ASCII, its bytes from the block's start
}

// unitsPerBlock keeps a block under 256 bytes.
const unitsPerBlock = 64

type block struct {
	start int32
	mixed int32 // where its part of Offsets.mixed starts, or -1
}

// NewOffsets indexes text.
func NewOffsets(text string) Offsets {
	o := Offsets{size: int32(len(text)), blocks: make([]block, 0, len(text)/unitsPerBlock+1)}
	inPair := false // the next unit is the second of the character at i
	for i := len(text) - len(Body(text)); ; {
		for whole := asciiPrefix(text[i:]) / unitsPerBlock; whole > 0; whole-- {
			o.blocks = append(o.blocks, block{int32(i), -1})
			i += unitsPerBlock
		}
		start := i
		o.blocks = append(o.blocks, block{int32(start), int32(len(o.mixed))})
		for range unitsPerBlock {
			o.mixed = append(o.mixed, uint8(i-start))
			if i < len(text) {
				_, size := utf8.DecodeRuneInString(text[i:])
				if inPair = size == 4 && !inPair; !inPair {
					i += size
				}
			}
		}
		if i == len(text) {
			return o
		}
	}
}

// Byte returns the byte offset of a unit. A unit outside the text gives its end.
func (o *Offsets) Byte(unit int32) int32 {
	i := uint32(unit) / unitsPerBlock
	if int(i) >= len(o.blocks) {
		return o.size
	}
	b, rest := o.blocks[i], unit&(unitsPerBlock-1)
	if b.mixed < 0 {
		return b.start + rest
	}
	return b.start + int32(o.mixed[b.mixed+rest])
}
