package project

import (
	"cmp"
	"context"
	"io/fs"
	"maps"
	"path"
	"runtime"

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
	IsWarm        bool            `json:"isWarm,omitempty"`
}

// Open returns the host and the request for some settings.
func Open(ctx context.Context, s *settings.Settings) (*Host, Request, error) {
	host, err := NewHost(s)
	if err != nil {
		return nil, Request{}, err
	}
	request, err := host.request(ctx, settings.Get[syntax.Language](s))

	// Without a working folder no relative name can be found, so that error comes first.
	return host, request, cmp.Or(host.Workspace.CwdErr, err, ctx.Err())
}

// request returns the request for the host's options.
func (h *Host) request(ctx context.Context, language syntax.Language) (Request, error) {
	// A Mac's disk ignores case, and an fs.FS never does.
	caseSensitive := h.Workspace.Confined() || runtime.GOOS != "darwin"

	request := Request{
		Cwd:           h.Workspace.Cwd,
		CaseSensitive: caseSensitive,
		Options:       withTarget(h.Options.CompilerOptions, language.Target),
		NoLib:         h.Options.NoLib,
		Syntax:        language,
		IsWarm:        h.Options.Warm != nil,
	}

	if h.Options.Project != "" {
		config, err := h.findConfig(h.Absolute(h.Options.Project))
		if err != nil {
			return request, err
		}
		request.Project = config
	}
	if len(h.Options.Files) == 0 {
		return request, nil
	}

	files, unreadable := h.Readable(ctx, h.Options.Files)
	request.Files = files
	// On a walk, the caller has reported these.
	if h.Options.Walk {
		return request, nil
	}
	return request, cmp.Or(unreadable...)
}

// withTarget returns compiler options with the parser's target, unless that is "" or they have their own.
func withTarget(options map[string]any, target string) map[string]any {
	if target == "" {
		return options
	}
	merged := map[string]any{"target": target}
	maps.Copy(merged, options)
	return merged
}

// findConfig returns the file that a project's path stands for.
func (h *Host) findConfig(project string) (string, error) {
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
