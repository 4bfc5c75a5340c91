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
func Print(ctx context.Context, roots []ast.Node, verbatim Verbatim, s *settings.Settings) ([]string, error) {
	host, err := project.NewHost(s)
	if err != nil {
		return nil, err
	}

	var jobs json.RawMessage
	encode := func(ctx context.Context) (err error) {
		jobs, err = encodeJobs(ctx, roots, verbatim, host.Limits)
		return err
	}
	if err := engine.Limit(ctx, project.TimeLimit(host.Limits, 0), "the printing", encode); err != nil {
		return nil, err
	}

	reply, err := host.Call(ctx, project.Calls(host.Limits), "print", jobs)
	if err != nil {
		return nil, err
	}

	var texts []string
	err = json.Unmarshal(reply.Result, &texts)
	return texts, err
}

// encodeJobs returns a JSON array with a job for each root.
func encodeJobs(ctx context.Context, roots []ast.Node, verbatim Verbatim, limits engine.Limits) ([]byte, error) {
	data := []byte("[")
	for i, root := range roots {
		if IsNil(root) {
			return nil, errors.New("there is no node to print")
		}
		if !isPrintable(root) {
			return nil, fmt.Errorf("a %T cannot be printed; give the node of package ast that it holds", root)
		}

		if i > 0 {
			data = append(data, ',')
		}
		job := newJob(root, verbatim, limits)
		if err := job.encodeItems(ctx, int64(len(data))); err != nil {
			return nil, err
		}
		data = job.appendJSON(data)
	}
	return append(data, ']'), nil
}
