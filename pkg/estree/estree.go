// Package estree gives ESLint's form of a tree, as JSON, for tools that are written against it.
//
// The converter is that of @typescript-eslint/typescript-estree. It needs the whole compiler, so this
// package is apart from package parser, whose options and errors it shares.
//
// Unlike all other offsets in tsast, the ranges in an ESTree count UTF-16 units after any byte order
// mark, and its columns start at 0, as ESLint's tools expect. Diagnostics are as in package ast.
package estree

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

// image is what an isolate needs to convert. The converter recurses for each term of a long sum, so its
// stack is large.
var image = &engine.Image{
	Scripts: []engine.Script{
		{Name: "typescript.js", Source: assets.TypeScript},
		{Name: "estree.js", Source: assets.ESTree},
	},
	Stack: 512 * size.MiB,
	Heap:  128 * size.MiB,
}

// slowdown is how many times longer converting takes than parsing. The default time limit grows by as much.
const slowdown = 10

// A File is the ESTree of a source file.
type File struct {
	FileName string
	// Program is the JSON of the root, with range, loc, tokens and comments. It is nil if there are
	// diagnostics, because the converter takes no broken code.
	Program json.RawMessage
	// Diagnostics lists the syntax errors. One that only the converter reports has the code 0.
	Diagnostics []ast.Diagnostic

	Text            string // the source in UTF-8
	EncodingGuessed bool   // see [ast.SourceFile]
}

// Parse converts src as a file of the given name. For syntax errors it returns both a File and a
// [*parser.SyntaxError].
func Parse(ctx context.Context, name string, src []byte, opts ...parser.Option) (*File, error) {
	chosen := settings.Of(opts...)
	source, err := workspace.FromBytes(name, src, chosen)
	if err != nil {
		return nil, err
	}
	return convert(ctx, source, syntax.OptionsOf(chosen))
}

// ParseFiles converts files, folders and globs as [parser.ParseFiles] parses them.
func ParseFiles(ctx context.Context, paths []string, opts ...parser.Option) iter.Seq2[*File, error] {
	chosen := settings.Of(opts...)
	parsing := syntax.OptionsOf(chosen)
	convertSource := func(ctx context.Context, source workspace.Source) (*File, error) {
		return convert(ctx, source, parsing)
	}
	return workspace.Each(ctx, paths, chosen, convertSource)
}

func convert(ctx context.Context, source workspace.Source, parsing syntax.Options) (*File, error) {
	program, diagnostics, err := runConverter(ctx, source, parsing)
	if err != nil {
		return nil, fault.In(source.Name, err)
	}

	file := &File{
		FileName:        source.Name,
		Program:         program,
		Diagnostics:     diagnostics,
		Text:            source.UTF8,
		EncodingGuessed: source.Guessed,
	}
	if len(diagnostics) == 0 {
		return file, nil
	}
	wire.Place(file.Diagnostics, source.Name, source.UTF8)
	return file, &parser.SyntaxError{Diagnostics: file.Diagnostics}
}

// runConverter makes the call into V8, which sends the program in chunks and returns the diagnostics.
func runConverter(
	ctx context.Context, source workspace.Source, parsing syntax.Options,
) (json.RawMessage, []ast.Diagnostic, error) {
	call := syntax.Call("convert", source, parsing)
	if parsing.Limits.Timeout == 0 {
		call.Timeout *= slowdown
	}

	var program json.RawMessage
	call.Host = func(_ string, chunks []string) (string, bool) {
		program = append(program, chunks[0]...)
		return "", false
	}

	pool := engine.Shared(image, parsing.Limits.Isolates)
	result, err := pool.Call(ctx, call)
	if err != nil {
		return nil, nil, err
	}

	// Decoding an empty array would give a slice that is not nil.
	if result == "[]" {
		return program, nil, nil
	}
	var diagnostics []ast.Diagnostic
	if err := json.Unmarshal([]byte(result), &diagnostics); err != nil {
		return nil, nil, err
	}
	return program, diagnostics, nil
}

// WriteJSON writes file as one line, in the envelope of [ast.WriteJSON] with the Program as root.
func WriteJSON(w io.Writer, file *File) error {
	diagnostics := []byte("[]")
	if len(file.Diagnostics) > 0 {
		var err error
		diagnostics, err = json.Marshal(file.Diagnostics)
		if err != nil {
			return err
		}
	}
	name := jsontext.AppendString(nil, file.FileName)
	head := fmt.Appendf(nil, `{"schema":1,"file":%s,"diagnostics":%s,"root":`, name, diagnostics)

	root := file.Program
	if root == nil {
		root = []byte("null")
	}

	// The program may be very large, so it is not copied to join it to the rest.
	line := io.MultiReader(bytes.NewReader(head), bytes.NewReader(root), strings.NewReader("}\n"))
	_, err := io.Copy(w, line)
	return err
}
