package splice

import (
	"context"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A site is a match, with the matches inside it.
type site struct {
	match.Match
	inner []*site
}

// Rewrite returns the edits that replace each match by the template. Matches come outer ones first. One
// inside a capture is replaced too, and any other inside a match goes with it.
func (f *File) Rewrite(ctx context.Context, matches []match.Match, t *Template) ([]Edit, error) {
	if t.isIdentity {
		return nil, nil
	}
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
	r := &rewriter{File: f, Template: t, ctx: ctx, budget: maxReplacements + len(matches), siteEdges: map[int]bool{}}
	for _, m := range matches {
		if isElement(m.Node) {
			r.siteEdges[m.Start], r.siteEdges[m.End] = true, true
		}
	}
	return r.within(region{span: span{0, len(f.Text)}}, root.inner)
}

// maxNesting bounds the depth of recursion, since each match inside a capture takes a few calls.
const maxNesting = 200_000

// A template that repeats a capture doubles the code with each level of nested matches.
const maxReplacements = 1 << 18

type rewriter struct {
	*File
	*Template
	ctx       context.Context
	budget    int
	siteEdges map[int]bool // the starts and ends of the matches that are JSX
}

// A region is the text in which matches are replaced: the file, or a capture, which moves away from its holder.
type region struct {
	span
	holder ast.Node // nil for the file
}

// nodes returns the site's node, or its run of statements.
func (s *site) nodes() []ast.Node {
	nodes := []ast.Node{s.Node}
	for last := ast.CursorOf(s.Node); last.Node().End() < s.End; {
		last, _ = last.Next()
		nodes = append(nodes, last.Node())
	}
	return nodes
}

func (r *rewriter) within(where region, sites []*site) ([]Edit, error) {
	plan := &Plan{File: r.File}
	for _, s := range sites {
		if err := r.ctx.Err(); err != nil {
			return nil, err
		}
		var edits []Edit
		var err error
		switch {
		case s.End <= where.start || s.Start >= where.end:
		case s.Start < where.start || s.End > where.end || r.cannotBeExtended(s) || r.isOnlyAName(s):
			edits, err = r.within(where, s.inner)
		case r.deletes:
			for _, n := range s.nodes() {
				plan.Delete(n)
			}
		default:
			edits, err = r.replace(s, where)
		}
		if err != nil {
			return nil, err
		}
		plan.Edits = append(plan.Edits, edits...)
	}
	return plan.Finish()
}

// cannotBeExtended spares extends Array<T>, which cannot become extends T[].
func (r *rewriter) cannotBeExtended(s *site) bool {
	root := r.forms[0].root()
	return is[*ast.HeritageClause](s.Node.Parent()) && is[ast.TypeNode](root) && !is[*ast.TypeReference](root) && !is[ast.Expression](root)
}

// isOnlyAName spares the isNaN of Number.isNaN, or of { isNaN: 1 }, where the template is an expression and no name.
func (r *rewriter) isOnlyAName(s *site) bool {
	field := FieldOf(s.Node)
	if !is[*ast.Identifier](s.Node) || field == nil {
		return false
	}
	root := r.forms[0].root()
	switch {
	case !is[ast.Expression](root) || is[ast.MemberName](root):
		return false
	case field.Type == "PropertyName":
		return !is[ast.PropertyName](root) && !is[*ast.ArrayLiteralExpression](root) // that spells a computed one
	}
	return field.Type == "MemberName" || is[*ast.QualifiedName](s.Node.Parent()) && field.Name == "right"
}

func (r *rewriter) replace(s *site, where region) ([]Edit, error) {
	code, moved, err := r.fill(s, r.surroundingsOf(s, where))
	if err != nil {
		return nil, err
	}
	edits := removalsOf(moved)

	isTopOfCapture := where.holder != nil && s.Node.Parent() == where.holder
	switch {
	case unwrapsJSX(r.formFor(s.Node), s):
	case isTopOfCapture && s.Start == where.start && s.End == where.end && !isJSXChild(s.Node):
		// The capture's own guard decides.
	case isTopOfCapture && !isItem(s.Node):
		// An argument may have become an element of an array.
		code = r.InPlaceOf(s.Node, code, false)
	default:
		return append(edits, r.replaceIn(where, s.Node, s.End, code)...), nil
	}
	return append(edits, Edit{Start: s.Start, End: s.End, Code: code}), nil
}
