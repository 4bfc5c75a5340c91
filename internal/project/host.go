// Package project serves a workspace to the whole compiler, and runs it. Which project owns a file is
// worked out on the other side, in assets/src/project/loader.ts.
//
// The compiler sees absolute paths with slashes.
package project

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"time"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/tree/wire"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// libFolder is where the embedded lib files appear.
const libFolder = "/@tsast/"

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
	// Focus, if not empty, is the only file whose size counts for the time limit, apart from those that a call reads.
	Focus string
	// More, if not nil, is asked first. It serves the requests that only some functions make.
	More engine.Host

	indexes map[string]*position.Index
	sizes   map[string]int // of the files that have been served or named
	total   int            // of the sizes

	brokenConfigs map[string]bool
	broken        []error // still to be taken

	// Of the call in progress.
	progress *engine.Progress
	read     map[string]bool
	err      error // the first
}

// NewHost returns the host for some settings.
func NewHost(s *settings.Settings) (*Host, error) {
	w, err := workspace.New(s)
	if err != nil {
		return nil, err
	}
	return &Host{
		Options:       settings.Get[Options](s),
		Limits:        settings.Get[engine.Limits](s),
		Results:       cache.ResultsOf(s),
		Workspace:     w.NewRecord(),
		indexes:       map[string]*position.Index{},
		sizes:         map[string]int{},
		brokenConfigs: map[string]bool{},
	}, nil
}

// libFile returns where assets.Libs has the file at one of the compiler's paths.
func libFile(absolute string) (name string, isLib bool) {
	name, isLib = strings.CutPrefix(absolute, libFolder)
	return path.Join("typescript/lib", name), isLib
}

func libExists(name string) bool {
	info, err := fs.Stat(assets.Libs, name)
	return err == nil && !info.IsDir()
}

// Absolute returns the compiler's path for a user's name.
func (h *Host) Absolute(name string) string {
	if strings.HasPrefix(name, "lib.") && libExists("typescript/lib/"+name) && h.Workspace.Kind(name) == workspace.Missing {
		return libFolder + name
	}
	return h.Workspace.Absolute(name)
}

// Name returns a path as tsc prints it: relative to the working folder. A lib file has just its name.
func (h *Host) Name(absolute string) string {
	if name, ok := strings.CutPrefix(absolute, libFolder); ok {
		return name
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
	if name, isLib := libFile(absolute); isLib {
		// The user's limits and encoding do not concern these.
		text, err := assets.Libs.ReadFile(name)
		source := workspace.Source{Name: h.Name(absolute), Text: charset.Text{UTF8: string(text), Encoding: charset.UTF8}, FromFS: true}
		return source, fault.In(source.Name, err)
	}
	source, err := h.Workspace.Source(context.Background(), absolute)
	h.total += len(source.UTF8) - h.sizes[absolute]
	h.sizes[absolute] = len(source.UTF8)
	return source, err
}

// Text returns a file by the user's name for it, as the compiler saw it.
func (h *Host) Text(name string) (text string, ok bool) {
	source, err := h.Source(h.Absolute(name))
	return source.UTF8, err == nil
}

// Guessed returns the names of the files read so far whose encoding is a guess.
func (h *Host) Guessed() (names []string) {
	for _, source := range h.Workspace.Sources() {
		if source.Guessed {
			names = append(names, source.Name)
		}
	}
	return names
}

// Fail makes an error that of the call in progress, unless it has one.
func (h *Host) Fail(err error) { h.err = cmp.Or(h.err, err) }

// answer is an engine.Host.
func (h *Host) answer(request string, details []string) (answer string, ok bool) {
	if h.More != nil {
		if answer, ok := h.More(request, details); ok {
			return answer, true
		}
	}
	switch request {
	case workspace.AskKind, workspace.AskList, workspace.AskRealPath:
		return h.ask(request, details[0]), true
	case workspace.AskRead:
		return h.serve(details[0])
	case "working":
		h.workOn(details[0])
	case "broken":
		h.noteBroken(details[0], details[1])
	default:
		return h.Receive(request, details)
	}
	return "", false
}

func (h *Host) ask(request, absolute string) string {
	if name, isLib := libFile(absolute); isLib && request == workspace.AskKind && libExists(name) {
		return string(workspace.File)
	}
	return h.Workspace.Ask(request, absolute)
}

func (h *Host) serve(absolute string) (text string, ok bool) {
	source, err := h.Source(absolute)
	// The compiler would report a file that it cannot read as missing, which hides the cause.
	if !errors.Is(err, fs.ErrNotExist) {
		h.Fail(err)
	}
	// A file earns time only once, or a loop that reads it would never run out.
	if _, isLib := libFile(absolute); h.Limits.Timeout == 0 && !isLib && !h.read[absolute] {
		h.read[absolute] = true
		h.progress.Extend(time.Duration(len(source.UTF8)) * timePerByte)
	}
	return position.Body(source.UTF8), err == nil
}

// workOn passes over lib files, which are never the cause of a limit.
func (h *Host) workOn(absolute string) {
	if _, isLib := libFile(absolute); isLib || absolute == "" {
		h.progress.WorkOn("")
		return
	}
	h.progress.WorkOn(h.Name(absolute))
}

func (h *Host) noteBroken(config, described string) {
	var d ast.Diagnostic
	if h.brokenConfigs[config] || json.Unmarshal([]byte(described), &d) != nil {
		return
	}
	h.brokenConfigs[config] = true
	place := h.Name(config)
	if d.File != "" {
		file, _, _, line, column := h.Place(d.File, d.Start, d.End)
		place = ast.Position{File: file, Line: line, Column: column}.String()
	}
	cause := fmt.Errorf("%s (TS%d); mend the tsconfig, because the types depend on it", strings.TrimSuffix(d.Message, "."), d.Code)
	h.broken = append(h.broken, fault.In(place, cause))
}

// TakeBroken returns an error for each tsconfig with errors that the compiler has used since the last time.
func (h *Host) TakeBroken() []error {
	broken := h.broken
	h.broken = nil
	return broken
}
