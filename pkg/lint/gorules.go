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
func (in *inspector) runInGo(ctx context.Context, file *ast.SourceFile, tasks []task, outcomes []outcome) {
	if !slices.ContainsFunc(tasks, task.isInGo) {
		return
	}
	file, programErr := in.treeForGo(ctx, file, tasks)
	scopes := sync.OnceValues(func() (*types.Scopes, error) { return in.scopesOf(ctx, file) })

	// These three lists have an element for each task, which is nil unless it is in Go.
	contexts := make([]*Context, len(tasks))
	listeners := make([]Listeners, len(tasks))
	selectors := make([][]string, len(tasks))
	for i, task := range tasks {
		if !task.isInGo() {
			continue
		}
		// Other files have the same task, and must not see what a rule does to its options.
		contexts[i] = &Context{Context: ctx, File: file, Options: maps.Clone(task.options), scopes: scopes}
		if task.Types {
			contexts[i].Program = in.program
			outcomes[i].err = programErr
		}
		outcomes[i].attempt(func() { listeners[i] = task.Create(contexts[i]) })
		selectors[i] = slices.Sorted(maps.Keys(listeners[i]))
	}

	events, errs := in.dispatcher.events(ctx, file, selectors)
	for i, task := range tasks {
		if !task.isInGo() {
			continue
		}
		outcomes[i].err = cmp.Or(outcomes[i].err, errs[i])
		outcomes[i].attempt(func() { listeners[i].hear(contexts[i], selectors[i], events[i]) })
		outcomes[i].problems = contexts[i].found
	}
}

// hear calls the listener of each event, until the run is cancelled.
func (l Listeners) hear(ctx *Context, selectors []string, events []event) {
	for _, event := range events {
		if ctx.Err() != nil {
			return
		}
		listener := l[selectors[event.listener]]
		ctx.Captures = event.Captures
		listener(event.Node)
	}
}

// treeForGo returns the tree that all rules in Go get. If one of them needs types, that is the tree in in.program.
// Should there be none, the error comes with the parsed tree, on which the other rules can still run.
func (in *inspector) treeForGo(ctx context.Context, parsed *ast.SourceFile, tasks []task) (*ast.SourceFile, error) {
	needsTypes := slices.ContainsFunc(tasks, func(t task) bool { return t.isInGo() && t.Types })
	if !needsTypes {
		return parsed, nil
	}
	if in.program == nil {
		if err := in.loadProgram(ctx); err != nil {
			return parsed, err
		}
	}
	typed, err := in.program.File(ctx, parsed.FileName)
	if err != nil {
		return parsed, err
	}
	return typed, nil
}

func (in *inspector) loadProgram(ctx context.Context) error {
	// The program sees the texts that the run has seen, and standard input can be read only once.
	texts := map[string]charset.Text{}
	for _, source := range in.host.Workspace.Sources() {
		texts[source.Name] = source.Text
	}
	walk := project.WithWalk(in.run.paths, in.run.failures.add)
	options := append(slices.Clip(in.run.options), walk, workspace.WithDecoded(texts))
	program, err := types.Load(ctx, options...)
	if err != nil {
		return err
	}
	in.program = program
	return nil
}

func (in *inspector) scopesOf(ctx context.Context, file *ast.SourceFile) (*types.Scopes, error) {
	// The text has been decoded, so the encoding that the user named no longer applies.
	options := append(slices.Clip(in.run.options), parser.WithEncoding(""))
	return types.ScopesOf(ctx, file.FileName, []byte(file.Text), options...)
}

// attempt runs part of a rule that has not failed yet, and makes a panic its failure.
func (o *outcome) attempt(part func()) {
	if o.err != nil {
		return
	}
	defer func() {
		if value := recover(); value != nil {
			o.err = fmt.Errorf("%s: panic: %v", placeOfPanic(), value)
		}
	}()
	part()
}

// placeOfPanic returns the file and the line that panicked. It has to be called by the function that recovers.
func placeOfPanic() string {
	const (
		ownFrames = 3 // runtime.Callers, this function, and the one that recovers
		maxFrames = 16
	)
	callers := make([]uintptr, maxFrames)
	count := runtime.Callers(ownFrames, callers)
	frames := runtime.CallersFrames(callers[:count])
	for {
		frame, more := frames.Next()
		if !more || !strings.HasPrefix(frame.Function, "runtime.") {
			return fmt.Sprintf("%s:%d", frame.File, frame.Line)
		}
	}
}
