package lint

// A crew inspects files ahead of their turn. Each member has a goroutine, an isolate and a fork of the run's host.
// The first member starts with the first file, and waits for an isolate if it has to. The others start only once
// there is enough work to repay that, and only if the pool can spare an isolate at once.
//
// A program takes long to make and much memory, so all files of a project that need types go to one member.

import (
	"context"
	"path"
	"runtime"
	"slices"
	"sync"

	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/workspace"
)

// A new isolate runs slowly until V8 has optimised the compiler again, which it does on another core. So each
// member needs this much source to pay: less while there are two cores for each member, and else more.
const (
	sourceWithSpareCores = 512 * size.KiB
	sourceWithoutCores   = 8 * size.MiB
)

// A crew is used only by the run's own goroutine. Its members share just the queue.
type crew struct {
	run    *run
	ctx    context.Context
	cancel context.CancelFunc
	queue  *queue

	hosts   []*project.Host // one for each member
	members sync.WaitGroup

	// These describe the jobs so far.
	bytes    int64
	lone     int             // how many need no project
	projects map[string]bool // those of the others

	projectsByFolder map[string]string // what projectOf has returned
}

func newCrew(ctx context.Context, r *run) *crew {
	ctx, cancel := context.WithCancel(ctx)
	return &crew{
		run:              r,
		ctx:              ctx,
		cancel:           cancel,
		queue:            newQueue(),
		projects:         map[string]bool{},
		projectsByFolder: map[string]string{},
	}
}

// take sees to it that the findings for a job arrive in job.ahead, unless the crew is dismissed before.
func (c *crew) take(job *job) {
	job.ahead = make(chan findings, 1)
	c.bytes += int64(len(job.source.UTF8))
	if needProject(job.tasks) {
		project := c.projectOf(path.Dir(job.path))
		c.projects[project] = true
		c.queue.add(job, project)
	} else {
		c.lone++
		c.queue.add(job, noProject)
	}

	if len(c.hosts) == 0 || c.wantsAnother() {
		c.hire()
	}
}

// projectOf guesses the project of the files in a folder, as the nearest folder with a tsconfig. Only the compiler
// knows for sure, but a wrong guess just makes two members build the same program.
func (c *crew) projectOf(folder string) string {
	if known, ok := c.projectsByFolder[folder]; ok {
		return known
	}

	project := folder
	hasConfig := c.run.host.Workspace.Kind(path.Join(folder, "tsconfig.json")) == workspace.File
	if parent := path.Dir(folder); !hasConfig && parent != folder {
		project = c.projectOf(parent)
	}
	c.projectsByFolder[folder] = project
	return project
}

func (c *crew) wantsAnother() bool {
	members := len(c.hosts) + 1
	cores := runtime.GOMAXPROCS(0)
	limit := c.run.host.Limits.Isolates
	if members > cores || limit > 0 && members > limit || members > c.lone+len(c.projects) {
		return false
	}

	sourceEach := sourceWithoutCores
	if 2*members <= cores {
		sourceEach = sourceWithSpareCores
	}
	return c.bytes >= int64(members)*sourceEach
}

// hire starts a member.
func (c *crew) hire() {
	member := len(c.hosts)
	host := c.run.host.Fork()
	c.hosts = append(c.hosts, host)

	c.members.Go(func() {
		in := newInspector(c.ctx, c.run, host)
		defer in.close()

		needsSpareIsolate := member > 0 && c.run.linter.needsCompiler()
		if needsSpareIsolate && !in.scripts.runner.TryReady(c.ctx) {
			return
		}
		for job := range c.queue.shareOf(member) {
			if c.ctx.Err() != nil {
				return
			}
			job.ahead <- in.inspect(c.ctx, job.path, job.tasks)
		}
		in.scripts.finish(c.ctx)
	})
}

// needsCompiler reports whether the parser alone will not do for some rule.
func (l *Linter) needsCompiler() bool {
	return slices.ContainsFunc(l.rules, func(rule Rule) bool { return rule.script != nil || rule.Types })
}

// dismiss ends the work, and tells the run's host what the members have read. The queue has to be closed.
func (c *crew) dismiss() {
	c.cancel()
	c.members.Wait()
	for _, host := range c.hosts {
		c.run.host.Join(host)
	}
	c.hosts = nil
}
