package types

import (
	"cmp"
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
	return single(MatchAll(ctx, []Pair{{source, target}}, opts...))
}

func single(verdicts []Verdict, err error) (Verdict, error) {
	verdict, err := only(verdicts, err)
	return verdict, cmp.Or(err, verdict.Err)
}

// MatchAll is like [Match] for many pairs. One without an answer does not stop the others.
func MatchAll(ctx context.Context, pairs []Pair, opts ...parser.Option) ([]Verdict, error) {
	host, request, err := project.Open(ctx, settings.Of(opts...))
	if err != nil {
		return nil, err
	}
	reply, err := host.Call(ctx, project.Calls(host.Limits), "match", map[string]any{"request": request, "pairs": append([]Pair{}, pairs...)})
	if err != nil {
		return nil, err
	}
	var sent []sentVerdict
	err = json.Unmarshal(reply.Result, &sent)
	return verdicts(sent), err
}

// Match is like the function [Match], under the program's options, and with the names that code at the
// top level of a file sees, typeof x included. Without a file name it sees the globals.
func (p *Program) Match(ctx context.Context, name, source, target string) (Verdict, error) {
	return single(p.MatchAll(ctx, name, []Pair{{source, target}}))
}

// MatchAll is like [Program.Match] for many pairs.
func (p *Program) MatchAll(ctx context.Context, name string, pairs []Pair) ([]Verdict, error) {
	return exclusively(ctx, p, func(ctx context.Context) ([]Verdict, error) {
		request := map[string]any{"pairs": append([]Pair{}, pairs...)}
		if name != "" {
			request["file"] = p.host.Absolute(name)
		}
		var sent []sentVerdict
		err := p.call(ctx, "matchIn", request, &sent)
		if name != "" {
			err = fault.In(name, err)
		}
		return verdicts(sent), err
	})
}

type sentVerdict struct {
	Assignable    bool
	Reason, Error string
}

func verdicts(sent []sentVerdict) []Verdict {
	verdicts := make([]Verdict, len(sent))
	for i, s := range sent {
		if verdicts[i] = (Verdict{Assignable: s.Assignable, Reason: s.Reason}); s.Error != "" {
			verdicts[i].Err = errors.New(s.Error)
		}
	}
	return verdicts
}
