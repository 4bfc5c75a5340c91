package match

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// maxReadingLines bounds a reading, which so stays short for a query of any size.
const maxReadingLines = 200

// Reading says how the query was read, in several lines: its parts, the nodes of its patterns, and its captures.
func (q *Query) Reading() string {
	var r reading
	r.line(0, "The query finds a node that")
	r.part(1, q.whole)
	for _, condition := range q.narrowing {
		r.line(0, "where $%s", condition.capture)
		r.part(1, condition.part)
	}

	if names := q.Names(); len(names) > 0 {
		r.line(0, "It captures $%s.", strings.Join(names, ", $"))
	}
	if words := q.wordTexts(); len(words) > 0 {
		r.line(0, "A file needs these words: %s.", strings.Join(words, ", "))
	}
	return strings.Join(r.lines, "\n") + "\n"
}

func (q *Query) wordTexts() []string {
	if q.NeedsJSDoc {
		return nil
	}
	var texts []string
	for _, w := range q.neededWords() {
		texts = append(texts, w.text)
	}
	slices.Sort(texts)
	return slices.Compact(texts)
}

type reading struct{ lines []string }

func (r *reading) isFull() bool { return len(r.lines) > maxReadingLines }

func (r *reading) line(depth int, format string, args ...any) {
	switch {
	case len(r.lines) < maxReadingLines:
		r.lines = append(r.lines, strings.Repeat("  ", depth)+fmt.Sprintf(format, args...))
	case !r.isFull():
		r.lines = append(r.lines, "…")
	}
}

func (r *reading) part(depth int, p *part) {
	if r.isFull() {
		return
	}

	switch p.form {
	case simpleForm:
		r.line(depth, "matches %s", OnOneLine(p.text))
	case codeForm:
		r.pattern(depth, p.pattern)
	case allForm:
		for _, operand := range p.operands {
			if operand.text != "*" {
				r.part(depth, operand)
			}
		}
	case anyForm:
		word := "either"
		for _, operand := range p.operands {
			r.line(depth, "%s", word)
			r.part(depth+1, operand)
			word = "or"
		}
	case notForm:
		r.line(depth, "is not one that")
		r.part(depth+1, p.operand())
	case relatedForm:
		r.line(depth, "has %s that", withArticle(p.relation.noun()))
		r.part(depth+1, p.operand())
	case capturedForm:
		r.line(depth, "has a $%s that", p.capture)
		r.part(depth+1, p.operand())
	}
}

func (r *reading) pattern(depth int, p *pattern) {
	for i, templates := range p.readings {
		if i == 0 {
			r.line(depth, "is the code %s, read as", quoted(p.code))
		} else {
			r.line(depth, "or as")
		}
		for _, t := range templates {
			r.template(depth+1, "", t)
		}
	}
}

// template adds the lines of a template, of which the first starts with a label.
func (r *reading) template(depth int, label string, t *template) {
	if r.isFull() {
		return
	}
	if t.hole != nil {
		r.line(depth, "%s%s", label, t.hole.description())
		return
	}

	r.line(depth, "%s%s", label, kindAndValue(t.node))
	kind := &schema.Kinds[t.node.Kind()]
	for i, templates := range t.fields {
		for _, below := range templates {
			r.template(depth+1, kind.Fields[i].Name+": ", below)
		}
	}
}

func (h *hole) description() string {
	signs, takes := "$", "any node"
	if h.many {
		signs, takes = "$$$", "any number of nodes"
	}
	if h.inString {
		takes = "any string"
	}

	if h.name == "" {
		return takes
	}
	return takes + ", as " + signs + h.name
}

// kindAndValue returns the likes of "CallExpression", "Identifier `total`" and "VariableDeclarationList keyword=const".
func kindAndValue(n ast.Node) string {
	text := n.Kind().String()
	kind := &schema.Kinds[n.Kind()]
	for i := kind.Children; i < len(kind.Fields); i++ {
		field := &kind.Fields[i]
		switch {
		case field.Name == "text":
			text += " " + quoted(textOf(n))
		case !isLayoutField(field) && !field.Of(n).IsZero():
			text += fmt.Sprintf(" %s=%v", field.Name, field.Of(n).Interface())
		}
	}
	return text
}
