package edit

import (
	"context"
	"fmt"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/tree/printing"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// Apply returns the change that the edits make. It parses the result, so it takes the parser's options.
func (e *Editor) Apply(ctx context.Context, opts ...parser.Option) (Change, error) {
	change, _, err := e.apply(ctx, opts)
	return change, err
}

// apply also returns the parts of the old text that the new one keeps.
func (e *Editor) apply(ctx context.Context, opts []parser.Option) (Change, []splice.Span, error) {
	if e.err != nil {
		return Change{}, nil, e.err
	}
	all := settings.Of(opts...)
	texts, err := e.textsOfSteps(ctx, all)
	if err != nil {
		return Change{}, nil, fmt.Errorf("%s: %w", e.file.FileName, err)
	}

	plan := &splice.Plan{File: e.file}
	imported := e.planImports(plan)
	for i, step := range e.steps {
		e.planStep(plan, step, texts[i])
	}
	edits, err := plan.Finish()
	if err != nil {
		return Change{}, nil, err
	}

	splicing := splice.OptionsOf(all)
	text, kept, err := e.file.Apply(ctx, edits, splicing)
	if err != nil {
		return Change{}, nil, err
	}
	if err := e.refuseClashes(ctx, imported, text, splicing); err != nil {
		return Change{}, nil, err
	}
	change := Change{
		File:     e.file.FileName,
		Old:      e.file.Text,
		New:      text,
		Encoding: e.file.Encoding,
		FromFS:   syntax.FromFS(e.file.SourceFile),
	}
	return change, kept, nil
}

// planStep adds a step to a plan, given the text of its code.
func (e *Editor) planStep(plan *splice.Plan, s step, text string) {
	if s.replaces {
		withDirectives, removals := e.file.WithDirectives(s.at, text)
		plan.Edits = append(plan.Edits, removals...)
		text = e.file.WithLostComments(s.at, withDirectives)
	}

	var code *splice.Code
	if _, isText := s.code.(printing.Text); isText {
		code = e.file.New(text, s.at.Start())
	} else {
		code = e.file.Printed(text, s.at.Start())
	}
	s.addTo(plan, code)
}

// textsOfSteps returns the text of each step's code. All built nodes are printed in one call.
func (e *Editor) textsOfSteps(ctx context.Context, all *settings.Settings) ([]string, error) {
	texts := make([]string, len(e.steps))
	var built []ast.Node
	var stepIndexes []int // of the built nodes
	for i, step := range e.steps {
		if !printing.IsParsed(step.at) || ast.FileOf(step.at) != e.file.SourceFile {
			return nil, fmt.Errorf("edit %d is at a node that is not in this file's tree", i+1)
		}
		text, ok := e.verbatim(step.code)
		texts[i] = text
		if !ok && step.code != nil {
			built = append(built, step.code)
			stepIndexes = append(stepIndexes, i)
		}
	}
	if len(built) == 0 {
		return texts, all.Err()
	}

	printed, err := printing.Print(ctx, built, e.verbatim, all)
	for i, text := range printed {
		texts[stepIndexes[i]] = text
	}
	return texts, err
}

// verbatim returns the text of a node that needs no printing: a [Text], or a parsed one.
func (e *Editor) verbatim(n ast.Node) (string, bool) {
	if text, ok := n.(printing.Text); ok {
		return text.Code, true
	}
	if !printing.IsParsed(n) {
		return "", false
	}
	return e.file.Movable(n, e.copied[n.Parent()])
}
