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

// A backslash and one of the escapeLetters stand for the byte at the same index of escapedBytes.
const (
	escapeLetters = `"\bfnrt/`
	escapedBytes  = "\"\\\b\f\n\r\t/"
)

const (
	shortEscapeSize   = len(`\n`)
	unicodeEscapeSize = len(`\u0000`)
)

const (
	lastControl        = '\u009F'
	lineSeparator      = '\u2028'
	paragraphSeparator = '\u2029'
)

// AppendString appends s as a JSON string. Control characters and line separators are escaped, so
// the result is one line and is safe to show on a terminal.
func AppendString(b []byte, s string) []byte {
	b = append(b, '"')
	written := 0 // how many bytes of s have been appended
	for i := 0; i < len(s); {
		if isPlainASCII(s[i]) {
			i++
			continue
		}

		r, size := DecodeRune(s[i:])
		isInvalid := r == utf8.RuneError && size == 1
		if isInvalid || needsEscape(r) {
			b = append(b, s[written:i]...)
			if short := strings.IndexByte(escapedBytes, s[i]); short >= 0 {
				b = append(b, '\\', escapeLetters[short])
			} else {
				b = fmt.Appendf(b, `\u%04x`, r)
			}
			written = i + size
		}
		i += size
	}
	b = append(b, s[written:]...)
	return append(b, '"')
}

func isPlainASCII(c byte) bool { return ' ' <= c && c <= '~' && c != '"' && c != '\\' }

// needsEscape judges a character that is not plain ASCII.
func needsEscape(r rune) bool {
	return r <= lastControl || r == lineSeparator || r == paragraphSeparator || utf16.IsSurrogate(r)
}

// unescape returns the value of what stands between a string's quotes. A backslash in s always has a
// byte after it.
func unescape(s string) (string, bool) {
	backslash := strings.IndexByte(s, '\\')
	if backslash < 0 {
		return s, true
	}

	var value []byte
	for backslash >= 0 {
		r, rest, ok := cutEscape(s[backslash:])
		if !ok {
			return "", false
		}
		value = append(value, s[:backslash]...)
		value = appendRune(value, r)

		s = rest
		backslash = strings.IndexByte(s, '\\')
	}
	value = append(value, s...)
	return string(value), true
}

// cutEscape reads the escape at the start of s, or the two of a surrogate pair.
func cutEscape(s string) (r rune, rest string, ok bool) {
	if index := strings.IndexByte(escapeLetters, s[1]); index >= 0 {
		return rune(escapedBytes[index]), s[shortEscapeSize:], true
	}

	first, afterFirst, ok := cutUnicodeEscape(s)
	if !ok {
		return 0, "", false
	}
	if second, afterSecond, ok := cutUnicodeEscape(afterFirst); ok {
		if pair := utf16.DecodeRune(first, second); pair != utf8.RuneError {
			return pair, afterSecond, true
		}
	}
	return first, afterFirst, true
}

// cutUnicodeEscape reads a \uXXXX at the start of s.
func cutUnicodeEscape(s string) (r rune, rest string, ok bool) {
	if len(s) < unicodeEscapeSize {
		return 0, "", false
	}
	digits, ok := strings.CutPrefix(s[:unicodeEscapeSize], `\u`)
	if !ok {
		return 0, "", false
	}
	unit, err := strconv.ParseUint(digits, 16, 16)
	return rune(unit), s[unicodeEscapeSize:], err == nil
}
