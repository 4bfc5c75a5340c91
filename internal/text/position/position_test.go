package position_test

import (
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/text/position"
)

// Texts are made of these pieces. The long ones fill or cross the blocks of the indexes.
var pieces = []string{
	"a", strings.Repeat("b", 61), strings.Repeat("c", 200),
	"é", "茶", "🍵", strings.Repeat("🍵", 40), "\n",
}

// The expected values come from package utf16, one character at a time.
func TestConversionsAgreeWithUTF16(t *testing.T) {
	fixture.Property(t, func(t *rapid.T) {
		expect := func(conversion string, got, expected int) {
			if got != expected {
				t.Fatalf("%s gives %d, want %d", conversion, got, expected)
			}
		}
		mark := rapid.SampledFrom([]string{"", position.BOM}).Draw(t, "mark")
		body := strings.Join(rapid.SliceOf(rapid.SampledFrom(pieces)).Draw(t, "pieces"), "")
		offsets := position.NewOffsets(mark + body)
		lines := position.NewLines(mark + body)

		unit := 0
		line, column := 1, 1
		// The full stop stands for the end of the text, which is a place too.
		for i, r := range body + "." {
			offset := len(mark) + i
			expect("Byte", int(offsets.Byte(int32(unit))), offset)
			expect("Unit", lines.Unit(offset), unit)
			expect("Prefix", position.Prefix(body, unit), i)

			gotLine, gotColumn := lines.Position(offset)
			expect("Position's line", gotLine, line)
			expect("Position's column", gotColumn, column)

			gotOffset, ok := lines.Offset(line, column)
			if !ok {
				t.Fatalf("there is no place at %d:%d", line, column)
			}
			expect("Offset", gotOffset, offset)

			unit += utf16.RuneLen(r)
			column += utf16.RuneLen(r)
			if r == '\n' {
				line++
				column = 1
			}
		}
		if _, ok := lines.Offset(line, column); ok {
			t.Fatal("there is a place after the end")
		}
	})
}
