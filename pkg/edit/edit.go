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
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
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
// which may hold parsed ones. A copy of a parsed node counts as built. Any fault in an edit is reported by [Editor.Apply].
type Editor struct {
	file    *splice.File
	err     error // if there is no file
	steps   []step
	imports []Import
	removed []string          // imported names
	copied  map[ast.Node]bool // the nodes that give way to a copy of themselves
}

// A step is an edit at a node. Its code is nil if it has none.
type step struct {
	at, code ast.Node
	do       func(p *splice.Plan, code *splice.Code)
	replaces bool
}

// New returns an editor for a parsed file.
func New(file *ast.SourceFile) *Editor {
	if file == nil {
		return &Editor{file: splice.NewFile(&ast.SourceFile{}), err: errors.New("there is no file to edit; pass edit.New a parsed one")}
	}
	return &Editor{file: splice.NewFile(file), copied: map[ast.Node]bool{}}
}

func (e *Editor) add(at, code ast.Node, do func(*splice.Plan, *splice.Code)) {
	if code == nil {
		code = (*ast.Identifier)(nil) // the printer reports it
	}
	e.steps = append(e.steps, step{at: at, code: code, do: do})
}

// Replace puts code in the place of n. The comments before and after n stay, and so do those in it about
// code that is still there.
func (e *Editor) Replace(n, code ast.Node) {
	e.add(n, withoutDocsOf(n, code), func(p *splice.Plan, code *splice.Code) {
		end := n.End()
		// A tag's range runs up to the next tag.
		if _, isTag := n.(ast.JSDocTagNode); isTag {
			end = n.Start() + len(strings.TrimRight(ast.SourceText(n), " \t\r\n*"))
		}
		p.Edits = append(p.Edits, p.Replace(n, end, code)...)
	})
	e.steps[len(e.steps)-1].replaces = true
	if isCopy(code, n) && e.err == nil {
		e.copied[n] = true
		for _, doc := range printing.DocsOf(n) {
			if !slices.Contains(printing.DocsOf(code), doc) {
				e.Delete(doc)
			}
		}
	}
}

// isCopy reports whether code was made by copying the struct of n.
func isCopy(code, n ast.Node) bool {
	return printing.IsNode(code) && printing.IsNode(n) && code != n && code.Kind() == n.Kind() && code.Parent() == n.Parent() && code.End() == n.End()
}

// withoutDocsOf takes from a copy of n the doc comments that stay in the file.
func withoutDocsOf(n, code ast.Node) ast.Node {
	if !isCopy(code, n) || printing.DocsOf(code) == nil {
		return code
	}
	stays := func(doc *ast.JSDoc) bool { return slices.Contains(printing.DocsOf(n), doc) }
	return printing.WithDocs(code, slices.DeleteFunc(slices.Clone(printing.DocsOf(code)), stays))
}

// ReplaceRange puts text in the place of a range of bytes, exactly as it is given.
func (e *Editor) ReplaceRange(start, end int, text string) {
	e.steps = append(e.steps, step{at: e.file.SourceFile, do: func(p *splice.Plan, _ *splice.Code) { p.ReplaceRange(start, end, text) }})
}

// InsertBefore adds code before n and its comments. N is in a list, or is the body of an if or a loop.
func (e *Editor) InsertBefore(n, code ast.Node) {
	e.add(n, code, func(p *splice.Plan, code *splice.Code) { p.Insert(n, code, false) })
}

// InsertAfter is like [Editor.InsertBefore] for the other side.
func (e *Editor) InsertAfter(n, code ast.Node) {
	e.add(n, code, func(p *splice.Plan, code *splice.Code) { p.Insert(n, code, true) })
}

// Append adds code at the end of one of n's lists, such as "arguments", which may be empty or absent. A
// modifier goes where the grammar wants it among the others.
func (e *Editor) Append(n ast.Node, field string, code ast.Node) {
	e.add(n, code, func(p *splice.Plan, code *splice.Code) { p.Append(n, field, code) })
}

// Delete removes n with its doc comment, its directives, the comment that ends its line, and the comma, colon or keyword that belongs to it.
// The expression of a statement takes the statement along. A child that its parent needs is an error.
func (e *Editor) Delete(n ast.Node) {
	e.steps = append(e.steps, step{at: n, do: func(p *splice.Plan, _ *splice.Code) { p.Delete(n) }})
}

// Apply returns the change that the edits make. It parses the result, so it takes the parser's options.
func (e *Editor) Apply(ctx context.Context, opts ...parser.Option) (Change, error) {
	change, _, err := e.apply(ctx, opts)
	return change, err
}

func (e *Editor) apply(ctx context.Context, opts []parser.Option) (Change, []splice.Span, error) {
	if e.err != nil {
		return Change{}, nil, e.err
	}
	s := settings.Of(opts...)
	texts, err := e.texts(ctx, s)
	if err != nil {
		return Change{}, nil, fmt.Errorf("%s: %w", e.file.FileName, err)
	}
	plan := &splice.Plan{File: e.file}
	imported := e.planImports(plan)
	for i, step := range e.steps {
		step.do(plan, e.codeFor(plan, step, texts[i]))
	}
	edits, err := plan.Finish()
	if err != nil {
		return Change{}, nil, err
	}
	splicing := splice.OptionsOf(s)
	text, spans, err := e.file.Apply(ctx, edits, splicing)
	if err == nil {
		err = e.refuseClashes(ctx, imported, text, splicing)
	}
	if err != nil {
		return Change{}, nil, err
	}
	return Change{File: e.file.FileName, Old: e.file.Text, New: text, Encoding: e.file.Encoding, FromFS: syntax.FromFS(e.file.SourceFile)}, spans, nil
}

func (e *Editor) codeFor(plan *splice.Plan, s step, text string) *splice.Code {
	if s.replaces {
		var removals []splice.Edit
		text, removals = e.file.WithDirectives(s.at, text)
		plan.Edits = append(plan.Edits, removals...)
		text = e.file.WithLostComments(s.at, text)
	}
	if _, isText := s.code.(printing.Text); isText {
		return e.file.New(text, s.at.Start())
	}
	return e.file.Printed(text, s.at.Start())
}

// texts returns the code of each step. All built nodes are printed in one call.
func (e *Editor) texts(ctx context.Context, s *settings.Settings) ([]string, error) {
	verbatim := func(n ast.Node) (string, bool) {
		if text, ok := n.(printing.Text); ok {
			return text.Code, true
		}
		if !printing.IsParsed(n) {
			return "", false
		}
		return e.file.Movable(n, e.copied[n.Parent()])
	}
	texts := make([]string, len(e.steps))
	var built []ast.Node
	var places []int
	for i, step := range e.steps {
		if !printing.IsParsed(step.at) || ast.FileOf(step.at) != e.file.SourceFile {
			return nil, fmt.Errorf("edit %d is at a node that is not in this file's tree", i+1)
		}
		var ok bool
		texts[i], ok = verbatim(step.code)
		if !ok && step.code != nil {
			built, places = append(built, step.code), append(places, i)
		}
	}
	if len(built) == 0 {
		return texts, s.Err()
	}
	printed, err := printing.Print(ctx, built, verbatim, s)
	for i, code := range printed {
		texts[places[i]] = code
	}
	return texts, err
}
