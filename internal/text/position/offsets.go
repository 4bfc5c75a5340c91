package position

import "unicode/utf8"

// Offsets converts the compiler's offsets to bytes in constant time.
//
// It cuts a text into blocks of the same number of units, and knows the byte at which each starts. In a
// block of ASCII, a unit is a byte. Any other block is mixed, and has a table with an entry for each unit.
type Offsets struct {
	size   int32
	blocks []block
	tables []uint8 // for each unit of a mixed block, its bytes from the block's start
}

// unitsPerBlock keeps a block under 256 bytes. It is a power of two.
const unitsPerBlock = 64

type block struct {
	start int32 // in bytes
	table int32 // where its part of Offsets.tables starts, or noTable
}

// noTable marks a block of ASCII.
const noTable = -1

// NewOffsets indexes text.
func NewOffsets(text string) Offsets {
	o := Offsets{
		size:   int32(len(text)),
		blocks: make([]block, 0, len(text)/unitsPerBlock+1),
	}

	at := bodyStart(text) // the offset of the character that has the next unit
	inPair := false       // that unit is the second of a surrogate pair, and has the same offset as the first
	for {
		asciiBlocks := asciiPrefix(text[at:]) / unitsPerBlock
		for range asciiBlocks {
			o.blocks = append(o.blocks, block{start: int32(at), table: noTable})
			at += unitsPerBlock
		}

		// The last block is always mixed, so that its table can give the end for the units beyond the text.
		start := at
		o.blocks = append(o.blocks, block{start: int32(start), table: int32(len(o.tables))})
		for range unitsPerBlock {
			o.tables = append(o.tables, uint8(at-start))

			_, size := utf8.DecodeRuneInString(text[at:]) // 0 at the end
			takesTwoUnits := size == utf8.UTFMax
			if takesTwoUnits && !inPair {
				inPair = true
				continue
			}
			inPair = false
			at += size
		}
		if at == len(text) {
			return o
		}
	}
}

// Byte returns the byte offset of a unit. A unit outside the text gives its end.
func (o *Offsets) Byte(unit int32) int32 {
	index := uint32(unit) / unitsPerBlock // a negative unit becomes a huge one
	if int(index) >= len(o.blocks) {
		return o.size
	}

	block := o.blocks[index]
	inBlock := unit & (unitsPerBlock - 1)
	if block.table == noTable {
		return block.start + inBlock
	}
	return block.start + int32(o.tables[block.table+inBlock])
}
