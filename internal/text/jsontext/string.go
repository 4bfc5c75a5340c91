// Package jsontext reads and writes JSON where encoding/json falls short: it has no limit on depth,
// and it keeps the lone surrogates that a JavaScript string can hold. In a Go string, a lone
// surrogate is the three bytes that UTF-8 would give it (WTF-8).
package jsontext

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// DecodeRune is like [utf8.DecodeRuneInString], and also decodes a lone surrogate.
func DecodeRune(s string) (r rune, size int) {
	if len(s) >= 3 && s[0] == 0xED && s[1]&0xE0 == 0xA0 && s[2]&0xC0 == 0x80 {
		return 0xD000 | rune(s[1]&0x3F)<<6 | rune(s[2]&0x3F), 3
	}
	return utf8.DecodeRuneInString(s)
}

func appendRune(b []byte, r rune) []byte {
	if utf16.IsSurrogate(r) {
		return append(b, 0xED, 0x80|byte(r>>6)&0x3F, 0x80|byte(r)&0x3F)
	}
	return utf8.AppendRune(b, r)
}

const (
	escapeLetters = `"\bfnrt/`
	escapedBytes  = "\"\\\b\f\n\r\t/"
)

// AppendString appends s as a JSON string. Control characters and line separators are escaped, so
// the result is one line and is safe to show on a terminal.
func AppendString(b []byte, s string) []byte {
	b = append(b, '"')
	plain := 0
	for i := 0; i < len(s); {
		if c := s[i]; c >= ' ' && c < 0x7F && c != '"' && c != '\\' {
			i++
			continue
		}
		r, size := DecodeRune(s[i:])
		if r < 0xA0 || r == '\u2028' || r == '\u2029' || utf16.IsSurrogate(r) || size == 1 {
			b = append(b, s[plain:i]...)
			if short := strings.IndexByte(escapedBytes, s[i]); short >= 0 {
				b = append(b, '\\', escapeLetters[short])
			} else {
				b = fmt.Appendf(b, `\u%04x`, r)
			}
			plain = i + size
		}
		i += size
	}
	return append(append(b, s[plain:]...), '"')
}

// unicodeEscape reads a \uXXXX at the start of s.
func unicodeEscape(s string) (rune, bool) {
	if len(s) < 6 || s[:2] != `\u` {
		return 0, false
	}
	r, err := strconv.ParseUint(s[2:6], 16, 16)
	return rune(r), err == nil
}

// unescape returns the value of what stands between a string's quotes.
func unescape(s string) (string, bool) {
	var b []byte
	for {
		i := strings.IndexByte(s, '\\')
		if i < 0 && b == nil {
			return s, true
		}
		if i < 0 {
			return string(append(b, s...)), true
		}
		b, s = append(b, s[:i]...), s[i:]
		if short := strings.IndexByte(escapeLetters, s[1]); short >= 0 {
			b, s = append(b, escapedBytes[short]), s[2:]
			continue
		}
		r, ok := unicodeEscape(s)
		if !ok {
			return "", false
		}
		s = s[6:]
		if low, ok := unicodeEscape(s); ok && utf16.DecodeRune(r, low) != utf8.RuneError {
			r, s = utf16.DecodeRune(r, low), s[6:]
		}
		b = appendRune(b, r)
	}
}
