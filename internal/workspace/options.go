package workspace

import (
	"cmp"
	"io"
	"io/fs"
	"maps"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/size"
)

// DefaultMaxFileSize is the size beyond which a file is refused.
const DefaultMaxFileSize = 64 * size.MiB

// LargestFile is the most that the size limit can be. A string in V8 holds 512 Mi characters.
const LargestFile = 256 * size.MiB

// Options are those of this package. A zero field stands for its default.
type Options struct {
	FS      fs.FS                   `json:"-"` // in place of the disk
	Overlay map[string][]byte       `json:"-"` // files that lie over either
	Decoded map[string]charset.Text `json:"-"` // like Overlay, for files that were read before

	// Disk, if not nil, gets every question for the disk. It lets a watch learn what a run depends on.
	Disk FileSystem `json:"-"`

	Stdin     io.Reader `json:"-"`
	StdinName string    `json:"-"`

	// MoreExtensions are those of files that a folder or a glob also stands for, such as ".vue".
	MoreExtensions []string

	Encoding    string // of files without a byte order mark
	MaxFileSize int64  `json:"-"`
	Workers     int    `json:"-"` // of [Each]
}

// FileSizeLimit returns MaxFileSize or its default.
func (o Options) FileSizeLimit() int64 { return cmp.Or(o.MaxFileSize, DefaultMaxFileSize) }

// WithDecoded is the option that puts texts in the place of files, by their names, whatever the Encoding.
func WithDecoded(texts map[string]charset.Text) func(*settings.Settings) {
	return settings.Change(func(o *Options) {
		all := map[string]charset.Text{}
		maps.Copy(all, o.Decoded)
		maps.Copy(all, texts)
		o.Decoded = all
	})
}
