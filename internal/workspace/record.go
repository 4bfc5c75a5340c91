package workspace

import (
	"context"
	"encoding/json"
	"io/fs"
	"maps"
	"path"
	"slices"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
)

// A Record is a workspace as one program sees it. It keeps each file as it was when first read, and notes
// every question with its answer, also about a file that is not there. Its paths are absolute. It is not
// safe for concurrent use.
type Record struct {
	*Workspace
	sources    map[string]Source
	answers    map[question]string
	conflicted bool // a question has had two answers
}

// A question is about a path, and its name is one of the constants below.
type question struct{ name, path string }

// The questions, under the names that V8 uses.
const (
	AskKind     = "kind"
	AskList     = "list"
	AskRealPath = "realpath"
	AskRead     = "read"
)

// faultMark starts the answer for a file that cannot be read. No text has a NUL at its start, because
// that would make it binary.
const faultMark = "\x00"

// NewRecord returns an empty record.
func (w *Workspace) NewRecord() *Record {
	return &Record{Workspace: w, sources: map[string]Source{}, answers: map[question]string{}}
}

func (r *Record) clone() *Record {
	return &Record{
		Workspace:  r.Workspace,
		sources:    maps.Clone(r.sources),
		answers:    maps.Clone(r.answers),
		conflicted: r.conflicted,
	}
}

func (r *Record) note(q question, answer string) {
	if earlier, asked := r.answers[q]; asked && earlier != answer {
		r.conflicted = true
	}
	r.answers[q] = answer
}

// Ask answers AskKind, AskList or AskRealPath.
func (r *Record) Ask(name, absolute string) (answer string) {
	switch name {
	case AskKind:
		answer = string(r.Kind(absolute))
	case AskList:
		answer = r.listing(absolute)
	case AskRealPath:
		answer = r.RealPath(absolute)
	}
	r.note(question{name: name, path: absolute}, answer)
	return answer
}

// listing returns the JSON of a folder's files and folders.
func (r *Record) listing(folder string) string {
	// The lists are never nil, which would be null in JSON.
	files := []string{}
	folders := []string{}
	children, _ := r.List(folder) // as for tsc, an unreadable folder is empty
	for _, child := range children {
		// The compiler has no use for a file without an extension, so one need not outdate a cached result.
		if child.Kind == File && path.Ext(child.Name) != "" {
			files = append(files, child.Name)
		}
		if child.Kind == Folder {
			folders = append(folders, child.Name)
		}
	}

	listing, _ := json.Marshal(map[string][]string{"files": files, "directories": folders})
	return string(listing)
}

// Source returns a regular file under its name from the working folder, or fs.ErrNotExist.
func (r *Record) Source(ctx context.Context, absolute string) (Source, error) {
	if source, ok := r.sources[absolute]; ok {
		return source, nil
	}

	read := question{name: AskRead, path: absolute}
	source, err := r.readRegular(ctx, absolute)
	if err != nil {
		r.note(read, faultMark+err.Error())
		return Source{}, err
	}
	r.sources[absolute] = source
	r.note(read, source.UTF8)
	return source, nil
}

func (r *Record) readRegular(ctx context.Context, absolute string) (Source, error) {
	name := r.Name(absolute)
	if r.Kind(absolute) != File {
		return Source{}, fault.In(name, fs.ErrNotExist)
	}
	return r.readAs(ctx, absolute, name)
}

// Known returns a file that has been read.
func (r *Record) Known(absolute string) (Source, bool) {
	source, ok := r.sources[absolute]
	return source, ok
}

// Sources returns the files read so far, in the order of their paths.
func (r *Record) Sources() (sources []Source) {
	for _, absolute := range slices.Sorted(maps.Keys(r.sources)) {
		sources = append(sources, r.sources[absolute])
	}
	return sources
}

// Replace gives a file some bytes in memory, or with nil hides it.
func (r *Record) Replace(absolute string, data []byte) {
	r.Put(absolute, data)
	delete(r.sources, absolute)
}

// Adopt makes a source that was read elsewhere, such as standard input, the file of its name.
func (r *Record) Adopt(source Source) (absolute string) {
	absolute = r.Absolute(source.Name)
	r.overlay.put(absolute, &memoryFile{decoded: &source.Text})
	delete(r.sources, absolute)
	return absolute
}

// digest returns what the cache keeps of an answer. A kind is shorter than its hash, so it stays as it is.
func digest(q question, answer string) string {
	if q.name == AskKind {
		return answer
	}
	return cache.Stamp(answer)
}

// DigestOfFile returns that of a file which has been read.
func (r *Record) DigestOfFile(absolute string) (digest string, ok bool) {
	source, ok := r.sources[absolute]
	if !ok {
		return "", false
	}
	return cache.Stamp(source.UTF8), true
}

// Observations is part of [cache.Record].
func (r *Record) Observations() (observations []cache.Observation, consistent bool) {
	for q, answer := range r.answers {
		observations = append(observations, cache.Observation{
			Question: q.name,
			Path:     q.path,
			Digest:   digest(q, answer),
		})
	}
	return observations, !r.conflicted
}

// Confirm is part of [cache.Record]. It compares contents, never times. Only if all hold does the record
// keep what it has read for that, so that the questions of an outdated result do not pass on to the next.
func (r *Record) Confirm(ctx context.Context, observations []cache.Observation) bool {
	trial := r.clone()
	for _, observation := range observations {
		q := question{name: observation.Question, path: observation.Path}
		answer := trial.askAgain(ctx, q)
		if digest(q, answer) != observation.Digest || ctx.Err() != nil {
			return false
		}
	}
	*r = *trial
	return true
}

// askAgain returns the present answer to any question, as the record notes it.
func (r *Record) askAgain(ctx context.Context, q question) string {
	if q.name != AskRead {
		return r.Ask(q.name, q.path)
	}
	_, _ = r.Source(ctx, q.path) // it notes a fault too
	return r.answers[q]
}
