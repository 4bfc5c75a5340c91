package edit

import (
	"cmp"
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
// folder is named from there, and not through a link.
func (c Change) Diff() string { return c.diff(c.Old, c.New) }

// Patch is like [Change.Diff] in the file's own encoding, so that git apply or patch -p1 gives what
// [Write] gives. It may read the file, for its byte order mark.
func (c Change) Patch(ctx context.Context) ([]byte, error) {
	if c.Encoding == "" || c.Encoding == charset.UTF8 {
		return []byte(c.Diff()), nil
	}
	form := charset.Text{Encoding: c.Encoding}
	if saved, _, err := c.saved(ctx); err == nil {
		form = saved
	}
	before, errBefore := form.Encode(c.Old)
	after, errAfter := form.Encode(c.New)
	if err := cmp.Or(errBefore, errAfter); err != nil {
		return nil, fault.In(c.File, err)
	}
	return []byte(c.diff(before, after)), nil
}

func (c Change) diff(before, after string) string {
	name := c.nameInDiff()
	return udiff.Unified(label("a/"+name), label("b/"+name), before, after)
}

// nameInDiff has no leading slash. Git refuses to follow a link.
func (c Change) nameInDiff() string {
	if disk := workspace.Disk(); !c.FromFS {
		if target := disk.RealPath(c.File); workspace.Within(disk.Cwd, target) {
			return disk.Name(target)
		}
	}
	return strings.TrimPrefix(path.Clean(c.File), "/")
}

// label writes a name as git does: in quotes if it has unusual bytes, and else before a tab if it has a space.
func label(name string) string {
	if inert.Line(name) == name && !strings.ContainsAny(name, "\t\"\\") {
		if strings.Contains(name, " ") {
			return name + "\t"
		}
		return name
	}

	var quoted strings.Builder
	for _, b := range []byte(name) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			fmt.Fprintf(&quoted, `\%03o`, b)
		} else {
			quoted.WriteByte(b)
		}
	}
	return `"` + quoted.String() + `"`
}
