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
	files map[string]*inMemory
	// folders counts the files that lie at or below each name in a folder.
	folders map[string]map[string]int
}

// An inMemory has a file's bytes, or else its decoded text, or else hides it.
type inMemory struct {
	data    []byte
	decoded *charset.Text
	hidden  bool
}

func (f *inMemory) stat() (Kind, int64, error) {
	switch {
	case f.hidden:
		return Missing, 0, fs.ErrNotExist
	case f.decoded != nil:
		return File, int64(len(f.decoded.UTF8)), nil
	}
	return File, int64(len(f.data)), nil
}

func (o *overlay) put(absolute string, file *inMemory) {
	if o.files == nil {
		o.files = map[string]*inMemory{}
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

func (o *overlay) count(absolute string, change int) {
	for ; absolute != "/"; absolute = path.Dir(absolute) {
		folder, name := path.Dir(absolute), path.Base(absolute)
		if o.folders[folder] == nil {
			o.folders[folder] = map[string]int{}
		}
		o.folders[folder][name] += change
		if o.folders[folder][name] == 0 {
			delete(o.folders[folder], name)
		}
	}
}

// holds reports whether a folder leads to any file in memory.
func (o *overlay) holds(folder string) bool { return len(o.folders[folder]) > 0 }

// namesIn returns the names in a folder that lead to files in memory.
func (o *overlay) namesIn(folder string) (names []string) {
	for name := range o.folders[folder] {
		names = append(names, name)
	}
	return names
}

func (f *inMemory) reader() io.Reader {
	if f.decoded != nil {
		return strings.NewReader(f.decoded.UTF8)
	}
	return bytes.NewReader(f.data)
}
