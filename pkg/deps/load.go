package deps

// A graph takes one call into V8, whose side is assets/src/deps/graph.ts. The cache has two levels. The whole graph
// holds while nothing that the call read or looked for has changed. After a change, each unchanged file still has its
// imports as they are written, so only changed files are parsed, and all imports are resolved again.

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strconv"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

// Load returns a graph. Where there is no project and no file is named, it is that of the working folder.
//
// If a tsconfig has errors or lists a file that is missing, there is a graph beside the error. Syntax errors are none:
// such a file has the imports that the parser recovers.
func Load(ctx context.Context, opts ...parser.Option) (*Graph, error) {
	l, err := open(ctx, opts)
	if err != nil {
		return nil, err
	}
	return l.load(ctx)
}

// A loader makes one graph.
type loader struct {
	settings *settings.Settings
	host     *project.Host
	request  project.Request
	// withErasure says that the imports have to know whether they are erased, which takes a parse of each whole file.
	withErasure bool
	revived     []string // the paths of deleted files that count as empty ones

	// These are what V8 has asked for, by path.
	read    map[string]bool
	scanned map[string]bool
}

func open(ctx context.Context, opts []parser.Option) (*loader, error) {
	withComponents := settings.Change(func(o *workspace.Options) {
		o.MoreExtensions = []string{".vue", ".svelte", ".astro"}
	})
	all := settings.With(settings.Of(opts...), withComponents)
	host, request, err := project.Open(ctx, all)
	if err != nil {
		return nil, err
	}

	if request.Files == nil && request.Project == "" && !hasProject(host.Workspace) {
		var unreadable []error
		request.Files, unreadable = host.Readable(ctx, []string{"."})
		if err := cmp.Or(unreadable...); err != nil {
			return nil, err
		}
	}
	return newLoader(all, host, request), nil
}

func newLoader(all *settings.Settings, host *project.Host, request project.Request) *loader {
	return &loader{settings: all, host: host, request: request, read: map[string]bool{}, scanned: map[string]bool{}}
}

// another returns a loader for the same request, which has asked the workspace nothing yet.
func (l *loader) another() (*loader, error) {
	host, err := project.NewHost(l.settings)
	if err != nil {
		return nil, err
	}

	// Standard input can be read only once.
	if slices.Contains(host.Options.Files, workspace.Stdin) {
		for _, path := range l.request.Files {
			if source, err := l.host.Source(path); err == nil && !host.Workspace.Exists(path) {
				host.Adopt(source)
			}
		}
	}
	return newLoader(l.settings, host, l.request), nil
}

func hasProject(files *workspace.Record) bool {
	return files.Nearest(".", "tsconfig.json") != "" || files.Nearest(".", "jsconfig.json") != ""
}

func (l *loader) load(ctx context.Context) (*Graph, error) {
	var result sentGraph
	inputs := append([]string{strconv.FormatBool(l.withErasure)}, l.revived...)
	entry := l.host.CacheEntry("deps", l.request, inputs...)
	if json.Unmarshal(entry.Recall(ctx), &result) == nil {
		return l.graphOf(result), nil
	}

	l.host.More = func(request string, details []string) (string, bool) { return l.answer(ctx, request, details) }
	job := map[string]any{"request": l.request, "withErasure": l.withErasure}
	reply, err := l.host.Call(ctx, project.Calls(l.host.Limits), "deps", job)
	if err != nil {
		return nil, err
	}
	if err := json.Unmarshal(reply.Result, &result); err != nil {
		return nil, err
	}
	l.translate(&result)

	faults := l.host.TakeBroken()
	for _, path := range result.Missing {
		faults = append(faults, fault.In(l.host.Name(path), errListed))
	}
	if len(faults) == 0 && entry.Enabled() {
		data, _ := json.Marshal(result)
		entry.Remember(data)
	}
	return l.graphOf(result), errors.Join(faults...)
}

var errListed = errors.New("a tsconfig lists this file, and it is not there; take it out of the list")

// answer is an engine.Host for the scans of scan.ts. It also watches the questions that are the host's to answer.
func (l *loader) answer(ctx context.Context, request string, details []string) (string, bool) {
	switch request {
	case "recallScan":
		l.scanned[details[0]] = true
		scan := l.scanEntry(details[0], details[1]).Recall(ctx)
		return string(scan), true
	case "rememberScan":
		l.scanEntry(details[0], details[1]).Remember([]byte(details[2]))
		return "", true
	case workspace.AskRead:
		l.read[details[0]] = true
	case workspace.AskKind:
		return l.kindThroughLinks(details[0])
	}
	return "", false
}

// scanEntry returns the place for the imports of a file, which has none if it cannot be read.
func (l *loader) scanEntry(path, variant string) cache.Entry {
	source, err := l.host.Source(path)
	if err != nil {
		return cache.Entry{}
	}
	job := cache.Job{Section: cache.Checks, Name: "imports", Inputs: []string{path, source.UTF8, variant}}
	return l.host.Results.Entry(job)
}

// These are the graph as V8 sends it, with paths and UTF-16 units, and as the cache keeps it, with names and bytes.
type (
	sentGraph struct {
		Roots   []string
		Files   []sentFile
		Missing []string
		Configs []string
	}
	sentFile struct {
		File    string
		Imports []sentImport
		Configs []string
	}
	sentImport struct {
		Import
		Erased bool `json:",omitempty"`
	}
)

// translate gives a graph from V8 the user's names and offsets.
func (l *loader) translate(g *sentGraph) {
	names := map[string]string{"": ""}
	rename := func(paths ...*string) {
		for _, path := range paths {
			if _, known := names[*path]; !known {
				names[*path] = l.host.Name(*path)
			}
			*path = names[*path]
		}
	}

	configNames := l.configNames()
	g.Configs = slices.Compact(slices.Sorted(maps.Values(configNames)))
	for i := range g.Roots {
		rename(&g.Roots[i])
	}
	for i := range g.Files {
		file := &g.Files[i]
		for j := range file.Imports {
			found := &file.Imports[j]
			found.Start, found.End, found.Line, found.Column = l.host.Index(file.File).Range(found.Start, found.End)
			rename(&found.Resolved, &found.Implementation, &found.Declared)
			for k := range found.Others {
				rename(&found.Others[k])
			}
		}
		for j, path := range file.Configs {
			file.Configs[j] = configNames[path]
		}
		rename(&file.File)
	}
	slices.SortFunc(g.Files, func(a, b sentFile) int { return cmp.Compare(a.File, b.File) })
}

// configNames returns the name of each file that V8 has read and not scanned. That is its name without links, because
// the package.json of a workspace's package is reached through node_modules.
func (l *loader) configNames() map[string]string {
	names := map[string]string{}
	for path := range l.read {
		if _, exists := l.host.Workspace.Known(path); exists && !l.scanned[path] {
			names[path] = l.host.Name(l.host.Workspace.Ask(workspace.AskRealPath, path))
		}
	}
	return names
}

func (l *loader) graphOf(sent sentGraph) *Graph {
	g := &Graph{
		Roots:           sent.Roots,
		Configs:         sent.Configs,
		EncodingGuessed: l.host.Guessed(),
		files:           l.host.Workspace.Workspace,
		isOfProject:     len(l.host.Options.Files) == 0,
	}
	if onGuess := l.host.Options.OnGuess; onGuess != nil {
		for _, name := range g.EncodingGuessed {
			onGuess(name)
		}
	}

	for _, file := range sent.Files {
		imports := make([]Import, len(file.Imports))
		for i, found := range file.Imports {
			imports[i] = found.Import
			imports[i].erased = found.Erased
		}
		g.Files = append(g.Files, File{Name: file.File, Imports: imports, configs: file.Configs})
	}
	return g
}
