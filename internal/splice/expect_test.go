package splice_test

import (
	"slices"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/let"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// rewrite replaces the matches of a pattern in a source.
func rewrite(t *testing.T, pattern, to, source string) (string, error) {
	t.Helper()
	query, err := match.Compile(match.Source{Text: pattern, IsPattern: true}, syntax.PatternParser(t.Context(), syntax.Options{}))
	fixture.Check(t, err)
	template, err := splice.NewTemplate(t.Context(), to, query, nil, syntax.Options{})
	if err != nil {
		return "", err
	}

	file := splice.NewFile(fixture.Parse(t, "a.tsx", source))
	matches := slices.Collect(query.All(file.SourceFile))
	if len(matches) == 0 {
		t.Fatalf("%q has no match in %q", pattern, source)
	}
	edits, err := file.Rewrite(t.Context(), matches, make([]let.Values, len(matches)), template)
	if err != nil {
		return "", err
	}
	text, _, err := file.Apply(t.Context(), edits, splice.Options{})
	return text, err
}

func expectRewrite(t *testing.T, pattern, to, source, expected string) {
	t.Helper()
	text, err := rewrite(t, pattern, to, source)
	fixture.Check(t, err)
	want.Equal(t, text, expected)
}

func expectRewriteRefused(t *testing.T, pattern, to, source, reason string) {
	t.Helper()
	_, err := rewrite(t, pattern, to, source)
	want.Error(t, err, nil, reason)
}

// A change is one step of a plan. It names its node by the node's source, and means the outermost that has it.
type change func(t *testing.T, plan *splice.Plan)

func nodeSpelt(t *testing.T, file *splice.File, source string) ast.Node {
	t.Helper()
	for n := range ast.All[ast.Node](file.SourceFile) {
		if n.Parent() != nil && ast.SourceText(n) == source {
			return n
		}
	}
	t.Fatalf("%q has no node %q", file.Text, source)
	return nil
}

func deleting(node string) change {
	return func(t *testing.T, plan *splice.Plan) {
		plan.Delete(nodeSpelt(t, plan.File, node))
	}
}

func replacing(node, code string) change {
	return func(t *testing.T, plan *splice.Plan) {
		n := nodeSpelt(t, plan.File, node)
		edits := plan.Replace(n, n.End(), plan.New(code, n.Start()))
		plan.Edits = append(plan.Edits, edits...)
	}
}

func replacingRange(start, end int, text string) change {
	return func(_ *testing.T, plan *splice.Plan) {
		plan.ReplaceRange(start, end, text)
	}
}

func insertingBefore(node, code string) change {
	return func(t *testing.T, plan *splice.Plan) {
		n := nodeSpelt(t, plan.File, node)
		plan.Insert(n, plan.New(code, n.Start()), false)
	}
}

func insertingAfter(node, code string) change {
	return func(t *testing.T, plan *splice.Plan) {
		n := nodeSpelt(t, plan.File, node)
		plan.Insert(n, plan.New(code, n.Start()), true)
	}
}

// appending adds code to a list of the first node of a type.
func appending[Owner ast.Node](list, code string) change {
	return func(t *testing.T, plan *splice.Plan) {
		owner := fixture.First[Owner](t, plan.SourceFile)
		plan.Append(owner, list, plan.New(code, owner.Start()))
	}
}

// apply makes some changes to a source in one plan.
func apply(t *testing.T, source string, changes ...change) (string, []splice.Span, error) {
	t.Helper()
	plan := &splice.Plan{File: splice.NewFile(fixture.Parse(t, "a.tsx", source))}
	for _, addTo := range changes {
		addTo(t, plan)
	}
	edits, err := plan.Finish()
	if err != nil {
		return "", nil, err
	}
	return plan.Apply(t.Context(), edits, splice.Options{})
}

func expectChange(t *testing.T, source, expected string, changes ...change) {
	t.Helper()
	text, _, err := apply(t, source, changes...)
	fixture.Check(t, err)
	want.Equal(t, text, expected)
}

func expectChangeRefused(t *testing.T, source, reason string, changes ...change) {
	t.Helper()
	_, _, err := apply(t, source, changes...)
	want.Error(t, err, nil, reason)
}
