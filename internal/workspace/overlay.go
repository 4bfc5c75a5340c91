package workspace

import (
	"bytes"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/tsast/tsast/internal/text/charset"
)

// An overlay holds the files that are only in memory, by their absolute paths.
type overlay struct {
	files map[string]*memoryFile
	// folders counts the files that lie at or below each name in a folder, apart from the hidden ones. With
	// the files /a/b.ts and /a/c.ts, folders["/"]["a"] is 2 and folders["/a"]["b.ts"] is 1.
	folders map[string]map[string]int
}

func (o *overlay) isEmpty() bool { return len(o.files) == 0 }

func (o *overlay) put(absolute string, file *memoryFile) {
	if o.files == nil {
		o.files = map[string]*memoryFile{}
		o.folders = map[string]map[string]int{}
	}

	if old := o.files[absolute]; old != nil && !old.hidden {
		o.count(absolute, -1)
	}
	o.files[absolute] = file
	if !file.hidden {
		o.count(absolute, +1)
	}
}

// count enters a file in each folder above it, or takes it out.
func (o *overlay) count(absolute string, change int) {
	for absolute != "/" {
		folder, name := path.Dir(absolute), path.Base(absolute)
		counts := o.folders[folder]
		if counts == nil {
			counts = map[string]int{}
			o.folders[folder] = counts
		}

		counts[name] += change
		if counts[name] == 0 {
			delete(counts, name)
		}
		absolute = folder
	}
}

// hasFolder reports whether a folder leads to any file in memory.
func (o *overlay) hasFolder(folder string) bool { return len(o.folders[folder]) > 0 }

// namesIn returns the names in a folder that lead to files in memory.
func (o *overlay) namesIn(folder string) []string {
	var names []string
	for name := range o.folders[folder] {
		names = append(names, name)
	}
	return names
}

// A memoryFile has a file's bytes, or else its decoded text, or else hides it.
type memoryFile struct {
	data    []byte
	decoded *charset.Text
	hidden  bool
}

func (f *memoryFile) stat() (Kind, int64, error) {
	switch {
	case f.hidden:
		return Missing, 0, fs.ErrNotExist
	case f.decoded != nil:
		return File, int64(len(f.decoded.UTF8)), nil
	}
	return File, int64(len(f.data)), nil
}

func (f *memoryFile) reader() io.Reader {
	if f.decoded != nil {
		return strings.NewReader(f.decoded.UTF8)
	}
	return bytes.NewReader(f.data)
}
