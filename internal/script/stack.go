// V8's stacks point into bundles. Each bundle is loaded under the name "script:N", where N is its index in
// Scripts.loaded, so its source map can turn a frame back into a place in the user's files.

package script

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/go-sourcemap/sourcemap"

	"github.com/tsast/tsast/internal/text/lazy"
)

// bundlePrefix starts the name under which a bundle is loaded.
const bundlePrefix = "script:"

// framePattern matches a frame in a bundle, such as "script:0:12:5": the bundle's number, a line and a column.
var framePattern = lazy.Regexp(bundlePrefix + `(\d+):(\d+):(\d+)`)

// Place returns the innermost place of a JavaScript stack that is in a script's own source. Failing that, it
// returns the innermost one in the rest of a bundle, such as a package, or else "".
func (s *Scripts) Place(stack string) string {
	fallback := ""
	for _, frame := range framePattern().FindAllStringSubmatch(stack, -1) {
		number, _ := strconv.Atoi(frame[1])
		line, _ := strconv.Atoi(frame[2])
		column, _ := strconv.Atoi(frame[3])
		if number >= len(s.loaded) {
			continue
		}
		file, place, ok := s.loaded[number].origin(line, column)
		if !ok {
			continue
		}

		isOwn := !strings.Contains(file, "node_modules/") && file != entryName
		if isOwn {
			return place
		}
		fallback = cmp.Or(fallback, place)
	}
	return fallback
}

// origin returns the file, and the "file:line:column", that a line and column of one of V8's frames came from.
func (b *Bundle) origin(line, column int) (file, place string, ok bool) {
	sourceMap, err := sourcemap.Parse("", b.sourceMap)
	if err != nil {
		return "", "", false
	}

	// V8 has one more line above the bundle. Its columns count from 1, and those of a source map from 0.
	file, _, sourceLine, sourceColumn, ok := sourceMap.Source(line-1, column-1)
	if !ok {
		return "", "", false
	}
	return file, fmt.Sprintf("%s:%d:%d", plainName(file), sourceLine, sourceColumn+1), true
}

// Explain turns an exception and its stack into one line that starts with its place, or else the script's name.
func (s *Scripts) Explain(name, failure string) string {
	message, _, _ := strings.Cut(failure, "\n")
	place := s.Place(failure)
	if place == "" {
		place = strings.TrimPrefix(name, s.files.Cwd+"/")
	}
	return place + ": " + message
}
