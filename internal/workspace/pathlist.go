package workspace

import (
	"context"
	"iter"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
)

// ReadPaths reads a list of paths: one a line, which may be quoted as git quotes it, or separated by NUL.
func (w *Workspace) ReadPaths(ctx context.Context, list string) ([]string, error) {
	data, err := w.Bytes(ctx, list)
	if err != nil {
		return nil, fault.In(w.Label(list), err)
	}
	return w.ListedPaths(data), nil
}

// ListedPaths is like ReadPaths for the text of a list.
func (w *Workspace) ListedPaths(list string) (paths []string) {
	for line := range splitList(decodeNames(list)) {
		if path := w.listedPath(line); path != "" {
			paths = append(paths, path)
		}
	}
	return paths
}

// splitList yields the lines of a list, apart from the empty ones. If the list has a NUL, only that ends a line.
func splitList(text string) iter.Seq[string] {
	separators := "\r\n"
	if strings.Contains(text, "\x00") {
		separators = "\x00"
	}
	return strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(separators, r) })
}

// listedPath returns the path that a line stands for.
func (w *Workspace) listedPath(line string) string {
	if w.Exists(line) {
		return line
	}

	// Stray spaces are an editor's, and so is a legacy encoding.
	line = strings.TrimSpace(line)
	if text, err := charset.Decode(line, ""); err == nil && !w.Exists(line) {
		line = text.UTF8
	}

	// Git's escapes are among Go's.
	if strings.HasPrefix(line, `"`) {
		if unquoted, err := strconv.Unquote(line); err == nil {
			return unquoted
		}
	}
	return line
}
