package workspace

import (
	"context"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/position"
)

// ReadPaths reads a list of paths: one a line, which may be quoted as git quotes it, or separated by NUL.
func (w *Workspace) ReadPaths(ctx context.Context, list string) (paths []string, err error) {
	data, err := w.Bytes(ctx, list)
	if err != nil {
		return nil, fault.In(w.Label(list), err)
	}

	// Names are bytes, in no encoding. They are decoded only if that is how an editor saved the list.
	text, err := charset.Decode(data, "")
	if err == nil && !text.Guessed {
		data = text.UTF8
	}
	data = position.Body(data)
	separators := "\r\n"
	if strings.Contains(data, "\x00") {
		separators = "\x00"
	}

	isSeparator := func(r rune) bool { return strings.ContainsRune(separators, r) }
	for line := range strings.FieldsFuncSeq(data, isSeparator) {
		if path := w.listed(line); path != "" {
			paths = append(paths, path)
		}
	}
	return paths, nil
}

// listed returns the path that a line stands for.
func (w *Workspace) listed(line string) string {
	if w.Exists(line) {
		return line
	}
	// Stray spaces are an editor's, and so is a legacy encoding.
	line = strings.TrimSpace(line)
	if text, err := charset.Decode(line, ""); err == nil && !w.Exists(line) {
		line = text.UTF8
	}
	// Git's escapes are among Go's.
	if unquoted, err := strconv.Unquote(line); err == nil && line[0] == '"' {
		return unquoted
	}
	return line
}

// Label returns what to call a file or standard input in a message.
func (w *Workspace) Label(name string) string {
	if w.IsStdin(name) {
		return w.options.StdinName
	}
	return name
}
