// Package charset turns files, however they were saved, into UTF-8.
package charset

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/position"
)

// The names of the encodings that get special treatment.
const (
	UTF8        = "utf-8"
	Windows1252 = "windows-1252"
)

// A Text is a decoded file.
type Text struct {
	UTF8     string // with the byte order mark of a UTF-8 file, and without any other
	Encoding string
	Guessed  bool   // the file was not valid UTF-8, and nothing said what it is
	Mark     string // the byte order mark that decoding removed
}

// UTF-32LE comes before UTF-16LE, whose mark begins its own.
var marks = [...]struct{ mark, encoding string }{
	{"\xFF\xFE\x00\x00", "utf-32le"}, {"\x00\x00\xFE\xFF", "utf-32be"}, {"\xFF\xFE", "utf-16le"}, {"\xFE\xFF", "utf-16be"},
}

// Canonical returns the usual name of an encoding, such as "shift_jis" for "SJIS".
func Canonical(name string) (string, error) {
	if name = strings.ToLower(name); name == "utf-32le" || name == "utf-32be" {
		return name, nil
	}
	if e, err := htmlindex.Get(name); err == nil && e != encoding.Replacement {
		return htmlindex.Name(e)
	}
	return "", fmt.Errorf("unknown encoding %q; use a name such as utf-8, utf-16le, windows-1252 or shift_jis", name)
}

func named(canonical string) encoding.Encoding {
	switch canonical {
	case "utf-32le":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case "utf-32be":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	}
	e, _ := htmlindex.Get(canonical)
	return e
}

// Decode converts a file's bytes. A byte order mark decides the encoding; then comes the canonical
// name that the user gave, if any; then what the bytes look like.
func Decode(data, given string) (Text, error) {
	text := Text{Encoding: given}
	if strings.HasPrefix(data, position.BOM) && given != "" {
		text.Encoding = UTF8
	}
	for _, m := range marks {
		if strings.HasPrefix(data, m.mark) {
			text.Encoding, text.Mark = m.encoding, m.mark
			break
		}
	}
	if text.Encoding == "" {
		text.Encoding = guess(data)
		if text.Guessed = text.Encoding == Windows1252; text.Guessed {
			text.Mark = data[:len(data)-len(position.Body(data))]
		}
	}
	var valid bool
	text.UTF8, valid = convert(data[len(text.Mark):], text.Encoding)
	if looksBinary(text.UTF8, text.Guessed || !valid) {
		return Text{}, fault.New(fault.ErrBinary, "this is a binary file, not source text; leave it out (a .ts file can be an MPEG video)")
	}
	if !valid {
		return Text{}, fault.New(fault.ErrEncoding, "the file is not valid %s; repair it, or name its encoding with", text.Encoding).With(fault.Encoding)
	}
	return text, nil
}

func convert(data, name string) (text string, valid bool) {
	switch name {
	case UTF8:
		return data, utf8.ValidString(data)
	case Windows1252:
		// As in browsers, the five unassigned bytes are control characters, so that no byte is lost.
		var b strings.Builder
		for i := range len(data) {
			if r := charmap.Windows1252.DecodeByte(data[i]); r != utf8.RuneError {
				b.WriteRune(r)
			} else {
				b.WriteRune(rune(data[i]))
			}
		}
		return b.String(), true
	}
	text, err := named(name).NewDecoder().String(data)
	if err == nil && strings.ContainsRune(text, utf8.RuneError) {
		// The decoder writes U+FFFD for what it cannot read, but the file may really hold one.
		again, _ := named(name).NewEncoder().String(text)
		return text, again == data
	}
	return text, err == nil
}

// Encode converts text to the encoding of t, with its byte order mark.
func (t Text) Encode(text string) (string, error) {
	var b strings.Builder
	b.WriteString(t.Mark)
	lacks := func(r rune) error {
		return fault.New(fault.ErrEncoding, "its encoding, %s, has no %q; write that as an escape, or convert the file to UTF-8", t.Encoding, r)
	}
	switch t.Encoding {
	case UTF8:
		b.WriteString(text)
	case Windows1252:
		for _, r := range text {
			c, ok := charmap.Windows1252.EncodeRune(r)
			if !ok && r < 0x100 && charmap.Windows1252.DecodeByte(byte(r)) == utf8.RuneError {
				c = byte(r)
			} else if !ok {
				return "", lacks(r)
			}
			b.WriteByte(c)
		}
	default:
		data, n, err := transform.String(named(t.Encoding).NewEncoder(), text)
		if err != nil {
			r, _ := utf8.DecodeRuneInString(text[n:])
			return "", lacks(r)
		}
		b.WriteString(data)
	}
	return b.String(), nil
}

// Unmarked converts a stream that may start with a byte order mark to plain UTF-8.
func Unmarked(r io.Reader) io.Reader {
	return transform.NewReader(r, unicode.BOMOverride(transform.Nop))
}

// Certain decodes a file that steers a run, such as a configuration, for which a guess will not do. The
// result has no byte order mark.
func Certain(data []byte) (string, error) {
	text, err := Decode(string(data), "")
	if text.Guessed {
		return "", fault.New(fault.ErrEncoding, "the file is not valid UTF-8; save it as that")
	}
	return position.Body(text.UTF8), err
}
