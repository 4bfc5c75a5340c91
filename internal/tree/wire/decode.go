package wire

import (
	"unsafe"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/hidden"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A record has at least a kind and three offsets.
const minRecordSize = 4

type decoder struct {
	reader
	source  string
	texts   string // those not yet used
	offsets position.Offsets
	shared  *hidden.File[ast.Node]
	counts  [len(schema.Kinds)]uint32
	slabs   slabs
	slots   []slot

	// The node being read, with its pos in UTF-16 units.
	node     ast.Node
	header   *hidden.Header[ast.Node]
	pos      int32
	flags    uint32
	newFlags bool
}

// A slot is a field that waits for its node.
type slot struct {
	field  any // a pointer
	parent ast.Node
}

// Decode builds the tree of source. Texts in the tree share its memory.
func Decode(tree Tree, name, source string) (*ast.SourceFile, error) {
	d := &decoder{
		reader:  reader{data: tree.Records},
		source:  source,
		texts:   tree.Texts,
		offsets: position.NewOffsets(source),
		shared:  new(hidden.File[ast.Node]),
		slots:   make([]slot, 0, 64),
	}
	d.readCounts(tree.Counts)
	file := d.nodes()
	if file == nil {
		return nil, ErrDamaged
	}
	file.FileName, file.Text = name, source
	if err := d.facts(file, tree.Facts); err != nil {
		return nil, err
	}
	d.ranges(file)
	if d.damaged || d.at < len(d.data) {
		return nil, ErrDamaged
	}
	return file, nil
}

func (d *decoder) readCounts(data string) {
	total := 0
	for counts := (reader{data: data}); counts.at < len(data); {
		kind, count := counts.number(), counts.number()
		if total += int(count); int(kind) >= len(d.counts) || total > len(d.data)/minRecordSize {
			d.fail()
			return
		}
		d.counts[kind] = count
	}
}

// nodes reads all nodes, and returns their root or nil.
func (d *decoder) nodes() *ast.SourceFile {
	if !d.next() {
		return nil
	}
	file, ok := d.node.(*ast.SourceFile)
	if !ok {
		return nil
	}
	d.shared.Root = file
	d.header.Pos = 0 // before a byte order mark
	for len(d.slots) > 0 {
		s := d.slots[len(d.slots)-1]
		d.slots = d.slots[:len(d.slots)-1]
		if !d.next() || !assign(s.field, d.node) {
			return nil
		}
		d.header.Parent = s.parent
	}
	return file
}

func (d *decoder) next() bool {
	first := d.number()
	d.newFlags = first&1 != 0
	return int(first>>1) < len(d.counts) && d.record(ast.Kind(first>>1)) && !d.damaged
}

// take returns the next unused node of a kind. All nodes of a kind in one file are one allocation.
func take[T any](d *decoder, slab *[]T, kind ast.Kind) *T {
	if len(*slab) == 0 {
		if d.counts[kind] == 0 {
			d.fail()
		}
		*slab, d.counts[kind] = make([]T, max(d.counts[kind], 1)), 0
	}
	n := &(*slab)[0]
	*slab = (*slab)[1:]
	d.header = (*hidden.Header[ast.Node])(unsafe.Pointer(n)) // every node starts with its header
	return n
}

func (d *decoder) head(n ast.Node) {
	if d.newFlags {
		d.flags = d.number()
	}
	d.pos += d.signed()
	start := d.pos + d.signed()
	end := start + int32(d.number())
	h := d.header
	h.File, h.Flags = d.shared, d.flags
	h.Pos, h.Start, h.End = d.offsets.Byte(d.pos), d.offsets.Byte(start), d.offsets.Byte(end)
	if h.Start > h.End {
		h.Start = h.End
		d.fail()
	}
	d.node = n
}

func (d *decoder) expect(field any) { d.slots = append(d.slots, slot{field, d.node}) }

// list reads the list in the field with the given index, and reports whether it has a trailing comma.
func list[T ast.Node](d *decoder, field *[]T, index int32) bool {
	first := d.number()
	if first&1 != 0 {
		d.listRange(index)
	}
	count := int(first >> 2)
	if count+len(d.slots) > (len(d.data)-d.at)/minRecordSize {
		d.fail()
		return false
	}
	elements := make([]T, count)
	for i := count - 1; i >= 0; i-- {
		d.expect(&elements[i])
	}
	*field = elements
	return first&2 != 0
}

func (d *decoder) listRange(field int32) {
	pos := d.pos + d.signed()
	end := pos + d.signed()
	l := hidden.List[ast.Node]{Owner: d.node, Field: field, Pos: -1, End: -1, Missing: d.number() != 0}
	if pos >= 0 {
		l.Pos, l.End = d.offsets.Byte(pos), d.offsets.Byte(end)
	}
	d.shared.Lists = append(d.shared.Lists, l)
}

func (d *decoder) kind() ast.Kind { return ast.Kind(d.number()) }

func (d *decoder) spelling() string { return d.source[d.header.Start:d.header.End] }

func (d *decoder) text() string {
	code := d.number()
	switch length := int(code >> 2); code & 3 {
	case 0:
		return d.spelling()
	case 1:
		rest := d.source[min(int(d.header.Start)+1, len(d.source)):]
		return rest[:position.Prefix(rest, length)]
	case 2:
		if length == 0 {
			return ""
		}
		size := position.Prefix(d.texts, length)
		if size == len(d.texts) {
			d.fail()
			return ""
		}
		text := d.texts[:size]
		d.texts = d.texts[size+1:]
		return text
	default:
		return d.source[min(d.header.Pos, d.header.End):d.header.End]
	}
}

func (d *decoder) keyword() string {
	flags := ast.NodeFlags(d.flags)
	switch {
	case d.node.Kind() == ast.KindVariableDeclarationList:
		return [...]string{"var", "let", "const", "const", "using", "using", "await using", "await using"}[flags&(ast.FlagLet|ast.FlagConst|ast.FlagUsing)]
	case flags&ast.FlagGlobalAugmentation != 0:
		return "global"
	case flags&ast.FlagNamespace != 0:
		return "namespace"
	}
	return "module"
}
