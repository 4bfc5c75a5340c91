package lint

// A run yields its files in turn. The rules that apply to a file are its tasks, and are of three sorts: scripts,
// declared rules and rules in Go. The problems of the first two are cached (cache.go), and rules in Go always run.
//
// An inspector runs the tasks of a file. The run has one of its own, which it calls when the file's turn has come.
// Where no one could tell the difference, it leaves the files to a crew of inspectors that work ahead (crew.go).

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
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
// its rules needs types, for as long as no change affects the file.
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
	settings *settings.Settings
	host     *project.Host
	request  project.Request
	paths    []string // of the files that can be read

	cache    *problemCache
	failures failures
}

// A job is one file of a run.
type job struct {
	*plan
	path   string
	source workspace.Source

	slot     cacheSlot
	cached   []Problem
	isCached bool
	// ahead is where the findings of the crew arrive. It is nil if the crew does not have the file.
	ahead chan findings
}

func (r *run) lintFiles(ctx context.Context, paths []string, yield func(Result, error) bool) {
	if err := r.open(ctx, paths); err != nil {
		yield(Result{}, err)
		return
	}
	plans := r.linter.plansFor(r.paths)
	r.host.Snapshot = r.linter.snapshotFor(plans)
	r.cache = openProblemCache(ctx, r.host, r.request, plans)

	own := newInspector(ctx, r, r.host)
	defer own.close()
	crew := newCrew(ctx, r)
	defer crew.dismiss()

	jobs := r.lookUp(ctx, plans, crew)
	for i, job := range jobs {
		jobs[i] = nil // Its problems need not outlive its turn.
		found := r.findingsOf(ctx, job, own)
		if ctx.Err() != nil {
			yield(Result{}, ctx.Err())
			return
		}
		if !r.deliver(job, found, yield) {
			return
		}
	}
	if !r.failures.flush(yield) {
		return
	}

	own.scripts.finish(ctx)
	// The cache has to know all that the crew has read.
	crew.members.Wait()
	crew.dismiss()
	if r.failures.noneAdded() {
		r.cache.saveShared()
	}
}

// open finds the files, and reads them.
func (r *run) open(ctx context.Context, paths []string) (err error) {
	r.settings = settings.Of(r.options...)
	r.host, r.request, err = project.Open(ctx, r.settings)
	if err != nil {
		return err
	}
	r.host.Skip = r.linter.ignores
	r.paths, r.failures.pending = r.host.Readable(ctx, paths)
	r.request.Files = r.paths
	return nil
}

// lookUp returns a job for each file, with what the cache has for it. The crew starts on the others at once.
func (r *run) lookUp(ctx context.Context, plans []*plan, crew *crew) []*job {
	defer crew.queue.close()
	worksAhead := r.mayWorkAhead()

	jobs := make([]*job, len(r.paths))
	for i, path := range r.paths {
		source, _ := r.host.Source(path) // It has been read.
		job := &job{plan: plans[i], path: path, source: source}
		job.slot = r.cache.slotFor(job)
		job.cached, job.isCached = r.cache.recall(ctx, job.slot)
		if worksAhead && !job.isCached {
			crew.take(job)
		}
		jobs[i] = job
	}
	return jobs
}

// mayWorkAhead reports whether files may be inspected before their turn, and several at once. Users' code would
// notice: it may keep state between files, and write to the console. And fixes hold their trees until their turn.
func (r *run) mayWorkAhead() bool {
	isUsersCode := func(rule Rule) bool { return rule.isInGo() || rule.isUsersScript() || rule.computes() }
	return !r.fixing && !slices.ContainsFunc(r.linter.rules, isUsersCode)
}

// findingsOf returns what the rules find in a file, and keeps that in the cache.
func (r *run) findingsOf(ctx context.Context, job *job, own *inspector) findings {
	if job.isCached && r.canUse(job.cached) {
		return completeCached(ctx, job, own)
	}

	var found findings
	if job.ahead == nil {
		found = own.inspect(ctx, job.path, job.tasks)
	} else {
		select {
		case found = <-job.ahead:
		case <-ctx.Done():
			return findings{err: ctx.Err()}
		}
	}
	if found.err == nil && len(found.failedRules) == 0 {
		r.cache.remember(job.slot, found.cacheable)
	}
	return found
}

// canUse reports whether problems from the cache will do, although their fixes are not stored.
func (r *run) canUse(cached []Problem) bool {
	return !r.fixing || !slices.ContainsFunc(cached, func(p Problem) bool { return p.Fixable })
}

// completeCached adds the findings of the rules in Go to the problems from the cache.
func completeCached(ctx context.Context, job *job, own *inspector) findings {
	var found findings
	tasksInGo := slices.DeleteFunc(slices.Clone(job.tasks), func(t task) bool { return !t.isInGo() })
	if len(tasksInGo) > 0 {
		found = own.inspect(ctx, job.path, tasksInGo)
	}
	found.cacheable = job.cached
	return found
}

// deliver yields the failures that came up with a file, and then its result, unless there is an error in place of
// that. It reports whether the caller wants more.
func (r *run) deliver(job *job, found findings, yield func(Result, error) bool) bool {
	for _, failure := range slices.Concat(found.failedRules, found.brokenConfigs) {
		r.failures.add(failure)
	}
	if found.err != nil {
		r.failures.add(fault.In(job.source.Name, found.err))
		return r.failures.flush(yield)
	}
	if !r.failures.flush(yield) {
		return false
	}
	return yield(resultOf(job.source, found), nil)
}

func resultOf(source workspace.Source, found findings) Result {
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
	}
}
