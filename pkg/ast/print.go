package ast

import (
	"io"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/schema"
)

// Beyond this depth a line states its depth; indenting further would make the output quadratic.
const maxIndent = 40

// Fprint writes the tree under root for people to read, one node a line:
//
//	expression: BinaryExpression [1:1-1:6]
//	  left: Identifier - a [1:1-1:2]
//
// A leaf shows its source text, with control characters escaped. Programs should read [WriteJSON].
func Fprint(w io.Writer, root Node) error {
	p := treePrinter{output: output{w: w}}
	if file := FileOf(root); file != nil {
		p.lines = file.lines()
	}
	p.node(root)
	indent := strings.Repeat("  ", maxIndent)
	for t := newTraversal(root); len(t.frames) > 0 && p.ready(); {
		step := t.next()
		if step.event != enterNode {
			continue
		}
		depth := len(t.frames) - 1
		p.text(indent[:2*min(depth, maxIndent)])
		if depth > maxIndent {
			p.text("(depth ")
			p.number(depth)
			p.text(") ")
		}
		p.text(step.field.Name)
		if step.index >= 0 {
			p.text("[")
			p.number(step.index)
			p.text("]")
		}
		p.text(": ")
		p.node(step.node)
	}
	return p.flush()
}

type treePrinter struct {
	output
	lines    *position.Lines
	children []Node
}

func (p *treePrinter) node(n Node) {
	kind := describe(n)
	p.text(kind.Name)
	p.children = n.pushChildren(p.children[:0])
	if file, ok := n.(*SourceFile); ok {
		p.text(" " + inert.Line(file.FileName))
	} else if text := leafText(n); len(p.children) == 0 && text != "" {
		p.text(" - ")
		p.text(inert.Line(text))
	}
	if p.lines != nil {
		p.position(" [", n.Start())
		p.position("-", n.End())
		p.text("]")
	}
	for i := kind.Children; i < len(kind.Fields); i++ {
		p.value(n, &kind.Fields[i], len(p.children) == 0)
	}
	p.text("\n")
}

func leafText(n Node) string {
	if field := describe(n).Field("text"); field != nil && FileOf(n) == nil {
		return field.Of(n).String()
	}
	return SourceText(n)
}

func (p *treePrinter) position(prefix string, offset int) {
	line, column := p.lines.Position(offset)
	p.text(prefix)
	p.number(line)
	p.text(":")
	p.number(column)
}

// value shows what neither the children nor a leaf's text show.
func (p *treePrinter) value(n Node, field *schema.Field, isLeaf bool) {
	switch value := field.Of(n); {
	case value.IsZero(), isLeaf, field.Name == "multiLine":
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
