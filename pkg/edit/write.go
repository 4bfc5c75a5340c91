package edit

import (
	"context"
	"errors"
	"os"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/staging"
)

// ErrModified is the error for a file that no longer has the text from which its change was made.
var ErrModified = staging.ErrModified

// Write saves all the changes, or none.
//
// Each new text is first written beside its file and flushed, and then all are moved into place. If a
// move fails, the earlier ones are undone. Even after a kill or a full disk, each file is wholly old or
// wholly new. A file keeps its encoding, mode and owner, and a symbolic link stays one; other hard links
// keep the old text.
func Write(ctx context.Context, changes ...Change) error {
	var replacements []staging.Replacement
	for _, change := range changes {
		if change.Old == change.New {
			continue
		}
		r, err := change.inBytes()
		if err != nil {
			return fault.In(change.File, err)
		}
		replacements = append(replacements, r)
	}
	return staging.Replace(ctx, replacements)
}

func (c Change) inBytes() (r staging.Replacement, err error) {
	if info, err := os.Stat(c.File); err == nil && !info.Mode().IsRegular() {
		return r, errors.New("only a regular file can be changed")
	}
	data, err := os.ReadFile(c.File)
	if err != nil {
		return r, err
	}
	r = staging.Replacement{Name: c.File, Old: string(data)}
	text, err := charset.Decode(r.Old, "")
	if err != nil || text.UTF8 != c.Old {
		text, err = charset.Decode(r.Old, c.Encoding)
	}
	if err != nil || text.UTF8 != c.Old {
		return r, ErrModified
	}
	if again, _ := text.Encode(c.Old); again != r.Old {
		return r, fault.New(fault.ErrEncoding, "writing it as %s would alter other bytes; convert it to UTF-8 first", text.Encoding)
	}
	r.New, err = text.Encode(c.New)
	return r, err
}
