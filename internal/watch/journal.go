package watch

import (
	"maps"
	"path"
	"sync"

	"github.com/tsast/tsast/internal/workspace"
)

// A journal has the questions that one run has asked the disk, with their answers.
type journal struct {
	cwd string

	mutex   sync.Mutex // guards answers, because a run may read on several goroutines
	answers map[question]string

	// These are real paths that we write ourselves.
	own        pathSet // each with all that is under it
	ownFolders pathSet // they do not exist yet, and will be made on the way to the others
}

// conflicted stands for two answers to one question. It equals no later answer, so the run is repeated.
const conflicted = "\x00\x00"

func newJournal(cwd string) *journal {
	return &journal{cwd: cwd, answers: map[question]string{}, own: pathSet{}, ownFolders: pathSet{}}
}

func (j *journal) note(q question, answer string) {
	// The workspace asks for "" in place of a file in the home of a user who has none.
	if q.name == "" {
		return
	}

	j.mutex.Lock()
	defer j.mutex.Unlock()
	if earlier, asked := j.answers[q]; asked && earlier != answer {
		answer = conflicted
	}
	j.answers[q] = answer
}

func (j *journal) allAnswers() map[question]string {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	return maps.Clone(j.answers)
}

// disregard names files and folders that we are about to write, so that this does not count as a change.
func (j *journal) disregard(names []string) {
	tracer := newTracer(j.cwd)
	for _, name := range names {
		trail := tracer.trace(name)
		j.own[trail.real] = true
		if !isMissing(trail.err) {
			continue
		}

		// That these folders appear is no change, but what others put into them is.
		for folder := path.Dir(trail.real); workspace.Within(trail.end, folder); folder = path.Dir(folder) {
			j.ownFolders[folder] = true
			j.note(question{aboutListing, folder}, "")
		}
	}
}

// concerns reports whether a question about a real path is about more than our own writing.
func (j *journal) concerns(q question, realPath string) bool {
	if q.topic == aboutKind && j.ownFolders[realPath] {
		return false
	}
	return !j.own.covers(realPath)
}

// holds reports whether a question about a real path still has its answer.
func (j *journal) holds(q question, realPath, answer string) bool {
	now := q.ask()
	if now == answer {
		return true
	}
	if q.topic != aboutListing {
		return false
	}

	isOwn := func(name string) bool {
		child := path.Join(realPath, name)
		return name != "" && (j.own[child] || j.ownFolders[child])
	}
	return withoutChildren(now, isOwn) == withoutChildren(answer, isOwn)
}

// A pathSet has absolute paths.
type pathSet map[string]bool

// covers reports whether the set has a path, or a folder above it.
func (s pathSet) covers(absolute string) bool {
	for !s[absolute] {
		if absolute == "/" {
			return false
		}
		absolute = path.Dir(absolute)
	}
	return true
}
