package types

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/parser"
)

// A Pair is two types, written as in TypeScript.
type Pair struct {
	Source string `json:"source"`
	Target string `json:"target"`
}

// A Verdict says whether a pair's source is assignable to its target.
type Verdict struct {
	Assignable bool
	Reason     string // the compiler's, for a no
	// Err is set if there is no answer: a string is not exactly one type, or a name in it or in what
	// it is made of does not resolve.
	Err error
}

// Match reports whether a value of the source type can be assigned to the target type. The types can
// name what the lib files declare, and strict is on unless [WithCompilerOptions] says otherwise.
// A verdict's Err is returned as the error too. [Program.Match] knows a project's names.
func Match(ctx context.Context, source, target string, opts ...parser.Option) (Verdict, error) {
	return soleVerdict(MatchAll(ctx, []Pair{{Source: source, Target: target}}, opts...))
}

// soleVerdict returns the verdict of a call about one pair, with its Err as the error.
func soleVerdict(verdicts []Verdict, err error) (Verdict, error) {
	if err != nil {
		return Verdict{}, err
	}
	return verdicts[0], verdicts[0].Err
}

// MatchAll is like [Match] for many pairs. One without an answer does not stop the others.
func MatchAll(ctx context.Context, pairs []Pair, opts ...parser.Option) ([]Verdict, error) {
	host, request, err := project.Open(ctx, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	if !request.NoLib {
		host.Snapshot = project.WithLibs
	}
	job := map[string]any{"request": request, "pairs": neverNull(pairs)}
	reply, err := host.Call(ctx, project.Calls(host.Limits), "match", job)
	if err != nil {
		return nil, err
	}
	var sent []sentVerdict
	err = json.Unmarshal(reply.Result, &sent)
	return receiveVerdicts(sent), err
}

// Match is like the function [Match], under the program's options, and with the names that code at the
// top level of a file sees, typeof x included. Without a file name it sees the globals.
func (p *Program) Match(ctx context.Context, name, source, target string) (Verdict, error) {
	return soleVerdict(p.MatchAll(ctx, name, []Pair{{Source: source, Target: target}}))
}

// MatchAll is like [Program.Match] for many pairs.
func (p *Program) MatchAll(ctx context.Context, name string, pairs []Pair) ([]Verdict, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]Verdict, error) {
		request := map[string]any{"pairs": neverNull(pairs)}
		if name != "" {
			request["file"] = p.host.Absolute(name)
		}
		var sent []sentVerdict
		err := p.call(ctx, "matchIn", request, &sent)
		if name != "" {
			err = fault.In(name, err)
		}
		return receiveVerdicts(sent), err
	})
}

// neverNull returns pairs that are a list in JSON, even if there are none.
func neverNull(pairs []Pair) []Pair {
	if pairs == nil {
		return []Pair{}
	}
	return pairs
}

// A sentVerdict is a Verdict as V8 sends it.
type sentVerdict struct {
	Assignable bool
	Reason     string
	Error      string
}

func receiveVerdicts(sent []sentVerdict) []Verdict {
	verdicts := make([]Verdict, len(sent))
	for i, verdict := range sent {
		verdicts[i] = Verdict{Assignable: verdict.Assignable, Reason: verdict.Reason}
		if verdict.Error != "" {
			verdicts[i].Err = errors.New(verdict.Error)
		}
	}
	return verdicts
}
