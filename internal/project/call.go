package project

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io/fs"
	"path"
	"runtime"
	"time"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/position"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/size"
	"github.com/tsast/tsast/pkg/ast"
)

func image(heap int64, stateful bool) *engine.Image {
	return &engine.Image{
		Scripts: []engine.Script{{Name: "typescript.js", Source: assets.TypeScript}, {Name: "compiler.js", Source: assets.Compiler}},
		Stack:   128 * size.MiB, Heap: heap, Stateful: stateful,
	}
}

var (
	// PoolImage is for calls that stand alone. Its isolates keep only the trees of the lib files.
	PoolImage = image(384*size.MiB, false)
	// SessionImage is for an isolate that keeps one program.
	SessionImage = image(128*size.MiB, true)
	// ScriptImage is for one run of emit, lint or a transformer. Near its limit V8 collects all the time,
	// so this heap starts with room for a whole project.
	ScriptImage = image(384*size.MiB, true)
)

// A Runner is a pool or an isolate.
type Runner interface {
	Call(context.Context, engine.Call) (string, error)
}

// A Request says which program to make. It is the Request of assets/src/checker/system.ts.
type Request struct {
	Cwd           string         `json:"cwd"`
	CaseSensitive bool           `json:"caseSensitive"`
	Project       string         `json:"project,omitempty"`
	Files         []string       `json:"files,omitzero"`
	Options       map[string]any `json:"options,omitempty"`
	NoLib         bool           `json:"noLib,omitempty"`
}

// Open returns the host and the request for some options.
func Open[Option ~func(*settings.Settings)](ctx context.Context, options []Option) (*Host, Request, error) {
	host, err := NewHost(settings.With(settings.Settings{}, options))
	if err != nil {
		return nil, Request{}, err
	}
	request, err := host.request(ctx)
	return host, request, err
}

// request returns the request for the host's settings.
func (h *Host) request(ctx context.Context) (r Request, err error) {
	r = Request{Cwd: h.Cwd, CaseSensitive: h.FS != nil || runtime.GOOS != "darwin", Options: h.CompilerOptions, NoLib: h.NoLib}
	if h.Project != "" {
		if r.Project = h.Absolute(h.Project); h.kind(r.Project) == "folder" {
			r.Project = path.Join(r.Project, "tsconfig.json")
		}
		if h.kind(r.Project) != "file" {
			return r, fault.In(h.Name(r.Project), fs.ErrNotExist)
		}
	}
	if len(h.Files) > 0 {
		var errs []error
		r.Files, errs = h.Readable(ctx, h.Files)
		err = cmp.Or(errs...)
	}
	return r, err
}

// A Reply is what a function of compiler.js returns.
type Reply struct {
	Result  json.RawMessage
	Types   json.RawMessage // those that the result mentions for the first time
	Refusal string
}

// TimeLimit returns the user's time limit, or the default for checking that much source.
func TimeLimit(s *settings.Settings, bytes int) time.Duration {
	return cmp.Or(s.Timeout, baseTime+time.Duration(bytes)*timePerByte)
}

// Call runs a function of compiler.js, with the host serving its files.
func (h *Host) Call(ctx context.Context, runner Runner, function string, request any) (Reply, error) {
	argument, err := json.Marshal(request)
	if err != nil {
		return Reply{}, err
	}
	call := engine.Call{Function: function, Args: []string{string(argument)}, Host: h.answer, Timeout: h.Timeout, MaxMemory: h.MaxMemory, Cache: h.Cache}
	if h.overtime, h.err = nil, nil; call.Timeout == 0 {
		bytes := len(argument)
		for path, source := range h.sources {
			if h.Focus == "" || h.Focus == path {
				bytes += len(source.UTF8)
			}
		}
		h.overtime = new(engine.Overtime)
		call.Timeout, call.Overtime = TimeLimit(h.Settings, bytes), h.overtime
	}
	text, err := runner.Call(ctx, call)
	if err = cmp.Or(err, h.err); err != nil {
		return Reply{}, err
	}
	var reply Reply
	if err := json.Unmarshal([]byte(text), &reply); err != nil || reply.Refusal == "" {
		return reply, err
	}
	return reply, errors.New(reply.Refusal)
}

// Place turns the compiler's path and range into the user's name and range, with a line and a column.
func (h *Host) Place(absolute string, from, to int) (name string, start, end, line, column int) {
	if absolute == "" {
		return "", 0, 0, 0, 0
	}
	start, end, line, column = h.Index(absolute).Range(from, to)
	return h.Name(absolute), start, end, line, column
}

// Index returns the index of a file that the compiler has read.
func (h *Host) Index(absolute string) *position.Index {
	if h.indexes[absolute] == nil {
		source, _ := h.Source(absolute)
		h.indexes[absolute] = position.NewIndex(source.UTF8)
	}
	return h.indexes[absolute]
}

// PlaceDiagnostics completes diagnostics that come from V8.
func (h *Host) PlaceDiagnostics(diagnostics []ast.Diagnostic) {
	for i := range diagnostics {
		d := &diagnostics[i]
		d.File, d.Start, d.End, d.Line, d.Column = h.Place(d.File, d.Start, d.End)
		h.PlaceDiagnostics(d.RelatedInformation)
	}
}
