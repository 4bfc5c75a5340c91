// Package edit changes a file and keeps all its other bytes: comments, blank lines, quotes, line ends
// and encoding.
//
// An [Editor] collects edits to a tree, which itself never changes. [Editor.Apply] makes a [Change] of
// them, and [Write] saves the changes to any number of files safely.
//
// New code takes the file's indentation and line ends. It gets brackets, braces, commas and semicolons
// where it, or the code around it, would otherwise parse differently.
package edit

import (
	"errors"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/pkg/ast"
)

var (
	// ErrOverlap is the error for two edits of the same text.
	ErrOverlap = splice.ErrOverlap
	// ErrSyntax is the error for edits whose result has a syntax error that the file did not have.
	ErrSyntax = splice.ErrSyntax
)

// Text returns source code in the form of a node, for the methods of [Editor] and for the printer.
func Text(code string) ast.Node { return printing.NewText(code) }

// An Editor collects the edits to one file. Their order matters only among insertions at one place.
//
// New code is a [Text], a parsed node, which keeps its text, or a node built from struct literals,
// which may hold parsed ones. A copy of a parsed node counts as built. Any fault in an edit is
// reported by [Editor.Apply].
type Editor struct {
	file    *splice.File
	err     error // if there is no file
	steps   []step
	imports []Import
	removed []string          // imported names
	copied  map[ast.Node]bool // the nodes that give way to a copy of themselves
}

// A step is an edit at a node.
type step struct {
	at       ast.Node
	code     ast.Node // nil if the edit brings none
	replaces bool     // the code takes the place of the node
	addTo    func(plan *splice.Plan, code *splice.Code)
}

// New returns an editor for a parsed file.
func New(file *ast.SourceFile) *Editor {
	if file == nil {
		return &Editor{
			file: splice.NewFile(&ast.SourceFile{}),
			err:  errors.New("there is no file to edit; pass edit.New a parsed one"),
		}
	}
	return &Editor{file: splice.NewFile(file), copied: map[ast.Node]bool{}}
}

// addWithCode notes a step that needs code. Where the caller gave none, it gets a nil node for the printer to report.
func (e *Editor) addWithCode(s step) {
	if s.code == nil {
		s.code = (*ast.Identifier)(nil)
	}
	e.steps = append(e.steps, s)
}

// Replace puts code in the place of n. The comments before and after n stay, and so do those in it about
// code that is still there.
func (e *Editor) Replace(n, code ast.Node) {
	replace := func(plan *splice.Plan, code *splice.Code) {
		plan.Edits = append(plan.Edits, plan.Replace(n, visibleEnd(n), code)...)
	}
	if e.err != nil || !isCopy(code, n) {
		e.addWithCode(step{at: n, code: code, replaces: true, addTo: replace})
		return
	}

	// The doc comments of n stand before it, and so outside what is replaced. Those that the copy still has stay
	// there, and must not be printed again. The others go.
	e.copied[n] = true
	e.addWithCode(step{at: n, code: withoutDocsOf(n, code), replaces: true, addTo: replace})
	for _, doc := range printing.DocsOf(n) {
		if !slices.Contains(printing.DocsOf(code), doc) {
			e.Delete(doc)
		}
	}
}

// visibleEnd returns where the text of a node ends. A tag's range runs further, up to the next tag.
func visibleEnd(n ast.Node) int {
	if _, isTag := n.(ast.JSDocTagNode); isTag {
		return n.Start() + len(strings.TrimRight(ast.SourceText(n), " \t\r\n*"))
	}
	return n.End()
}

// isCopy reports whether code was made by copying the struct of n.
func isCopy(code, n ast.Node) bool {
	if !printing.IsNode(code) || !printing.IsNode(n) || code == n {
		return false
	}
	return code.Kind() == n.Kind() && code.Parent() == n.Parent() && code.End() == n.End()
}

// withoutDocsOf returns a copy of n without the doc comments that it shares with n.
func withoutDocsOf(n, copied ast.Node) ast.Node {
	docs := printing.DocsOf(copied)
	if docs == nil {
		return copied
	}
	isShared := func(doc *ast.JSDoc) bool { return slices.Contains(printing.DocsOf(n), doc) }
	return printing.WithDocs(copied, slices.DeleteFunc(slices.Clone(docs), isShared))
}

// ReplaceRange puts text in the place of a range of bytes, exactly as it is given.
func (e *Editor) ReplaceRange(start, end int, text string) {
	replace := func(plan *splice.Plan, _ *splice.Code) { plan.ReplaceRange(start, end, text) }
	e.steps = append(e.steps, step{at: e.file.SourceFile, addTo: replace})
}

// InsertBefore adds code before n and its comments. N is in a list, or is the body of an if or a loop.
func (e *Editor) InsertBefore(n, code ast.Node) {
	insert := func(plan *splice.Plan, code *splice.Code) { plan.Insert(n, code, false) }
	e.addWithCode(step{at: n, code: code, addTo: insert})
}

// InsertAfter is like [Editor.InsertBefore] for the other side.
func (e *Editor) InsertAfter(n, code ast.Node) {
	insert := func(plan *splice.Plan, code *splice.Code) { plan.Insert(n, code, true) }
	e.addWithCode(step{at: n, code: code, addTo: insert})
}

// Append adds code at the end of one of n's lists, such as "arguments", which may be empty or absent. A
// modifier goes where the grammar wants it among the others.
func (e *Editor) Append(n ast.Node, field string, code ast.Node) {
	appendCode := func(plan *splice.Plan, code *splice.Code) { plan.Append(n, field, code) }
	e.addWithCode(step{at: n, code: code, addTo: appendCode})
}

// Delete removes n with its doc comment, its directives, the comment that ends its line, and the comma, colon or
// keyword that belongs to it. The expression of a statement takes the statement along. A child that its parent
// needs is an error.
func (e *Editor) Delete(n ast.Node) {
	remove := func(plan *splice.Plan, _ *splice.Code) { plan.Delete(n) }
	e.steps = append(e.steps, step{at: n, addTo: remove})
}
