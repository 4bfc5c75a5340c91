// Package script bundles users' scripts with esbuild, and runs the compiler with them in an isolate that
// nothing else uses afterwards.
package script

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/go-sourcemap/sourcemap"

	"github.com/tsast/tsast/internal/workspace"
)

// Scripts holds the bundles of one run.
type Scripts struct {
	ctx     context.Context
	files   *workspace.Workspace
	console io.Writer // may be nil

	byName map[[2]string]*Bundle
	loaded []*Bundle // by their number in a stack
	served bool      // a script has gone to V8
}

// New returns the scripts of a workspace.
func New(ctx context.Context, files *workspace.Workspace, console io.Writer) *Scripts {
	return &Scripts{ctx: ctx, files: files, console: console, byName: map[[2]string]*Bundle{}}
}

// Use makes a bundle from an earlier run the script at its path, whatever that file holds by now.
func (s *Scripts) Use(b *Bundle) { s.byName[[2]string{b.Path, ""}] = b }

// Bundle returns a script's bundle. Its name is a path, or if from is a folder, what an import there would name.
func (s *Scripts) Bundle(name, from string) (*Bundle, error) {
	if from == "" {
		name = s.files.Absolute(name)
	}
	key := [2]string{name, from}
	if known := s.byName[key]; known != nil {
		return known, nil
	}
	b, err := build(s.ctx, s.files, name, from)
	if err != nil {
		return nil, err
	}
	s.byName[key] = b
	return b, nil
}

var frame = regexp.MustCompile(`script:(\d+):(\d+):(\d+)`)

// Place returns the innermost place of a JavaScript stack that is in a script's own source, or "".
func (s *Scripts) Place(stack string) (inPackage string) {
	for _, parts := range frame.FindAllStringSubmatch(stack, -1) {
		number, _ := strconv.Atoi(parts[1])
		line, _ := strconv.Atoi(parts[2])
		column, _ := strconv.Atoi(parts[3])
		if number >= len(s.loaded) {
			continue
		}
		consumer, err := sourcemap.Parse("", s.loaded[number].sourceMap)
		if err != nil {
			continue
		}
		file, _, line, column, ok := consumer.Source(line-1, column-1)
		if !ok {
			continue
		}

		place := fmt.Sprintf("%s:%d:%d", plainName(file), line, column+1)
		if !strings.Contains(file, "node_modules/") && file != entryName {
			return place
		}
		inPackage = cmp.Or(inPackage, place)
	}
	return inPackage
}

// Explain turns an exception and its stack into one line that starts with its place.
func (s *Scripts) Explain(name, failure string) string {
	message, _, _ := strings.Cut(failure, "\n")
	return cmp.Or(s.Place(failure), strings.TrimPrefix(name, s.files.Cwd+"/")) + ": " + message
}

func (s *Scripts) answer(request string, details []string) (string, bool) {
	switch request {
	case "script":
		reply, _ := json.Marshal(s.serve(details[0], details[1]))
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
	b, err := s.Bundle(name, from)
	if err != nil {
		return map[string]string{"error": err.Error()}
	}
	if !slices.Contains(s.loaded, b) {
		s.loaded = append(s.loaded, b)
	}
	s.served = true
	return map[string]string{"code": fmt.Sprint(b.Code, "\n//# sourceURL=script:", slices.Index(s.loaded, b))}
}
