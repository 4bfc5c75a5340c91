package jsontext

import (
	"unicode/utf16"
	"unicode/utf8"
)

// A surrogate is one of U+D800 to U+DFFF, and its three bytes are 11101101 101xxxxx 10xxxxxx.
const (
	surrogateSize = 3
	surrogateLead = 0b11101101
	leadValue     = 0xD000 // what the first byte adds to the character

	// Each further byte is a mark, followed by six bits of the character.
	continuationMark = 0b10000000
	payloadBits      = 6
	payloadMask      = 0b00111111
)

// DecodeRune is like [utf8.DecodeRuneInString], and also decodes a lone surrogate.
func DecodeRune(s string) (r rune, size int) {
	if !startsWithSurrogate(s) {
		return utf8.DecodeRuneInString(s)
	}
	high := rune(s[1] & payloadMask)
	low := rune(s[2] & payloadMask)
	return leadValue | high<<payloadBits | low, surrogateSize
}

func startsWithSurrogate(s string) bool {
	if len(s) < surrogateSize || s[0] != surrogateLead {
		return false
	}
	return s[1]>>5 == 0b101 && s[2]>>6 == 0b10
}

// appendRune is like [utf8.AppendRune], and also encodes a lone surrogate.
func appendRune(b []byte, r rune) []byte {
	if !utf16.IsSurrogate(r) {
		return utf8.AppendRune(b, r)
	}
	high := byte(r>>payloadBits) & payloadMask
	low := byte(r) & payloadMask
	return append(b, surrogateLead, continuationMark|high, continuationMark|low)
}
