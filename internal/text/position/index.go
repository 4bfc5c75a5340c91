package position

// An Index places the compiler's ranges in one text.
type Index struct {
	*Lines
	offsets Offsets
}

// NewIndex indexes text.
func NewIndex(text string) *Index {
	return &Index{Lines: NewLines(text), offsets: NewOffsets(text)}
}

// Range converts a range in UTF-16 units to bytes, and gives the line and column of its start.
func (x *Index) Range(from, to int) (start, end, line, column int) {
	start = int(x.offsets.Byte(int32(from)))
	end = int(x.offsets.Byte(int32(to)))
	line, column = x.Position(start)
	return start, max(start, end), line, column
}
