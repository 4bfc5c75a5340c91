package ast

import (
	"io"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/schema"
)

// maxIndent is the depth beyond which a line states its depth; indenting further would make
// the output quadratic.
const maxIndent = 40

const oneIndent = "  "

var deepestIndent = strings.Repeat(oneIndent, maxIndent)

// Fprint writes the tree under root for people to read, one node a line:
//
//	expression: BinaryExpression [1:1-1:6]
//	  left: Identifier - a [1:1-1:2]
//
// A leaf shows its source text, with control characters escaped. Programs should read [WriteJSON].
func Fprint(w io.Writer, root Node) error {
	p := treePrinter{output: output{writer: w}}
	if file := FileOf(root); file != nil {
		p.lines = file.lines()
	}

	p.node(root)
	t := newTraversal(root)
	for !t.done() {
		if err := p.flushIfFull(); err != nil {
			return err
		}
		if step := t.next(); step.event == enterNode {
			p.indent(t.depth())
			p.label(step.field.Name, step.index)
			p.node(step.node)
		}
	}
	return p.flush()
}

type treePrinter struct {
	output
	lines    *position.Lines // nil if the tree was not parsed
	children []Node          // a buffer for isLeaf
}

func (p *treePrinter) indent(depth int) {
	if depth <= maxIndent {
		p.text(deepestIndent[:depth*len(oneIndent)])
		return
	}
	p.text(deepestIndent)
	p.text("(depth ")
	p.number(depth)
	p.text(") ")
}

// label writes "left: ", or "arguments[0]: " for an element of a list.
func (p *treePrinter) label(field string, index int) {
	p.text(field)
	if index >= 0 {
		p.text("[")
		p.number(index)
		p.text("]")
	}
	p.text(": ")
}

// node writes the rest of a node's line.
func (p *treePrinter) node(n Node) {
	kind := describe(n)
	isLeaf := p.isLeaf(n)
	p.text(kind.Name)

	if file, ok := n.(*SourceFile); ok {
		p.text(" " + inert.Line(file.FileName))
	} else if isLeaf {
		p.leafText(n)
	}

	if p.lines != nil {
		p.text(" [")
		p.position(n.Start())
		p.text("-")
		p.position(n.End())
		p.text("]")
	}

	// The text of a leaf already shows its values.
	if !isLeaf {
		for i := kind.Children; i < len(kind.Fields); i++ {
			p.value(n, &kind.Fields[i])
		}
	}
	p.text("\n")
}

func (p *treePrinter) isLeaf(n Node) bool {
	p.children = n.pushChildren(p.children[:0])
	return len(p.children) == 0
}

// leafText writes the source of a leaf. One that was not parsed has none, but may have a field for its text.
func (p *treePrinter) leafText(n Node) {
	text := SourceText(n)
	if field := describe(n).Field("text"); field != nil && FileOf(n) == nil {
		text = field.Of(n).String()
	}
	if text != "" {
		p.text(" - ")
		p.text(inert.Line(text))
	}
}

func (p *treePrinter) position(offset int) {
	line, column := p.lines.Position(offset)
	p.number(line)
	p.text(":")
	p.number(column)
}

// value writes a field that holds no children, such as an operator.
func (p *treePrinter) value(n Node, field *schema.Field) {
	value := field.Of(n)
	if value.IsZero() || field.Name == "multiLine" {
		return
	}
	switch {
	case field.Shape == schema.Bool:
		p.text(" " + field.Name)
	case field.Shape == schema.TokenKind:
		p.text(" " + field.Name + "=" + Kind(value.Uint()).String())
	case field.Name == "keyword":
		p.text(" keyword=" + inert.Line(value.String()))
	case field.Shape == schema.Text:
		p.text(" " + field.Name + "=" + strconv.Quote(value.String()))
	}
}
