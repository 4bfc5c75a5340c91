package lint

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// A Result is what the rules found in one file.
type Result struct {
	File     string
	Text     string    // in UTF-8; the offsets index it
	Problems []Problem // in the order of their places
	// EncodingGuessed is as for [ast.SourceFile].
	EncodingGuessed bool

	encoding string
}

// Files lints files, folders and globs. It yields a result for each file, and an error for each file that
// it cannot read and for each rule that fails; the other files and rules go on.
//
// With [parser.WithCacheDir], the results of all but Go's rules are kept: for each file by its content, and
// for rules with types by all that the compiler read.
func (l *Linter) Files(ctx context.Context, paths []string) iter.Seq2[Result, error] {
	return func(yield func(Result, error) bool) { l.pass(ctx, paths, nil, false, yield) }
}

// A run is one pass over some files.
type run struct {
	*Linter
	host    *project.Host
	options []parser.Option
	scripts *scripts
	program *types.Program // for rules in Go
	fixing  bool

	// typed has the problems of the rules with types, by path; recalled says that it is from the cache.
	typed    map[string][]Problem
	recalled bool
	failures []error         // still to be yielded
	failed   map[string]bool // their texts, so that each is told once
}

func (l *Linter) pass(ctx context.Context, paths []string, more []parser.Option, fixing bool, yield func(Result, error) bool) {
	r := &run{Linter: l, options: slices.Concat(l.options, more), fixing: fixing, typed: map[string][]Problem{}, failed: map[string]bool{}}
	host, request, err := project.Open(ctx, r.options)
	if err != nil {
		yield(Result{}, err)
		return
	}
	r.host = host
	host.Skip = func(path string) bool { return l.matches(append([]string{".types"}, l.config.Ignore...), path) }
	request.Files, r.failures = host.Readable(ctx, paths)
	r.scripts = newScripts(host, request, l.rules)
	defer r.close()

	tasks := make([][]task, len(request.Files))
	identity, _ := json.Marshal(request)
	parts := []string{"lint", string(identity)}
	for i, path := range request.Files {
		tasks[i] = l.tasksFor(path)
		parts = append(parts, signature(tasks[i], true))
	}
	key := project.Key(parts...)
	r.recalled = json.Unmarshal(host.Recall(ctx, key), &r.typed) == nil
	for i, path := range request.Files {
		result, err := r.file(ctx, path, tasks[i])
		if ctx.Err() != nil {
			yield(Result{}, ctx.Err())
			return
		}
		if err != nil {
			r.fail(err)
		}
		if !r.flush(yield) || err == nil && !yield(result, nil) {
			return
		}
	}
	if data, _ := json.Marshal(r.typed); r.flush(yield) && !r.recalled && len(r.failed) == 0 && len(r.typed) > 0 {
		host.Remember(key, data)
	}
}

func (r *run) close() {
	if r.scripts.Close(); r.program != nil {
		_ = r.program.Close() // always nil
	}
}

func (r *run) fail(err error) {
	text := err.Error()
	if failure, ok := errors.AsType[*ruleError](err); ok {
		text = failure.rule + failure.cause.Error()
	}
	if !r.failed[text] {
		r.failed[text], r.failures = true, append(r.failures, err)
	}
}

func (r *run) flush(yield func(Result, error) bool) bool {
	for ; len(r.failures) > 0; r.failures = r.failures[1:] {
		if !yield(Result{}, r.failures[0]) {
			return false
		}
	}
	return true
}

// A ruleError is the failure of one rule on one file.
type ruleError struct {
	rule, file string
	cause      error
}

func (e *ruleError) Error() string {
	return fmt.Sprintf("%v (the rule %s failed on %s)", e.cause, e.rule, e.file)
}
func (e *ruleError) Unwrap() error { return e.cause }

// signature stands in a cache key for the tasks with types, or for those without. Go's rules are never cached.
func signature(tasks []task, withTypes bool) string {
	var parts []any
	for _, t := range tasks {
		switch {
		case t.Types != withTypes:
		case t.script != nil:
			parts = append(parts, t.Name, t.severity, t.options, []byte(cache.Fingerprint(t.script.code)))
		case t.declared != nil:
			parts = append(parts, t.Name, t.severity, t.declared.config)
		}
	}
	data, _ := json.Marshal(parts)
	return string(data)
}

// usable reports whether problems from the cache will do. Their fixes are not stored.
func (r *run) usable(problems []Problem) bool {
	return !r.fixing || !slices.ContainsFunc(problems, func(p Problem) bool { return p.Fixable })
}

func (r *run) file(ctx context.Context, path string, tasks []task) (Result, error) {
	source, _ := r.host.Source(path)
	var plain []Problem
	key := project.Key("lint", path, source.UTF8, signature(tasks, false))
	hasPlain := json.Unmarshal(r.host.Cache.Get(cache.Checks, key), &plain) == nil && r.usable(plain)
	hasTyped := r.recalled && r.usable(r.typed[path])
	open := slices.DeleteFunc(slices.Clone(tasks), func(t task) bool { return t.Create == nil && (t.Types && hasTyped || !t.Types && hasPlain) })

	var problems []Problem
	if len(open) > 0 || !hasPlain {
		found, err := r.inspect(ctx, path, open)
		if err != nil {
			return Result{}, fault.In(source.Name, err)
		}
		if problems = found.inGo; !hasPlain {
			if plain = found.plain; found.complete {
				data, _ := json.Marshal(plain)
				r.host.Cache.Put(cache.Checks, key, data)
			}
		}
		if !hasTyped && slices.ContainsFunc(open, func(t task) bool { return t.Types && t.Create == nil }) {
			r.typed[path] = found.typed
		}
	}
	problems = slices.Concat(problems, plain, r.typed[path])
	for i := range problems {
		problems[i].File = source.Name
	}
	slices.SortStableFunc(problems, func(a, b Problem) int { return cmp.Or(a.Start-b.Start, cmp.Compare(a.Rule, b.Rule)) })
	return Result{source.Name, source.UTF8, problems, source.Guessed, source.Encoding}, nil
}

// findings are the problems of a file, by how they are cached.
type findings struct {
	plain, typed, inGo []Problem
	complete           bool // no rule failed
}

// An outcome is what one task found, or else why it failed.
type outcome struct {
	problems []Problem
	err      error
}

func (r *run) inspect(ctx context.Context, path string, tasks []task) (findings, error) {
	outcomes := make([]outcome, len(tasks))
	file, err := r.scripts.run(ctx, path, tasks, outcomes)
	if err != nil {
		return findings{}, err
	}
	found := findings{complete: true}
	for _, d := range file.Diagnostics {
		p := problemAt(file, d.Start, d.End, d.Message, nil)
		p.Rule, p.Severity = syntaxRule, Error
		found.plain = append(found.plain, p)
	}
	if len(file.Diagnostics) > 0 {
		return found, nil
	}
	r.runDeclared(ctx, file, tasks, outcomes)
	r.runInGo(ctx, file, tasks, outcomes)
	silenced := directivesOf(file)
	for i, t := range tasks {
		if err := outcomes[i].err; err != nil {
			r.fail(&ruleError{t.Name, file.FileName, err})
			found.complete = false
			continue
		}
		list := &found.plain
		if t.Create != nil {
			list = &found.inGo
		} else if t.Types {
			list = &found.typed
		}
		for _, p := range outcomes[i].problems {
			if p.Rule, p.Severity = t.Name, t.severity; !silenced.cover(p) {
				*list = append(*list, p)
			}
		}
	}
	return found, nil
}
