package types

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
)

// A program's checker lives in an isolate of its own, and takes one call at a time. So each method does its work
// inside exclusively, which waits for the turn, and starts the checker again if an earlier call has ended it.
// A reply may bring news beside its result: the program's files, and the types and symbols that are new to Go.

// exclusively runs work with the checker ready and to itself. Closing the program cancels the work.
func exclusively[T any](ctx context.Context, p *Program, work func(context.Context) (T, error)) (T, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	stopWatching := context.AfterFunc(p.closing, cancel)
	defer stopWatching()

	var none T
	select {
	case p.turn <- struct{}{}:
		defer p.endTurn()
	case <-ctx.Done():
		return none, p.blameClosing(ctx.Err())
	}

	if err := p.getReady(ctx); err != nil {
		return none, p.blameClosing(err)
	}
	result, err := work(ctx)
	return result, p.blameClosing(err)
}

func (p *Program) endTurn() { <-p.turn }

// blameClosing returns ErrClosed in place of any error of a program that is being closed.
func (p *Program) blameClosing(err error) error {
	if err != nil && p.closing.Err() != nil {
		return fault.ErrClosed
	}
	return err
}

// getReady starts the checker unless it is running, or the call is no longer wanted.
func (p *Program) getReady(ctx context.Context) error {
	if err := cmp.Or(p.closing.Err(), ctx.Err()); err != nil {
		return err
	}
	if p.isolate == nil || p.isolate.Closed() {
		return p.start(ctx)
	}
	return nil
}

// start loads the program into a new isolate.
func (p *Program) start(ctx context.Context) (err error) {
	p.stop()
	p.isolate, err = project.NewSession(ctx)
	if err != nil {
		return err
	}
	return p.rebuild(ctx, "load", map[string]any{"request": p.request, "isWalk": p.host.Options.Walk})
}

func (p *Program) stop() {
	if p.isolate != nil {
		p.isolate.Close()
	}
	p.isolate = nil
	p.known = nothingKnown()
}

// rebuild runs a function of compiler.js that changes the program, and so makes all types stale.
func (p *Program) rebuild(ctx context.Context, function string, request any) error {
	p.known = nothingKnown()
	err := p.call(ctx, function, request, nil)
	if err != nil {
		p.stop()
	}
	return err
}

// call runs a function of compiler.js, and stores its result unless that is nil.
func (p *Program) call(ctx context.Context, function string, request, result any) error {
	reply, err := p.host.Call(ctx, p.isolate, function, request)
	if err != nil && ctx.Err() != nil {
		// The call may have finished, and its news of types is lost.
		p.stop()
		return err
	}
	for _, broken := range p.host.TakeBroken() {
		if p.host.Options.Warn != nil {
			p.host.Options.Warn(broken)
		}
	}

	// The news counts even if the call has failed, or the numbers of later types would be off.
	p.learnFiles(reply.Files)
	typesErr := p.learnTypes(reply.Types)
	symbolsErr := p.learnSymbols(reply.Symbols)
	if err := cmp.Or(err, typesErr, symbolsErr); err != nil {
		return err
	}
	if result == nil {
		return nil
	}
	return json.Unmarshal(reply.Result, result)
}

func (p *Program) learnFiles(paths []string) {
	if paths == nil {
		return
	}
	names := make([]string, len(paths))
	for i, path := range paths {
		names[i] = p.host.Name(path)
	}
	p.names.Store(&names)
}
