package report

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/tsast/tsast/internal/text/inert"
)

// A Drawing is boxes and arrows, for Graphviz or Mermaid. The zero Drawing is empty.
type Drawing struct {
	boxes   []Box
	numbers map[Box]int

	arrows   []arrow
	isDashed map[arrow]bool
}

// A Box is one of a drawing's. Equal boxes are the same one.
type Box struct {
	Label   string
	IsRound bool
}

// An arrow has the numbers of two boxes.
type arrow struct{ from, to int }

// AddBox adds one unless it is there, and returns its number.
func (d *Drawing) AddBox(box Box) int {
	if d.numbers == nil {
		d.numbers = map[Box]int{}
		d.isDashed = map[arrow]bool{}
	}
	number, known := d.numbers[box]
	if !known {
		number = len(d.boxes)
		d.numbers[box] = number
		d.boxes = append(d.boxes, box)
	}
	return number
}

// AddArrow adds one, and its boxes. Several between the same boxes are one, which is dashed only if all are.
func (d *Drawing) AddArrow(from, to Box, isDashed bool) {
	added := arrow{from: d.AddBox(from), to: d.AddBox(to)}
	wasDashed, known := d.isDashed[added]
	if !known {
		d.arrows = append(d.arrows, added)
	}
	d.isDashed[added] = isDashed && (wasDashed || !known)
}

// WriteDot writes the drawing in the language of Graphviz.
func (d *Drawing) WriteDot(w io.Writer) {
	fmt.Fprint(w, "digraph {\n  rankdir=LR;\n  node [shape=box];\n")
	for _, box := range d.boxes {
		shape := ""
		if box.IsRound {
			shape = " [shape=ellipse]"
		}
		fmt.Fprintf(w, "  %s%s;\n", dotName(box), shape)
	}
	for _, a := range d.arrows {
		style := ""
		if d.isDashed[a] {
			style = " [style=dashed]"
		}
		fmt.Fprintf(w, "  %s -> %s%s;\n", dotName(d.boxes[a.from]), dotName(d.boxes[a.to]), style)
	}
	fmt.Fprint(w, "}\n")
}

// dotName returns a name that is shown as it is. In a label, Graphviz reads escapes and HTML's entities.
func dotName(box Box) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace(inert.Line(box.Label)) + `"`
}

// WriteMermaid writes the drawing as a flowchart.
func (d *Drawing) WriteMermaid(w io.Writer) {
	fmt.Fprint(w, "flowchart LR\n")
	for number, box := range d.boxes {
		shape := `["%s"]`
		if box.IsRound {
			shape = `(["%s"])`
		}
		fmt.Fprintf(w, "  n%d"+shape+"\n", number, mermaidText(box.Label))
	}
	for _, a := range d.arrows {
		line := "-->"
		if d.isDashed[a] {
			line = "-.->"
		}
		fmt.Fprintf(w, "  n%d %s n%d\n", a.from, line, a.to)
	}
}

// mermaidText spells as an entity each sign that Mermaid, Markdown or HTML might act on.
func mermaidText(label string) string {
	var text strings.Builder
	for _, r := range inert.Line(label) {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("./-@ ", r) {
			text.WriteRune(r)
		} else {
			fmt.Fprintf(&text, "#%d;", r)
		}
	}
	return text.String()
}
