package watch

import (
	"path"
	"strings"
	"syscall"

	"github.com/tsast/tsast/internal/workspace"
)

// A trail is the way that the system takes for a name. The name can come to mean something else only through an
// event on one of its stops, or on a folder above one. No folder in these paths is a link.
type trail struct {
	links []string // those that it leads through
	end   string   // where it arrives, or else the first path on the way that is missing
	real  string   // where it arrives, or would
	err   error    // why it does not arrive, or nil
}

// stops returns the links and the end.
func (t trail) stops() []string { return append([]string{t.end}, t.links...) }

// A tracer finds trails, and asks the disk only once about each path.
type tracer struct {
	cwd   string
	known map[string]linkReading
}

type linkReading struct {
	target string
	err    error
}

func newTracer(cwd string) *tracer { return &tracer{cwd: cwd, known: map[string]linkReading{}} }

func (t *tracer) trace(name string) trail {
	reached := t.cwd
	if path.IsAbs(name) {
		reached = "/"
	}

	var links []string
	pending := strings.Split(name, "/")
	for len(pending) > 0 {
		next := path.Join(reached, pending[0])
		pending = pending[1:]

		target, err := t.readLink(next)
		if isNoLink(err) {
			reached = next
			continue
		}
		if len(links) == workspace.MaxLinks {
			err = syscall.ELOOP
		}
		if err != nil {
			return trail{links: links, end: next, real: path.Join(next, path.Join(pending...)), err: err}
		}

		links = append(links, next)
		pending = append(strings.Split(target, "/"), pending...)
		if path.IsAbs(target) {
			reached = "/"
		}
	}
	return trail{links: links, end: reached, real: reached}
}

func (t *tracer) readLink(absolute string) (string, error) {
	reading, ok := t.known[absolute]
	if !ok {
		reading.target, reading.err = workspace.PlainDisk.ReadLink(absolute)
		t.known[absolute] = reading
	}
	return reading.target, reading.err
}
