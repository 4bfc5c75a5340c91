package lint

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// runInGo fills in the outcomes of the rules in Go.
func (r *run) runInGo(ctx context.Context, file *ast.SourceFile, tasks []task, outcomes []outcome) {
	if !slices.ContainsFunc(tasks, func(t task) bool { return t.Create != nil }) {
		return
	}
	var unavailable error
	if slices.ContainsFunc(tasks, func(t task) bool { return t.Create != nil && t.Types }) {
		var typed *ast.SourceFile
		if typed, unavailable = r.inProgram(ctx, file); unavailable == nil {
			file = typed
		}
	}
	scopes := sync.OnceValues(func() (*types.Scopes, error) {
		return types.ScopesOf(ctx, file.FileName, []byte(file.Text), append(slices.Clip(r.options), parser.WithEncoding(""))...)
	})
	contexts, listeners, selectors := make([]*Context, len(tasks)), make([]Listeners, len(tasks)), make([][]string, len(tasks))
	for i, t := range tasks {
		if t.Create == nil {
			continue
		}
		if contexts[i] = (&Context{Context: ctx, File: file, Options: t.options, scopes: scopes}); t.Types {
			contexts[i].Program, outcomes[i].err = r.program, unavailable
		}
		outcomes[i].attempt(func() { listeners[i] = t.Create(contexts[i]) })
		selectors[i] = slices.Sorted(maps.Keys(listeners[i]))
	}
	events, errs := r.scripts.events(ctx, file, selectors, r.host.Limits)
	for i, c := range contexts {
		if c == nil {
			continue
		}
		outcomes[i].err = cmp.Or(outcomes[i].err, errs[i])
		outcomes[i].attempt(func() {
			for _, e := range events[i] {
				if ctx.Err() != nil {
					return
				}
				listeners[i][selectors[i][e.listener]](e.Node)
			}
		})
		outcomes[i].problems = c.found
	}
}

// attempt runs part of a rule that has not failed yet, and makes a panic its failure.
func (o *outcome) attempt(part func()) {
	defer func() {
		if value := recover(); value != nil {
			o.err = fmt.Errorf("%s: panic: %v", placeOfPanic(), value)
		}
	}()
	if o.err == nil {
		part()
	}
}

func placeOfPanic() string {
	callers := make([]uintptr, 16)
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers)])
	for {
		if frame, more := frames.Next(); !more || !strings.HasPrefix(frame.Function, "runtime.") {
			return fmt.Sprintf("%s:%d", frame.File, frame.Line)
		}
	}
}

// inProgram returns a file's tree in r.program, which it loads on first use.
func (r *run) inProgram(ctx context.Context, file *ast.SourceFile) (_ *ast.SourceFile, err error) {
	if r.program == nil {
		// The program sees the texts that the run has seen, and standard input can be read only once.
		texts := map[string]charset.Text{}
		for _, source := range r.host.Workspace.Sources() {
			texts[source.Name] = source.Text
		}
		options := append(slices.Clip(r.options), project.WithWalk(r.paths, r.fail), workspace.WithDecoded(texts))
		if r.program, err = types.Load(ctx, options...); err != nil {
			return nil, err
		}
	}
	return r.program.File(ctx, file.FileName)
}
