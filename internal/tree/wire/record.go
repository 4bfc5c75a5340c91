// These are the parts of one node's record. The generated method record calls them by name, so
// assets/dev/generate/wire.ts has to follow a change of a name or a signature.

package wire

import (
	"unsafe"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/hidden"
	"github.com/tsast/tsast/pkg/ast"
)

// take returns the next unused node of a kind. All nodes of a kind in one part are one allocation, their slab.
func take[T any](d *decoder, slab *[]T, kind ast.Kind) *T {
	if len(*slab) == 0 {
		// With more nodes than were counted the tree is damaged, but the caller still needs one to fill in.
		if d.counts[kind] == 0 {
			d.fail()
		}
		*slab = make([]T, max(d.counts[kind], 1))
		d.counts[kind] = 0
	}

	n := &(*slab)[0]
	*slab = (*slab)[1:]
	d.header = (*hidden.Header[ast.Node])(unsafe.Pointer(n)) // every node starts with its header
	return n
}

// head reads the flags and the range of the node that was just taken, and makes it the one being read.
func (d *decoder) head(n ast.Node) {
	if d.newFlags {
		d.flags = d.number()
	}
	d.pos += d.signed()
	start := d.pos + d.signed()
	end := start + int32(d.number())

	header := d.header
	header.File = d.shared
	header.Flags = d.flags
	header.Pos = d.offsets.Byte(d.pos)
	header.Start = d.offsets.Byte(start)
	header.End = d.offsets.Byte(end)
	if header.Start > header.End {
		header.Start = header.End // the rest of the record may still slice the source with them
		d.fail()
	}
	d.node = n
}

// expect notes that a later record belongs in a field of the node being read. The field is given by a pointer.
func (d *decoder) expect(field any) {
	d.slots = append(d.slots, slot{field: field, parent: d.node})
}

// The first number of a list holds its length above two bits.
const (
	listRangeFollows  = 1
	listTrailingComma = 2
	listLengthShift   = 2
)

// list reads the list in the field with the given index, and reports whether it has a trailing comma.
func list[T ast.Node](d *decoder, field *[]T, index int32) bool {
	first := d.number()
	if first&listRangeFollows != 0 {
		d.listRange(index)
	}

	length := int(first >> listLengthShift)
	hasRoom := length+len(d.slots) <= d.remaining()/minRecordSize
	if !hasRoom && !d.streaming {
		d.fail()
		return false
	}

	elements := make([]T, length)
	for i := length - 1; i >= 0; i-- {
		d.expect(&elements[i])
	}
	*field = elements
	return first&listTrailingComma != 0
}

// listRange reads the range of a list that does not simply span its elements. A list that has no place in the
// source gets -1 for both ends.
func (d *decoder) listRange(field int32) {
	pos := d.pos + d.signed()
	end := pos + d.signed()
	missing := d.number() != 0

	listRange := hidden.List[ast.Node]{Owner: d.node, Field: field, Pos: -1, End: -1, Missing: missing}
	if pos >= 0 {
		listRange.Pos = d.offsets.Byte(pos)
		listRange.End = d.offsets.Byte(end)
	}
	d.shared.Lists = append(d.shared.Lists, listRange)
}

// kind reads a field that holds the kind of a token, such as the operator of a++.
func (d *decoder) kind() ast.Kind {
	return ast.Kind(d.number())
}

// spelling returns the source text of the node being read.
func (d *decoder) spelling() string {
	return d.source[d.header.Start:d.header.End]
}

// The number for a text holds its length above two bits, which say where to find it.
const (
	textIsSpelling = 0 // the node's source text, as for most identifiers
	textAfterQuote = 1 // it follows the node's first character, as for a string without escapes
	textInTexts    = 2 // it is not in the source, and is next in Tree.Texts
	textFromPos    = 3 // the node's source text with the white space before it, as for JSX text

	textPlaceMask   = 3
	textLengthShift = 2
)

// text reads a field that holds a text.
func (d *decoder) text() string {
	code := d.number()
	length := int(code >> textLengthShift)

	switch code & textPlaceMask {
	case textIsSpelling:
		return d.spelling()

	case textAfterQuote:
		start := min(int(d.header.Start)+1, len(d.source))
		rest := d.source[start:]
		return rest[:position.Prefix(rest, length)]

	case textInTexts:
		return d.nextText(length)

	default: // textFromPos
		start := min(d.header.Pos, d.header.End)
		return d.source[start:d.header.End]
	}
}

// nextText takes a text of that many UTF-16 units, and the line feed after it, from those not yet used.
func (d *decoder) nextText(length int) string {
	if length == 0 {
		return ""
	}
	size := position.Prefix(d.texts, length)
	if size == len(d.texts) {
		d.fail() // there is no room for the line feed
		return ""
	}

	text := d.texts[:size]
	d.texts = d.texts[size+1:]
	return text
}

// keyword returns the word that opens a list of variables or a module declaration. It reads nothing, because
// the compiler keeps that word in the node's flags.
func (d *decoder) keyword() string {
	flags := ast.NodeFlags(d.flags)
	if d.node.Kind() == ast.KindVariableDeclarationList {
		return variableKeyword(flags)
	}
	return moduleKeyword(flags)
}

func variableKeyword(flags ast.NodeFlags) string {
	const awaitUsing = ast.FlagConst | ast.FlagUsing

	switch {
	case flags&awaitUsing == awaitUsing:
		return "await using"
	case flags&ast.FlagUsing != 0:
		return "using"
	case flags&ast.FlagConst != 0:
		return "const"
	case flags&ast.FlagLet != 0:
		return "let"
	}
	return "var"
}

func moduleKeyword(flags ast.NodeFlags) string {
	switch {
	case flags&ast.FlagGlobalAugmentation != 0:
		return "global"
	case flags&ast.FlagNamespace != 0:
		return "namespace"
	}
	return "module"
}
