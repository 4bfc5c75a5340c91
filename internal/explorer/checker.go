package explorer

import (
	"context"
	"slices"
	"sync"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// A checker is the program of the document's project, with the page's text in place of the file's.
type checker struct {
	mutex   sync.Mutex
	program *types.Program
	name    string // of the file that it was loaded for; "" if it has to be loaded again
	text    string // that it has for that file
}

// A checkerWork gets the program, and the program's own tree of the page's text.
type checkerWork func(context.Context, *types.Program, *ast.SourceFile) error

// withChecker runs work for a version. A request that the page has given up still finishes, because
// stopping the checker would mean loading the project again.
func (d *Document) withChecker(ctx context.Context, parsed *version, work checkerWork) error {
	c := &d.checker
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if err := ctx.Err(); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), maxRequestTime)
	defer cancel()

	if err := c.catchUp(ctx, parsed, d.options); err != nil {
		c.name = ""
		return err
	}
	c.name = parsed.FileName
	c.text = parsed.Text

	file, err := c.program.File(ctx, parsed.FileName)
	if err != nil {
		return err
	}
	return work(ctx, c.program, file)
}

// catchUp makes the program have a version.
func (c *checker) catchUp(ctx context.Context, parsed *version, options []parser.Option) (err error) {
	name := parsed.FileName
	text := []byte(parsed.Text)
	if c.name == name && c.text == parsed.Text {
		return nil
	}
	if c.name == name {
		return c.program.Update(ctx, name, text)
	}

	if c.program != nil {
		_ = c.program.Close() // always nil
	}
	options = append(slices.Clip(options), types.WithFiles(name), types.WithOverlay(map[string][]byte{name: text}))
	c.program, err = types.Load(ctx, options...)
	return err
}

// maxTypeText is the most of a type that the page shows.
const maxTypeText = 4000

// typeOf returns the text of a node's type, or "" if it has none.
func (d *Document) typeOf(ctx context.Context, asked request) (any, error) {
	parsed, _, err := d.parseNode(ctx, asked)
	if err != nil {
		return nil, err
	}

	var text string
	err = d.withChecker(ctx, parsed, func(ctx context.Context, program *types.Program, file *ast.SourceFile) error {
		node, err := nodeAt(match.PreOrder(file), asked.Index)
		if err != nil {
			return err
		}
		hasType, err := program.HasType(ctx, node)
		if err != nil || !hasType {
			return err
		}
		found, err := program.TypeOf(ctx, node)
		if err != nil {
			return err
		}
		text = report.Shorten(found.Text, maxTypeText)
		return nil
	})
	return text, err
}
