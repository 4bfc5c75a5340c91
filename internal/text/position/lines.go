package position

import (
	"slices"
	"strings"
)

// A column is found from the nearest block, not from the start of its line, which may be megabytes away.
const blockSize = 128

// Lines converts between byte offsets and the 1-based lines and columns that tsc prints.
type Lines struct {
	text   string
	starts []int32
	blocks []int32 // how many units precede each block of bytes
}

// NewLines indexes text. A line ends at LF, CR, CRLF, U+2028 or U+2029.
func NewLines(text string) *Lines {
	l := &Lines{text: text, starts: []int32{int32(len(text) - len(Body(text)))}}
	for i := 0; i < len(text); i++ {
		switch b := text[i]; {
		case b == '\n', b == '\r' && !strings.HasPrefix(text[i:], "\r\n"):
			l.starts = append(l.starts, int32(i+1))
		case b == 0xE2 && (strings.HasPrefix(text[i:], "\u2028") || strings.HasPrefix(text[i:], "\u2029")):
			l.starts = append(l.starts, int32(i+3))
		}
	}
	units := -Units(text[:l.starts[0]])
	for i := 0; i <= len(text); i += blockSize {
		l.blocks = append(l.blocks, int32(units))
		units += Units(text[i:min(i+blockSize, len(text))])
	}
	return l
}

// Count returns the number of lines. A final line break starts one more, empty line.
func (l *Lines) Count() int { return len(l.starts) }

func (l *Lines) clamp(offset int) int { return min(max(offset, int(l.starts[0])), len(l.text)) }

// Unit returns the compiler's offset for a byte offset.
func (l *Lines) Unit(offset int) int {
	offset = l.clamp(offset)
	block := offset / blockSize
	return int(l.blocks[block]) + Units(l.text[block*blockSize:offset])
}

// Position returns the line and column of a byte offset. One outside the text gives the nearer end.
func (l *Lines) Position(offset int) (line, column int) {
	offset = l.clamp(offset)
	line, _ = slices.BinarySearch(l.starts, int32(offset+1))
	return line, l.Unit(offset) - l.Unit(int(l.starts[line-1])) + 1
}

// Range returns the byte range of a line, without its line break.
func (l *Lines) Range(line int) (start, end int) {
	start, end = int(l.starts[line-1]), len(l.text)
	if line < len(l.starts) {
		end = start + len(strings.TrimRight(l.text[start:l.starts[line]], "\r\n\u2028\u2029"))
	}
	return start, end
}

// Offset returns the byte offset of a line and column, and whether the text has that place.
func (l *Lines) Offset(line, column int) (int, bool) {
	if line < 1 || line > len(l.starts) || column < 1 {
		return 0, false
	}
	start, end := l.Range(line)
	if column-1 > l.Unit(end)-l.Unit(start) {
		return 0, false
	}
	unit := l.Unit(start) + column - 1
	block, _ := slices.BinarySearch(l.blocks, int32(unit+1))
	from := max(start, (block-1)*blockSize)
	return from + Prefix(l.text[from:], unit-l.Unit(from)), true
}
