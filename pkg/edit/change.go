package edit

import (
	"path/filepath"
	"strconv"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/tsast/tsast/internal/inert"
)

// A Change is a file's text before and after. The two are equal if nothing changes.
type Change struct {
	File     string
	Old, New string // in UTF-8, like [ast.SourceFile.Text]
	Encoding string // of the file on disk; "" is UTF-8
}

// Diff returns the change as a unified diff for patch -p1 or git apply, or "" if nothing changes.
func (c Change) Diff() string {
	label := func(side string) string {
		name := side + strings.TrimPrefix(filepath.ToSlash(filepath.Clean(c.File)), "/")
		if inert.Line(name) != name || strings.Contains(name, "\t") {
			return strconv.Quote(name)
		}
		return name + map[bool]string{true: "\t"}[strings.Contains(name, " ")]
	}
	return udiff.Unified(label("a/"), label("b/"), c.Old, c.New)
}
