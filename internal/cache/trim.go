package cache

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const (
	blockSize       = 4096
	temporaryPrefix = "tsast-new-"
	// The length of this file is the number of blocks in the cache. Processes append to it, which
	// needs no lock, and none has to list the cache to learn that there is room.
	usageFile = "tsast-usage"
)

func (s Store) limit() int64 { return cmp.Or(s.Limit, DefaultLimit) }

func blocks(bytes int64) int64 { return (bytes + blockSize - 1) / blockSize }

func (s Store) account(bytes int64) {
	usage, err := os.OpenFile(filepath.Join(s.Dir, usageFile), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return
	}
	defer usage.Close()
	_, _ = usage.Write(make([]byte, blocks(bytes)))
	if info, err := usage.Stat(); err == nil && info.Size() > s.limit()/blockSize {
		_ = usage.Truncate(s.trim(s.limit() / blockSize * 3 / 4))
	}
}

type entry struct {
	path string
	fs.FileInfo
}

// entries lists only files that Put can have made, because the user may point the cache at any folder.
func (s Store) entries(section Section) (entries []entry) {
	dir := filepath.Join(s.Dir, string(section))
	listing, _ := os.ReadDir(dir)
	for _, file := range listing {
		name := file.Name()
		ours := len(name) == 2*nameSize && strings.Trim(name, "0123456789abcdef") == "" || strings.HasPrefix(name, temporaryPrefix)
		if info, err := file.Info(); ours && err == nil && info.Mode().IsRegular() {
			entries = append(entries, entry{filepath.Join(dir, name), info})
		}
	}
	return entries
}

// trim keeps the most recently used entries that fit into room blocks, and returns how many they take.
func (s Store) trim(room int64) (used int64) {
	var all []entry
	for _, section := range Sections {
		all = append(all, s.entries(section)...)
	}
	slices.SortFunc(all, func(a, b entry) int { return b.ModTime().Compare(a.ModTime()) })
	for _, e := range all {
		if used+blocks(e.Size()) <= room || os.Remove(e.path) != nil {
			used += blocks(e.Size())
		}
	}
	return used
}

// Usage returns how many entries a section has, and their size.
func (s Store) Usage(section Section) (count int, bytes int64) {
	for _, e := range s.entries(section) {
		count++
		bytes += e.Size()
	}
	return count, bytes
}

// Clear removes every entry, and nothing else.
func (s Store) Clear() error {
	paths := []string{filepath.Join(s.Dir, usageFile)}
	for _, section := range Sections {
		for _, e := range s.entries(section) {
			paths = append(paths, e.path)
		}
	}
	for _, path := range paths {
		if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
