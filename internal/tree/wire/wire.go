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
// can allocate them together. Facts is the JSON of the other fields of an ast.SourceFile.
//
// assets/dev/generate/wire.ts writes the encoder and the decoder of each kind.
package wire

import (
	"encoding/binary"
	"strings"
)

// A Tree is the encoded tree of one file.
type Tree struct{ Records, Texts, Counts, Facts string }

func (t *Tree) sections() []*string { return []*string{&t.Records, &t.Texts, &t.Counts, &t.Facts} }

// Pack returns the sections as one block for the cache, each after its length.
func (t *Tree) Pack() (data []byte) {
	for _, section := range t.sections() {
		data = append(binary.AppendUvarint(data, uint64(len(*section))), *section...)
	}
	return data
}

// Unpack reverses Pack.
func Unpack(data []byte) (t Tree, ok bool) {
	for _, section := range t.sections() {
		length, size := binary.Uvarint(data)
		if size <= 0 || length > uint64(len(data)-size) {
			return Tree{}, false
		}
		*section, data = string(data[size:size+int(length)]), data[size+int(length):]
	}
	return t, true
}

// A Receiver collects the chunks of a tree as V8 sends them.
type Receiver struct{ records, texts, counts []string }

// Receive takes a chunk. It has the form of an engine.Host, and gives no answer.
func (r *Receiver) Receive(section string, chunks []string) (string, bool) {
	switch section {
	case "records":
		r.records = append(r.records, chunks...)
	case "texts":
		r.texts = append(r.texts, chunks...)
	case "counts":
		r.counts = append(r.counts, chunks...)
	}
	return "", false
}

// Tree returns what has arrived, and readies r for the next tree.
func (r *Receiver) Tree(facts string) Tree {
	tree := Tree{strings.Join(r.records, ""), strings.Join(r.texts, ""), strings.Join(r.counts, ""), facts}
	*r = Receiver{}
	return tree
}
