package edit

import (
	"context"
	"errors"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/staging"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/workspace"
)

// ErrModified is the error for a file that no longer has the text from which its change was made.
var ErrModified = staging.ErrModified

// Write saves all the changes, or none.
//
// Each new text is first written beside its file and flushed, and then all are moved into place. If a
// move fails, the earlier ones are undone. Even after a kill or a full disk, each file is wholly old or
// wholly new. A file keeps its encoding, mode and owner, and a symbolic link stays one; other hard links
// keep the old text. A change that is FromFS is an error.
func Write(ctx context.Context, changes ...Change) error {
	var replacements []staging.Replacement
	for _, change := range changes {
		if change.Old == change.New {
			continue
		}
		r, err := change.inBytes(ctx)
		if err != nil {
			return fault.In(change.File, err)
		}
		replacements = append(replacements, r)
	}
	return staging.Replace(ctx, replacements)
}

func (c Change) inBytes(ctx context.Context) (r staging.Replacement, err error) {
	text, data, err := c.saved(ctx)
	if err != nil {
		return r, err
	}
	if again, _ := text.Encode(c.Old); again != data {
		return r, fault.New(fault.ErrEncoding, "writing it as %s would alter other bytes; convert it to UTF-8 first", text.Encoding)
	}
	r = staging.Replacement{Name: c.File, Old: data}
	r.New, err = text.Encode(c.New)
	return r, err
}

// saved returns the file on the disk, decoded and as it is, if it still has the old text.
func (c Change) saved(ctx context.Context) (text charset.Text, data string, err error) {
	if c.FromFS {
		return text, "", staging.ErrFromFS
	}
	anySize := settings.Set(workspace.Options{MaxFileSize: workspace.LargestFile})
	disk, _ := workspace.New(settings.Of(anySize)) // no option is at fault
	if kind := disk.Kind(c.File); kind == workspace.Folder || kind == workspace.Special {
		return text, "", errors.New("only a regular file can be changed")
	}
	if data, err = disk.Bytes(ctx, c.File); err != nil {
		return text, "", err
	}

	for _, encoding := range []string{"", c.Encoding} {
		if text, err = charset.Decode(data, encoding); err == nil && text.UTF8 == c.Old {
			return text, data, nil
		}
	}
	return text, "", ErrModified
}
