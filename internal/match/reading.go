package match

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// A Parse parses the code of a pattern.
type Parse func(name, code string) (*ast.SourceFile, error)

// A frame is code around a pattern that makes a whole file of it.
type frame struct{ role, before, after string }

var frames = []frame{
	{"statement", "", ""},
	{"expression", "(", "\n)"},
	{"type", "type T = ", "\n"},
	{"member", "class C {", "\n}"},
	{"member", "({", "\n})"},
	{"member", "interface I {", "\n}"},
	{"attribute", "<a ", "\n/>"},
	{"clause", "switch (0) {", "\n}"},
	{"clause", "try {} ", "\n"},
	{"decorator", "", "\nclass C {}"},
}

// Roles lists what a pattern can be read as.
var Roles = []string{"expression", "statement", "type", "member", "attribute", "clause", "decorator"}

// A reader finds the nodes that a pattern's code stands for.
type reader struct {
	code  string
	parse Parse
	err   error
	// furthest is the syntax error of the reading that got furthest, which is likely the one meant.
	furthest *SyntaxError
}

// readings returns each way to read the code: one node, or several statements.
func (r *reader) readings(role string) (readings [][]ast.Node) {
	if role != "" {
		return r.as(role)
	}
	statements := r.as("statement")
	if len(statements) == 0 {
		for _, role := range Roles {
			if readings = r.as(role); len(readings) > 0 {
				break
			}
		}
		return readings
	}
	if len(statements[0]) > 1 {
		return statements
	}
	switch statement := statements[0][0].(type) {
	case *ast.Block:
		if object := r.as("expression"); len(object) > 0 {
			return object
		}
	case *ast.VariableStatement:
		// Without modifiers and a semicolon, it can also stand in the head of a for.
		if list := statement.DeclarationList; list.Start() == statement.Start() && list.End() == statement.End() {
			return append(statements, []ast.Node{list})
		}
	case *ast.LabeledStatement:
		return append(statements, r.as("member")...)
	case *ast.ExpressionStatement:
		if statement.End() > statement.Expression.End() {
			break
		}
		if readings = [][]ast.Node{{statement.Expression}}; looksLikeAType(statement.Expression) {
			readings = append(readings, r.as("type")...)
		}
		return readings
	}
	return statements
}

// looksLikeAType reports whether an expression is more often meant as a type: Set<$T>, or $T | null.
func looksLikeAType(expression ast.Node) bool {
	if binary, ok := expression.(*ast.BinaryExpression); ok {
		return binary.OperatorToken.Kind() == ast.KindBarToken || binary.OperatorToken.Kind() == ast.KindAmpersandToken
	}
	return expression.Kind() == ast.KindExpressionWithTypeArguments
}

func (r *reader) as(role string) (readings [][]ast.Node) {
	for _, c := range frames {
		if c.role != role {
			continue
		}
		for _, name := range []string{"pattern.ts", "pattern.tsx"} {
			if nodes := r.in(c, name); len(nodes) > 0 {
				readings = append(readings, nodes)
				break
			}
		}
	}
	return readings
}

// A switch can hold only clauses, so a bare $$$ in one is made a clause.
var switchRest = regexp.MustCompile(`(switch\s*\([^{]*\)\s*\{\s*)(\$\$\$\w*)`)

func (r *reader) in(c frame, name string) []ast.Node {
	if r.err != nil || name == "pattern.tsx" && !strings.Contains(c.before+r.code, "<") {
		return nil
	}
	code := switchRest.ReplaceAllString(r.code, "${1}case $2:")
	file, err := r.parse(name, c.before+code+c.after)
	if r.err = err; err != nil {
		return nil
	}
	if len(file.Diagnostics) > 0 {
		first := file.Diagnostics[0]
		offset := min(max(first.Start-len(c.before), 0), len(r.code))
		if r.furthest == nil || offset > r.furthest.Offset {
			r.furthest = &SyntaxError{r.code, offset, fmt.Sprintf("%s A pattern is whole code, with $A or $$$A for the parts that vary", first.Message)}
		}
		return nil
	}
	if isHuge(file) {
		r.err = fault.New(fault.ErrTooLarge, "the code has more than %d nodes; put metavariables in place of its large parts", maxPatternNodes)
		return nil
	}
	nodes := within(file, len(c.before), len(c.before)+len(code))
	if c.role == "statement" || len(nodes) == 1 && fillsItsFrame(nodes[0], file) {
		return nodes
	}
	return nil
}

// maxPatternNodes bounds the depth of recursion, since matching takes a few calls for each node.
const maxPatternNodes = 100_000

func isHuge(file *ast.SourceFile) bool {
	count := 0
	for range ast.All[ast.Node](file) {
		count++
	}
	return count > maxPatternNodes
}

// within returns the outermost nodes in a range, apart from those that only hold a list.
func within(file *ast.SourceFile, start, end int) (nodes []ast.Node) {
	ast.Inspect(file, func(n ast.Node) bool {
		isHolder := slices.Contains([]ast.Kind{ast.KindSourceFile, ast.KindJsxAttributes, ast.KindEndOfFileToken}, n.Kind())
		inside := !isHolder && n.Start() >= start && n.End() <= end
		if inside {
			nodes = append(nodes, n)
		}
		return !inside
	})
	return nodes
}

// fillsItsFrame refuses code that breaks out of its frame, as "a) + (b" would.
func fillsItsFrame(n ast.Node, file *ast.SourceFile) bool {
	return len(file.Statements) == 1 && n.Parent() != ast.Node(file)
}

// read returns the readings of a pattern.
func read(code, role string, parse Parse) ([][]ast.Node, error) {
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
	return nil, &SyntaxError{code, 0, "expected one piece of code, or several statements"}
}

// A Reading is the nodes that some code stands for.
type Reading struct {
	Nodes  []ast.Node
	Offset int // of the code in the nodes' file
}

// Readings returns the ways to read some code in a role, or with "" the likeliest. There are none if it is not whole code.
func Readings(code, role string, parse Parse) (readings []Reading, err error) {
	r := &reader{code: code, parse: parse}
	for _, nodes := range r.readings(role) {
		// The text of a switch with a bare $$$ was changed to parse, so its offsets are not the code's.
		if offset := offsetIn(ast.FileOf(nodes[0]).Text, code); offset >= 0 {
			readings = append(readings, Reading{nodes, offset})
		}
	}
	return readings, r.err
}

// offsetIn returns where a text has some code in one of the frames, or -1.
func offsetIn(text, code string) int {
	for _, f := range frames {
		if text == f.before+code+f.after {
			return len(f.before)
		}
	}
	return -1
}
