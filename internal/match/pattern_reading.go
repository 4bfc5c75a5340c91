package match

// The compiler parses only whole files, and a pattern may be a type, a member or some other piece of one.
// Which of these it is, is its role. To read code in a role, a reader puts it into a frame that makes a
// file of it, parses that, and takes the nodes that lie where the code was put.
//
// Some code can be read in several ways: Set<$T> is both an expression and a type. Each way is a reading.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// maxPatternNodes bounds the depth of recursion, since matching takes a few calls for each node.
const maxPatternNodes = 100_000

// A Parse parses the code of a pattern.
type Parse func(name, code string) (*ast.SourceFile, error)

// Roles lists what a pattern can be read as, from the likeliest on.
var Roles = []string{"expression", "statement", "type", "member", "attribute", "clause", "decorator"}

// A frame is code around a pattern that makes a whole file of it.
type frame struct{ role, before, after string }

// What comes after the code starts on a new line, because the code may end in a // comment.
var frames = []frame{
	{role: "statement"},
	{role: "expression", before: "(", after: "\n)"},
	{role: "type", before: "type T = ", after: "\n"},
	{role: "member", before: "class C {", after: "\n}"},
	{role: "member", before: "({", after: "\n})"},
	{role: "member", before: "interface I {", after: "\n}"},
	{role: "attribute", before: "<a ", after: "\n/>"},
	{role: "clause", before: "switch (0) {", after: "\n}"},
	{role: "clause", before: "try {} ", after: "\n"},
	{role: "decorator", after: "\nclass C {}"},

	// Only a template is read in these, for what a selector has matched. Each is named after its kind.
	{role: "VariableDeclaration", before: "let ", after: "\n"},
	{role: "Parameter", before: "function f(", after: "\n) {}"},
	{role: "BindingElement", before: "let {", after: "\n} = 0"},
	{role: "BindingElement", before: "let [", after: "\n] = 0"},
	{role: "EnumMember", before: "enum E {", after: "\n}"},
	{role: "TypeParameter", before: "function f<", after: "\n>() {}"},
	{role: "ImportSpecifier", before: "import {", after: "\n} from 'm'"},
	{role: "ExportSpecifier", before: "export {", after: "\n}"},
}

func (f frame) around(code string) string { return f.before + code + f.after }

// readPattern returns the readings of a pattern, or an error if it has none.
func readPattern(code, role string, parse Parse) ([][]ast.Node, error) {
	if role != "" && !slices.Contains(Roles, role) {
		return nil, fmt.Errorf("a pattern cannot be read as %q; use one of %s", role, strings.Join(Roles, ", "))
	}

	r := &reader{code: strings.ToValidUTF8(position.Body(code), "\uFFFD"), parse: parse}
	readings := r.readings(role)
	switch {
	case r.err != nil:
		return nil, r.err
	case len(readings) > 0:
		return readings, nil
	case r.furthest != nil && strings.TrimSpace(code) != "":
		return nil, r.furthest
	}
	return nil, &SyntaxError{Query: code, Message: "expected one piece of code, or several statements"}
}

// A Reading is the nodes that some code stands for.
type Reading struct {
	Nodes  []ast.Node
	Offset int // of the code in the nodes' file
}

// Readings returns the ways to read some code in a role, or with "" the likeliest. There are none if it
// is not whole code.
func Readings(code, role string, parse Parse) ([]Reading, error) {
	r := &reader{code: code, parse: parse}
	var readings []Reading
	for _, nodes := range r.readings(role) {
		// The text of a switch with a bare $$$ was changed to parse, so its offsets are not the code's.
		// Such a reading is left out.
		if offset, ok := offsetInFrame(ast.FileOf(nodes[0]).Text, code); ok {
			readings = append(readings, Reading{Nodes: nodes, Offset: offset})
		}
	}
	return readings, r.err
}

// offsetInFrame returns where a text has some code, if it is just that code in one of the frames.
func offsetInFrame(text, code string) (offset int, ok bool) {
	for _, f := range frames {
		if text == f.around(code) {
			return len(f.before), true
		}
	}
	return 0, false
}

// A reader finds the nodes that a pattern's code stands for.
type reader struct {
	code  string
	parse Parse

	// err is a failure other than a syntax error, such as a time limit. Nothing is parsed after it.
	err error
	// furthest is the syntax error of the reading that got furthest, which is likely the one meant.
	furthest *SyntaxError
}

// readings returns each way to read the code in a role, or with "" the likeliest ways. A reading is
// one node, or several statements.
func (r *reader) readings(role string) [][]ast.Node {
	if role != "" {
		return r.as(role)
	}

	asStatements := r.as("statement")
	if len(asStatements) == 0 {
		return r.inFirstRoleThatFits()
	}
	statements := asStatements[0] // the role has only one frame
	if len(statements) > 1 {
		return asStatements
	}
	return r.meaningsOf(statements[0])
}

func (r *reader) inFirstRoleThatFits() [][]ast.Node {
	for _, role := range Roles {
		if readings := r.as(role); len(readings) > 0 {
			return readings
		}
	}
	return nil
}

// meaningsOf returns the readings of code that parses as one statement, but may be meant as something else.
func (r *reader) meaningsOf(statement ast.Node) [][]ast.Node {
	asStatement := [][]ast.Node{{statement}}
	switch statement := statement.(type) {
	case *ast.Block:
		// { a: $V } is meant as an object.
		asObject := r.as("expression")
		if len(asObject) > 0 && !hasStatementAsMember(asObject[0][0]) {
			return asObject
		}
		return append(asStatement, asObject...)

	case *ast.VariableStatement:
		// Without modifiers and a semicolon, it can also stand in the head of a for.
		list := statement.DeclarationList
		if list.Start() == statement.Start() && list.End() == statement.End() {
			return append(asStatement, []ast.Node{list})
		}

	case *ast.LabeledStatement:
		// name: $V may be a property.
		return append(asStatement, r.as("member")...)

	case *ast.ExpressionStatement:
		hasSemicolon := statement.End() > statement.Expression.End()
		if hasSemicolon {
			return asStatement
		}
		asExpression := [][]ast.Node{{statement.Expression}}
		if looksLikeAType(statement.Expression) {
			return append(asExpression, r.as("type")...)
		}
		return asExpression
	}
	return asStatement
}

// hasStatementAsMember finds the f($A) of { f($A) }, which the parser lets pass as a method without a body, and the
// if ($A) {} that it takes for a method with one.
func hasStatementAsMember(object ast.Node) bool {
	for member := range ast.CursorOf(object).Children() {
		method, ok := member.Node().(*ast.MethodDeclaration)
		if ok && (method.Body == nil || slices.Contains(keywordsLikeMethods, ast.SourceText(method.Name))) {
			return true
		}
	}
	return false
}

var keywordsLikeMethods = []string{"if", "while", "switch"}

// looksLikeAType reports whether an expression is more often meant as a type: Set<$T>, or $T | null.
func looksLikeAType(expression ast.Node) bool {
	if binary, ok := expression.(*ast.BinaryExpression); ok {
		operator := binary.OperatorToken.Kind()
		return operator == ast.KindBarToken || operator == ast.KindAmpersandToken
	}
	return expression.Kind() == ast.KindExpressionWithTypeArguments
}

// as returns a reading for each frame of a role that the code fits.
func (r *reader) as(role string) [][]ast.Node {
	var readings [][]ast.Node
	for _, f := range frames {
		if f.role != role {
			continue
		}

		nodes := r.inFrame(f, "pattern.ts")
		mayBeJSX := strings.Contains(f.before+r.code, "<")
		if len(nodes) == 0 && mayBeJSX {
			nodes = r.inFrame(f, "pattern.tsx")
		}
		if len(nodes) > 0 {
			readings = append(readings, nodes)
		}
	}
	return readings
}

// manyInSwitch matches the likes of "switch (x) { $$$CASES". Its groups are all before the $$$, and the $$$.
var manyInSwitch = lazy.Regexp(`(switch\s*\([^{]*\)\s*\{\s*)(\$\$\$\w*)`)

// inFrame returns the nodes of the code in a frame, or nil if it does not fit. The name of the file
// decides the language.
func (r *reader) inFrame(f frame, fileName string) []ast.Node {
	if r.err != nil {
		return nil
	}

	// A switch can hold only clauses, so a bare $$$ in one is made a clause.
	code := manyInSwitch().ReplaceAllString(r.code, "${1}case $2:")
	file, err := r.parse(fileName, f.around(code))
	if err != nil {
		r.err = err
		return nil
	}
	if len(file.Diagnostics) > 0 {
		r.noteSyntaxError(file.Diagnostics[0], f)
		return nil
	}
	if countNodes(file) > maxPatternNodes {
		r.err = fault.New(fault.ErrTooLarge,
			"the code has more than %d nodes; put metavariables in place of its large parts", maxPatternNodes)
		return nil
	}

	start := len(f.before)
	nodes := NodesWithin(file, start, start+len(code))
	if f.role == "statement" {
		return nodes
	}
	if len(nodes) != 1 || breaksOutOfFrame(nodes[0], file) {
		return nil
	}
	return nodes
}

// noteSyntaxError keeps a diagnostic if it lies further into the code than all before it.
func (r *reader) noteSyntaxError(diagnostic ast.Diagnostic, f frame) {
	// An error in the frame counts as one at the nearer end of the code.
	offset := diagnostic.Start - len(f.before)
	offset = min(max(offset, 0), len(r.code))
	if r.furthest != nil && offset <= r.furthest.Offset {
		return
	}
	r.furthest = &SyntaxError{
		Query:   r.code,
		Offset:  offset,
		Message: diagnostic.Message + " A pattern is whole code, with $A or $$$A for the parts that vary",
	}
}

func countNodes(file *ast.SourceFile) int {
	count := 0
	for range ast.All[ast.Node](file) {
		count++
	}
	return count
}

// NodesWithin returns the outermost nodes in a range, apart from those that have no code of their own.
func NodesWithin(file *ast.SourceFile, start, end int) []ast.Node {
	var nodes []ast.Node
	ast.Inspect(file, func(n ast.Node) bool {
		switch n.Kind() {
		case ast.KindSourceFile, ast.KindJsxAttributes, ast.KindEndOfFileToken:
			return true
		}
		if n.Start() < start || n.End() > end {
			return true
		}
		nodes = append(nodes, n)
		return false
	})
	return nodes
}

// breaksOutOfFrame reports whether code has closed its frame and gone on outside it, as "a) + (b" would.
func breaksOutOfFrame(n ast.Node, file *ast.SourceFile) bool {
	return len(file.Statements) != 1 || n.Parent() == ast.Node(file)
}
