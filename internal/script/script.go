// Package script bundles users' scripts with esbuild, and runs the compiler with them in an isolate that
// nothing else uses.
package script

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/go-sourcemap/sourcemap"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/position"
	"github.com/tsast/tsast/internal/project"
)

// A bundle is a script with all that it imports.
type bundle struct {
	number    int
	code      string
	sourceMap []byte
	err       error
}

// Scripts holds the bundles of one run.
type Scripts struct {
	host    *project.Host
	bundles map[[2]string]*bundle
}

// Code returns a script's bundle. Its name is a path, or if from is a folder, what an import there would name.
func (s *Scripts) Code(name, from string) (string, error) {
	b := s.bundle(name, from)
	return b.code, b.err
}

func (s *Scripts) bundle(name, from string) *bundle {
	if from == "" {
		name = s.host.Name(s.host.Absolute(name))
	}
	key := [2]string{name, from}
	if s.bundles[key] == nil {
		b := &bundle{number: len(s.bundles)}
		s.bundles[key], b.err = b, b.build(s.host, name, from)
	}
	return s.bundles[key]
}

// decoding also reads a script that was saved in UTF-16.
var decoding = api.Plugin{Name: "decoding", Setup: func(build api.PluginBuild) {
	build.OnLoad(api.OnLoadOptions{Filter: `(?i)\.[cm]?[jt]s$`, Namespace: "file"}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		data, err := os.ReadFile(args.Path)
		text, undecodable := charset.Certain(data)
		return api.OnLoadResult{Contents: &text, Loader: api.LoaderTS}, cmp.Or(err, undecodable)
	})
}}

func (b *bundle) build(host *project.Host, name, from string) error {
	path := name
	if from == "" {
		path = host.Absolute(name)
		if _, err := os.Stat(path); err != nil {
			return fault.In(name, err)
		}
	}
	result := api.Build(api.BuildOptions{
		Stdin:         &api.StdinOptions{Contents: "module.exports = require(" + strconv.Quote(path) + ")", ResolveDir: cmp.Or(from, host.Cwd)},
		AbsWorkingDir: host.Cwd, Outfile: filepath.Join(host.Cwd, "script.js"),
		Bundle: true, Format: api.FormatCommonJS, Platform: api.PlatformNeutral, MainFields: []string{"module", "main"},
		Engines:  []api.Engine{{Name: api.EngineChrome, Version: "109"}},
		External: []string{"typescript", "tsast"},
		// A tsconfig near the script is about the user's product, and may map the two names above to declarations.
		TsconfigRaw: "{}",
		Sourcemap:   api.SourceMapExternal, SourcesContent: api.SourcesContentExclude,
		Plugins: []api.Plugin{decoding}, LogLevel: api.LogLevelSilent,
	})
	if len(result.Errors) > 0 {
		return buildError(name, result.Errors[0])
	}
	// assets/src/scripts/load.ts opens the function that this closes, on a line of its own.
	b.sourceMap, b.code = result.OutputFiles[0].Contents, string(result.OutputFiles[1].Contents)+"})"
	return nil
}

func buildError(name string, message api.Message) error {
	text := message.Text
	if strings.HasPrefix(text, "Could not resolve") {
		text += "; check the path, or install the package. A script has no Node API, so no files, network or processes"
	}
	if at := message.Location; at != nil && at.File != "<stdin>" {
		return fmt.Errorf("%s:%d:%d: %s", at.File, at.Line, position.Units(at.LineText[:min(at.Column, len(at.LineText))])+1, text)
	}
	return fault.In(name, errors.New(text))
}

var frame = regexp.MustCompile(`script:(\d+):(\d+):(\d+)`)

// Place returns the innermost place of a JavaScript stack that is in a script's own source, or "".
func (s *Scripts) Place(stack string) (place string) {
	for _, parts := range frame.FindAllStringSubmatch(stack, -1) {
		line, _ := strconv.Atoi(parts[2])
		column, _ := strconv.Atoi(parts[3])
		for _, b := range s.bundles {
			if strconv.Itoa(b.number) != parts[1] {
				continue
			}
			consumer, err := sourcemap.Parse("", b.sourceMap)
			if err != nil {
				continue
			}
			file, _, line, column, ok := consumer.Source(line-1, column-1)
			if here := fmt.Sprintf("%s:%d:%d", file, line, column+1); ok && !strings.Contains(file, "node_modules/") && file != "<stdin>" {
				return here
			} else if ok && place == "" {
				place = here
			}
		}
	}
	return place
}

// Explain turns an exception and its stack into one line that starts with its place.
func (s *Scripts) Explain(name, failure string) string {
	message, _, _ := strings.Cut(failure, "\n")
	return cmp.Or(s.Place(failure), strings.TrimPrefix(name, s.host.Cwd+"/")) + ": " + message
}

func (s *Scripts) answer(request string, details []string) (string, bool) {
	switch request {
	case "script":
		code, err := s.Code(details[0], details[1])
		reply := map[string]string{"code": fmt.Sprint(code, "\n//# sourceURL=script:", s.bundle(details[0], details[1]).number)}
		if err != nil {
			reply["error"] = err.Error()
		}
		data, _ := json.Marshal(reply)
		return string(data), true
	case "explain":
		return s.Explain(details[0], details[1]), true
	case "console":
		if s.host.Console != nil {
			fmt.Fprintln(s.host.Console, details[0])
		}
		return "", true
	}
	return "", false
}
