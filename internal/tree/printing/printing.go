// Package printing sends Go trees to the compiler's printer. It is the work behind package printer.
package printing

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/ast"
)

// A Verbatim may give the text of a node, which is then printed in its place.
type Verbatim func(ast.Node) (text string, ok bool)

// Print returns the source of each root. With verbatim, which may be nil, no comments are taken from a file.
func Print(ctx context.Context, roots []ast.Node, verbatim Verbatim, s *settings.Settings) (texts []string, err error) {
	host, err := project.NewHost(s)
	if err != nil {
		return nil, err
	}

	jobs := json.RawMessage("[")
	err = engine.Limit(ctx, project.TimeLimit(host.Limits, 0), "the printing", func(ctx context.Context) error {
		for i, root := range roots {
			if IsNil(root) {
				return errors.New("there is no node to print")
			}
			if !isPrintable(root) {
				return fmt.Errorf("a %T cannot be printed; give the node of package ast that it holds", root)
			}
			if i > 0 {
				jobs = append(jobs, ',')
			}
			if jobs, err = newJob(root, verbatim, host.Limits).appendTo(ctx, jobs); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}

	reply, err := host.Call(ctx, project.Calls(host.Limits), "print", append(jobs, ']'))
	if err != nil {
		return nil, err
	}
	err = json.Unmarshal(reply.Result, &texts)
	return texts, err
}
