package workspace

import (
	"io/fs"
	"os"
	"path"
)

// A FileSystem takes any name, where an fs.FS takes only clean, relative ones in UTF-8.
type FileSystem interface {
	Open(name string) (fs.File, error)
	Stat(name string) (fs.FileInfo, error)
	ReadDir(name string) ([]fs.DirEntry, error)
	ReadLink(name string) (string, error)
}

// PlainDisk is the disk itself, for an [Options.Disk] to pass its questions on to.
var PlainDisk FileSystem = disk{}

type disk struct{}

func (disk) Open(name string) (fs.File, error)          { return os.Open(name) }
func (disk) Stat(name string) (fs.FileInfo, error)      { return os.Stat(name) }
func (disk) ReadDir(name string) ([]fs.DirEntry, error) { return os.ReadDir(name) }
func (disk) ReadLink(name string) (string, error)       { return os.Readlink(name) }

// confined is an fs.FS whose root is both "/" and the working folder.
type confined struct{ files fs.FS }

// nameInFS returns a name as an fs.FS wants it. Both "/a/b" and "../a/b" become "a/b", and "/" becomes ".".
func nameInFS(name string) string {
	fromRoot := path.Clean("/" + name)
	return path.Join(".", fromRoot)
}

func (c confined) Open(name string) (fs.File, error) {
	return c.files.Open(nameInFS(name))
}

func (c confined) Stat(name string) (fs.FileInfo, error) {
	return fs.Stat(c.files, nameInFS(name))
}

func (c confined) ReadDir(name string) ([]fs.DirEntry, error) {
	return fs.ReadDir(c.files, nameInFS(name))
}

func (c confined) ReadLink(name string) (string, error) {
	return fs.ReadLink(c.files, nameInFS(name))
}

// Empty is an fs.FS without any file.
type Empty struct{}

// Open finds nothing.
func (Empty) Open(string) (fs.File, error) { return nil, fs.ErrNotExist }
