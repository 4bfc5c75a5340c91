package let

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// A Value is what an expression gave for one match.
type Value struct {
	Texts   []string `json:"texts"` // one, unless it is a list
	IsList  bool     `json:"isList"`
	Failure string   `json:"failure"` // why there is none
	// Shapes says what code some of the texts are, without the space around them.
	Shapes map[string]Shape `json:"shapes"`
}

// A Shape says in which ways a text is whole code.
type Shape struct {
	IsExpression, IsType, IsStatements bool
	// HasCommas says that it is expressions with commas between them.
	HasCommas bool
}

// String returns the value in a sentence or a string, where a list has commas.
func (v Value) String() string { return strings.Join(v.Texts, ", ") }

// Err returns the failure as an error, or nil.
func (v Value) Err() error {
	if v.Failure == "" {
		return nil
	}
	return fmt.Errorf("%s; mend it, or narrow the query", v.Failure)
}

// Values are those of one match, by name.
type Values map[string]Value

// A Runner calls a function of compiler.js that runs users' code.
type Runner interface {
	CallUsersCode(ctx context.Context, function string, request, result any) error
}

// A job is the LetJob of let.ts. A capture crosses as ranges of the text, because the texts of matches that lie inside
// each other grow with the square of their number.
type job struct {
	Definitions [][2]string     `json:"definitions"`
	Captures    []sentCapture   `json:"captures"`
	Text        json.RawMessage `json:"text"`
	ScriptKind  ast.ScriptKind  `json:"scriptKind"`
	// Matches has, for each match and each of the captures, the ranges of its texts, or nil if it is absent.
	Matches [][][]unitRange `json:"matches"`
}

type sentCapture struct {
	Name   string `json:"name"`
	IsList bool   `json:"isList"`
}

type unitRange [2]int

// Compute returns the values for each of the matches in a file. For the nil Set, they are all nil.
func (s *Set) Compute(
	ctx context.Context, runner Runner, file *ast.SourceFile, matches []match.Match,
) ([]Values, error) {
	if s == nil || len(matches) == 0 {
		return make([]Values, len(matches)), nil
	}

	request := job{
		Text:       jsontext.AppendString(nil, position.Body(file.Text)),
		ScriptKind: file.ScriptKind,
	}
	for _, d := range s.ordered {
		request.Definitions = append(request.Definitions, [2]string{d.Name, d.Expression})
	}
	for _, name := range s.sentNames() {
		request.Captures = append(request.Captures, sentCapture{Name: name, IsList: s.query.CapturesList(name)})
	}

	lines := position.NewLines(file.Text)
	for _, m := range matches {
		ranges := make([][]unitRange, len(request.Captures))
		for i, capture := range request.Captures {
			ranges[i] = rangesOf(m, capture, lines)
		}
		request.Matches = append(request.Matches, ranges)
	}

	var values []Values
	err := runner.CallUsersCode(ctx, "computeLets", request, &values)
	return values, err
}

// sentNames returns those of all captures. An expression may read one that the check has taken for its own variable.
func (s *Set) sentNames() []string {
	names := s.query.Names()
	if !s.query.Captures(match.WholeMatch) {
		names = append(names, match.WholeMatch)
	}
	return names
}

func rangesOf(m match.Match, sent sentCapture, lines *position.Lines) []unitRange {
	capture, ok := match.CaptureOf(m, sent.Name)
	if !ok {
		return nil
	}

	if !sent.IsList {
		_, isCaptured := m.Captures[sent.Name]
		if isCaptured && capture.Nodes[0].Kind() == ast.KindJsxText {
			capture.Start = StartOf(capture.Nodes[0])
		}
		return []unitRange{{lines.Unit(capture.Start), lines.Unit(capture.End)}}
	}

	ranges := make([]unitRange, len(capture.Nodes))
	for i, n := range capture.Nodes {
		ranges[i] = unitRange{lines.Unit(StartOf(n)), lines.Unit(n.End())}
	}
	return ranges
}

// StartOf returns where a captured node's text starts for an expression. The white space that starts JSX text is part
// of it.
func StartOf(n ast.Node) int {
	if n.Kind() == ast.KindJsxText {
		return n.Pos()
	}
	return n.Start()
}
