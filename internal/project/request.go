package project

import (
	"cmp"
	"context"
	"io/fs"
	"iter"
	"maps"
	"path"
	"runtime"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
)

// A Request says which programs to make. It is the Request of assets/src/project/system.ts.
type Request struct {
	Cwd           string          `json:"cwd"`
	CaseSensitive bool            `json:"caseSensitive"`
	Project       string          `json:"project,omitempty"`
	Files         []string        `json:"files,omitzero"`
	Options       map[string]any  `json:"options,omitempty"`
	NoLib         bool            `json:"noLib,omitempty"`
	Syntax        settings.Syntax `json:"syntax"`
}

// Open returns the host and the request for some options.
func Open[Option ~func(*settings.Settings)](ctx context.Context, options []Option) (*Host, Request, error) {
	host, err := NewHost(settings.With(settings.Settings{}, options))
	if err != nil {
		return nil, Request{}, err
	}
	request, err := host.request(ctx)
	return host, request, cmp.Or(host.Workspace.CwdErr, err, ctx.Err())
}

// request returns the request for the host's settings.
func (h *Host) request(ctx context.Context) (r Request, err error) {
	caseSensitive := h.FS != nil || runtime.GOOS != "darwin"
	r = Request{Cwd: h.Workspace.Cwd, CaseSensitive: caseSensitive, Options: h.CompilerOptions, NoLib: h.NoLib, Syntax: h.Syntax}
	if h.Target != "" {
		r.Options = map[string]any{"target": h.Target}
		maps.Copy(r.Options, h.CompilerOptions)
	}
	if h.Project != "" {
		if r.Project, err = h.config(h.Absolute(h.Project)); err != nil {
			return r, err
		}
	}
	if len(h.Files) == 0 {
		return r, nil
	}

	var unreadable []error
	r.Files, unreadable = h.Readable(ctx, h.Files)
	// On a walk, the caller has reported these.
	if h.Walk {
		return r, nil
	}
	return r, cmp.Or(unreadable...)
}

// config returns the file that a project's path stands for.
func (h *Host) config(project string) (string, error) {
	candidates := []string{project}
	if h.Workspace.Kind(project) == workspace.Folder {
		candidates = []string{path.Join(project, "tsconfig.json"), path.Join(project, "jsconfig.json")}
	}
	for _, candidate := range candidates {
		if h.Workspace.Kind(candidate) == workspace.File {
			return candidate, nil
		}
	}
	return "", fault.In(h.Name(candidates[0]), fs.ErrNotExist)
}

// Readable reads the files that names stand for, and returns the compiler's paths of those that it
// could read, each once, and the errors of the others. Folders and globs are expanded.
func (h *Host) Readable(ctx context.Context, names []string) (paths []string, errs []error) {
	paths = []string{}
	seen := map[string]bool{}
	for _, name := range names {
		for entry := range h.find(ctx, name) {
			absolute, err := h.readable(ctx, entry)
			if err != nil {
				errs = append(errs, err)
			} else if absolute != "" && !seen[absolute] {
				seen[absolute] = true
				paths = append(paths, absolute)
			}
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, []error{err}
	}
	return paths, errs
}

// find also knows the lib files.
func (h *Host) find(ctx context.Context, name string) iter.Seq[workspace.Entry] {
	if _, isLib := libFile(h.Absolute(name)); isLib {
		return slices.Values([]workspace.Entry{{Path: name}})
	}
	return h.Workspace.Find(ctx, []string{name})
}

// readable returns the path of a file that it has read, or "" for one to skip.
func (h *Host) readable(ctx context.Context, entry workspace.Entry) (string, error) {
	if entry.Err != nil {
		return "", entry.Err
	}
	absolute := h.Absolute(entry.Path)
	// The compiler reads only regular files, so what can be read just once is kept in memory.
	isStdin := entry.Path == workspace.Stdin && h.Stdin != nil
	if isStdin || h.Workspace.Kind(entry.Path) == workspace.Special {
		source, err := h.Workspace.Read(ctx, entry.Path)
		if err != nil {
			return "", err
		}
		absolute = h.Adopt(source)
	}
	if h.Skip != nil && h.Skip(absolute) {
		return "", nil
	}
	_, err := h.Source(absolute)
	return absolute, err
}
