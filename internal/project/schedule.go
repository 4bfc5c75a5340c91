package project

import (
	"cmp"
	"slices"
	"sync"
)

// A schedule hands out the steps of a check, each after those that it needs. It is safe for concurrent use.
type schedule struct {
	needs   [][]int
	results []stepResult // that of a step may be read once it is done

	mu      sync.Mutex
	changed sync.Cond
	waiting []int // the steps that have not begun, in order
	done    []bool
	running int
	err     error // the first, after which no step begins
}

func newSchedule(needs [][]int) *schedule {
	s := &schedule{needs: needs, results: make([]stepResult, len(needs)), done: make([]bool, len(needs))}
	s.changed.L = &s.mu
	for step := range needs {
		s.waiting = append(s.waiting, step)
	}
	return s
}

// isReady needs the lock.
func (s *schedule) isReady(step int) bool {
	return !slices.ContainsFunc(s.needs[step], func(needed int) bool { return !s.done[needed] })
}

// take waits for a step that can begin. It returns false if there will be none.
func (s *schedule) take() (step int, ok bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for s.err == nil && len(s.waiting) > 0 {
		if place := slices.IndexFunc(s.waiting, s.isReady); place >= 0 {
			step = s.waiting[place]
			s.waiting = slices.Delete(s.waiting, place, place+1)
			s.running++
			return step, true
		}
		s.changed.Wait()
	}
	return 0, false
}

// finish ends a step that was taken.
func (s *schedule) finish(step int, result stepResult, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.results[step] = result
	s.done[step] = true
	s.running--
	s.err = cmp.Or(s.err, err)
	s.changed.Broadcast()
}

// hasWaiting reports whether a step could begin now.
func (s *schedule) hasWaiting() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.err == nil && slices.ContainsFunc(s.waiting, s.isReady)
}

// wait returns when the steps that have begun are done, or one has failed.
func (s *schedule) wait() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	for s.running > 0 && s.err == nil {
		s.changed.Wait()
	}
	return s.err
}
