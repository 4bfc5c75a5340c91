package edit

import (
	"context"
	"fmt"
	"path"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/workspace"
)

// A Change is a file's text before and after. The two are equal if nothing changes.
type Change struct {
	File     string
	Old, New string // in UTF-8, like [ast.SourceFile.Text]
	Encoding string // of the file on disk; "" is UTF-8
	// FromFS says that File is a name in the file system of types.WithFS, so [Write] refuses the change.
	FromFS bool `json:",omitempty"`
}

// Diff returns the change as a unified diff in UTF-8, or "" if nothing changes. A file inside the working
// folder gets its relative path, with links resolved.
func (c Change) Diff() string { return c.diff(c.Old, c.New) }

// Patch is like [Change.Diff] in the file's own encoding, so that git apply or patch -p1 gives what
// [Write] gives. It may read the file, for its byte order mark.
func (c Change) Patch(ctx context.Context) ([]byte, error) {
	if c.Encoding == "" || c.Encoding == charset.UTF8 {
		return []byte(c.Diff()), nil
	}
	// If the file is gone or has changed, the texts get no byte order mark.
	savedAs := charset.Text{Encoding: c.Encoding}
	if saved, _, err := c.onDisk(ctx); err == nil {
		savedAs = saved
	}

	before, err := savedAs.Encode(c.Old)
	if err != nil {
		return nil, fault.In(c.File, err)
	}
	after, err := savedAs.Encode(c.New)
	if err != nil {
		return nil, fault.In(c.File, err)
	}
	return []byte(c.diff(before, after)), nil
}

func (c Change) diff(before, after string) string {
	name := c.nameInDiff()
	return udiff.Unified(label("a/"+name), label("b/"+name), before, after)
}

// nameInDiff returns the file's name without a leading slash. Inside the working folder it is also without links,
// which git refuses to follow.
func (c Change) nameInDiff() string {
	if !c.FromFS {
		disk := workspace.Disk()
		target := disk.RealPath(c.File)
		if workspace.Within(disk.Cwd, target) {
			return disk.Name(target)
		}
	}
	return strings.TrimPrefix(path.Clean(c.File), "/")
}

// label writes a name as git does: quoted if it has unusual bytes, or else followed by a tab if it has a space.
func label(name string) string {
	hasUnusualBytes := inert.Line(name) != name || strings.ContainsAny(name, "\t\"\\")
	switch {
	case hasUnusualBytes:
		return quoteForGit(name)
	case strings.Contains(name, " "):
		return name + "\t"
	}
	return name
}

// quoteForGit puts a name in quotes, with octal escapes.
func quoteForGit(name string) string {
	var escaped strings.Builder
	for _, b := range []byte(name) {
		isPrintableASCII := ' ' <= b && b <= '~'
		if isPrintableASCII && b != '"' && b != '\\' {
			escaped.WriteByte(b)
		} else {
			fmt.Fprintf(&escaped, `\%03o`, b)
		}
	}
	return `"` + escaped.String() + `"`
}
