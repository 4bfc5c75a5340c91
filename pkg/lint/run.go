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
	"github.com/tsast/tsast/internal/settings"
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
// it cannot read for each rule that fails, and for each broken tsconfig; the other files and rules go on.
//
// With [parser.WithCacheDir], the results of all but Go's rules are kept: by the file's content, or if one of
// its rules needs types, by all that the compiler read.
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

	paths []string

	// inProjects has the problems of the files that are read in their projects, by path. How such a file
	// parses depends on its project, so they are cached together, with all that the compiler read.
	inProjects map[string][]Problem
	fresh      bool // some are not from the cache

	failures []error         // still to be yielded
	failed   map[string]bool // their texts, so that each is told once
}

func (l *Linter) pass(ctx context.Context, paths []string, more []parser.Option, fixing bool, yield func(Result, error) bool) {
	r := &run{Linter: l, options: slices.Concat(l.options, more), fixing: fixing, inProjects: map[string][]Problem{}, failed: map[string]bool{}}
	s := settings.Of(r.options...)
	host, request, err := project.Open(ctx, s)
	if err != nil {
		yield(Result{}, err)
		return
	}
	r.host = host
	host.Skip = func(path string) bool { return l.matches(append([]string{".types"}, l.config.Ignore...), path) }
	request.Files, r.failures = host.Readable(ctx, paths)
	r.paths = request.Files
	r.scripts = newScripts(ctx, s, host, request, l.rules)
	defer r.close()

	tasks := make([][]task, len(r.paths))
	signatures := make([]string, len(r.paths))
	for i, path := range r.paths {
		tasks[i] = l.tasksFor(path)
		signatures[i] = r.signature(tasks[i])
	}
	var entry cache.Entry
	if slices.ContainsFunc(tasks, needProject) {
		entry = host.CacheEntry("lint", request, signatures...)
		_ = json.Unmarshal(entry.Recall(ctx), &r.inProjects) // without an entry it stays empty
	}

	for i, path := range r.paths {
		result, err := r.file(ctx, path, tasks[i], signatures[i])
		if ctx.Err() != nil {
			yield(Result{}, ctx.Err())
			return
		}
		for _, broken := range host.TakeBroken() {
			r.fail(broken)
		}
		if err != nil {
			r.fail(err)
		}
		if !r.flush(yield) || err == nil && !yield(result, nil) {
			return
		}
	}
	if r.flush(yield) && r.fresh && len(r.failed) == 0 {
		data, _ := json.Marshal(r.inProjects)
		entry.Remember(data)
	}
}

// needProject reports whether the compiler has to read a file in its project. Go's rules have their own program.
func needProject(tasks []task) bool {
	return slices.ContainsFunc(tasks, func(t task) bool { return t.Types && t.Create == nil })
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

// signature stands in the cache for some tasks. Go's rules are never cached.
func (r *run) signature(tasks []task) string {
	parts := []any{r.scripts.withDocs}
	for _, t := range tasks {
		switch {
		case t.script != nil:
			parts = append(parts, t.Name, t.severity, t.options, t.script.Digest)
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

func (r *run) file(ctx context.Context, path string, tasks []task, signature string) (Result, error) {
	source, _ := r.host.Source(path)
	inProject := needProject(tasks)
	var entry cache.Entry
	cacheable, known := r.inProjects[path]
	if !inProject {
		entry = r.host.Results.Entry(cache.Job{Section: cache.Checks, Name: "lint", Inputs: []string{path, source.UTF8, signature}})
		known = json.Unmarshal(entry.Recall(ctx), &cacheable) == nil
	}
	known = known && r.usable(cacheable)
	if known {
		tasks = slices.DeleteFunc(slices.Clone(tasks), func(t task) bool { return t.Create == nil })
	}

	var found findings
	if !known || len(tasks) > 0 {
		var err error
		if found, err = r.inspect(ctx, path, tasks); err != nil {
			return Result{}, fault.In(source.Name, err)
		}
	}
	if !known {
		cacheable = found.cacheable
		r.remember(path, found, inProject, entry)
	}

	problems := slices.Concat(found.inGo, cacheable)
	for i := range problems {
		problems[i].File = source.Name
	}
	slices.SortStableFunc(problems, func(a, b Problem) int { return cmp.Or(a.Start-b.Start, cmp.Compare(a.Rule, b.Rule)) })
	return Result{source.Name, source.UTF8, problems, source.Guessed, source.Encoding}, nil
}

// remember keeps the problems of a file without their fixes, which hold its tree.
func (r *run) remember(path string, found findings, inProject bool, entry cache.Entry) {
	problems := slices.Clone(found.cacheable)
	for i := range problems {
		problems[i].fix = nil
	}
	if inProject {
		r.inProjects[path], r.fresh = problems, true
	} else if found.complete && entry.Enabled() {
		data, _ := json.Marshal(problems)
		entry.Remember(data)
	}
}

// findings are the problems of a file.
type findings struct {
	cacheable, inGo []Problem
	complete        bool // no rule failed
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
		found.cacheable = append(found.cacheable, p)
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
		list := &found.cacheable
		if t.Create != nil {
			list = &found.inGo
		}
		for _, p := range outcomes[i].problems {
			if p.Rule, p.Severity = t.Name, t.severity; !silenced.cover(p) {
				*list = append(*list, p)
			}
		}
	}
	return found, nil
}
