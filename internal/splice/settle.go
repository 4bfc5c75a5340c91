package splice

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// ErrSyntax is the error for a result with a syntax error that the file did not have.
var ErrSyntax = errors.New("the change would cause a syntax error")

// Code can be nested at any depth, and needless brackets are taken away again down to this one.
const tidiedDepth = 6

// A trial is the result as it parses with the mending so far.
type trial struct {
	rendering
	tree  *ast.SourceFile
	fails []bool // by the index in guarded
}

type settler struct {
	*File
	ctx     context.Context
	options Options
	code    *Code
}

// Apply returns the file's text after the edits, and the parts of it that were kept.
func (f *File) Apply(ctx context.Context, edits []Edit, options Options) (string, []Span, error) {
	code, err := f.Compose(0, len(f.Text), edits)
	if err != nil || len(edits) == 0 {
		return f.Text, []Span{{0, 0, len(f.Text)}}, err
	}
	// Pieces share the file's text, so a small template can stand for a vast result.
	length := code.length()
	if limit := max(options.MaxFileSize, workspace.DefaultMaxFileSize); length-int64(len(f.Text)) > limit {
		tooLarge := fault.New(fault.ErrTooLarge, "the change would add more than %s to the file; look for code that it repeats", size.Format(limit))
		return "", nil, fault.In(f.FileName, tooLarge)
	}

	var result rendered
	err = engine.Limit(ctx, options.Parsing.Limits.TimeInGo(int(length)), "the change", func(ctx context.Context) error {
		result, err = f.renderFile(ctx, code, edits, options)
		return err
	})
	if fault.IsLimit(err) {
		err = fault.In(f.FileName, err)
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

func (f *File) renderFile(ctx context.Context, code *Code, edits []Edit, options Options) (rendered, error) {
	// Raw edits make no claim about the tree, and the tree of a file with syntax errors is guesswork.
	var verified []ast.Statement
	hasRawEdits := slices.ContainsFunc(edits, func(e Edit) bool { return e.isRaw })
	if !hasRawEdits && len(f.Diagnostics) == 0 {
		verified = f.Statements
	}

	if sections := f.sections(verified, edits); len(sections) > 1 {
		result, err := f.renderSections(ctx, sections, options)
		if err == nil || fault.IsLimit(err) || ctx.Err() != nil {
			return result, err
		}
		code.forgetMending()
	}
	result, _, err := f.render(ctx, code, verified, options)
	return result, err
}

// render mends code until it parses as it should, and verifies what it keeps of some statements. The tree is that of the last trial.
func (f *File) render(ctx context.Context, code *Code, verified []ast.Statement, options Options) (rendered, *ast.SourceFile, error) {
	w := &settler{File: f, ctx: ctx, options: options, code: code}
	t, err := w.settle()
	if err == nil {
		err = f.NewErrors(t.tree)
	}
	if err == nil {
		err = t.refusal()
	}
	if err == nil {
		err = f.verify(ctx, verified, code, t.tree)
	}
	if err == nil && len(verified) > 0 {
		err = f.keepsPrologues(t)
	}
	if err != nil {
		return rendered{}, nil, err
	}

	inLiteral := literalsOf(t.tree)
	final := rendering{finish: func(c *Code) string { return f.reindent(c, inLiteral) }}
	final.write(code, -1, 0)
	return rendered{final.String(), final.spans}, t.tree, nil
}

// Parse parses a new text of the file, without its doc comments.
func (f *File) Parse(ctx context.Context, text string, options Options) (*ast.SourceFile, error) {
	options.Parsing.Language = syntax.Language{ScriptKind: string(f.ScriptKind), SkipJSDoc: true}
	return syntax.Parse(ctx, nil, workspace.Source{Name: f.FileName, Text: charset.Text{UTF8: text}}, options.Parsing)
}

// NewErrors returns ErrSyntax if the tree has a syntax error that the file has not.
func (f *File) NewErrors(tree *ast.SourceFile) error {
	old := map[string]int{}
	for _, d := range f.Diagnostics {
		old[d.Message]++
	}
	for _, d := range tree.Diagnostics {
		if old[d.Message]--; old[d.Message] < 0 {
			line, _, _ := strings.Cut(tree.Text[max(strings.LastIndexByte(tree.Text[:d.Start], '\n')+1, d.Start-60):min(d.Start+60, len(tree.Text))], "\n")
			return fmt.Errorf("%s: %w (%s) in %q; check the new code", tree.Position(d.Start), ErrSyntax, strings.TrimSuffix(d.Message, "."), strings.TrimSpace(line))
		}
	}
	return nil
}

func (w *settler) settle() (*trial, error) {
	t, err := w.mend()
	// Code may have failed only because of the code around it or inside it.
	for depth := 0; depth < tidiedDepth && err == nil; depth++ {
		suspects := t.suspects(depth)
		if len(suspects) == 0 {
			continue
		}
		for _, i := range suspects {
			t.guarded[i].mended = false
		}
		if t, err = w.try(); err != nil {
			break
		}
		for _, i := range suspects {
			for outer := i; outer >= 0; outer = t.guarded[outer].outer {
				t.guarded[i].mended = t.guarded[i].mended || t.fails[outer] && t.guarded[outer].guard.refusal == nil
			}
		}
		t, err = w.mend()
	}
	return t, err
}

// refusal returns the error for the first code that does not fit and cannot be mended.
func (t *trial) refusal() error {
	for i, p := range t.guarded {
		if t.fails[i] && p.guard.refusal != nil {
			return p.guard.refusal
		}
	}
	return nil
}

// suspects returns the bracketed code at a depth that has more such code around it or inside it.
func (t *trial) suspects(depth int) (indexes []int) {
	nested := map[int]bool{}
	for i, p := range t.guarded {
		for outer := p.outer; outer >= 0 && p.mended && p.depth < tidiedDepth; outer = t.guarded[outer].outer {
			if t.guarded[outer].mended {
				nested[i], nested[outer] = true, true
			}
		}
	}
	for i, p := range t.guarded {
		if nested[i] && p.depth == depth && p.guard.fits != nil {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// mend ends, because each round mends something for good.
func (w *settler) mend() (*trial, error) {
	for {
		t, err := w.try()
		if err != nil || !t.endLines() && !t.mendAll(true) && !t.mendAll(false) {
			return t, err
		}
	}
}

// endLines finds the code whose last comment swallows what follows.
func (t *trial) endLines() (found bool) {
	ended := map[int]bool{} // by the innermost code that ends in it
	for _, p := range slices.Backward(t.guarded) {
		i := commentAfter(t.tree, p.end)
		if p.end > p.start && !ended[i] && !p.endLine && i < len(t.tree.Comments) && t.tree.Comments[i].Start < p.end && t.tree.Comments[i].Start >= p.start &&
			strings.HasPrefix(t.tree.Comments[i].Text, "//") {
			p.endLine, ended[i], found = true, true, true
		}
	}
	return found
}

func (t *trial) mendAll(boundaries bool) (found bool) {
	last := -1
	for i, p := range t.guarded {
		if !t.fails[i] || p.guard.refusal != nil || boundaries != (p.guard.fits == nil) {
			continue
		}
		// One semicolon serves two boundaries between the same tokens.
		if next := nextToken(t.tree, p.start); !boundaries || next != last {
			p.mended, found, last = true, true, next
		}
	}
	return found
}

func (w *settler) try() (t *trial, err error) {
	t = &trial{}
	t.write(w.code, -1, 0)
	t.tree, err = w.Parse(w.ctx, t.String(), w.options)
	if err != nil {
		return nil, err
	}
	t.judge(w.ctx)
	return t, w.ctx.Err()
}

const semicolonExpected = 1005

func (t *trial) judge(ctx context.Context) {
	text, errorAt := t.tree.Text, map[int]int{}
	for _, d := range t.tree.Diagnostics {
		errorAt[d.Start] = d.Code
	}
	t.fails = make([]bool, len(t.guarded))
	// Code is looked up by its range, since all links of a chain have one start. A boundary has no end.
	const noEnd = -1
	byRange := map[[2]int][]int{}
	for i, p := range t.guarded {
		if p.mended || p.guard.open == "" && p.guard.refusal == nil {
			continue
		}
		// After an error, the parser may recover the wanted shape, which then proves nothing.
		start, end := nextToken(t.tree, p.start), previousToken(t.tree, p.end)
		hopeless := errorAt[start] != 0
		if p.guard.fits == nil {
			if start == len(text) || text[start] == '}' || position.Body(text[:end]) == "" || strings.IndexByte(";{,:", text[end-1]) >= 0 {
				continue
			}
			hopeless = errorAt[start] == semicolonExpected || text[end-1] != '}' && !strings.ContainsAny(text[end:start], "\r\n")
		}
		if p.guard.fits == nil {
			end = noEnd
		}
		t.fails[i] = true
		if !hopeless {
			byRange[[2]int{start, end}] = append(byRange[[2]int{start, end}], i)
		}
	}
	for n := range ast.All[ast.Node](t.tree) {
		if ctx.Err() != nil {
			return
		}
		if n.Parent() == nil {
			continue
		}
		for _, i := range byRange[[2]int{n.Start(), n.End()}] {
			t.fails[i] = t.fails[i] && !t.guarded[i].guard.fits(n)
		}
		for _, i := range byRange[[2]int{n.Start(), noEnd}] {
			t.fails[i] = t.fails[i] && !isItem(n)
		}
	}
}

// literalsOf returns a test for the offsets at which indentation would become part of a value.
func literalsOf(tree *ast.SourceFile) func(offset int) bool {
	var literals []ast.Node
	for n := range ast.All[ast.Node](tree) {
		switch n.(type) {
		case *ast.StringLiteral, *ast.NoSubstitutionTemplateLiteral, *ast.TemplateHead, ast.TemplateSpanLiteral:
			literals = append(literals, n)
		}
	}
	return func(offset int) bool {
		i := sort.Search(len(literals), func(i int) bool { return literals[i].End() > offset })
		return i < len(literals) && literals[i].Start() < offset
	}
}
