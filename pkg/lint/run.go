package lint

// A run goes through the files in turn. The rules that apply to a file are its tasks, and are of three sorts:
// scripts, declared rules and rules in Go. The problems of the first two are cached, and rules in Go always run.
//
// A file whose tasks need no project has a cache entry of its own, under its text. How any other file parses, and
// what its types are, depends on its project. So those files share one entry, under all that the compiler read.

import (
	"cmp"
	"context"
	"encoding/json"
	"iter"
	"slices"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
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
// it cannot read, for each rule that fails, and for each broken tsconfig; the other files and rules go on.
//
// With [parser.WithCacheDir], the results of all but Go's rules are kept: by the file's content, or if one of
// its rules needs types, by all that the compiler read.
func (l *Linter) Files(ctx context.Context, paths []string) iter.Seq2[Result, error] {
	return func(yield func(Result, error) bool) {
		r := &run{linter: l, options: l.options}
		r.lintFiles(ctx, paths, yield)
	}
}

// A run is one pass over some files.
type run struct {
	linter  *Linter
	options []parser.Option
	fixing  bool // the problems have to come with their fixes

	// These are set by open.
	host       *project.Host
	paths      []string // of the files that can be read
	dispatcher *dispatcher
	scripts    *scripts

	program  *types.Program // for rules in Go, loaded on first use
	failures failures

	// inProjects has the problems of the files that need their project, by path. It is their shared cache entry.
	inProjects        map[string][]Problem
	inProjectsChanged bool
}

func (r *run) lintFiles(ctx context.Context, paths []string, yield func(Result, error) bool) {
	request, err := r.open(ctx, paths)
	if err != nil {
		yield(Result{}, err)
		return
	}
	defer r.close()

	tasks := make([][]task, len(r.paths))
	signatures := make([]string, len(r.paths))
	for i, path := range r.paths {
		tasks[i] = r.linter.tasksFor(path)
		signatures[i] = r.signature(tasks[i])
	}
	var sharedEntry cache.Entry
	r.inProjects = map[string][]Problem{}
	if slices.ContainsFunc(tasks, needProject) {
		sharedEntry = r.host.CacheEntry("lint", request, signatures...)
		_ = json.Unmarshal(sharedEntry.Recall(ctx), &r.inProjects) // Without an entry it stays empty.
	}

	for i, path := range r.paths {
		result, err := r.lintFile(ctx, path, tasks[i], signatures[i])
		if ctx.Err() != nil {
			yield(Result{}, ctx.Err())
			return
		}
		if !r.deliver(result, err, yield) {
			return
		}
	}
	if !r.failures.flush(yield) {
		return
	}

	if r.inProjectsChanged && r.failures.noneAdded() {
		data, _ := json.Marshal(r.inProjects)
		sharedEntry.Remember(data)
	}
}

// open finds the files, and prepares what is needed to lint them.
func (r *run) open(ctx context.Context, paths []string) (project.Request, error) {
	all := settings.Of(r.options...)
	host, request, err := project.Open(ctx, all)
	if err != nil {
		return request, err
	}
	host.Skip = r.linter.ignores
	r.host = host

	r.paths, r.failures.pending = host.Readable(ctx, paths)
	request.Files = r.paths
	r.dispatcher = &dispatcher{limits: host.Limits, compiled: map[string]*match.Query{}}
	r.scripts = newScripts(ctx, r, all, request)
	return request, nil
}

func (r *run) close() {
	r.scripts.runner.Close()
	if r.program != nil {
		_ = r.program.Close() // The error is always nil.
	}
}

// deliver yields the failures that came up with a file, and then its result, unless there is an error in place of
// that. It reports whether the caller wants more.
func (r *run) deliver(result Result, err error, yield func(Result, error) bool) bool {
	for _, broken := range r.host.TakeBroken() {
		r.failures.add(broken)
	}
	if err != nil {
		r.failures.add(err)
		return r.failures.flush(yield)
	}
	if !r.failures.flush(yield) {
		return false
	}
	return yield(result, nil)
}

// signature stands for some tasks in a key of the cache. Rules in Go have no part in it.
func (r *run) signature(tasks []task) string {
	parts := []any{r.scripts.withDocs}
	for _, task := range tasks {
		switch {
		case task.script != nil:
			parts = append(parts, task.Name, task.severity, task.options, task.script.Digest)
		case task.declared != nil:
			parts = append(parts, task.Name, task.severity, task.declared.config)
		}
	}
	data, _ := json.Marshal(parts)
	return string(data)
}

func (r *run) lintFile(ctx context.Context, path string, tasks []task, signature string) (Result, error) {
	source, _ := r.host.Source(path) // It has been read.
	slot := cacheSlot{path: path, shared: needProject(tasks)}
	if !slot.shared {
		inputs := []string{path, source.UTF8, signature}
		slot.entry = r.host.Results.Entry(cache.Job{Section: cache.Checks, Name: "lint", Inputs: inputs})
	}

	found, err := r.recallOrInspect(ctx, slot, tasks)
	if err != nil {
		return Result{}, fault.In(source.Name, err)
	}

	problems := slices.Concat(found.inGo, found.cacheable)
	for i := range problems {
		problems[i].File = source.Name
	}
	slices.SortStableFunc(problems, func(a, b Problem) int {
		return cmp.Or(a.Start-b.Start, cmp.Compare(a.Rule, b.Rule))
	})
	return Result{
		File:            source.Name,
		Text:            source.UTF8,
		Problems:        problems,
		EncodingGuessed: source.Guessed,
		encoding:        source.Encoding,
	}, nil
}

// A cacheSlot is where the problems of one file are kept.
type cacheSlot struct {
	path   string
	shared bool        // they are in run.inProjects
	entry  cache.Entry // the file's own, unless it is shared
}

// recallOrInspect runs those of a file's tasks whose problems are not in the cache.
func (r *run) recallOrInspect(ctx context.Context, slot cacheSlot, tasks []task) (findings, error) {
	cached, ok := r.recall(ctx, slot)
	if !ok || !r.canUse(cached) {
		found, err := r.inspect(ctx, slot.path, tasks)
		if err != nil {
			return findings{}, err
		}
		r.remember(slot, found)
		return found, nil
	}

	tasksInGo := slices.DeleteFunc(slices.Clone(tasks), func(t task) bool { return !t.isInGo() })
	if len(tasksInGo) == 0 {
		return findings{cacheable: cached}, nil
	}
	found, err := r.inspect(ctx, slot.path, tasksInGo)
	found.cacheable = cached
	return found, err
}

func (r *run) recall(ctx context.Context, slot cacheSlot) (problems []Problem, ok bool) {
	if slot.shared {
		problems, ok = r.inProjects[slot.path]
		return problems, ok
	}
	err := json.Unmarshal(slot.entry.Recall(ctx), &problems)
	return problems, err == nil
}

// canUse reports whether problems from the cache will do, although their fixes are not stored.
func (r *run) canUse(cached []Problem) bool {
	return !r.fixing || !slices.ContainsFunc(cached, func(p Problem) bool { return p.Fixable })
}

// remember keeps the problems of a file without their fixes, which hold its tree.
func (r *run) remember(slot cacheSlot, found findings) {
	problems := slices.Clone(found.cacheable)
	dropFixes(problems)
	switch {
	case slot.shared:
		r.inProjects[slot.path] = problems
		r.inProjectsChanged = true
	case found.complete && slot.entry.Enabled():
		data, _ := json.Marshal(problems)
		slot.entry.Remember(data)
	}
}
