package project

// A check takes the projects of a solution as steps, each in a call of its own. A step can begin when those that it
// needs are done, so independent ones run side by side, on workers that each have an isolate. The declarations that
// one step leaves for others go from worker to worker through here.
//
// A step that skips unaffected files may find that it cannot vouch for its answer. Then the check begins again, cold.

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/tsast/tsast/internal/engine"
)

// These are the other side of assets/src/checker/check.ts.
type (
	// A Verdict is what a check, or a part of one, has found.
	Verdict struct {
		Diagnostics []json.RawMessage `json:"diagnostics"`
		Hints       []string          `json:"hints"`
	}
	plan struct {
		Verdict
		Needs [][]int // for each step, the earlier ones whose declarations it reads
	}
	stepJob struct {
		Index    int               `json:"index"`
		Legacies []json.RawMessage `json:"legacies"` // those that the worker does not have yet
	}
	stepResult struct {
		Verdict
		Legacy       json.RawMessage // what later steps need of this one
		OrderMatters bool
	}
)

var errOrderMatters = errors.New("the check has to be cold")

// Check returns the JSON of the verdict on a request, from the cache while nothing has changed.
func (h *Host) Check(ctx context.Context, request Request) ([]byte, error) {
	entry := h.CacheEntry("check", request)
	if result := entry.Recall(ctx); result != nil {
		return result, nil
	}

	h.Snapshot = WithLibs
	lease, err := h.Runs().Lease(ctx)
	if err != nil {
		return nil, err
	}
	defer EndRun(lease)

	first := &worker{host: h, lease: lease}
	verdict, err := first.checkAll(ctx, checkJob{Request: request})
	if errors.Is(err, errOrderMatters) {
		verdict, err = first.checkAll(ctx, checkJob{Request: request, Cold: true})
	}
	if err != nil {
		return nil, err
	}

	result, err := json.Marshal(verdict)
	if err == nil {
		entry.Remember(result)
	}
	return result, err
}

type checkJob struct {
	Request Request `json:"request"`
	Cold    bool    `json:"cold"`
}

// A worker does steps on one isolate.
type worker struct {
	host  *Host
	lease *engine.Lease
	knows map[int]bool // the steps whose legacies its isolate has
}

func (w *worker) call(ctx context.Context, function string, job, result any) error {
	reply, err := w.host.Call(ctx, w.lease, function, job)
	if err != nil {
		return err
	}
	return json.Unmarshal(reply.Result, result)
}

func (w *worker) start(ctx context.Context, job checkJob) (plan, error) {
	w.knows = map[int]bool{}
	var p plan
	err := w.call(ctx, "startCheck", job, &p)
	return p, err
}

// work does steps until none is left to begin, or one has failed.
func (w *worker) work(ctx context.Context, steps *schedule) {
	for {
		index, ok := steps.take()
		if !ok {
			return
		}

		job := stepJob{Index: index, Legacies: []json.RawMessage{}}
		for _, needed := range steps.needs[index] {
			if !w.knows[needed] {
				job.Legacies = append(job.Legacies, steps.results[needed].Legacy)
			}
			w.knows[needed] = true
		}
		w.knows[index] = true

		var result stepResult
		err := w.call(ctx, "checkStep", job, &result)
		if result.OrderMatters {
			err = errOrderMatters
		}
		steps.finish(index, result, err)
	}
}

// checkAll plans the check, and works on it, with helpers if those pay.
func (w *worker) checkAll(ctx context.Context, job checkJob) (Verdict, error) {
	p, err := w.start(ctx, job)
	if err != nil {
		return Verdict{}, err
	}
	steps := newSchedule(p.Needs)

	// Only this goroutine may fork and join the host, so the helpers' hosts are forks of a first fork.
	helpers := crew{template: w.host.Fork(), job: job, steps: steps}
	helping, dismiss := context.WithCancel(ctx)
	defer dismiss()
	helpers.all.Go(func() { helpers.recruit(helping) })

	w.work(ctx, steps)
	err = steps.wait()
	dismiss()
	helpers.all.Wait()
	for _, host := range helpers.hosts {
		w.host.Join(host)
	}
	if err != nil {
		return Verdict{}, cmp.Or(ctx.Err(), err)
	}

	verdict := p.Verdict
	for _, result := range steps.results {
		verdict.Diagnostics = append(verdict.Diagnostics, result.Diagnostics...)
		verdict.Hints = append(verdict.Hints, result.Hints...)
	}
	// Projects that share a file report it once.
	verdict.Diagnostics = withoutRepeats(verdict.Diagnostics)
	verdict.Hints = withoutRepeats(verdict.Hints)
	return verdict, nil
}

func withoutRepeats[Text string | json.RawMessage](texts []Text) []Text {
	seen := map[string]bool{}
	return slices.DeleteFunc(texts, func(text Text) bool {
		isRepeat := seen[string(text)]
		seen[string(text)] = true
		return isRepeat
	})
}

// A crew is the workers beside the first.
type crew struct {
	template *Host
	job      checkJob
	steps    *schedule
	all      sync.WaitGroup
	hosts    []*Host // complete once all have ended
}

// helperPatience is about the time that a new isolate takes before it is of any use.
const helperPatience = 300 * time.Millisecond

// recruit adds a helper each time that it finds a step waiting for a worker.
func (c *crew) recruit(ctx context.Context) {
	ticker := time.NewTicker(helperPatience)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		if !c.steps.hasWaiting() {
			continue
		}
		if lease, ok := c.template.Runs().TryLease(ctx); ok {
			helper := &worker{host: c.template.Fork(), lease: lease}
			c.hosts = append(c.hosts, helper.host)
			c.all.Go(func() { c.help(ctx, helper) })
		}
	}
}

func (c *crew) help(ctx context.Context, helper *worker) {
	defer EndRun(helper.lease)
	// It leaves the work to the others if it cannot start, or if a tsconfig has changed in the meantime.
	p, err := helper.start(ctx, c.job)
	if err == nil && slices.EqualFunc(p.Needs, c.steps.needs, slices.Equal) {
		helper.work(ctx, c.steps)
	}
}
