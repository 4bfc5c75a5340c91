// Package project serves files to the whole compiler, and runs it. It is the work behind package types.
//
// The compiler sees absolute paths with slashes. With an fs.FS, the working folder is "/", its root.
package project

import (
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/files"
	"github.com/tsast/tsast/internal/position"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/wire"
)

// libFolder is where the embedded lib files appear.
const libFolder = "/@tsast/"

// A Host is the files of a program. It keeps what it has read, so that the program's view stays the same.
type Host struct {
	*settings.Settings
	Cwd string

	// overlay has the files that are only in memory. A nil one is hidden.
	overlay map[string][]byte
	sources map[string]files.Source
	indexes map[string]*position.Index
	// Receiver takes the chunks of a tree.
	wire.Receiver
	// Skip, if not nil, names the paths that Readable leaves out.
	Skip func(path string) bool
	// Focus, if not empty, is the only file whose size counts for the time limit, apart from those that a call reads.
	Focus string
	// More, if not nil, is asked first. It serves the requests that only some functions make.
	More engine.Host

	// observations, if not nil, gets each question of the compiler's, with a digest of its answer.
	observations map[question]string
	overtime     *engine.Overtime
	err          error // the first in this call
}

type question struct{ Request, Path string }

// NewHost returns the host for some settings.
func NewHost(s *settings.Settings) (*Host, error) {
	h := &Host{Settings: s, Cwd: "/", overlay: map[string][]byte{}, sources: map[string]files.Source{}, indexes: map[string]*position.Index{}}
	err := s.Err
	if s.FS == nil && err == nil {
		h.Cwd, err = syscall.Getwd() // without links, as Node gives it
	}
	for name, text := range s.Overlay {
		h.Replace(name, append([]byte{}, text...))
	}
	for name, text := range s.Decoded {
		h.sources[h.Absolute(name)] = files.Source{Name: h.Name(h.Absolute(name)), Text: charset.Text{UTF8: text, Encoding: charset.UTF8}}
	}
	return h, err
}

// Absolute returns the compiler's path for a user's.
func (h *Host) Absolute(name string) string {
	if _, err := fs.Stat(assets.Libs, "typescript/lib/"+name); err == nil && strings.HasPrefix(name, "lib.") && h.kind(path.Join(h.Cwd, name)) == "" {
		return libFolder + name
	}
	if path.IsAbs(name) {
		return path.Clean(name)
	}
	return path.Join(h.Cwd, name)
}

// Name returns a path as tsc prints it: relative to the working folder. A lib file has just its name.
func (h *Host) Name(absolute string) string {
	if name, ok := strings.CutPrefix(absolute, libFolder); ok {
		return name
	}
	name, err := filepath.Rel(h.Cwd, absolute)
	if err != nil {
		return absolute
	}
	return name
}

// Replace gives a file a text in memory, or with nil hides it. It returns the file's path.
func (h *Host) Replace(name string, text []byte) string {
	absolute := h.Absolute(name)
	h.overlay[absolute] = text
	delete(h.sources, absolute)
	delete(h.indexes, absolute)
	return absolute
}

// locate returns the file system that has a path, and the path there. Nothing leads out of an fs.FS.
func (h *Host) locate(absolute string) (fs.FS, string) {
	if name, ok := strings.CutPrefix(absolute, libFolder); ok {
		return assets.Libs, path.Join("typescript/lib", name)
	}
	name := strings.TrimPrefix(path.Clean("/"+absolute), "/")
	if name == "" {
		name = "."
	}
	if h.FS != nil {
		return h.FS, name
	}
	return os.DirFS("/"), name
}

func (h *Host) kind(absolute string) string {
	if text, ok := h.overlay[absolute]; ok {
		if text == nil {
			return ""
		}
		return "file"
	}
	switch info, err := fs.Stat(h.locate(absolute)); {
	case err == nil && info.IsDir(), len(h.inOverlay(absolute)) > 0:
		return "folder"
	case err == nil && info.Mode().IsRegular():
		return "file"
	}
	return ""
}

// inOverlay returns the names in a folder that lead to files in memory.
func (h *Host) inOverlay(folder string) (names []string) {
	for file, text := range h.overlay {
		if rest, ok := strings.CutPrefix(file, strings.TrimSuffix(folder, "/")+"/"); ok && text != nil {
			name, _, _ := strings.Cut(rest, "/")
			names = append(names, name)
		}
	}
	return names
}

func (h *Host) list(folder string) string {
	kinds := map[string]string{}
	entries, _ := fs.ReadDir(h.locate(folder))
	for _, entry := range entries {
		if kinds[entry.Name()] = "file"; !entry.Type().IsRegular() || len(h.overlay) > 0 {
			kinds[entry.Name()] = h.kind(path.Join(folder, entry.Name()))
		}
	}
	for _, name := range h.inOverlay(folder) {
		kinds[name] = h.kind(path.Join(folder, name))
	}
	byKind := map[string][]string{"file": {}, "folder": {}}
	for _, name := range slices.Sorted(maps.Keys(kinds)) {
		// The compiler has no use for a file without an extension, so one need not outdate a cached result.
		if kinds[name] != "file" || path.Ext(name) != "" {
			byKind[kinds[name]] = append(byKind[kinds[name]], name)
		}
	}
	listing, _ := json.Marshal(map[string][]string{"files": byKind["file"], "directories": byKind["folder"]})
	return string(listing)
}

const maxLinks = 40

func (h *Host) realpath(absolute string) string {
	resolved, rest := "/", strings.Split(absolute, "/")
	for links := 0; len(rest) > 0; {
		next := path.Join(resolved, rest[0])
		target, err := fs.ReadLink(h.locate(next))
		if rest = rest[1:]; err != nil {
			resolved = next
			continue
		}
		if links++; links > maxLinks {
			return absolute
		}
		if rest = append(strings.Split(target, "/"), rest...); path.IsAbs(target) {
			resolved = "/"
		}
	}
	return resolved
}

// Source returns a file, or fs.ErrNotExist.
func (h *Host) Source(absolute string) (source files.Source, err error) {
	if source, ok := h.sources[absolute]; ok {
		return source, nil
	}
	name := h.Name(absolute)
	switch text, inMemory := h.overlay[absolute]; {
	case h.kind(absolute) != "file":
		return source, fault.In(name, fs.ErrNotExist)
	case strings.HasPrefix(absolute, libFolder):
		// The user's limits and encoding do not concern these, and they are in memory already.
		text, err = fs.ReadFile(h.locate(absolute))
		source.Name, source.UTF8, source.Encoding = name, string(text), "utf-8"
		return source, err
	case inMemory:
		source, err = files.FromBytes(name, text, h.Settings)
	default:
		fileSystem, inside := h.locate(absolute)
		source, err = files.ReadFS(fileSystem, inside, name, h.Settings)
	}
	if err == nil {
		h.sources[absolute] = source
	}
	return source, err
}

// Guessed returns the names of the files read so far whose encoding is a guess.
func (h *Host) Guessed() (names []string) {
	for _, source := range h.sources {
		if source.Guessed {
			names = append(names, source.Name)
		}
	}
	slices.Sort(names)
	return names
}

// A type check takes about a second for each megabyte of ordinary code, and far more for intricate types.
const (
	baseTime    = 30 * time.Second
	timePerByte = 120 * time.Microsecond
)

// answer is an engine.Host.
func (h *Host) answer(request string, details []string) (answer string, ok bool) {
	if h.More != nil {
		if answer, ok := h.More(request, details); ok {
			return answer, true
		}
	}
	switch request {
	case "kind":
		answer, ok = h.kind(details[0]), true
	case "list":
		answer, ok = h.list(details[0]), true
	case "realpath":
		answer, ok = h.realpath(details[0]), true
	case "read":
		source, err := h.Source(details[0])
		// The compiler would report a file that it cannot read as missing, which hides the cause.
		if h.err == nil && !errors.Is(err, fs.ErrNotExist) {
			h.err = err
		}
		answer, ok = position.Body(source.UTF8), err == nil
		if h.overtime != nil && !strings.HasPrefix(details[0], libFolder) {
			h.overtime.Add(time.Duration(len(answer)) * timePerByte)
		}
	default:
		return h.Receive(request, details)
	}
	if h.observations != nil && !strings.HasPrefix(details[0], libFolder) {
		h.observations[question{request, details[0]}] = h.digest(request, details[0], answer, ok)
	}
	return answer, ok
}

// Text returns a file by the user's name for it, as the compiler saw it.
func (h *Host) Text(name string) (text string, ok bool) {
	source, err := h.Source(h.Absolute(name))
	return source.UTF8, err == nil
}
