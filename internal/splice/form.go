package splice

import (
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/layout"
	"github.com/tsast/tsast/pkg/ast"
)

// A form is one reading of a template: "$A[$B]" can be an expression or a type.
//
// Its text was parsed inside the code that makes it a whole file. So the offsets of its nodes are in that file, while
// those of its holes and tokens are in the text.
type form struct {
	text   string
	unit   string     // the step of its indentation
	roots  []ast.Node // none if the text is not whole code
	offset int        // of the text in the roots' file
	holes  []hole
	tokens []token
}

// A hole is a metavariable in a form.
type hole struct {
	span
	name string
	// node is the metavariable in the template's tree, or the token that holds it; it may be nil.
	node ast.Node

	many   bool // it is written as $$$A
	isRoot bool // it is the whole template
	isPart bool // it is part of a longer token, as in get$A or "$A"
	isBare bool // it is a JSX attribute's value, and was written without the braces
}

func newForm(text string, reading match.Reading) *form {
	f := &form{
		text:   text,
		unit:   layout.IndentUnit(text),
		roots:  reading.Nodes,
		offset: reading.Offset,
	}
	for _, metavariable := range match.MetavariablesInCode(text) {
		h := hole{span: span{metavariable.Start, metavariable.End}, name: metavariable.Name, many: metavariable.Many}
		f.locate(&h)
		f.holes = append(f.holes, h)
	}
	f.tokens = f.ownTokens()
	return f
}

// locate finds the token of a hole. One in a comment has none.
func (f *form) locate(h *hole) {
	inFile := h.shifted(f.offset)
	for _, root := range f.roots {
		cursor, ok := ast.CursorOf(root).At(inFile.start)
		if !ok || inFile.start >= root.End() {
			continue
		}
		n := cursor.Node()
		if !isToken(n) || inFile.start < n.Start() {
			continue
		}

		h.node = n
		h.isPart = n.Start() < inFile.start || n.End() > inFile.end
		h.isRoot = len(f.roots) == 1 && spanOf(root) == inFile
	}
}

// ownTokens returns the template's tokens, in which a hole has the key of its capture.
func (f *form) ownTokens() []token {
	// In JSX text, a hole is a token by itself even if it touches a word.
	var atoms []token
	for _, h := range f.holes {
		if is[*ast.JsxText](h.node) {
			atoms = append(atoms, token{span: h.shifted(f.offset), inText: true, isText: true})
		}
	}

	fileText := f.text
	if len(f.roots) > 0 {
		fileText = ast.FileOf(f.roots[0]).Text
	}
	tokens := tokensOf(fileText, f.roots, span{f.offset, f.offset + len(f.text)}, atoms)

	for i := range tokens {
		t := &tokens[i]
		t.span = t.shifted(-f.offset)
		t.gap = t.gap.shifted(-f.offset)
		for j := range f.holes {
			if h := &f.holes[j]; h.fills(*t) {
				t.key = captureKey(h.name)
				t.hole = h
			}
		}
	}
	return tokens
}

// endsInBlock reports whether the form is statements or members, of which the last ends in braces and needs no
// semicolon.
func (f *form) endsInBlock() bool {
	if len(f.roots) == 0 {
		return false
	}
	last := f.roots[len(f.roots)-1]
	cursor, _ := ast.CursorOf(last).At(last.End() - 1)
	for n := cursor.Node(); n != last.Parent(); n = n.Parent() {
		if is[ast.Expression](n) || is[ast.TypeNode](n) {
			return false
		}
	}
	return true
}

// hasAsCode reports whether a hole is not in a comment or a string, where it is only text.
func (f *form) hasAsCode(h *hole) bool {
	isInComment := h.node == nil && len(f.roots) > 0
	return !isInComment && !isQuoted(h.node)
}

// hasKey reports whether the form has a hole for the capture with some key.
func (f *form) hasKey(key string) bool {
	return slices.ContainsFunc(f.holes, func(h hole) bool { return captureKey(h.name) == key })
}

// fills reports whether the hole is all of a token, or all that a string has between its quotes.
func (h *hole) fills(t token) bool {
	betweenQuotes := span{t.start + 1, t.end - 1}
	return h.span == t.span || is[*ast.StringLiteral](h.node) && h.span == betweenQuotes
}

// statement returns the statement or member that is nothing but the hole, or nil.
func (h *hole) statement() ast.Node {
	if h.node == nil || h.isPart || h.isRoot {
		return nil
	}
	parent := h.node.Parent()
	switch parent.(type) {
	case *ast.ExpressionStatement, *ast.PropertyDeclaration, *ast.PropertySignature:
		if strings.TrimRight(ast.SourceText(parent), "; ") == ast.SourceText(h.node) {
			return parent
		}
	}
	return nil
}

// isStatement reports whether the hole is a whole statement or member.
func (h *hole) isStatement() bool { return h.statement() != nil }

// isLoneBody reports whether the hole is all the body of an if or a loop, without braces.
func (h *hole) isLoneBody() bool { return h.isStatement() && !isItem(h.statement()) }

// place returns the node that code for the hole replaces. As a type, $T is parsed as a reference to a name, and that is
// the whole reference.
func (h *hole) place() ast.Node {
	if parent := h.node.Parent(); is[*ast.TypeReference](parent) && parent.End() == h.node.End() {
		return parent
	}
	return h.node
}

// list returns the element of a list that is nothing but the hole, or nil.
func (h *hole) list() ast.Node {
	if h.node == nil || h.isPart || h.isRoot {
		return nil
	}
	if h.isStatement() && isItem(h.statement()) {
		return h.statement()
	}
	for n := h.node; spanOf(n) == spanOf(h.node) && n.Parent() != nil; n = n.Parent() {
		if isInList(n) {
			return n
		}
	}
	return nil
}

// indentIn returns the indentation of the hole's line in a template, and whether the hole starts that line.
func (h *hole) indentIn(template string) (indent string, startsLine bool) {
	before := template[:h.start]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return leadingSpace(line), isBlank(line)
}

// mayBeEmpty reports whether the template is still code without anything in the hole.
func (h *hole) mayBeEmpty() bool {
	isText := isQuoted(h.node) || is[*ast.JsxText](h.node)
	return h.node == nil || h.isPart || isText || h.isStatement() || h.list() != nil
}

// isAttributeValue reports whether the hole is the $T of title={$T}.
func (h *hole) isAttributeValue() bool {
	if h.node == nil {
		return false
	}
	braces := h.node.Parent()
	return is[*ast.JsxExpression](braces) && is[*ast.JsxAttribute](braces.Parent())
}
