package explorer

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

const example = `/** Says hello. Click on any part of this code. */
export function greet(name: string, times = 1) {
  const text = ` + "`Hello, ${name}!`" + `;
  console.log(text.repeat(times));
  return text.length;
}
`

// A Document is the file that the page starts with. All offsets that the page sees are in UTF-16 units.
type Document struct {
	name, text string
	options    []parser.Option
	checker    checker

	parsing sync.Mutex // guards last
	last    *version
}

// NewDocument returns the document for a source, or without one for an example that can import nothing.
func NewDocument(source *workspace.Source, options []parser.Option) *Document {
	// The page's text is always in UTF-8.
	options = append(slices.Clip(options), parser.WithEncoding(""))
	if source == nil {
		return &Document{name: "example.ts", text: example, options: append(options, types.WithFS(workspace.Empty{}))}
	}
	return &Document{name: source.Name, text: position.Body(source.UTF8), options: options}
}

// A version is the page's text at one moment, parsed.
type version struct {
	*ast.SourceFile
	number int // from 1 on, or 0 for an excerpt
	lines  *position.Lines
	nodes  []ast.Node // in pre-order, with doc comments
	// codeNodes returns them without those.
	codeNodes func() []ast.Node
}

// errVersionIsGone asks the page for its text. Another tab may have sent its own meanwhile.
var errVersionIsGone = errors.New("the server no longer has that version of the text")

// source answers the page's first request.
func (d *Document) source(context.Context, request) (any, error) {
	return map[string]string{"name": d.name, "extension": d.extension(), "text": d.text}, nil
}

func (d *Document) extension() string { return strings.ToLower(filepath.Ext(d.name)) }

// parse returns the version that a request is about. Whole texts take turns, which leaves an isolate for excerpts.
func (d *Document) parse(ctx context.Context, asked request) (*version, error) {
	d.parsing.Lock()
	defer d.parsing.Unlock()
	switch {
	case d.last != nil && d.last.number == asked.Version:
		return d.last, nil
	case asked.Version != 0:
		return nil, errVersionIsGone
	case d.last != nil && d.last.FileName == d.nameFor(asked) && d.last.Text == asked.Text:
		return d.last, nil
	}

	parsed, err := d.parseAnew(ctx, asked)
	if err != nil {
		return nil, err
	}
	parsed.number = 1
	if d.last != nil {
		parsed.number = d.last.number + 1
	}
	d.last = parsed
	return parsed, nil
}

// nameFor returns that of the file in a request. The page can choose the language by an extension.
func (d *Document) nameFor(asked request) string {
	if slices.Contains(workspace.Extensions, asked.Extension) && asked.Extension != d.extension() {
		return strings.TrimSuffix(d.name, filepath.Ext(d.name)) + asked.Extension
	}
	return d.name
}

// parseAnew finishes even if the page gives up meanwhile, because stopping would cost a warm isolate.
func (d *Document) parseAnew(ctx context.Context, asked request) (*version, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}

	// With syntax errors there is a tree too.
	file, err := parser.Parse(context.WithoutCancel(ctx), d.nameFor(asked), []byte(asked.Text), d.options...)
	if file == nil {
		return nil, err
	}
	return &version{
		SourceFile: file,
		lines:      position.NewLines(file.Text),
		nodes:      match.PreOrder(file),
		codeNodes:  sync.OnceValue(func() []ast.Node { return slices.Collect(ast.All[ast.Node](file)) }),
	}, nil
}

// parseNode returns the version that a request is about, and the node that it names.
func (d *Document) parseNode(ctx context.Context, asked request) (*version, ast.Node, error) {
	parsed, err := d.parse(ctx, asked)
	if err != nil {
		return nil, nil, err
	}
	node, err := nodeAt(parsed.nodes, asked.Index)
	return parsed, node, err
}

func nodeAt(nodes []ast.Node, index int) (ast.Node, error) {
	if index < 0 || index >= len(nodes) {
		return nil, errors.New("there is no such node")
	}
	return nodes[index], nil
}
