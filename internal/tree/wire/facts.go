package wire

import (
	"encoding/json"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/ast"
)

// plainFile is a SourceFile without its methods, for encoding/json to fill in the tagged fields.
type plainFile ast.SourceFile

// facts is the JSON of Tree.Facts. Its pointers lead into the file that is being built.
type facts struct {
	*plainFile
	Diagnostics *[]ast.Diagnostic `json:"diagnostics"`
}

// readFacts fills in the fields of a file that are not nodes.
func (d *decoder) readFacts(file *ast.SourceFile, data string) error {
	target := facts{plainFile: (*plainFile)(file), Diagnostics: &file.Diagnostics}
	if err := json.Unmarshal([]byte(data), &target); err != nil {
		return ErrDamaged
	}
	// Damaged JSON could replace the text, into which all offsets point.
	if file.Text != d.source {
		return ErrDamaged
	}

	d.placeReferences(file.ReferencedFiles)
	d.placeReferences(file.TypeReferenceDirectives)
	d.placeReferences(file.LibReferenceDirectives)
	d.placeDirectives(file.Pragmas)
	d.placeDirectives(file.CommentDirectives)
	Place(file.Diagnostics, file.FileName, file.Text)
	Place(file.JSDocDiagnostics, file.FileName, file.Text)
	return nil
}

func (d *decoder) placeReferences(references []ast.FileReference) {
	for i := range references {
		reference := &references[i]
		reference.Start, reference.End = d.byteRange(reference.Start, reference.End)
	}
}

func (d *decoder) placeDirectives(directives []ast.Directive) {
	for i := range directives {
		directive := &directives[i]
		directive.Start, directive.End = d.byteRange(directive.Start, directive.End)
	}
}

// byteRange turns a range in UTF-16 units into one in bytes, which never ends before it starts.
func (d *decoder) byteRange(from, to int) (start, end int) {
	start = int(d.offsets.Byte(int32(from)))
	end = int(d.offsets.Byte(int32(to)))
	return start, max(start, end)
}

// Place completes diagnostics about one text, which come from V8 with only a range in UTF-16 units.
func Place(diagnostics []ast.Diagnostic, name, text string) {
	if len(diagnostics) == 0 {
		return
	}
	placeWithIndex(diagnostics, name, position.NewIndex(text))
}

func placeWithIndex(diagnostics []ast.Diagnostic, name string, index *position.Index) {
	for i := range diagnostics {
		d := &diagnostics[i]
		d.File = name
		d.Start, d.End, d.Line, d.Column = index.Range(d.Start, d.End)
		placeWithIndex(d.RelatedInformation, name, index)
	}
}
