// Package charset turns files, however they were saved, into UTF-8.
package charset

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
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

	utf16LE = "utf-16le"
	utf16BE = "utf-16be"
	utf32LE = "utf-32le"
	utf32BE = "utf-32be"
)

// A Text is a decoded file.
type Text struct {
	UTF8     string // with the byte order mark of a UTF-8 file, and without any other
	Encoding string
	Guessed  bool   // the file was not valid UTF-8, and nothing said what it is
	Mark     string // the byte order mark that decoding removed
}

// wideMarks are the byte order marks other than UTF-8's. UTF-32LE comes before UTF-16LE, whose mark begins its own.
var wideMarks = [...]struct{ mark, encoding string }{
	{"\xFF\xFE\x00\x00", utf32LE},
	{"\x00\x00\xFE\xFF", utf32BE},
	{"\xFF\xFE", utf16LE},
	{"\xFE\xFF", utf16BE},
}

// Canonical returns the usual name of an encoding, such as "shift_jis" for "SJIS".
func Canonical(name string) (string, error) {
	name = strings.ToLower(name)
	// The names are those of HTML, which lacks UTF-32.
	if name == utf32LE || name == utf32BE {
		return name, nil
	}

	// HTML knows some encodings only to refuse them, and has its "replacement" for those.
	found, err := htmlindex.Get(name)
	if err != nil || found == encoding.Replacement {
		return "", fmt.Errorf("unknown encoding %q; "+
			"use a name such as utf-8, utf-16le, windows-1252 or shift_jis", name)
	}
	return htmlindex.Name(found)
}

// named returns the encoding of a name that Canonical has returned.
func named(canonical string) encoding.Encoding {
	switch canonical {
	case utf32LE:
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case utf32BE:
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	}
	found, _ := htmlindex.Get(canonical)
	return found
}

// Decode converts a file's bytes. A byte order mark decides the encoding; then comes the canonical
// name that the user gave, if any; then what the bytes look like.
func Decode(data, given string) (Text, error) {
	text := detect(data, given)
	decoded, valid := convert(data[len(text.Mark):], text.Encoding)

	doubtful := text.Guessed || !valid
	if looksBinary(decoded, doubtful) {
		return Text{}, fault.New(fault.ErrBinary,
			"this is a binary file, not source text; leave it out (a .ts file can be an MPEG video)")
	}
	if !valid {
		return Text{}, fault.New(fault.ErrEncoding,
			"the file is not valid %s; repair it, or name its encoding with",
			text.Encoding).With(fault.Encoding)
	}

	text.UTF8 = decoded
	return text, nil
}

// detect returns all of a file's Text apart from its UTF8.
func detect(data, given string) Text {
	for _, wide := range wideMarks {
		if strings.HasPrefix(data, wide.mark) {
			return Text{Encoding: wide.encoding, Mark: wide.mark}
		}
	}

	hasUTF8Mark := strings.HasPrefix(data, position.BOM)
	if given != "" {
		if hasUTF8Mark {
			return Text{Encoding: UTF8}
		}
		return Text{Encoding: given}
	}

	text := Text{Encoding: guess(data)}
	text.Guessed = text.Encoding == Windows1252
	// A file may have UTF-8's mark and yet not be UTF-8. The mark must not become three letters then.
	if text.Guessed && hasUTF8Mark {
		text.Mark = position.BOM
	}
	return text
}

// convert decodes data from the encoding of a canonical name.
func convert(data, name string) (text string, valid bool) {
	switch name {
	case UTF8:
		return data, utf8.ValidString(data)
	case Windows1252:
		return decodeWindows1252(data), true
	}

	text, err := named(name).NewDecoder().String(data)
	if err != nil {
		return text, false
	}
	// The decoder writes U+FFFD for what it cannot read, but the file may really hold one.
	if strings.ContainsRune(text, utf8.RuneError) {
		encodedAgain, _ := named(name).NewEncoder().String(text)
		return text, encodedAgain == data
	}
	return text, true
}

// Unmarked converts a stream that may start with a byte order mark to plain UTF-8.
func Unmarked(r io.Reader) io.Reader {
	return transform.NewReader(r, unicode.BOMOverride(transform.Nop))
}

// Certain decodes a file that steers a run, such as a configuration, for which a guess will not do. The
// result has no byte order mark.
func Certain(data []byte) (string, error) {
	text, err := Decode(string(data), "")
	if err != nil {
		return "", err
	}
	if text.Guessed {
		return "", fault.New(fault.ErrEncoding, "the file is not valid UTF-8; save it as that")
	}
	return position.Body(text.UTF8), nil
}
