// Package script bundles users' scripts with esbuild, and runs the compiler with them in an isolate that
// nothing else uses afterwards.
package script

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"github.com/tsast/tsast/internal/workspace"
)

// Scripts holds the bundles of one run.
type Scripts struct {
	ctx     context.Context
	files   *workspace.Workspace
	console io.Writer // may be nil

	bundles map[reference]*Bundle
	loaded  []*Bundle // those that have gone to V8, by their number in a stack
}

// A reference names a script: by its absolute path, or if from is a folder, as an import there would.
type reference struct {
	name string
	from string
}

// New returns the scripts of a workspace.
func New(ctx context.Context, files *workspace.Workspace, console io.Writer) *Scripts {
	return &Scripts{ctx: ctx, files: files, console: console, bundles: map[reference]*Bundle{}}
}

// Use makes a bundle from an earlier run the script at its path, whatever that file holds by now.
func (s *Scripts) Use(bundle *Bundle) {
	s.bundles[reference{name: bundle.Path}] = bundle
}

// Bundle returns a script's bundle. Its name is a path, or if from is a folder, what an import there would name.
func (s *Scripts) Bundle(name, from string) (*Bundle, error) {
	if from == "" {
		name = s.files.Absolute(name)
	}
	key := reference{name: name, from: from}
	if known := s.bundles[key]; known != nil {
		return known, nil
	}

	bundle, err := build(s.ctx, s.files, name, from)
	if err != nil {
		return nil, err
	}
	s.bundles[key] = bundle
	return bundle, nil
}

// anyLoaded reports whether a script has gone to V8.
func (s *Scripts) anyLoaded() bool {
	return len(s.loaded) > 0
}

// answer is an engine.Host for the requests that concern scripts.
func (s *Scripts) answer(request string, details []string) (string, bool) {
	switch request {
	case "script":
		reply, _ := json.Marshal(s.serve(details[0], details[1])) // strings always have JSON
		return string(reply), true
	case "explain":
		return s.Explain(details[0], details[1]), true
	case "console":
		if s.console != nil {
			fmt.Fprintln(s.console, details[0])
		}
		return "", true
	}
	return "", false
}

// serve returns what loadScript in assets/src/scripts/load.ts expects.
func (s *Scripts) serve(name, from string) map[string]string {
	bundle, err := s.Bundle(name, from)
	if err != nil {
		return map[string]string{"error": err.Error()}
	}
	if !slices.Contains(s.loaded, bundle) {
		s.loaded = append(s.loaded, bundle)
	}

	// V8 gives the code this name in its stacks, where Place finds it again.
	number := slices.Index(s.loaded, bundle)
	code := fmt.Sprintf("%s\n//# sourceURL=%s%d", bundle.Code, bundlePrefix, number)
	return map[string]string{"code": code}
}
