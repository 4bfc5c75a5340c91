package splice

import (
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// A guard says what some code has to parse as, and how to mend it if it does not.
type guard struct {
	// fits judges a node that has exactly the code's range. If it is nil, the code is empty, and no
	// statement or member may run across it.
	fits        func(ast.Node) bool
	open, close string
	lineEnd     string
	// refusal is the error for code that does not fit, and that nothing can mend.
	refusal error
}

// guardingComments only keeps a line comment at the end of some code from swallowing what follows.
func (f *File) guardingComments(code *Code) *Code {
	return &Code{parts: []*Code{code}, guard: &guard{fits: is[ast.Node], lineEnd: f.LineEnd}}
}

// demanding guards code that has only one spelling.
func (f *File) demanding(code *Code, fits func(ast.Node) bool, refusal error) *Code {
	return &Code{parts: []*Code{code}, guard: &guard{fits: fits, lineEnd: f.LineEnd, refusal: refusal}}
}

func is[T any](n ast.Node) bool {
	_, ok := n.(T)
	return ok
}

// FieldOf returns the field that holds n, or nil at the root.
func FieldOf(n ast.Node) *schema.Field {
	if n.Parent() == nil {
		return nil
	}
	name, _ := ast.CursorOf(n).Field()
	return schema.Kinds[n.Parent().Kind()].Field(name)
}

// NameIn returns what a node has in its field for a name, which may be nil.
func NameIn(n ast.Node) ast.Node {
	name, _ := schema.Kinds[n.Kind()].Field("name").Of(n).Interface().(ast.Node)
	return name
}

// isItem reports whether n is a statement or a member: one of a list that has no commas.
func isItem(n ast.Node) bool {
	if !is[ast.Statement](n) && !is[ast.ClassElement](n) && !is[ast.TypeElement](n) && !is[ast.CaseOrDefaultClause](n) {
		return false
	}
	return FieldOf(n).Shape == schema.List && !is[*ast.ObjectLiteralExpression](n.Parent())
}

// boundary is a place that lies between two statements or members, if need be by a semicolon.
func (f *File) boundary() *Code { return &Code{guard: &guard{open: ";", lineEnd: f.LineEnd}} }

func isLogical(n ast.Node) (logical, nullish bool) {
	if binary, ok := n.(*ast.BinaryExpression); ok {
		kind := binary.OperatorToken.Kind()
		return kind == ast.KindBarBarToken || kind == ast.KindAmpersandAmpersandToken, kind == ast.KindQuestionQuestionToken
	}
	return false, false
}

// mixesOperators finds a ?? beside || or &&, which only the checker refuses.
func mixesOperators(n ast.Node) bool {
	logical, nullish := isLogical(n)
	outerLogical, outerNullish := isLogical(n.Parent())
	return logical && outerNullish || nullish && outerLogical
}

// InPlaceOf guards code that is to stand where a node of any tree stands. If the node's parent will
// not be around it, sameParent is false.
func (f *File) InPlaceOf(n ast.Node, code *Code, sameParent bool) *Code {
	return f.inPlaceOf(n, code, sameParent, continuesChain(n))
}

// inPlaceOf lets an optional chain in the code go on into what follows only if mayJoinChain is true.
func (f *File) inPlaceOf(n ast.Node, code *Code, sameParent, mayJoinChain bool) *Code {
	field, parent := FieldOf(n), n.Parent()
	if field == nil {
		return code
	}
	var fits func(ast.Node) bool
	brackets := "()"
	switch {
	case field.Type == "Expression" || field.Type == "ConciseBody" && !is[*ast.Block](n) || field.Type == "ForInitializer" && is[ast.Expression](n):
		fits = func(m ast.Node) bool {
			joinsChain := !mayJoinChain && continuesChain(m)
			hasRole := is[ast.Expression](m) || field.Type == "ForInitializer"
			return hasRole && !mixesOperators(m) && !joinsChain && !needsBracketsAsHead(m)
		}
	case field.Type == "TypeNode":
		fits = is[ast.TypeNode]
	case field.Type == "JsxAttributeValue" || field.Type == "JsxChild" && !is[*ast.JsxText](n) && !is[*ast.JsxExpression](n):
		// Several elements in a row are fine among children, and so is anything that starts like one.
		if text := strings.TrimSpace(code.plain()); field.Type == "JsxChild" && strings.IndexAny(text, "<{") == 0 {
			break
		}
		brackets, fits = "{}", func(m ast.Node) bool { return is[ast.JsxAttributeValue](m) }
	case field.Type == "Statement" && field.Shape == schema.Child:
		brackets, fits = "{}", func(m ast.Node) bool { return is[ast.Statement](m) && !isLexical(m) }
	}
	g := &guard{fits: func(ast.Node) bool { return true }, lineEnd: f.LineEnd}
	if fits != nil {
		g.open, g.close = brackets[:1], brackets[1:]
		g.fits = func(m ast.Node) bool { return fits(m) && (!sameParent || m.Parent().Kind() == parent.Kind()) }
	}
	if field.Type == "Statement" && fits != nil {
		g.open, g.close = "{ ", " }"
	}
	return &Code{parts: []*Code{code}, guard: g}
}

// isLexical reports whether a statement may stand only in a block.
func isLexical(n ast.Node) bool {
	variables, ok := n.(*ast.VariableStatement)
	return ok && variables.DeclarationList.Keyword != "var" || is[*ast.ClassDeclaration](n) || is[*ast.FunctionDeclaration](n)
}

// plain returns the start of the code's text.
func (c *Code) plain() string {
	for i, text := 0, c.text; ; i++ {
		if strings.TrimSpace(text) != "" || i == len(c.parts) {
			return text
		}
		text = c.parts[i].plain()
	}
}

// Replace returns the edits that put code in the place of n, or of the statements from n up to end.
func (f *File) Replace(n ast.Node, end int, code *Code) []Edit {
	return f.replaceIn(region{}, n, end, code)
}

// replaceIn leaves the edges of a capture to the template, in which other code stands beside them.
func (f *File) replaceIn(where region, n ast.Node, end int, code *Code) []Edit {
	code = f.InPlaceOf(n, code, true)
	// In { a }, the one name is both key and value.
	if short, ok := n.Parent().(*ast.ShorthandPropertyAssignment); ok && ast.Node(short.Name) == n && code.plain() != short.Name.Text {
		code = Row(f.Kept(n.Start(), n.End()), raw(": "), code)
	}
	var edits []Edit
	startsItem, endsItem := true, true
	for outer := n; outer.Parent() != nil && outer != where.holder && (startsItem || endsItem); outer = outer.Parent() {
		startsItem, endsItem = outer.Start() == n.Start(), outer.End() <= end
		if !isItem(outer) {
			continue
		}
		inCapture := where.holder != nil
		if startsItem && (!inCapture || n.Start() > where.start) {
			edits = append(edits, f.boundaryAt(n.Start()))
		}
		if endsItem && (!inCapture || end < where.end) {
			code = Row(code, f.boundary())
		}
		break
	}
	return append(edits, Edit{Start: n.Start(), End: end, Code: code})
}

func (f *File) boundaryAt(offset int) Edit {
	return Edit{Start: offset, End: offset, Code: f.boundary(), optional: true}
}
