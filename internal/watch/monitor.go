package watch

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"time"
)

const (
	// A burst of events has settled after a pause of minQuiet, plus as long as the burst has lasted. So a save is
	// answered at once, and a checkout or an install is left to finish.
	minQuiet = 15 * time.Millisecond
	maxQuiet = 250 * time.Millisecond
	maxBurst = 2 * time.Second

	// Folders without a watch are polled, and that gets at most one part in pollShare of the time.
	minPollPause = 500 * time.Millisecond
	pollShare    = 10
)

var errOverflow = errors.New("the system has dropped some file events, so all files are compared again; " +
	"on Linux, raise fs.inotify.max_queued_events")

// A monitor waits for changes.
type monitor struct {
	notifier *notifier
	warn     func(error)

	warnedOfLimit, warnedOfOverflow bool
}

func newMonitor(warn func(error)) *monitor { return &monitor{notifier: newNotifier(), warn: warn} }

func (m *monitor) close() { m.notifier.close() }

// awaitChange returns when a question of the journal has another answer, or when ctx ends.
func (m *monitor) awaitChange(ctx context.Context, journal *journal) {
	// Even events that change no answer can change what to watch, as when the folder of a missing file is made.
	for ctx.Err() == nil {
		began := time.Now()
		plan, fresh := m.follow(ctx, journal)
		if plan.outdated(ctx, suspects{folders: fresh}) {
			return
		}

		// Folders without a watch are fresh in every round, so to poll is to start another.
		var poll <-chan time.Time
		if len(m.notifier.unwatched(plan.folders)) > 0 {
			poll = time.After(max(minPollPause, pollShare*time.Since(began)))
		}
		if plan.outdated(ctx, m.awaitBurst(ctx, plan, poll)) {
			return
		}
	}
}

// follow sets the watches for a journal. It returns the folders that had none, where a change may have gone unseen.
func (m *monitor) follow(ctx context.Context, journal *journal) (*plan, pathSet) {
	allFresh := pathSet{}
	for {
		plan := newPlan(journal)
		fresh, limit := m.notifier.watchOnly(plan.folders)
		m.warnOfLimit(limit)

		// A folder may have been made after the plan and before the watch above it, so new watches need a new plan.
		known := len(allFresh)
		maps.Copy(allFresh, fresh)
		if len(allFresh) == known || ctx.Err() != nil {
			return plan, allFresh
		}
	}
}

// awaitBurst waits for events that concern a plan, and then until they have settled. If it is time to poll before
// any has come, there are no suspects.
func (m *monitor) awaitBurst(ctx context.Context, plan *plan, poll <-chan time.Time) suspects {
	found := newSuspects()
	var began time.Time
	deadline := poll
	for {
		select {
		case <-ctx.Done():
			return found
		case <-deadline:
			return found
		case <-m.notifier.arrived:
		}
		if !plan.sift(m.take(), found) {
			continue
		}

		if began.IsZero() {
			began = time.Now()
		}
		lasted := time.Since(began)
		if lasted >= maxBurst {
			return found
		}
		deadline = time.After(min(minQuiet+lasted, maxQuiet))
	}
}

func (m *monitor) take() events {
	taken, overflowed := m.notifier.take()
	if overflowed && !m.warnedOfOverflow {
		m.warnedOfOverflow = true
		m.warn(errOverflow)
	}
	return taken
}

func (m *monitor) warnOfLimit(limit error) {
	if limit == nil || m.warnedOfLimit {
		return
	}
	m.warnedOfLimit = true
	m.warn(fmt.Errorf("the system cannot watch every folder (%w), so some are polled, which is slower; "+
		"on Linux, raise fs.inotify.max_user_watches and fs.inotify.max_user_instances", limit))
}
