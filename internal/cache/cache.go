// Package cache keeps results on disk between runs.
//
// A cache that is missing, read-only, full or damaged changes only the speed, so reading and writing
// report no errors. Entries are written whole and renamed into place, so processes can share a cache.
package cache

import (
	"cmp"
	"encoding/binary"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"github.com/cespare/xxhash/v2"

	"github.com/tsast/tsast/internal/text/size"
)

// DefaultLimit bounds a cache's size on disk.
const DefaultLimit = 512 * size.MiB

// A Store is a cache folder. Without a Dir it holds nothing.
type Store struct {
	Dir   string `json:"-"`
	Limit int64  `json:"-"` // 0 means DefaultLimit
}

func (s Store) limit() int64 { return cmp.Or(s.Limit, DefaultLimit) }

func (s Store) largestEntry() int64 { return s.limit() / 4 }

// A Section is one sort of entry, and the name of its folder.
type Section string

// The sections.
const (
	Code   Section = "code" // V8's compiled code, and its snapshots
	Trees  Section = "trees"
	Checks Section = "checks" // the results of type checks and of lint rules
)

// Sections lists the sections.
var Sections = []Section{Code, Trees, Checks}

// An entry's file is named for the first half of its key, in hexadecimal. It holds a checksum, and then the data.
const (
	nameSize     = 16 // of a key's bytes
	checksumSize = 8
	// temporaryPrefix starts the name of a file that is still being written.
	temporaryPrefix = "tsast-new-"
)

// Trimming goes by a file's modification time, so Get renews that. An hour is exact enough, and saves most writes.
const touchInterval = time.Hour

func (s Store) path(section Section, key Key) string {
	return filepath.Join(s.Dir, string(section), hex.EncodeToString(key[:nameSize]))
}

// checksum covers the key too, so that an entry under the wrong name is damaged.
func checksum(key Key, data []byte) uint64 {
	return xxhash.Sum64(data) ^ binary.LittleEndian.Uint64(key[nameSize:])
}

// Get returns an entry, or nil.
func (s Store) Get(section Section, key Key) []byte {
	file, length := s.open(section, key)
	if file == nil {
		return nil
	}
	defer file.Close()

	content := make([]byte, length)
	if _, err := io.ReadFull(file, content); err != nil {
		return nil
	}
	return verified(key, content)
}

// Map is like Get, and maps the entry into memory, which is quicker than reading a large one. The data is valid
// until release is called. For an entry that is missing or damaged, both are nil.
func (s Store) Map(section Section, key Key) (data []byte, release func()) {
	file, length := s.open(section, key)
	if file == nil {
		return nil, nil
	}
	defer file.Close()

	content, err := syscall.Mmap(int(file.Fd()), 0, int(length), syscall.PROT_READ, syscall.MAP_PRIVATE)
	if err != nil {
		return nil, nil
	}
	release = func() { _ = syscall.Munmap(content) }

	data = verified(key, content)
	if data == nil {
		release()
		return nil, nil
	}
	return data, release
}

// open returns the file of an entry and its length, or nil if there is none that can be trusted.
func (s Store) open(section Section, key Key) (file *os.File, length int64) {
	if s.Dir == "" {
		return nil, 0
	}
	// Without O_NONBLOCK, a pipe in the entry's place would wait for its writer.
	file, err := os.OpenFile(s.path(section, key), os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil, 0
	}

	info, err := file.Stat()
	if err != nil || !isPrivate(info) || info.Size() <= checksumSize || info.Size() > s.limit() {
		_ = file.Close()
		return nil, 0
	}

	now := time.Now()
	if now.Sub(info.ModTime()) > touchInterval {
		_ = os.Chtimes(file.Name(), now, now)
	}
	return file, info.Size()
}

// verified returns the data in the content of an entry's file, or nil if that is damaged.
func verified(key Key, content []byte) []byte {
	data := content[checksumSize:]
	if binary.LittleEndian.Uint64(content) != checksum(key, data) {
		return nil
	}
	return data
}

// isPrivate reports whether only this user can have written the file. V8 runs what its cache holds.
func isPrivate(info os.FileInfo) bool {
	const writableByOthers = 0o022

	stat, ok := info.Sys().(*syscall.Stat_t)
	isOwn := ok && int(stat.Uid) == os.Geteuid()
	return isOwn && info.Mode().IsRegular() && info.Mode().Perm()&writableByOthers == 0
}

// Put stores an entry if it can.
func (s Store) Put(section Section, key Key, data []byte) {
	if s.Dir == "" || int64(len(data)) > s.largestEntry() {
		return
	}

	path := s.path(section, key)
	file, err := createTemporary(filepath.Dir(path))
	if err != nil {
		return
	}

	head := binary.LittleEndian.AppendUint64(nil, checksum(key, data))
	if err := writeAndRename(file, head, data, path); err != nil {
		_ = os.Remove(file.Name())
		return
	}
	s.addUsage(int64(len(head) + len(data)))
}

// createTemporary creates a file in a folder. That nearly always exists, so it is made only after a failure.
func createTemporary(folder string) (*os.File, error) {
	if file, err := os.CreateTemp(folder, temporaryPrefix); err == nil {
		return file, nil
	}
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return nil, err
	}
	return os.CreateTemp(folder, temporaryPrefix)
}

// writeAndRename also closes the file. There is no fsync: after a crash, the checksum finds what was lost.
func writeAndRename(file *os.File, head, data []byte, path string) error {
	_, headErr := file.Write(head)
	_, dataErr := file.Write(data)
	closeErr := file.Close()
	if err := cmp.Or(headErr, dataErr, closeErr); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
