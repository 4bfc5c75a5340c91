package explorer

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/query"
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
	last       atomic.Pointer[parsed]

	// The checker has the page's text in place of the file's.
	checking             sync.Mutex
	program              *types.Program
	checked, checkedText string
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

type parsed struct {
	*ast.SourceFile
	lines *position.Lines
	nodes []ast.Node // in pre-order, with doc comments
}

func (d *Document) source(context.Context, request) (any, error) {
	return map[string]string{"name": d.name, "extension": strings.ToLower(filepath.Ext(d.name)), "text": d.text}, nil
}

func (d *Document) parse(ctx context.Context, q request) (*parsed, error) {
	name := d.name
	if slices.Contains(workspace.Extensions, q.Extension) && q.Extension != strings.ToLower(filepath.Ext(name)) {
		name = strings.TrimSuffix(name, filepath.Ext(name)) + q.Extension
	}
	if p := d.last.Load(); p != nil && p.FileName == name && p.Text == q.Text {
		return p, nil
	}
	file, err := parser.Parse(ctx, name, []byte(q.Text), d.options...)
	if file == nil {
		return nil, err
	}
	p := &parsed{file, position.NewLines(file.Text), match.PreOrder(file)}
	d.last.Store(p)
	return p, nil
}

func (p *parsed) at(index int) (ast.Node, error) {
	if index < 0 || index >= len(p.nodes) {
		return nil, errors.New("there is no such node")
	}
	return p.nodes[index], nil
}

// tree returns the nodes in columns, which is far smaller than an object for each.
func (d *Document) tree(ctx context.Context, q request) (any, error) {
	p, err := d.parse(ctx, q)
	if err != nil {
		return nil, err
	}
	var words []string
	wordIndexes := map[string]int{}
	word := func(text string) int {
		if _, ok := wordIndexes[text]; !ok {
			wordIndexes[text], words = len(words), append(words, text)
		}
		return wordIndexes[text]
	}
	var kinds, fields, places, parents, starts, ends []int
	open := []int{} // the ancestors of the node at hand
	for i, n := range p.nodes {
		for len(open) > 0 && p.nodes[open[len(open)-1]] != n.Parent() {
			open = open[:len(open)-1]
		}
		parent := -1
		if len(open) > 0 {
			parent = open[len(open)-1]
		}
		field, place := ast.CursorOf(n).Field()
		kinds, fields, places, parents = append(kinds, word(n.Kind().String())), append(fields, word(field)), append(places, place), append(parents, parent)
		starts, ends, open = append(starts, p.lines.Unit(n.Start())), append(ends, p.lines.Unit(n.End())), append(open, i)
	}
	columns := map[string][]int{"kinds": kinds, "fields": fields, "places": places, "parents": parents, "starts": starts, "ends": ends}
	diagnostics := []any{}
	for _, e := range p.Diagnostics {
		diagnostics = append(diagnostics, map[string]any{"from": p.lines.Unit(e.Start), "to": p.lines.Unit(e.End), "message": fmt.Sprintf("TS%d: %s", e.Code, e.Message)})
	}
	return map[string]any{"words": words, "columns": columns, "diagnostics": diagnostics}, nil
}

func (d *Document) node(ctx context.Context, q request) (any, error) {
	p, err := d.parse(ctx, q)
	if err != nil {
		return nil, err
	}
	n, err := p.at(q.Index)
	if err != nil {
		return nil, err
	}
	return describe(p.SourceFile, n), nil
}

// withChecker runs work on the program's own tree of the text. A request that the page has given up
// still finishes, because stopping the checker would mean loading the project again.
func (d *Document) withChecker(ctx context.Context, p *parsed, work func(context.Context, *ast.SourceFile) error) (err error) {
	d.checking.Lock()
	defer d.checking.Unlock()
	if err := ctx.Err(); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), maxRequestTime)
	defer cancel()
	text := append([]byte{}, p.Text...)
	switch {
	case d.checked != p.FileName:
		if d.program != nil {
			_ = d.program.Close() // always nil
		}
		d.program, err = types.Load(ctx, append(slices.Clip(d.options), types.WithFiles(p.FileName), types.WithOverlay(map[string][]byte{p.FileName: text}))...)
	case d.checkedText != p.Text:
		err = d.program.Update(ctx, p.FileName, text)
	}
	if d.checked, d.checkedText = p.FileName, p.Text; err != nil {
		d.checked = ""
		return err
	}
	file, err := d.program.File(ctx, p.FileName)
	if err != nil {
		return err
	}
	return work(ctx, file)
}

func (d *Document) typeOf(ctx context.Context, q request) (any, error) {
	p, err := d.parse(ctx, q)
	if err != nil {
		return nil, err
	}
	n, err := p.at(q.Index)
	if err != nil || !hasType(n) {
		return "", err
	}
	text := ""
	err = d.withChecker(ctx, p, func(ctx context.Context, file *ast.SourceFile) error {
		if n, err = (&parsed{nodes: match.PreOrder(file)}).at(q.Index); err != nil {
			return err
		}
		found, err := d.program.TypeOf(ctx, n)
		if err == nil {
			text = report.Shorten(found.Text, 4000)
		}
		return err
	})
	return text, err
}

func hasType(n ast.Node) bool {
	switch n.(type) {
	case ast.Expression, ast.TypeNode:
		return true
	}
	return ast.NameOf(n) != ""
}

// maxMatches bounds how many the page has to draw.
const maxMatches = 20_000

func (d *Document) query(ctx context.Context, q request) (any, error) {
	p, err := d.parse(ctx, q)
	if err != nil {
		return nil, err
	}
	matches, err := d.search(ctx, p, q)
	ranges := [][2]int{}
	for _, m := range matches[:min(len(matches), maxMatches)] {
		ranges = append(ranges, [2]int{p.lines.Unit(m.Start), p.lines.Unit(m.End)})
	}
	return map[string]any{"count": len(matches), "ranges": ranges}, err
}

func (d *Document) search(ctx context.Context, p *parsed, q request) (matches []query.Match, err error) {
	s := settings.Of(d.options...)
	var compiled *match.Query
	if q.Pattern {
		compiled, err = syntax.Pattern(ctx, q.Query, s)
	} else {
		compiled, err = match.Selector(q.Query)
	}
	if err != nil {
		return nil, err
	}
	if len(compiled.Conditions) == 0 {
		return syntax.Search(ctx, compiled, p.SourceFile, nil, settings.Get[engine.Limits](s))
	}

	typed, err := types.Selector(q.Query)
	if err == nil {
		err = d.withChecker(ctx, p, func(ctx context.Context, file *ast.SourceFile) (err error) {
			matches, err = d.program.Search(ctx, typed, file)
			return err
		})
	}
	return matches, err
}
