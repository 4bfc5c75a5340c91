package charset_test

import (
	"errors"
	"slices"
	"testing"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
)

func FuzzDecode(f *testing.F) {
	names := []string{"", "utf-8", "utf-16be", "shift_jis", "windows-1252", "utf-32le"}
	seeds := []string{
		"",
		"a",
		"\uFEFFa",
		"\uFEFF\xe9",
		"\xFF\xFEa\x00",
		"\xFE\xFF\xD8\x3C",
		"\xFF\xFE\x00\x00a\x00\x00\x00",
		"a\x00b\x00",
		"r\xe9sum\x81",
	}
	for _, seed := range seeds {
		f.Add(seed, uint8(0))
	}
	f.Add("\x92\x83", uint8(slices.Index(names, "shift_jis")))

	f.Fuzz(func(t *testing.T, data string, nameIndex uint8) {
		text, err := charset.Decode(data, names[int(nameIndex)%len(names)])
		switch {
		case err != nil:
			if !errors.Is(err, fault.ErrBinary) && !errors.Is(err, fault.ErrEncoding) {
				t.Fatal(err)
			}
		case !utf8.ValidString(text.UTF8):
			t.Fatalf("%q is not UTF-8", text.UTF8)
		case text.Encoding == charset.UTF8 && text.UTF8 != data:
			t.Fatalf("UTF-8 changed to %q", text.UTF8)
		case text.Encoding == "windows-1252" && utf8.RuneCountInString(text.UTF8) != len(data)-len(text.Mark):
			t.Fatalf("a byte was lost in %q", text.UTF8)
		}
	})
}
