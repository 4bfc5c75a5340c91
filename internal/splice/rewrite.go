package splice

// Matches can lie inside each other, so a rewrite is recursive. The outermost sites of a region become edits. Filling
// the template for one of them makes each capture a region of its own, in which the inner sites are replaced.

import (
	"context"
	"maps"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// maxNesting bounds the depth of recursion, since each match inside a capture takes a few calls.
const maxNesting = 200_000

// maxReplacements bounds the replacements beyond one for each match. A template that repeats a capture doubles the
// code with each level of nested matches.
const maxReplacements = 1 << 18

// A site is a match, with the matches inside it.
type site struct {
	match.Match
	values let.Values
	inner  []*site
}

func (s *site) span() span { return span{s.Start, s.End} }

// nodes returns the site's node, or its run of statements.
func (s *site) nodes() []ast.Node { return match.NodesOf(s.Match) }

// captureWhole makes the whole match one of the site's captures.
func (s *site) captureWhole() {
	whole, _ := match.CaptureOf(s.Match, match.WholeMatch)
	captures := map[string]match.Capture{match.WholeMatch: whole}
	maps.Copy(captures, s.Captures)
	s.Captures = captures
}

// A region is the text in which matches are replaced: the file, or a capture, which moves away from its holder.
type region struct {
	span
	holder ast.Node // the parent of the capture's nodes; nil for the file
}

func (r region) isCapture() bool { return r.holder != nil }

// A rewriter replaces the matches in one file.
type rewriter struct {
	*File
	template     *Template
	ctx          context.Context
	budget       int          // the number of replacements that it may still make
	elementEdges map[int]bool // the starts and ends of the matches that are JSX
}

// Rewrite returns the edits that replace each match by the template. Matches come outer ones first. One
// inside a capture is replaced too, and any other inside a match goes with it. There are values for each match.
func (f *File) Rewrite(ctx context.Context, matches []match.Match, values []let.Values, t *Template) ([]Edit, error) {
	if t.isIdentity {
		return nil, nil
	}
	sites, err := f.sitesOf(matches, values, t)
	if err != nil {
		return nil, err
	}

	r := &rewriter{
		File:         f,
		template:     t,
		ctx:          ctx,
		budget:       maxReplacements + len(matches),
		elementEdges: elementEdgesOf(matches),
	}
	wholeFile := region{span: span{0, len(f.Text)}}
	return r.editsWithin(wholeFile, sites)
}

// sitesOf arranges matches as trees, and returns the outermost.
func (f *File) sitesOf(matches []match.Match, values []let.Values, t *Template) ([]*site, error) {
	root := &site{Match: match.Match{End: len(f.Text)}}
	open := []*site{root} // the sites around the current match
	for i, m := range matches {
		for len(open) > 1 && m.Start >= open[len(open)-1].End {
			open = open[:len(open)-1]
		}

		// Two runs of statements can overlap, and then the first wins.
		outer := open[len(open)-1]
		if m.End > outer.End {
			continue
		}

		s := &site{Match: m, values: values[i]}
		s.End = match.EndOfCode(m) // The space after JSX text stays, because it may show.
		if t.usesWhole {
			s.captureWhole()
		}
		outer.inner = append(outer.inner, s)
		open = append(open, s)
		if len(open) > maxNesting {
			return nil, fault.New(fault.ErrTooDeep,
				"more than %d matches lie inside each other on line %d; split that expression, or narrow the pattern",
				maxNesting, f.Position(m.Start).Line)
		}
	}
	return root.inner, nil
}

func elementEdgesOf(matches []match.Match) map[int]bool {
	edges := map[int]bool{}
	for _, m := range matches {
		if isJSXElement(m.Node) {
			edges[m.Start] = true
			edges[m.End] = true
		}
	}
	return edges
}

// editsWithin returns the edits for those of some sites, or of the sites inside them, that lie in a region.
func (r *rewriter) editsWithin(where region, sites []*site) ([]Edit, error) {
	plan := &Plan{File: r.File}
	for _, s := range sites {
		if err := r.ctx.Err(); err != nil {
			return nil, err
		}
		if !where.overlaps(s.span()) {
			continue
		}

		var edits []Edit
		var err error
		switch {
		case !where.contains(s.span()) || r.isOnlySpace(s) || r.cannotBeExtended(s) || r.isOnlyAName(s):
			edits, err = r.editsWithin(where, s.inner)
		case r.template.Deletes(s.values):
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

// isOnlySpace spares the white space between JSX tags, unless that is to be deleted.
func (r *rewriter) isOnlySpace(s *site) bool {
	return is[*ast.JsxText](s.Node) && s.span().isEmpty() && !r.template.deletes
}

// cannotBeExtended spares extends Array<T>, which cannot become extends T[].
func (r *rewriter) cannotBeExtended(s *site) bool {
	if !is[*ast.HeritageClause](s.Node.Parent()) {
		return false
	}
	root := r.template.likeliestRoot()
	return is[ast.TypeNode](root) && !is[*ast.TypeReference](root) && !is[ast.Expression](root)
}

// isOnlyAName spares the isNaN of Number.isNaN, or of { isNaN: 1 }, where the template is an expression and no name.
func (r *rewriter) isOnlyAName(s *site) bool {
	field := FieldOf(s.Node)
	if !is[*ast.Identifier](s.Node) || field == nil {
		return false
	}
	root := r.template.likeliestRoot()
	if !is[ast.Expression](root) || is[ast.MemberName](root) {
		return false
	}

	if field.Type == "PropertyName" {
		spellsComputedName := is[*ast.ArrayLiteralExpression](root)
		return !is[ast.PropertyName](root) && !spellsComputedName
	}
	endsQualifiedName := is[*ast.QualifiedName](s.Node.Parent()) && field.Name == "right"
	return field.Type == "MemberName" || endsQualifiedName
}

func (r *rewriter) isInDocComment(s *site) bool {
	i := commentAfter(r.SourceFile, s.Start)
	return i < len(r.Comments) && r.Comments[i].Start <= s.Start && s.Start < r.Comments[i].End
}

// replace returns the edits that put the filled template in the place of a site.
func (r *rewriter) replace(s *site, where region) ([]Edit, error) {
	code, moved, err := r.fill(s, r.surroundingsOf(s, where))
	if err != nil {
		return nil, err
	}
	edits := removalsOf(moved)

	isTopOfCapture := where.isCapture() && s.Node.Parent() == where.holder
	isWholeCapture := isTopOfCapture && s.span() == where.span
	switch {
	case unwrapsJSX(r.template.formFor(s), s):
		// Children among children need no guard.
	case r.isInDocComment(s):
		// A trial does not look into those.
	case isWholeCapture && !isJSXChild(s.Node):
		// The capture's own guard decides.
	case isTopOfCapture && !isItem(s.Node):
		// An argument may have become an element of an array.
		code = r.InPlaceOf(s.Node, code, false)
	case isArrowBody(s.Node):
		code, err = r.newFilling(s).asArrowBody(code)
		return append(edits, r.placeGuarded(where, s.Node, s.End, code)...), err
	default:
		return append(edits, r.replaceIn(where, s.Node, s.End, code)...), nil
	}
	return append(edits, Edit{Start: s.Start, End: s.End, Code: code}), nil
}
