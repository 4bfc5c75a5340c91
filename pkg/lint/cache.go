package lint

// A file whose tasks need no project has a cache entry of its own, under its text. How any other file parses, and
// what its types are, depends on its project. So those files share one entry, under all that the compiler read.
// After a change, V8 still has the results for the files that it does not affect (assets/src/lint/memory.ts).

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/project"
)

// A problemCache keeps the problems of a run's files. Only the run's own goroutine uses it.
type problemCache struct {
	results cache.Results

	sharedEntry cache.Entry
	// inProjects is the content of the shared entry: the problems of the files that need their project, by path.
	inProjects        map[string][]Problem
	inProjectsChanged bool
}

// A cacheSlot is where the problems of one file are kept.
type cacheSlot struct {
	path   string
	shared bool        // they are in inProjects
	entry  cache.Entry // the file's own, unless it is shared
}

// openProblemCache takes a plan for each file of the request.
func openProblemCache(ctx context.Context, host *project.Host, request project.Request, plans []*plan) *problemCache {
	c := &problemCache{results: host.Results, inProjects: map[string][]Problem{}}
	if !anyNeedsProject(plans) {
		return c
	}

	signatures := make([]string, len(plans))
	for i, plan := range plans {
		signatures[i] = plan.signature
	}
	c.sharedEntry = host.CacheEntry("lint", request, signatures...)
	_ = json.Unmarshal(c.sharedEntry.Recall(ctx), &c.inProjects) // Without an entry it stays empty.
	return c
}

// signature stands for some tasks in a key. Rules in Go have no part in it.
func (l *Linter) signature(tasks []task) string {
	parts := []any{l.needsDocs()}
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

func (c *problemCache) slotFor(job *job) cacheSlot {
	if needProject(job.tasks) {
		return cacheSlot{path: job.path, shared: true}
	}
	inputs := []string{job.path, job.source.UTF8, job.signature}
	entry := c.results.Entry(cache.Job{Section: cache.Checks, Name: "lint", Inputs: inputs})
	return cacheSlot{path: job.path, entry: entry}
}

func (c *problemCache) recall(ctx context.Context, slot cacheSlot) (problems []Problem, ok bool) {
	if slot.shared {
		problems, ok = c.inProjects[slot.path]
		return problems, ok
	}
	err := json.Unmarshal(slot.entry.Recall(ctx), &problems)
	return problems, err == nil
}

// remember keeps the problems of a file without their fixes, which hold its tree.
func (c *problemCache) remember(slot cacheSlot, problems []Problem) {
	problems = slices.Clone(problems)
	dropFixes(problems)
	switch {
	case slot.shared:
		c.inProjects[slot.path] = problems
		c.inProjectsChanged = true
	case slot.entry.Enabled():
		data, _ := json.Marshal(problems)
		slot.entry.Remember(data)
	}
}

// saveShared writes the shared entry, with all that the run's host has recorded by now.
func (c *problemCache) saveShared() {
	if c.inProjectsChanged {
		data, _ := json.Marshal(c.inProjects)
		c.sharedEntry.Remember(data)
	}
}
