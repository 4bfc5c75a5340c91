package splice

// A computed name is text, of which nothing is known. So before it goes into a hole, it is parsed in the template: it
// has to be whole nodes there, which leave the code around them as it was. After that it is guarded as a capture is.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// piecesOf returns the texts of a value as code: without the space around them, and without the empty ones.
func piecesOf(value let.Value) []string {
	var pieces []string
	for _, text := range value.Texts {
		if piece := strings.TrimSpace(text); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

// Deletes reports whether the template is empty, or is just a computed name that is empty with some values.
func (t *Template) Deletes(values let.Values) bool {
	if t.deletes || t.isIdentity {
		return t.deletes
	}
	holes := t.forms[0].holes
	if len(holes) != 1 || holes[0].length() != len(t.forms[0].text) {
		return false
	}
	value, ok := values[holes[0].name]
	return ok && value.Err() == nil && len(piecesOf(value)) == 0
}

// Failure returns the error of the first value that the template needs and that could not be computed, or nil.
func (t *Template) Failure(values let.Values) error {
	if t.isIdentity {
		return nil
	}
	for _, h := range t.forms[0].holes {
		if err := values[h.name].Err(); err != nil {
			return err
		}
	}
	return nil
}

// checkValues refuses a site for which a value could not be computed, or is empty where code is needed.
func (f *filling) checkValues() error {
	if err := f.template.Failure(f.site.values); err != nil {
		return f.refusal("%v", err)
	}
	for _, h := range f.form.holes {
		_, isComputed := f.site.values[h.name]
		if !isComputed {
			continue
		}
		if f.isEmpty(&h) && !h.mayBeEmpty() {
			return f.invalid(&h, "")
		}
		if err := f.checkLists(&h); err != nil {
			return err
		}
	}
	return nil
}

// invalid returns the error for a computed text that is no code in its place.
func (f *filling) invalid(h *hole, text string) error {
	return f.refusal("the expression for %s gave %s, which is not valid code where the template has it; "+
		"mend it, or narrow the query", h.name, quote(text))
}

// computed returns the code for a hole whose name is computed.
func (f *filling) computed(h *hole, value let.Value) (*Code, error) {
	pieces := piecesOf(value)
	switch {
	case isQuoted(h.node):
		return f.computedInString(h, value.String())
	case is[*ast.JsxText](h.node), h.isRoot && is[*ast.JsxText](f.site.Node):
		return f.computedChildren(h, value)
	case h.isPart:
		return f.computedInWord(h, strings.Join(value.Texts, ""))
	case h.isLoneBody():
		body, err := f.computedBody(h, pieces)
		if err != nil {
			return nil, err
		}
		return f.InPlaceOf(h.statement(), body, true), nil
	case h.isRoot && len(pieces) > 1 && typeOfPlace(f.site.Node) == "Statement" && !isInList(f.site.Node):
		return f.computedBody(h, pieces)
	case len(pieces) == 0:
		return Row(), nil
	case len(pieces) == 1:
		return f.computedPiece(h, pieces[0], h.many && !value.IsList)
	}
	return f.computedList(h, pieces)
}

// computedText returns code that is indented for its place. One from a capture of several lines has those lines'
// indentation already.
func (f *filling) computedText(h *hole, code string) *Code {
	for _, name := range f.template.lets.Reads(h.name) {
		if hasLineBreak(f.site.Captures[name].Text) {
			return f.withLineEnds(code)
		}
	}

	indented := f.New(code, f.site.Start)
	if own, _ := h.indentIn(f.form.text); own != "" && f.form.unit != "" {
		indented.indentBy(f.indentAt(f.site.Start) + strings.ReplaceAll(own, f.form.unit, f.Unit))
	}
	return indented
}

// withLineEnds returns code that gets only the file's line ends.
func (f *filling) withLineEnds(code string) *Code {
	code = strings.ReplaceAll(code, "\r\n", "\n")
	return raw(strings.ReplaceAll(code, "\n", f.LineEnd))
}

// sourceSpelt returns the node that an expression has handed on as it is, or nil.
func (f *filling) sourceSpelt(h *hole, text string) ast.Node {
	for _, source := range f.sourcesOf(h) {
		if ast.SourceText(source) == text {
			return source
		}
	}
	return nil
}

// withoutJSXStrings returns computed code in which each attribute's string that it has taken in is spelt as code.
func (f *filling) withoutJSXStrings(h *hole, text string) string {
	for _, source := range f.sourcesOf(h) {
		if needsRespelling(source) && takesExpression(h.node) {
			text = strings.ReplaceAll(text, ast.SourceText(source), respelt(source))
		}
	}
	return text
}

// computedPiece returns one text for a hole. If it may be a list, then "a, b" is two elements, and not one with a
// comma.
func (f *filling) computedPiece(h *hole, text string, mayBeList bool) (*Code, error) {
	if !h.isRoot && !h.isBare {
		text = f.withoutJSXStrings(h, text)
	}
	if source := f.sourceSpelt(h, text); source != nil && isTagName(h.node) {
		return f.asTagName(h, match.Capture{Nodes: []ast.Node{source}, Start: source.Start(), Text: text})
	}

	code := f.computedText(h, text)
	oneNode := f.demanding(code, is[ast.Node], f.invalid(h, text))
	if isName(text) {
		return oneNode, nil
	}

	if f.needsExpression(h) && f.comesFromBlock(h) {
		meant, err := f.meaningOfComputed(h, text)
		if meant == meansBlock || err != nil {
			return nil, cmp.Or(err, f.invalid(h, text))
		}
	}

	// Without a template around it, the match's place decides, and only whole code may get brackets there.
	if h.node == nil || h.isRoot {
		isWhole, err := f.isWholeCode(h, text)
		if isWhole {
			return f.guardingComments(code), nil
		}
		return oneNode, err
	}

	place := h.place()
	if isArrowBody(place) {
		meant, err := f.meaningOfComputed(h, text)
		if meant == meansBlock || err != nil {
			return f.guardingComments(code), err
		}
	}
	if f.isSeveralElements(h, text) {
		return f.guardingComments(code), nil
	}

	isStatement := h.isStatement() && f.isStatementWithBlock(h, text)
	takesBrackets := takesExpression(place) && !isStatement || is[ast.TypeNode](place)
	isList := mayBeList && h.list() != nil
	if takesBrackets && !isList {
		fits, err := f.fitsInBrackets(h, text)
		if fits || err != nil {
			return f.guardedComputed(h, code), err
		}
	}

	fits, err := f.fitsAsNodes(h, text)
	if !fits && err == nil {
		err = f.invalid(h, text)
	}
	return f.guardingComments(code), err
}

// isSeveralElements reports whether the commas in a text are those of the list that has its hole. They are not if the
// text is computed from code with the comma operator.
func (f *filling) isSeveralElements(h *hole, text string) bool {
	if !f.shapeOf(h, text).HasCommas || !takesExpression(h.node) || !isInList(h.node) {
		return false
	}
	return !slices.ContainsFunc(f.sourcesOf(h), func(n ast.Node) bool { return hasOperator(n, ast.KindCommaToken) })
}

// guardedComputed guards an expression or a type. An optional chain in it goes on after the hole only if it did so
// after a capture that it is computed from.
func (f *filling) guardedComputed(h *hole, code *Code) *Code {
	sameParent := !h.isStatement()
	mayJoinChain := slices.ContainsFunc(f.sourcesOf(h), continuesChain) && !isChainForbidden(h.place())
	return f.inPlaceOf(h.place(), code, sameParent, mayJoinChain)
}

// computedBody returns statements for the body of an if or a loop that has no braces.
func (f *filling) computedBody(h *hole, pieces []string) (*Code, error) {
	if len(pieces) == 0 {
		return raw("{}"), nil
	}

	row := Row()
	for i, text := range pieces {
		code, err := f.computedStatements(h, text)
		if err != nil {
			return nil, err
		}

		if i > 0 {
			row.add(raw(" "))
		}
		row.add(code)
		if !f.endsStatement(h, text) {
			row.add(raw(";"))
		}
	}
	return row, nil
}

func (f *filling) computedStatements(h *hole, text string) (*Code, error) {
	if f.onlyLooksLikeAStatement(h, text) {
		return Row(raw("("), f.computedText(h, text), raw(")")), nil
	}

	fits, err := f.fitsInBraces(h, text)
	if !fits && err == nil {
		err = f.invalid(h, text)
	}
	return f.guardingComments(f.computedText(h, text)), err
}

// computedInWord returns a text that the template joins to a name, or puts in a regular expression.
func (f *filling) computedInWord(h *hole, text string) (*Code, error) {
	if is[ast.MemberName](h.node) {
		return f.inWord(h, match.Capture{Text: text})
	}

	token := spanOf(h.node)
	inFile := h.shifted(f.form.offset)
	file := ast.FileOf(h.node).Text
	fits, err := f.fitsAsToken(token, file[token.start:inFile.start]+text+file[inFile.end:token.end])
	if !fits && err == nil {
		err = f.invalid(h, text)
	}
	return raw(text), err
}
