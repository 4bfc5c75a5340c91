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
	"github.com/tsast/tsast/internal/tree/syntax"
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
	Syntax        syntax.Language `json:"syntax"`
}

// Open returns the host and the request for some settings.
func Open(ctx context.Context, s *settings.Settings) (*Host, Request, error) {
	host, err := NewHost(s)
	if err != nil {
		return nil, Request{}, err
	}
	request, err := host.request(ctx, settings.Get[syntax.Language](s))
	return host, request, cmp.Or(host.Workspace.CwdErr, err, ctx.Err())
}

// request returns the request for the host's options.
func (h *Host) request(ctx context.Context, language syntax.Language) (Request, error) {
	request := Request{
		Cwd:           h.Workspace.Cwd,
		CaseSensitive: h.Workspace.Confined() || runtime.GOOS != "darwin",
		Options:       h.Options.CompilerOptions,
		NoLib:         h.Options.NoLib,
		Syntax:        language,
	}
	if language.Target != "" {
		request.Options = map[string]any{"target": language.Target}
		maps.Copy(request.Options, h.Options.CompilerOptions)
	}
	if h.Options.Project != "" {
		config, err := h.config(h.Absolute(h.Options.Project))
		if err != nil {
			return request, err
		}
		request.Project = config
	}
	if len(h.Options.Files) == 0 {
		return request, nil
	}

	var unreadable []error
	request.Files, unreadable = h.Readable(ctx, h.Options.Files)
	// On a walk, the caller has reported these.
	if h.Options.Walk {
		return request, nil
	}
	return request, cmp.Or(unreadable...)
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
	if h.Workspace.IsStdin(entry.Path) || h.Workspace.Kind(entry.Path) == workspace.Special {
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
