package splice

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/layout"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// A Template is code with the metavariables of a pattern. An empty one deletes.
type Template struct {
	// forms has the likeliest reading first, and then one for each role that a match can have.
	forms      []*form
	deletes    bool
	isIdentity bool
}

// A form is one reading of a template: "$A[$B]" can be an expression or a type.
type form struct {
	text   string
	unit   string     // of its indentation
	roots  []ast.Node // none if the text is not whole code
	offset int        // of the text in the roots' file
	holes  []hole
	tokens []token
}

type hole struct {
	name       string
	start, end int
	many       bool
	// node is the metavariable in the template's tree, or the token that holds it; it may be nil.
	node   ast.Node
	isRoot bool
	isPart bool // of a longer token
	isBare bool // it is a JSX attribute's value, and was written without the braces
}

func normalised(code string) string { return strings.TrimSpace(strings.ReplaceAll(code, "\r\n", "\n")) }

// NewTemplate compiles a template. One that is not whole code, such as "$A, $B", is used as plain text.
func NewTemplate(ctx context.Context, text string, q *match.Query, parsing syntax.Options) (*Template, error) {
	text = normalised(text)
	t := &Template{deletes: text == "", isIdentity: len(q.Roots()) > 0 && text == normalised(q.Source)}
	if t.isIdentity {
		return t, nil
	}
	for _, found := range match.MetavariablesInCode(text) {
		if !q.Captures(found.Name) {
			return nil, fmt.Errorf("the template has $%s, which the pattern does not capture; check the name", found.Name)
		}
	}

	roles := []string{""}
	for _, root := range q.Roots() {
		if role := roleOf(root); !slices.Contains(roles, role) {
			roles = append(roles, role)
		}
	}
	for _, role := range roles {
		forms, err := formsOf(text, role, syntax.PatternParser(ctx, parsing))
		if err != nil {
			return nil, err
		}
		if role == "" && len(forms) == 0 {
			forms = []*form{newForm(text, match.Reading{})}
		}
		t.forms = append(t.forms, forms...)
	}
	return t, nil
}

// roleOf returns how code has to be read to take a node's place, or "" for the usual way.
func roleOf(n ast.Node) string {
	switch {
	case is[ast.TypeNode](n) && !is[ast.Expression](n):
		return "type"
	case is[ast.ClassElement](n) || is[ast.TypeElement](n) || is[ast.ObjectLiteralElementLike](n):
		return "member"
	case is[*ast.JsxAttribute](n):
		return "attribute"
	}
	return ""
}

// bareAttribute finds title=$T, which JSX does not allow.
var bareAttribute = regexp.MustCompile(`([\w-])=(\$` + match.MetavariableName + `)\b`)

func formsOf(text, role string, parse match.Parse) (forms []*form, err error) {
	// In <a b=$B />, the parser would take the value for the next attribute.
	code := text
	if role == "attribute" || strings.Contains(text, "<") {
		code = bareAttribute.ReplaceAllString(text, "$1={$2}")
	}
	readings, err := match.Readings(code, role, parse)
	for _, reading := range readings {
		f := newForm(code, reading)
		if code == text || f.markBareAttributes(text) {
			forms = append(forms, f)
		}
	}
	if err != nil || len(forms) > 0 || code == text {
		return forms, err
	}

	readings, err = match.Readings(text, role, parse)
	for _, reading := range readings {
		forms = append(forms, newForm(text, reading))
	}
	return forms, err
}

// markBareAttributes reports whether each hole that got braces is the value of an attribute.
func (f *form) markBareAttributes(written string) bool {
	bare := map[int]bool{}
	for _, at := range bareAttribute.FindAllStringSubmatchIndex(written, -1) {
		bare[at[4]] = true
	}
	for i, m := range match.MetavariablesInCode(written) {
		h := &f.holes[i]
		h.isBare = bare[m.Start]
		if h.isBare && (h.node == nil || !is[*ast.JsxExpression](h.node.Parent()) || !is[*ast.JsxAttribute](h.node.Parent().Parent())) {
			return false
		}
	}
	return true
}

func newForm(text string, reading match.Reading) *form {
	f := &form{text: text, unit: layout.IndentUnit(text), roots: reading.Nodes, offset: reading.Offset}
	for _, m := range match.MetavariablesInCode(text) {
		h := hole{name: m.Name, start: m.Start, end: m.End, many: m.Many}
		f.locate(&h)
		f.holes = append(f.holes, h)
	}
	f.tokens = f.ownTokens()
	return f
}

// locate finds the token of a hole. One in a comment has none.
func (f *form) locate(h *hole) {
	start, end := f.offset+h.start, f.offset+h.end
	for _, root := range f.roots {
		cursor, ok := ast.CursorOf(root).At(start)
		if !ok || start >= root.End() || !isToken(cursor.Node()) || start < cursor.Node().Start() {
			continue
		}
		h.node = cursor.Node()
		h.isPart = h.node.Start() < start || h.node.End() > end
		h.isRoot = root.Start() == start && root.End() == end && len(f.roots) == 1
	}
}

// ownTokens returns the template's tokens, in which a hole has the key of its capture.
func (f *form) ownTokens() []token {
	var atoms []token
	for _, h := range f.holes {
		if is[*ast.JsxText](h.node) {
			atoms = append(atoms, token{start: f.offset + h.start, end: f.offset + h.end, inText: true, isText: true})
		}
	}
	text := f.text
	if len(f.roots) > 0 {
		text = ast.FileOf(f.roots[0]).Text
	}
	tokens := tokensOf(text, f.roots, span{f.offset, f.offset + len(f.text)}, atoms)
	for i := range tokens {
		t := &tokens[i]
		t.start, t.end = t.start-f.offset, t.end-f.offset
		t.gap = span{t.gap.start - f.offset, t.gap.end - f.offset}
		for j, h := range f.holes {
			isQuoted := is[*ast.StringLiteral](h.node) && t.start+1 == h.start && t.end-1 == h.end
			if isQuoted || t.start == h.start && t.end == h.end {
				t.key, t.hole = captureKey(h.name), &f.holes[j]
			}
		}
	}
	return tokens
}

// formFor returns the reading that suits the place of a node.
func (t *Template) formFor(n ast.Node) *form {
	role := roleOf(n)
	best := t.forms[0]
	for _, f := range slices.Backward(t.forms) {
		if role == "" || len(f.roots) == 0 || roleOf(f.roots[0]) != role {
			continue
		}
		// A member is read one way in a class, and another in an object.
		if f.roots[0].Parent().Kind() == n.Parent().Kind() {
			return f
		}
		best = f
	}
	return best
}

func (f *form) root() ast.Node {
	if len(f.roots) == 0 {
		return nil
	}
	return f.roots[0]
}

// statement returns the statement or member that is nothing but the hole, or nil.
func (h *hole) statement() ast.Node {
	if h.node == nil || h.isPart || h.isRoot {
		return nil
	}
	parent := h.node.Parent()
	isOne := is[*ast.ExpressionStatement](parent) || is[*ast.PropertyDeclaration](parent) || is[*ast.PropertySignature](parent)
	if isOne && strings.TrimRight(ast.SourceText(parent), "; ") == ast.SourceText(h.node) {
		return parent
	}
	return nil
}

// isLoneBody reports whether the hole is all the body of an if or a loop, without braces.
func (h *hole) isLoneBody() bool { return h.statement() != nil && !isItem(h.statement()) }
