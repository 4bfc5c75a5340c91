package lint

import (
	"iter"
	"sync"
)

// noProject is the project of a job that any member of a crew may take.
const noProject = ""

// A queue hands jobs to the members of a crew, which go by numbers. Whoever takes the first job of a project gets
// all its others too. It is safe for concurrent use.
type queue struct {
	mu      sync.Mutex
	changed sync.Cond // a job has come, or the queue is closed
	entries []queueEntry
	owners  map[string]int // by project
	closed  bool
}

type queueEntry struct {
	job     *job // nil once it is taken
	project string
}

func newQueue() *queue {
	q := &queue{owners: map[string]int{}}
	q.changed.L = &q.mu
	return q
}

func (q *queue) add(job *job, project string) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.entries = append(q.entries, queueEntry{job: job, project: project})
	q.changed.Broadcast()
}

// close says that no more jobs will come.
func (q *queue) close() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed = true
	q.changed.Broadcast()
}

// shareOf yields the jobs that a member gets. They come in the order of the files, so that a broken tsconfig is
// told of with the same file, however the files are divided.
func (q *queue) shareOf(member int) iter.Seq[*job] {
	return func(yield func(*job) bool) {
		for index := 0; ; index++ {
			job, exists := q.claim(index, member)
			if !exists {
				return
			}
			if job != nil && !yield(job) {
				return
			}
		}
	}
}

// claim waits for the job at an index, and takes it. The job is nil if it belongs to another member.
func (q *queue) claim(index, member int) (job *job, exists bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for index >= len(q.entries) {
		if q.closed {
			return nil, false
		}
		q.changed.Wait()
	}

	entry := &q.entries[index]
	if owner, isOwned := q.owners[entry.project]; isOwned && owner != member {
		return nil, true
	}
	if entry.project != noProject {
		q.owners[entry.project] = member
	}
	job = entry.job
	entry.job = nil
	return job, true
}
