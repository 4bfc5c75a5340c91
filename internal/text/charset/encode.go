package charset

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"github.com/tsast/tsast/internal/fault"
)

// Encode converts text to the encoding of t, with its byte order mark.
func (t Text) Encode(text string) (string, error) {
	switch t.Encoding {
	case UTF8:
		return t.Mark + text, nil
	case Windows1252:
		return t.encodeWindows1252(text)
	}

	data, consumed, err := transform.String(named(t.Encoding).NewEncoder(), text)
	if err != nil {
		lacking, _ := utf8.DecodeRuneInString(text[consumed:])
		return "", t.lacksError(lacking)
	}
	return t.Mark + data, nil
}

func (t Text) encodeWindows1252(text string) (string, error) {
	var data strings.Builder
	data.WriteString(t.Mark)
	for _, r := range text {
		b, ok := toWindows1252(r)
		if !ok {
			return "", t.lacksError(r)
		}
		data.WriteByte(b)
	}
	return data.String(), nil
}

func (t Text) lacksError(r rune) error {
	return fault.New(fault.ErrEncoding,
		"its encoding, %s, has no %q; write that as an escape, or convert the file to UTF-8",
		t.Encoding, r)
}
