package splice

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// ErrSyntax is the error for a result with a syntax error that the file did not have.
var ErrSyntax = errors.New("the change would cause a syntax error")

// Apply returns the file's text after the edits, and the parts of it that were kept.
func (f *File) Apply(ctx context.Context, edits []Edit, options Options) (string, []Span, error) {
	code, err := f.Compose(0, len(f.Text), edits)
	if err != nil || len(edits) == 0 {
		return f.Text, []Span{{Length: len(f.Text)}}, err
	}

	// Pieces share the file's text, so a small template can stand for a vast result.
	length := code.length()
	growth := length - int64(len(f.Text))
	if limit := max(options.MaxFileSize, workspace.DefaultMaxFileSize); growth > limit {
		tooLarge := fault.New(fault.ErrTooLarge,
			"the change would add more than %s to the file; look for code that it repeats", size.Format(limit))
		return "", nil, fault.In(f.FileName, tooLarge)
	}

	var result rendered
	timeLimit := options.Parsing.Limits.TimeInGo(int(length))
	err = engine.Limit(ctx, timeLimit, "the change", func(ctx context.Context) (err error) {
		result, err = f.renderFile(ctx, code, edits, options)
		return err
	})
	if fault.IsLimit(err) {
		return "", nil, fault.In(f.FileName, err)
	}
	if err != nil {
		return "", nil, err
	}
	return result.text, result.spans, nil
}

// A rendered is the final text of some code, with the parts of the file that it keeps.
type rendered struct {
	text  string
	spans []Span
}

// renderFile renders the code that the edits compose: in sections if that works, and else as a whole.
func (f *File) renderFile(ctx context.Context, code *Code, edits []Edit, options Options) (rendered, error) {
	// Raw edits make no claim about the tree, and the tree of a file with syntax errors is guesswork.
	var toVerify []ast.Statement
	hasRawEdits := slices.ContainsFunc(edits, func(e Edit) bool { return e.isRaw })
	if !hasRawEdits && len(f.Diagnostics) == 0 {
		toVerify = f.Statements
	}

	if sections := f.sections(toVerify, edits); len(sections) > 1 {
		result, err := f.renderSections(ctx, sections, options)
		if err == nil || fault.IsLimit(err) || ctx.Err() != nil {
			return result, err
		}
		code.forgetMending()
	}

	result, _, err := f.render(ctx, code, toVerify, options)
	return result, err
}

// render mends code until it parses as it should, and verifies what it keeps of some statements. It also returns the
// tree of the last trial.
func (f *File) render(
	ctx context.Context, code *Code, toVerify []ast.Statement, options Options,
) (rendered, *ast.SourceFile, error) {
	s := &settler{file: f, ctx: ctx, options: options, code: code}
	last, err := s.settle()
	if err != nil {
		return rendered{}, nil, err
	}
	if err := f.check(ctx, last, code, toVerify); err != nil {
		return rendered{}, nil, err
	}

	// Only a parse tells which lines of new text lie in a literal, so indenting comes last.
	literals := literalsOf(last.tree)
	final := rendering{finish: func(c *Code) string { return f.reindent(c, literals) }}
	final.writeAll(code)
	return rendered{text: final.String(), spans: final.spans}, last.tree, nil
}

// check returns the reason, if there is one, to refuse settled code.
func (f *File) check(ctx context.Context, last *trial, code *Code, toVerify []ast.Statement) error {
	if err := f.NewErrors(last.tree); err != nil {
		return err
	}
	if err := last.refusal(); err != nil {
		return err
	}
	if err := f.verify(ctx, toVerify, code, last.tree); err != nil {
		return err
	}
	if len(toVerify) == 0 {
		return nil
	}
	if err := f.verifyGrammar(last); err != nil {
		return err
	}
	return f.verifyPrologues(last)
}

// Parse parses a new text of the file, without its doc comments.
func (f *File) Parse(ctx context.Context, text string, options Options) (*ast.SourceFile, error) {
	options.Parsing.Language = syntax.Language{ScriptKind: string(f.ScriptKind), SkipJSDoc: true}
	source := workspace.Source{Name: f.FileName, Text: charset.Text{UTF8: text}}
	return syntax.Parse(ctx, nil, source, options.Parsing)
}

// NewErrors returns ErrSyntax if the tree has a syntax error that the file has not.
func (f *File) NewErrors(tree *ast.SourceFile) error {
	// Edits move the old errors, so those are known by their messages alone.
	old := map[string]int{}
	for _, diagnostic := range f.Diagnostics {
		old[diagnostic.Message]++
	}

	for _, diagnostic := range tree.Diagnostics {
		if old[diagnostic.Message] > 0 {
			old[diagnostic.Message]--
			continue
		}
		return syntaxError(tree, diagnostic.Start, strings.TrimSuffix(diagnostic.Message, "."))
	}
	return nil
}

func syntaxError(tree *ast.SourceFile, offset int, cause string) error {
	return fmt.Errorf("%s: %w (%s) in %q; check the new code",
		tree.Position(offset), ErrSyntax, cause, excerpt(tree.Text, offset))
}

// excerptReach is the number of bytes that an excerpt shows on each side of its offset.
const excerptReach = 60

// excerpt returns the part of a line that is near an offset.
func excerpt(text string, offset int) string {
	lineStart := strings.LastIndexByte(text[:offset], '\n') + 1
	start := max(lineStart, offset-excerptReach)
	end := min(offset+excerptReach, len(text))
	line, _, _ := strings.Cut(text[start:end], "\n")
	return strings.TrimSpace(line)
}
