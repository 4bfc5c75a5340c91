// Package cache keeps results on disk between runs.
//
// A cache that is missing, read-only, full or damaged changes only the speed, so reading and writing
// report no errors. Entries are written whole and renamed into place, so processes can share a cache.
package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"time"
	"unsafe"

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

// A Section is one sort of entry, and the name of its folder.
type Section string

// The sections.
const (
	Code   Section = "code" // V8's compiled code
	Trees  Section = "trees"
	Checks Section = "checks" // the results of type checks and of lint rules
)

// Sections lists the sections.
var Sections = []Section{Code, Trees, Checks}

// A Key names an entry.
type Key [sha256.Size]byte

// Digest hashes some texts. It withstands chosen input, such as uploaded files. A result is stored
// through a [Job], which makes its key.
func Digest(parts ...string) (key Key) {
	h := sha256.New()
	for _, part := range parts {
		h.Write(binary.AppendUvarint(nil, uint64(len(part))))
		h.Write(unsafe.Slice(unsafe.StringData(part), len(part)))
	}
	h.Sum(key[:0])
	return key
}

// Fingerprint stands in a key for a large text of our own, and is ten times quicker to find.
func Fingerprint(text string) string {
	return string(binary.LittleEndian.AppendUint64(nil, xxhash.Sum64String(text)))
}

const (
	nameSize     = 16 // of a key's bytes
	checksumSize = 8
)

func (s Store) path(section Section, key Key) string {
	return filepath.Join(s.Dir, string(section), hex.EncodeToString(key[:nameSize]))
}

// checksum covers the key too, so that an entry under the wrong name is damaged.
func checksum(key Key, data []byte) uint64 {
	return xxhash.Sum64(data) ^ binary.LittleEndian.Uint64(key[nameSize:])
}

// Get returns an entry, or nil.
func (s Store) Get(section Section, key Key) []byte {
	if s.Dir == "" {
		return nil
	}
	file, err := os.OpenFile(s.path(section, key), os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil || !isPrivate(info) || info.Size() <= checksumSize || info.Size() > s.limit() {
		return nil
	}
	data := make([]byte, info.Size())
	if _, err := io.ReadFull(file, data); err != nil || binary.LittleEndian.Uint64(data) != checksum(key, data[checksumSize:]) {
		return nil
	}
	// Trimming goes by this time. An hour is exact enough, and saves most writes.
	if now := time.Now(); now.Sub(info.ModTime()) > time.Hour {
		_ = os.Chtimes(file.Name(), now, now)
	}
	return data[checksumSize:]
}

// isPrivate reports whether only this user can have written the file. V8 runs what its cache holds.
func isPrivate(info os.FileInfo) bool {
	owner, ok := info.Sys().(*syscall.Stat_t)
	return ok && int(owner.Uid) == os.Geteuid() && info.Mode().IsRegular() && info.Mode().Perm()&0o022 == 0
}

// Put stores an entry if it can.
func (s Store) Put(section Section, key Key, data []byte) {
	if s.Dir == "" || int64(len(data)) > s.limit()/4 {
		return
	}
	path := s.path(section, key)
	file, err := os.CreateTemp(filepath.Dir(path), temporaryPrefix)
	if err != nil && os.MkdirAll(filepath.Dir(path), 0o700) == nil {
		file, err = os.CreateTemp(filepath.Dir(path), temporaryPrefix)
	}
	if err != nil {
		return
	}
	// There is no fsync: after a crash, the checksum finds what was lost.
	_, err = file.Write(append(binary.LittleEndian.AppendUint64(make([]byte, 0, checksumSize+len(data)), checksum(key, data)), data...))
	if file.Close() != nil || err != nil || os.Rename(file.Name(), path) != nil {
		_ = os.Remove(file.Name())
		return
	}
	s.account(int64(checksumSize + len(data)))
}
