package charset

// Windows-1252 leaves five bytes unassigned. As in browsers, each stands for the control character of the
// same number here, so that no byte is lost.

import (
	"math"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

func decodeWindows1252(data string) string {
	var text strings.Builder
	for i := range len(data) {
		r := charmap.Windows1252.DecodeByte(data[i])
		if r == utf8.RuneError {
			r = rune(data[i])
		}
		text.WriteRune(r)
	}
	return text.String()
}

// toWindows1252 returns the byte for a character, and whether there is one.
func toWindows1252(r rune) (byte, bool) {
	if b, ok := charmap.Windows1252.EncodeRune(r); ok {
		return b, true
	}
	isUnassigned := r <= math.MaxUint8 && charmap.Windows1252.DecodeByte(byte(r)) == utf8.RuneError
	return byte(r), isUnassigned
}
