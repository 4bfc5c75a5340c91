package splice

// A prologue is the strings that open a file or a function. A "use strict", or the like, has its effect only there.
// The tree does not show that, so verifying the tree is not enough.

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// usePrefix starts the strings that matter, such as "use strict" and "use server".
const usePrefix = "use "

// verifyPrologues refuses a result in which such a string has gained or lost its effect.
func (f *File) verifyPrologues(t *trial) error {
	if !strings.Contains(t.tree.Text, usePrefix) {
		return nil
	}
	for statement, text := range useStatements(t.tree) {
		old := f.keptStatement(statement, t.spans)
		if old == nil && !isInPrologue(statement) {
			// It may be a computed copy of one that had its effect.
			old = f.lostUseStatement(text, t.spans)
		}
		if old == nil {
			continue
		}

		hadEffect := isInPrologue(old)
		hasEffect := isInPrologue(statement)
		switch {
		case hadEffect && !hasEffect:
			return f.errorAt(old.Start(),
				"after the change, %q would no longer come first, and so lose its effect; put new code after it",
				text)
		case hasEffect && !hadEffect:
			return f.errorAt(old.Start(),
				"after the change, %q would come first, and so take effect; delete it too", text)
		}
	}
	return nil
}

// useStatements yields the statements that are such a string, with its text.
func useStatements(tree *ast.SourceFile) iter.Seq2[ast.Node, string] {
	return func(yield func(ast.Node, string) bool) {
		for statement := range ast.All[*ast.ExpressionStatement](tree) {
			literal, ok := statement.Expression.(*ast.StringLiteral)
			if ok && strings.HasPrefix(literal.Text, usePrefix) && !yield(statement, literal.Text) {
				return
			}
		}
	}
}

// lostUseStatement returns one of the file with some text that had its effect and is not kept, or nil.
func (f *File) lostUseStatement(wanted string, spans []Span) ast.Node {
	for statement, text := range useStatements(f.SourceFile) {
		keepsIt := func(s Span) bool { return s.From <= statement.Start() && statement.Start() < s.From+s.Length }
		if text == wanted && isInPrologue(statement) && !slices.ContainsFunc(spans, keepsIt) {
			return statement
		}
	}
	return nil
}

// keptStatement returns the statement of the file from which a statement of the result has its first token, or nil.
func (f *File) keptStatement(statement ast.Node, spans []Span) ast.Node {
	start := statement.Start()
	i := sort.Search(len(spans), func(i int) bool { return spans[i].To+spans[i].Length > start })
	if i == len(spans) || spans[i].To > start {
		return nil
	}

	oldStart := spans[i].From + start - spans[i].To
	first, ok := ast.CursorOf(f.SourceFile).At(oldStart)
	if !ok || !is[*ast.ExpressionStatement](first.Node().Parent()) {
		return nil
	}
	return first.Node().Parent()
}

// isInPrologue reports whether only strings come before a statement in its file, function or namespace.
func isInPrologue(statement ast.Node) bool {
	if !canHavePrologue(statement.Parent()) {
		return false
	}
	for cursor, ok := ast.CursorOf(statement).Prev(); ok; cursor, ok = cursor.Prev() {
		earlier, isExpression := cursor.Node().(*ast.ExpressionStatement)
		if !isExpression || !is[*ast.StringLiteral](earlier.Expression) {
			return false
		}
	}
	return true
}

func canHavePrologue(n ast.Node) bool {
	switch n.(type) {
	case *ast.SourceFile, *ast.ModuleBlock:
		return true
	case *ast.Block:
		return isFunction(n.Parent())
	}
	return false
}
