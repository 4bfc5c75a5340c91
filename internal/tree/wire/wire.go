// Package wire receives trees from V8 and turns them into Go structs.
//
// # Format, version 1
//
// v8go can only pass strings, so the format is made of 7-bit characters, which V8 stores and
// converts fastest. A number is little-endian groups of six bits, with 64 added to each but the last.
// A signed number is zigzag-coded first. Offsets and lengths count UTF-16 units.
//
// A tree has four sections.
//
// Records holds the nodes in pre-order, then the ranges. A node's record is:
//
//	kind*2, plus 1 if its flags differ from the previous node's and follow here
//	pos - the previous pos (signed), start - pos (signed), end - start
//	a mask of its optional children and its booleans, if it has any
//	its other values, in the order of its fields
//	its lists, last first: count*4 + 2 for a trailing comma + 1 if its range follows,
//	  as pos - the node's pos (signed), end - pos (signed), and 1 if the list is missing or else 0
//
// A text is length*4 + how to find it: 0 is the node's source text, 1 follows the node's first
// character, 2 is next in Texts, and 3 is the node's source text from pos. The ranges are 1 if they
// are all tokens or 0 if they are only the comments; then kind+1, start - the previous end, and
// length, for each; then 0.
//
// Texts holds the texts that are not in the source, each followed by a line feed, which keeps two
// lone surrogates from joining. Counts holds pairs of a kind and the number of its nodes, so that Go
// can allocate them together; the numbers of a kind that occurs again add up. Facts is the JSON of the
// other fields of an ast.SourceFile.
//
// V8 sends the nodes in parts: the texts, the counts, and then the records of some whole nodes. The
// ranges follow as records without counts.
//
// assets/dev/generate/wire.ts writes the encoder and the decoder of each kind.
package wire

import "encoding/binary"

// A Tree is the encoded tree of one file.
type Tree struct {
	Records string
	Texts   string
	Counts  string
	Facts   string
}

func (t *Tree) sections() []*string {
	return []*string{&t.Records, &t.Texts, &t.Counts, &t.Facts}
}

// Pack returns the sections as one block for the cache, each after its length.
func (t *Tree) Pack() []byte {
	var data []byte
	for _, section := range t.sections() {
		data = binary.AppendUvarint(data, uint64(len(*section)))
		data = append(data, *section...)
	}
	return data
}

// Unpack reverses Pack. It reports false if the data is cut short.
func Unpack(data []byte) (Tree, bool) {
	var tree Tree
	for _, section := range tree.sections() {
		length, lengthSize := binary.Uvarint(data)
		if lengthSize <= 0 {
			return Tree{}, false
		}
		data = data[lengthSize:]

		if length > uint64(len(data)) {
			return Tree{}, false
		}
		*section = string(data[:length])
		data = data[length:]
	}
	return tree, true
}
