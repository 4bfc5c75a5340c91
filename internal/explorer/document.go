package explorer

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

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
	last       atomic.Pointer[version]
	checker    checker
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
	lines *position.Lines
	nodes []ast.Node // in pre-order, with doc comments
}

// source answers the page's first request.
func (d *Document) source(context.Context, request) (any, error) {
	return map[string]string{"name": d.name, "extension": d.extension(), "text": d.text}, nil
}

func (d *Document) extension() string { return strings.ToLower(filepath.Ext(d.name)) }

// parse returns the version that a request is about. The page can choose the language by an extension.
func (d *Document) parse(ctx context.Context, asked request) (*version, error) {
	name := d.name
	if slices.Contains(workspace.Extensions, asked.Extension) && asked.Extension != d.extension() {
		name = strings.TrimSuffix(name, filepath.Ext(name)) + asked.Extension
	}
	last := d.last.Load()
	if last != nil && last.FileName == name && last.Text == asked.Text {
		return last, nil
	}

	// With syntax errors there is a tree too.
	file, err := parser.Parse(ctx, name, []byte(asked.Text), d.options...)
	if file == nil {
		return nil, err
	}
	parsed := &version{SourceFile: file, lines: position.NewLines(file.Text), nodes: match.PreOrder(file)}
	d.last.Store(parsed)
	return parsed, nil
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
