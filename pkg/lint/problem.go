package lint

import (
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/pkg/ast"
)

// A Severity says how much a rule's problems count.
type Severity string

// The severities. Every rule is an error unless a configuration says otherwise.
const (
	Off     Severity = "off"
	Warning Severity = "warning"
	Error   Severity = "error"
)

// canonical also takes ESLint's word for a warning.
func (s Severity) canonical() Severity {
	if s == "warn" {
		return Warning
	}
	return s
}

// A Problem is a finding of a rule. A file with syntax errors has only those, under the rule "syntax".
type Problem struct {
	File     string   `json:"file"`
	Start    int      `json:"start"`
	End      int      `json:"end"`
	Line     int      `json:"line"`
	Column   int      `json:"column"`
	Rule     string   `json:"rule"`
	Severity Severity `json:"severity"`
	Message  string   `json:"message"`
	Fixable  bool     `json:"fixable"`

	fix *fix // may be nil although Fixable is set, as for a problem from the cache
}

// syntaxRule is the name under which syntax errors are reported. No real rule may have it.
const syntaxRule = "syntax"

// problemAt returns a problem that still lacks its file, its rule and its severity. The fix may be nil.
func problemAt(file *ast.SourceFile, start, end int, message string, fix *fix) Problem {
	at := file.Position(start)
	return Problem{
		Start:   start,
		End:     end,
		Line:    at.Line,
		Column:  at.Column,
		Message: message,
		Fixable: fix != nil,
		fix:     fix,
	}
}

// String returns the problem as in "a.ts:1:1: error no-var: Use let or const in place of var.".
func (p Problem) String() string {
	at := ast.Position{File: p.File, Line: p.Line, Column: p.Column}
	return fmt.Sprintf("%s: %s %s: %s", at, p.Severity, p.Rule, p.Message)
}

// A fix changes nothing outside its range, apart from commas and white space.
type fix struct {
	start, end int
	file       *ast.SourceFile
	addTo      func(*splice.Plan)
}

// fixOf returns the fix that makes some edits, or nil if there are none.
func fixOf(file *ast.SourceFile, edits []Edit) *fix {
	if len(edits) == 0 {
		return nil
	}
	f := &fix{start: len(file.Text), file: file}
	for _, edit := range edits {
		start, end := edit.bounds()
		f.start = min(f.start, start)
		f.end = max(f.end, end)
	}
	f.addTo = func(plan *splice.Plan) {
		for _, edit := range edits {
			edit.addTo(plan)
		}
	}
	return f
}

func (e Edit) bounds() (start, end int) {
	if e.Node != nil {
		return e.Node.Start(), e.Node.End()
	}
	return e.Start, e.End
}

func (e Edit) addTo(plan *splice.Plan) {
	switch {
	case e.Node == nil:
		lineEnds := strings.NewReplacer("\r\n", plan.LineEnd, "\n", plan.LineEnd)
		plan.ReplaceRange(e.Start, e.End, lineEnds.Replace(e.Text))
	case e.Text == "":
		plan.Delete(e.Node)
	default:
		code := plan.New(plan.WithLostComments(e.Node, e.Text), e.Node.Start())
		plan.Edits = append(plan.Edits, plan.Replace(e.Node, e.Node.End(), code)...)
	}
}

// dropFixes frees the trees that the fixes of some problems hold. The problems still say whether they are fixable.
func dropFixes(problems []Problem) {
	for i := range problems {
		problems[i].fix = nil
	}
}
