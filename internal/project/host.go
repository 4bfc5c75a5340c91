// Package project serves a workspace to the whole compiler, and runs it. Which project owns a file is
// worked out on the other side, in assets/src/project/loader.ts.
//
// The compiler sees absolute paths with slashes.
package project

import (
	"context"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/internal/workspace"
)

// A Host is the files of a program: those of a workspace, and the lib files.
type Host struct {
	Options   Options
	Limits    engine.Limits
	Results   cache.Results
	Workspace *workspace.Record

	// Receiver takes the chunks of a tree.
	wire.Receiver
	// Skip, if not nil, names the paths that Readable leaves out.
	Skip func(path string) bool
	// Focus, if not empty, is the only file whose size counts for the time limit, apart from those that
	// a call reads.
	Focus string
	// Snapshot is the one that suits the work best. It changes only the speed.
	Snapshot *engine.Snapshot
	// More, if not nil, is asked first. It serves the requests that only some functions make.
	More engine.Host

	// These are by the compiler's path.
	indexes   map[string]*position.Index
	sizes     map[string]int // of the files that have been served or named
	totalSize int            // the sum of sizes

	brokenConfigs map[string]bool // all that have had an error in broken
	broken        []brokenConfig  // still to be taken

	// These belong to the call in progress.
	progress *engine.Progress
	earned   map[string]bool // the files that have extended its time limit
	err      error           // its first
}

// NewHost returns the host for some settings.
func NewHost(s *settings.Settings) (*Host, error) {
	files, err := workspace.New(s)
	if err != nil {
		return nil, err
	}
	return &Host{
		Options:       settings.Get[Options](s),
		Limits:        settings.Get[engine.Limits](s),
		Results:       cache.ResultsOf(s),
		Workspace:     files.NewRecord(),
		Snapshot:      WithoutLibs,
		indexes:       map[string]*position.Index{},
		sizes:         map[string]int{},
		brokenConfigs: map[string]bool{},
	}, nil
}

// Absolute returns the compiler's path for a user's name. A name such as "lib.es5.d.ts" stands for the lib
// file, unless the user has a file of that name.
func (h *Host) Absolute(name string) string {
	if isLibName(name) && h.Workspace.Kind(name) == workspace.Missing {
		return libFolder + name
	}
	return h.Workspace.Absolute(name)
}

// Name returns a path as tsc prints it: relative to the working folder. A lib file has just its name.
func (h *Host) Name(absolute string) string {
	if inLibFolder(absolute) {
		return libName(absolute)
	}
	return h.Workspace.Name(absolute)
}

// Replace gives a file a text in memory, or with nil hides it. It returns the file's path.
func (h *Host) Replace(name string, text []byte) string {
	absolute := h.Absolute(name)
	h.Workspace.Replace(absolute, text)
	delete(h.indexes, absolute)
	return absolute
}

// Adopt is like Replace for a source that is already decoded.
func (h *Host) Adopt(source workspace.Source) string {
	absolute := h.Workspace.Adopt(source)
	delete(h.indexes, absolute)
	return absolute
}

// Source returns a file, or fs.ErrNotExist. Only regular files count, so reading always ends.
func (h *Host) Source(absolute string) (workspace.Source, error) {
	if inLibFolder(absolute) {
		return libSource(absolute)
	}

	source, err := h.Workspace.Source(context.Background(), absolute)
	h.totalSize += len(source.UTF8) - h.sizes[absolute]
	h.sizes[absolute] = len(source.UTF8)
	return source, err
}

// Text returns a file by the user's name for it, as the compiler saw it.
func (h *Host) Text(name string) (text string, ok bool) {
	source, err := h.Source(h.Absolute(name))
	return source.UTF8, err == nil
}

// Guessed returns the names of the files read so far whose encoding is a guess.
func (h *Host) Guessed() []string {
	var names []string
	for _, source := range h.Workspace.Sources() {
		if source.Guessed {
			names = append(names, source.Name)
		}
	}
	return names
}
