package splice

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/schema"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// A Template is code with the metavariables of a pattern. An empty one deletes.
type Template struct {
	text    string
	unit    string // of its indentation
	holes   []hole
	root    ast.Node // the first; nil if the text is not whole code
	written []string // the root's modifiers
}

type hole struct {
	name       string
	start, end int
	many       bool
	// node is the metavariable in the template's tree, or the string that holds it; it may be nil.
	node   ast.Node
	isRoot bool
}

var metavariable = regexp.MustCompile(`\$(?:\$\$)?([A-Z_][A-Z0-9_]*)\b`)

// NewTemplate compiles a template. One that is not whole code, such as "$A, $B", is used as plain text.
func NewTemplate(ctx context.Context, text string, q *match.Query, s *settings.Settings) (*Template, error) {
	t := &Template{text: strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n"))}
	t.unit = indentUnit(t.text)
	roots, offset, err := match.Reading(t.text, syntax.PatternParser(ctx, s))
	if len(roots) > 0 {
		t.root = roots[0]
		for child := range ast.CursorOf(t.root).Children() {
			if is[ast.ModifierLike](child.Node()) {
				t.written = append(t.written, ast.SourceText(child.Node()))
			}
		}
	}
	for _, at := range metavariable.FindAllStringSubmatchIndex(t.text, -1) {
		h := hole{name: t.text[at[2]:at[3]], start: at[0], end: at[1], many: at[2]-at[0] > 1}
		if !q.Captures(h.name) {
			return nil, fmt.Errorf("the template has $%s, which the pattern does not capture; check the name", h.name)
		}
		for _, root := range roots {
			if cursor, ok := ast.CursorOf(root).At(offset + h.start); ok && offset+h.start < root.End() {
				h.node, h.isRoot = cursor.Node(), cursor.Node() == root
			}
		}
		t.holes = append(t.holes, h)
	}
	return t, err
}

// A site is a match, with the matches inside it.
type site struct {
	match.Match
	inner []*site
}

// Rewrite returns the edits that replace each match by the template. Matches come outer ones first. One
// inside a capture is replaced too, and any other inside a match goes with it.
func (f *File) Rewrite(ctx context.Context, matches []match.Match, t *Template) ([]Edit, error) {
	root := &site{Match: match.Match{End: len(f.Text)}}
	open := []*site{root}
	for _, m := range matches {
		for len(open) > 1 && m.Start >= open[len(open)-1].End {
			open = open[:len(open)-1]
		}
		// Two runs of statements can overlap, and then the first wins.
		if outer := open[len(open)-1]; m.End <= outer.End {
			outer.inner = append(outer.inner, &site{Match: m})
			open = append(open, outer.inner[len(outer.inner)-1])
		}
		if len(open) > maxNesting {
			return nil, fault.New(fault.ErrTooDeep, "more than %d matches lie inside each other on line %d; split that expression, or narrow the pattern", maxNesting, f.Position(m.Start).Line)
		}
	}
	r := &rewriter{File: f, Template: t, ctx: ctx, budget: maxReplacements + len(matches)}
	return r.within(0, len(f.Text), root.inner)
}

// maxNesting bounds the depth of recursion, since each match inside a capture takes a few calls.
const maxNesting = 200_000

// A template that repeats a capture doubles the code with each level of nested matches.
const maxReplacements = 1 << 18

type rewriter struct {
	*File
	*Template
	ctx    context.Context
	budget int
}

func (r *rewriter) within(start, end int, sites []*site) ([]Edit, error) {
	plan := &Plan{File: r.File}
	for _, s := range sites {
		if err := r.ctx.Err(); err != nil {
			return nil, err
		}
		switch {
		case s.End <= start || s.Start >= end:
		case s.Start < start || s.End > end:
			edits, err := r.within(start, end, s.inner)
			if err != nil {
				return nil, err
			}
			plan.Edits = append(plan.Edits, edits...)
		case is[*ast.HeritageClause](s.Node.Parent()) && is[ast.TypeNode](r.root) && !is[*ast.TypeReference](r.root) && !is[ast.Expression](r.root):
			// extends Array<T> cannot become extends T[].
			edits, err := r.within(start, end, s.inner)
			plan.Edits, plan.Err = append(plan.Edits, edits...), cmp.Or(plan.Err, err)
		case r.text == "":
			for c, ok := ast.CursorOf(s.Node), true; ok && c.Node().End() <= s.End && c.Node().Start() < s.End; c, ok = c.Next() {
				plan.Delete(c.Node())
			}
		default:
			code, err := r.fill(s)
			if err != nil {
				return nil, err
			}
			if s.Start == start && s.End == end && end-start < len(r.Text) {
				plan.Edits = append(plan.Edits, Edit{Start: start, End: end, Code: code}) // the capture's own guard decides
			} else {
				plan.Edits = append(plan.Edits, r.replaceSite(s, code, start, end)...)
			}
		}
	}
	return plan.Finish()
}

// replaceSite keeps the semicolon that a pattern lets pass unmentioned.
func (r *rewriter) replaceSite(s *site, code *Code, start, end int) []Edit {
	if is[ast.Statement](s.Node) && r.Text[s.End-1] == ';' && !strings.HasSuffix(r.text, ";") && !r.endsInBlockOrRest() {
		code = Row(code, raw(";"))
	}
	if r.unwrapsJSX(s) {
		return []Edit{{Start: s.Start, End: s.End, Code: code}}
	}
	inCapture := end-start < len(r.Text)
	if field := FieldOf(s.Node); inCapture && field != nil && field.Shape == schema.List && !isItem(s.Node) && s.Node.Parent().Start() < start {
		// An argument may have become an element of an array.
		return []Edit{{Start: s.Start, End: s.End, Code: r.InPlaceOf(s.Node, code, false)}}
	}
	return r.Replace(s.Node, s.End, code)
}

func (r *rewriter) endsInBlockOrRest() bool {
	last := len(r.holes) - 1
	return strings.HasSuffix(r.text, "}") && !strings.Contains(r.text, "=") || last >= 0 && r.holes[last].end == len(r.text) && r.holes[last].many
}
