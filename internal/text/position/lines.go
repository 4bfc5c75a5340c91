package position

import (
	"slices"
	"strings"
)

// A column is found from the nearest block, not from the start of its line, which may be megabytes away.
const bytesPerBlock = 128

const (
	lineSeparator      = "\u2028"
	paragraphSeparator = "\u2029"
	separatorLead      = 0xE2 // the first byte of both
	separatorSize      = len(lineSeparator)

	lineBreaks = "\r\n" + lineSeparator + paragraphSeparator
)

// Lines converts between byte offsets and the 1-based lines and columns that tsc prints.
type Lines struct {
	text        string
	starts      []int32 // the byte offset of each line
	unitsBefore []int32 // how many units precede each block of bytes
}

// NewLines indexes text. A line ends at LF, CR, CRLF, U+2028 or U+2029.
func NewLines(text string) *Lines {
	return &Lines{text: text, starts: lineStarts(text), unitsBefore: unitsBeforeBlocks(text)}
}

func lineStarts(text string) []int32 {
	starts := []int32{int32(bodyStart(text))}
	for i := range len(text) {
		switch text[i] {
		case '\n':
			starts = append(starts, int32(i+1))
		case '\r':
			if !strings.HasPrefix(text[i:], "\r\n") {
				starts = append(starts, int32(i+1))
			}
		case separatorLead:
			if strings.HasPrefix(text[i:], lineSeparator) || strings.HasPrefix(text[i:], paragraphSeparator) {
				starts = append(starts, int32(i+separatorSize))
			}
		}
	}
	return starts
}

func unitsBeforeBlocks(text string) []int32 {
	// A byte order mark has no units. The count starts below zero to make up for the one that Units gives it.
	units := -Units(text[:bodyStart(text)])

	var unitsBefore []int32
	for start := 0; start <= len(text); start += bytesPerBlock {
		unitsBefore = append(unitsBefore, int32(units))
		end := min(start+bytesPerBlock, len(text))
		units += Units(text[start:end])
	}
	return unitsBefore
}

// countUpTo returns how many numbers of a sorted list are at most limit.
func countUpTo(sorted []int32, limit int) int {
	count, _ := slices.BinarySearch(sorted, int32(limit+1))
	return count
}

// Count returns the number of lines. A final line break starts one more, empty line.
func (l *Lines) Count() int { return len(l.starts) }

// start returns the byte offset of a line.
func (l *Lines) start(line int) int { return int(l.starts[line-1]) }

// clamp moves an offset that is outside the text, or in its byte order mark, to the nearer end.
func (l *Lines) clamp(offset int) int { return min(max(offset, l.start(1)), len(l.text)) }

// Unit returns the compiler's offset for a byte offset.
func (l *Lines) Unit(offset int) int {
	offset = l.clamp(offset)
	block := offset / bytesPerBlock
	return int(l.unitsBefore[block]) + Units(l.text[block*bytesPerBlock:offset])
}

// Position returns the line and column of a byte offset. One outside the text gives the nearer end.
func (l *Lines) Position(offset int) (line, column int) {
	offset = l.clamp(offset)
	line = countUpTo(l.starts, offset)
	column = l.Unit(offset) - l.Unit(l.start(line)) + 1
	return line, column
}

// Range returns the byte range of a line, without its line break.
func (l *Lines) Range(line int) (start, end int) {
	start = l.start(line)
	if line == l.Count() {
		return start, len(l.text)
	}
	content := strings.TrimRight(l.text[start:l.start(line+1)], lineBreaks)
	return start, start + len(content)
}

// Offset returns the byte offset of a line and column, and whether the text has that place.
func (l *Lines) Offset(line, column int) (int, bool) {
	if line < 1 || line > l.Count() || column < 1 {
		return 0, false
	}
	start, end := l.Range(line)
	lineLength := l.Unit(end) - l.Unit(start)
	if column-1 > lineLength {
		return 0, false
	}

	// The counting starts at the unit's block, or at its line if that is nearer.
	unit := l.Unit(start) + column - 1
	block := countUpTo(l.unitsBefore, unit) - 1
	from := max(start, block*bytesPerBlock)
	return from + Prefix(l.text[from:], unit-l.Unit(from)), true
}
