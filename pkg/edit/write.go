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
		replacement, err := change.replacement(ctx)
		if err != nil {
			return fault.In(change.File, err)
		}
		replacements = append(replacements, replacement)
	}
	return staging.Replace(ctx, replacements)
}

// replacement returns the change in the bytes of the file's own encoding.
func (c Change) replacement(ctx context.Context) (staging.Replacement, error) {
	text, oldBytes, err := c.onDisk(ctx)
	if err != nil {
		return staging.Replacement{}, err
	}
	if encoded, _ := text.Encode(c.Old); encoded != oldBytes {
		const format = "writing it as %s would alter other bytes; convert it to UTF-8 first"
		return staging.Replacement{}, fault.New(fault.ErrEncoding, format, text.Encoding)
	}
	newBytes, err := text.Encode(c.New)
	return staging.Replacement{Name: c.File, Old: oldBytes, New: newBytes}, err
}

// onDisk returns the file decoded and as it is, if it still has the old text.
func (c Change) onDisk(ctx context.Context) (text charset.Text, data string, err error) {
	if c.FromFS {
		return charset.Text{}, "", staging.ErrFromFS
	}
	anySize := settings.Set(workspace.Options{MaxFileSize: workspace.LargestFile})
	disk, _ := workspace.New(settings.Of(anySize)) // Only a faulty option would give an error.
	if kind := disk.Kind(c.File); kind == workspace.Folder || kind == workspace.Special {
		return charset.Text{}, "", errors.New("only a regular file can be changed")
	}
	data, err = disk.Bytes(ctx, c.File)
	if err != nil {
		return charset.Text{}, "", err
	}

	// The change does not say whether its encoding was detected or named by the user, so both are tried.
	const detected = ""
	for _, encoding := range []string{detected, c.Encoding} {
		text, err := charset.Decode(data, encoding)
		if err == nil && text.UTF8 == c.Old {
			return text, data, nil
		}
	}
	return charset.Text{}, "", ErrModified
}
