package cache

import (
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const (
	// Usage is counted in blocks, because even the smallest file takes a whole one on the disk.
	blockSize = 4096
	// The length of this file is the number of blocks in the cache. Processes append to it, which
	// needs no lock, and none has to list the cache to learn that there is room.
	usageFile = "tsast-usage"
)

func blocks(bytes int64) int64 { return (bytes + blockSize - 1) / blockSize }

// addUsage counts a new entry, and trims the cache if that takes it over its limit.
func (s Store) addUsage(bytes int64) {
	usage, err := os.OpenFile(filepath.Join(s.Dir, usageFile), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return
	}
	defer usage.Close()
	_, _ = usage.Write(make([]byte, blocks(bytes)))

	allowed := s.limit() / blockSize
	info, err := usage.Stat()
	if err != nil || info.Size() <= allowed {
		return
	}
	// A quarter is freed, so that the next entries need no trimming.
	used := s.trim(allowed * 3 / 4)
	_ = usage.Truncate(used)
}

// trim keeps the most recently used entries that fit into room blocks, and returns how many they take.
func (s Store) trim(room int64) (used int64) {
	files := s.allFiles()
	newestFirst := func(a, b entryFile) int { return b.ModTime().Compare(a.ModTime()) }
	slices.SortFunc(files, newestFirst)

	for _, file := range files {
		needed := blocks(file.Size())
		if used+needed <= room {
			used += needed
			continue
		}
		if err := os.Remove(file.path); err != nil {
			used += needed
		}
	}
	return used
}

// An entryFile is an entry as it lies on the disk.
type entryFile struct {
	path string
	fs.FileInfo
}

// files lists only those that Put can have made, because the user may point the cache at any folder.
func (s Store) files(section Section) []entryFile {
	folder := filepath.Join(s.Dir, string(section))
	children, _ := os.ReadDir(folder)

	var files []entryFile
	for _, child := range children {
		if !isOurName(child.Name()) {
			continue
		}
		if info, err := child.Info(); err == nil && info.Mode().IsRegular() {
			files = append(files, entryFile{path: filepath.Join(folder, child.Name()), FileInfo: info})
		}
	}
	return files
}

func (s Store) allFiles() []entryFile {
	var files []entryFile
	for _, section := range Sections {
		files = append(files, s.files(section)...)
	}
	return files
}

// isOurName reports whether a name is that of an entry, finished or not.
func isOurName(name string) bool {
	isHex := strings.Trim(name, "0123456789abcdef") == ""
	isEntry := isHex && len(name) == hex.EncodedLen(nameSize)
	return isEntry || strings.HasPrefix(name, temporaryPrefix)
}

// Usage returns how many entries a section has, and their size.
func (s Store) Usage(section Section) (count int, bytes int64) {
	files := s.files(section)
	for _, file := range files {
		bytes += file.Size()
	}
	return len(files), bytes
}

// Clear removes every entry, and nothing else.
func (s Store) Clear() error {
	paths := []string{filepath.Join(s.Dir, usageFile)}
	for _, file := range s.allFiles() {
		paths = append(paths, file.path)
	}

	for _, path := range paths {
		if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
