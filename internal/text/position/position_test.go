package position_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/text/position"
)

// The expected values come from package utf16, one character at a time.
func TestConversionsAgreeWithUTF16(t *testing.T) {
	piece := rapid.SampledFrom([]string{"a", strings.Repeat("b", 61), strings.Repeat("c", 200), "é", "茶", "🍵", strings.Repeat("🍵", 40), "\n"})
	fixture.Property(t, func(t *rapid.T) {
		mark := rapid.SampledFrom([]string{"", position.BOM}).Draw(t, "mark")
		body := strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), "")
		offsets, lines := position.NewOffsets(mark+body), position.NewLines(mark+body)
		unit, line, column := 0, 1, 1
		for i, r := range body + "." {
			offset := len(mark) + i
			gotLine, gotColumn := lines.Position(offset)
			back, ok := lines.Offset(line, column)
			got := []int{int(offsets.Byte(int32(unit))), lines.Unit(offset), gotLine, gotColumn, back, position.Prefix(body, unit)}
			if expected := []int{offset, unit, line, column, offset, i}; !ok || !slices.Equal(got, expected) {
				t.Fatalf("got %v, want %v", got, expected)
			}
			unit, column = unit+utf16.RuneLen(r), column+utf16.RuneLen(r)
			if r == '\n' {
				line, column = line+1, 1
			}
		}
		if _, ok := lines.Offset(line, column); ok {
			t.Fatal("there is a place after the end")
		}
	})
}
