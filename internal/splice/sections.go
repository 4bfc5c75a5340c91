package splice

// A tree that outgrows V8's young generation costs half as much again for each node, and a result is parsed
// several times. So a large file is changed in sections, and one without edits is not parsed at all.
//
// Sections meet after the semicolon of a top-level statement, where the parser starts afresh. If anything
// is amiss in a section, the whole file is tried at once, so sections decide no result and no error.

import (
	"context"
	"errors"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// sectionLength is the least length of a section, in bytes. It is a variable for the tests.
var sectionLength = 64 << 10

// A section is a range of the file, with the top-level statements and the edits in it.
type section struct {
	span
	statements []ast.Statement
	edits      []Edit
}

// sections divides the file. The edits are in order.
func (f *File) sections(statements []ast.Statement, edits []Edit) []section {
	var sections []section
	current := section{}
	editedUpTo := 0
	for i, statement := range statements {
		end := statement.End()
		current.statements = append(current.statements, statement)
		for len(edits) > 0 && edits[0].Start < end {
			current.edits = append(current.edits, edits[0])
			editedUpTo = max(editedUpTo, edits[0].End)
			edits = edits[1:]
		}

		editCrosses := editedUpTo > end
		editTouches := len(edits) > 0 && edits[0].Start == end
		isLast := i == len(statements)-1
		canEnd := f.Text[end-1] == ';' && !editCrosses && !editTouches && !isLast
		if canEnd && end-current.start >= sectionLength {
			current.end = end
			sections = append(sections, current)
			current = section{span: span{start: end}}
		}
	}

	current.end = len(f.Text)
	current.edits = append(current.edits, edits...)
	return append(sections, current)
}

// renderSections renders each section by itself, and joins the results.
func (f *File) renderSections(ctx context.Context, sections []section, options Options) (rendered, error) {
	var text strings.Builder
	var spans []Span
	for _, section := range sections {
		part, err := f.renderSection(ctx, section, options)
		if err != nil {
			return rendered{}, err
		}
		for _, kept := range part.spans {
			kept.To += text.Len()
			spans = append(spans, kept)
		}
		text.WriteString(part.text)
	}
	return rendered{text: text.String(), spans: spans}, nil
}

var errNotApart = errors.New("the section may parse differently beside the others")

func (f *File) renderSection(ctx context.Context, section section, options Options) (rendered, error) {
	if len(section.edits) == 0 {
		whole := Span{From: section.start, Length: section.length()}
		return rendered{text: section.of(f.Text), spans: []Span{whole}}, nil
	}

	code, err := f.Compose(section.start, section.end, section.edits)
	if err != nil {
		return rendered{}, err
	}
	result, tree, err := f.render(ctx, code, section.statements, options)
	if err != nil {
		return rendered{}, err
	}

	isLast := section.end == len(f.Text)
	runsOn := !isLast && !endsInSemicolon(tree)
	if runsOn || usesAwaitAsName(tree) {
		return rendered{}, errNotApart
	}
	return result, nil
}

// endsInSemicolon reports whether the last byte of a text is the semicolon of a statement.
func endsInSemicolon(tree *ast.SourceFile) bool {
	if len(tree.Statements) == 0 {
		return false
	}
	last := tree.Statements[len(tree.Statements)-1]
	return last.End() == len(tree.Text) && strings.HasSuffix(tree.Text, ";")
}

// usesAwaitAsName finds an await that would be an operator if another section made the file a module.
func usesAwaitAsName(tree *ast.SourceFile) bool {
	for name := range ast.All[*ast.Identifier](tree) {
		if name.Text == "await" {
			return true
		}
	}
	return false
}
