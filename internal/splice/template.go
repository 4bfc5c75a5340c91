package splice

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// A Template is code with the metavariables of a query, and with computed names. An empty one deletes.
type Template struct {
	// forms has the likeliest reading first, and then one for each role that a match can have.
	forms      []*form
	asBlock    *form // if the likeliest reading is an object, and it can be a block too
	deletes    bool
	isIdentity bool // it equals the pattern, and so changes nothing

	query     *match.Query
	lets      *let.Set
	usesWhole bool          // it has the whole match, or a name that is computed from that
	limits    engine.Limits // for parsing computed code
}

// These are the roles in which code can be read. The names are those of [match.Roles].
const (
	likeliestRole = "" // no fixed role: each is tried in turn
	statementRole = "statement"
	typeRole      = "type"
	memberRole    = "member"
	attributeRole = "attribute"
)

// kindsWithRoles are those that no pattern can be, and that a selector can match. Each has a role of its name.
var kindsWithRoles = []ast.Kind{
	ast.KindVariableDeclaration, ast.KindParameter, ast.KindBindingElement, ast.KindEnumMember,
	ast.KindTypeParameter, ast.KindImportSpecifier, ast.KindExportSpecifier,
}

// NewTemplate compiles a template. One that is not whole code, such as "$A, $B", is used as plain text. The lets may
// be nil.
func NewTemplate(
	ctx context.Context, text string, q *match.Query, lets *let.Set, parsing syntax.Options,
) (*Template, error) {
	text = normalised(text)
	isThePattern := len(q.Roots()) > 0 && text == normalised(q.Source)
	isTheMatch := text == "$"+match.WholeMatch && !q.Captures(match.WholeMatch)
	t := &Template{
		deletes:    text == "",
		isIdentity: isThePattern || isTheMatch,
		query:      q,
		lets:       lets,
		limits:     parsing.Limits,
	}
	if t.isIdentity {
		return t, nil
	}

	for _, metavariable := range match.MetavariablesInCode(text) {
		name := metavariable.Name
		if err := checkName(name, q, lets); err != nil {
			return nil, err
		}
		hasWhole := name == match.WholeMatch || slices.Contains(lets.Reads(name), match.WholeMatch)
		t.usesWhole = t.usesWhole || hasWhole && !q.Captures(match.WholeMatch)
	}

	for _, role := range rolesOf(q) {
		forms, err := formsOf(text, role, syntax.PatternParser(ctx, parsing))
		if err != nil {
			return nil, err
		}
		if role == likeliestRole && len(forms) == 0 {
			forms = []*form{newForm(text, match.Reading{})}
		}
		t.forms = append(t.forms, forms...)
	}

	if is[*ast.ObjectLiteralExpression](t.likeliestRoot()) {
		blocks, err := formsOf(text, statementRole, syntax.PatternParser(ctx, parsing))
		if len(blocks) > 0 {
			t.asBlock = blocks[0]
		}
		return t, err
	}
	return t, nil
}

// checkName returns the error for a name in a template that may stand for nothing.
func checkName(name string, q *match.Query, lets *let.Set) error {
	switch {
	case q.AlwaysCaptures(name) || lets.Has(name):
		return nil
	case q.Captures(name):
		return fmt.Errorf("the template has $%s, which only some matches capture; "+
			"give it that name in each alternative, or compute the text with let, where it may be undefined", name)
	case name == match.WholeMatch:
		return nil
	}
	return q.Unknown("the template", name, lets.Names()...)
}

func normalised(code string) string {
	return strings.TrimSpace(strings.ReplaceAll(code, "\r\n", "\n"))
}

// rolesOf returns the likeliest role, and then each other that a query's matches can have.
func rolesOf(q *match.Query) []string {
	roots := q.Roots()
	if len(roots) == 0 {
		roles := []string{likeliestRole, typeRole, memberRole, attributeRole}
		for _, kind := range kindsWithRoles {
			roles = append(roles, kind.String())
		}
		return roles
	}

	roles := []string{likeliestRole}
	for _, root := range roots {
		if role := roleOf(root); !slices.Contains(roles, role) {
			roles = append(roles, role)
		}
	}
	return roles
}

// roleOf returns how code has to be read to take a node's place.
func roleOf(n ast.Node) string {
	switch {
	case is[ast.TypeNode](n) && !is[ast.Expression](n):
		return typeRole
	case is[ast.ClassElement](n) || is[ast.TypeElement](n) || is[ast.ObjectLiteralElementLike](n):
		return memberRole
	case is[*ast.JsxAttribute](n):
		return attributeRole
	case slices.Contains(kindsWithRoles, n.Kind()):
		return n.Kind().String()
	}
	return likeliestRole
}

// formsOf returns the readings of a template in a role.
func formsOf(text, role string, parse match.Parse) ([]*form, error) {
	// JSX does not allow <a b=$B />, where the parser would take $B for the next attribute. So b={$B} is tried first.
	if braced := withAttributeBraces(text, role); braced != text {
		forms, err := parseForms(braced, role, parse)
		if err != nil {
			return nil, err
		}

		var suitable []*form
		for _, f := range forms {
			f.markBareHoles(text)
			if f.bareHolesAreAttributes() {
				suitable = append(suitable, f)
			}
		}
		if len(suitable) > 0 {
			return suitable, nil
		}
	}
	return parseForms(text, role, parse)
}

func parseForms(text, role string, parse match.Parse) ([]*form, error) {
	readings, err := match.Readings(text, role, parse)
	if err != nil {
		return nil, err
	}
	var forms []*form
	for _, reading := range readings {
		forms = append(forms, newForm(text, reading))
	}
	return forms, nil
}

// bareAttribute finds title=$T, which JSX does not allow. Its groups are the end of the name, and the metavariable.
var bareAttribute = lazy.Regexp(`([\w-])=(\$` + match.MetavariableName + `)\b`)

// withAttributeBraces turns title=$T into title={$T}, in a template that may be JSX.
func withAttributeBraces(text, role string) string {
	if role != attributeRole && !strings.Contains(text, "<") {
		return text
	}
	return bareAttribute().ReplaceAllString(text, "$1={$2}")
}

// markBareHoles marks the holes that have no braces in the template as it was written.
func (f *form) markBareHoles(written string) {
	const metavariableStart = 4 // the offsets come in pairs, and the metavariable is group 2
	bareAt := map[int]bool{}
	for _, offsets := range bareAttribute().FindAllStringSubmatchIndex(written, -1) {
		bareAt[offsets[metavariableStart]] = true
	}
	for i, metavariable := range match.MetavariablesInCode(written) {
		f.holes[i].isBare = bareAt[metavariable.Start]
	}
}

// bareHolesAreAttributes reports whether each hole that got braces is the value of an attribute. In a=$B < 1,
// $B is not.
func (f *form) bareHolesAreAttributes() bool {
	for _, h := range f.holes {
		if h.isBare && !h.isAttributeValue() {
			return false
		}
	}
	return true
}

// likeliestRoot returns the first node of the likeliest reading, or nil if the template is not whole code.
func (t *Template) likeliestRoot() ast.Node {
	roots := t.forms[0].roots
	if len(roots) == 0 {
		return nil
	}
	return roots[0]
}

// formFor returns the reading that suits a site.
func (t *Template) formFor(s *site) *form {
	n := s.Node
	best := t.forms[0]
	isStatement := is[ast.Statement](n)
	mayBeBlock := t.asBlock != nil && (isStatement || isArrowBody(n))
	if mayBeBlock && meaningOfReading(best.roots[0], isStatement || best.getsStatements(s)) == meansBlock {
		return t.asBlock
	}

	role := roleOf(n)
	if role == likeliestRole {
		return best
	}

	// Backward, so that best ends as the earliest form with that role.
	for _, f := range slices.Backward(t.forms) {
		if len(f.roots) == 0 || roleOf(f.roots[0]) != role {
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
