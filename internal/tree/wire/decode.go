// The decoder builds a tree without recursion, because a tree may be of any depth.
//
// Records come in pre-order. Reading one makes a node, and pushes a slot for each of its children, the last
// child first. So the slot on top of the stack is always the field in which the next record belongs, and the
// tree is complete when no slot is left.
//
// The generated method record knows the fields of each kind, and reads them with the parts in record.go.

package wire

import (
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/hidden"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A record has at least a kind and three offsets. That bounds the number of nodes, so that a damaged count
// cannot cause a giant allocation.
const minRecordSize = 4

// The first number of a record holds the kind above one bit.
const (
	flagsFollow = 1
	kindShift   = 1
)

type decoder struct {
	reader  // of the records
	source  string
	texts   string // those not yet used
	offsets position.Offsets
	shared  *hidden.File[ast.Node]
	counts  [len(schema.Kinds)]uint32 // of the nodes that are still to be allocated, by kind
	slabs   slabs
	slots   []slot
	file    *ast.SourceFile // nil until the first record is read
	// streaming says that the records come straight from V8, and that more of them may follow.
	streaming bool

	// The node being read.
	node     ast.Node
	header   *hidden.Header[ast.Node]
	pos      int32 // in UTF-16 units
	flags    uint32
	newFlags bool // its flags differ from the previous node's
}

// A slot is a field that waits for its node.
type slot struct {
	field  any // a pointer
	parent ast.Node
}

func newDecoder(source string) *decoder {
	return &decoder{
		source:  source,
		offsets: position.NewOffsets(source),
		shared:  new(hidden.File[ast.Node]),
		slots:   make([]slot, 0, 64),
	}
}

// Decode builds the tree of source. Texts in the tree share its memory.
func Decode(tree Tree, name, source string) (*ast.SourceFile, error) {
	d := newDecoder(source)
	d.readPart(part{records: tree.Records, texts: tree.Texts, counts: tree.Counts})
	return d.finish(name, tree.Facts)
}

// A part is some whole records, with their texts and their counts.
type part struct{ records, texts, counts string }

// readPart reads the nodes in a part. It leaves what follows the last node of the tree.
func (d *decoder) readPart(p part) {
	d.data = p.records
	d.at = 0
	d.texts = p.texts
	d.readCounts(p.counts)

	if d.file == nil {
		d.readRoot()
	}
	for len(d.slots) > 0 && d.remaining() > 0 {
		d.readChild()
	}
}

// finish reads the ranges, which are all that should be left of the records, and the facts.
func (d *decoder) finish(name, facts string) (*ast.SourceFile, error) {
	file := d.file
	if file == nil || len(d.slots) > 0 || d.damaged {
		return nil, ErrDamaged
	}
	file.FileName = name
	file.Text = d.source

	if err := d.readFacts(file, facts); err != nil {
		return nil, err
	}
	d.readRanges(file)
	if d.damaged || d.remaining() > 0 {
		return nil, ErrDamaged
	}
	return file, nil
}

// readCounts reads how many nodes there are of each kind.
func (d *decoder) readCounts(data string) {
	maxNodes := len(d.data) / minRecordSize
	total := 0

	counts := reader{data: data}
	for counts.remaining() > 0 {
		kind := counts.number()
		count := counts.number()
		total += int(count)
		if int(kind) >= len(d.counts) || total > maxNodes {
			d.fail()
			return
		}
		d.counts[kind] += count
	}
}

// readRoot reads the first record.
func (d *decoder) readRoot() {
	isSound := d.readNode()
	file, isFile := d.node.(*ast.SourceFile)
	if !isSound || !isFile {
		d.fail()
		return
	}
	d.file = file
	d.shared.Root = file
	d.header.Pos = 0 // before a byte order mark
}

// readChild reads a record into the slot on top of the stack.
func (d *decoder) readChild() {
	top := len(d.slots) - 1
	waiting := d.slots[top]
	d.slots = d.slots[:top]

	if !d.readNode() || !assign(waiting.field, d.node) {
		d.fail()
		return
	}
	d.header.Parent = waiting.parent
}

// readNode reads the next record into d.node, and reports whether it was sound.
func (d *decoder) readNode() bool {
	first := d.number()
	d.newFlags = first&flagsFollow != 0

	kind := first >> kindShift
	if int(kind) >= len(d.counts) {
		return false
	}
	isNode := d.record(ast.Kind(kind))
	return isNode && !d.damaged
}
