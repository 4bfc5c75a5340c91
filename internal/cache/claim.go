package cache

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"github.com/tsast/tsast/internal/text/size"
)

// A Claim is the right to make the next large entry of a section. Those are slow to make and the same for every
// project, so of all the processes that share a cache, only one at a time does that.
type Claim struct {
	store   Store
	section Section
	folder  *os.File // its lock is the claim, and ends with the process at the latest
}

const (
	// roomForLarge is more than any large entry takes.
	roomForLarge = 96 * size.MiB
	// claimInterval is how often one who waits for a claim tries again.
	claimInterval = 50 * time.Millisecond
)

var errClaimed = errors.New("someone else has the claim")

// Claim fails if someone else has the claim, or if a large entry could not be stored.
func (s Store) Claim(section Section) (*Claim, error) {
	path := filepath.Join(s.Dir, string(section))
	if err := s.checkRoom(path); err != nil {
		return nil, err
	}
	folder, err := os.Open(path)
	if err != nil {
		return nil, err
	}

	if !tryLock(folder) {
		_ = folder.Close()
		return nil, errClaimed
	}
	return &Claim{store: s, section: section, folder: folder}, nil
}

// tryLock reports false if someone else has a file's lock. On a file system without locks, work may be done twice.
func tryLock(file *os.File) bool {
	err := syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
	return !errors.Is(err, syscall.EWOULDBLOCK)
}

// AwaitClaim is like Claim, and waits while someone else has it.
func (s Store) AwaitClaim(ctx context.Context, section Section) (*Claim, error) {
	for ctx.Err() == nil {
		claim, err := s.Claim(section)
		if !errors.Is(err, errClaimed) {
			return claim, err
		}
		time.Sleep(claimInterval)
	}
	return nil, context.Cause(ctx)
}

// checkRoom says why a folder could not take a large entry.
func (s Store) checkRoom(folder string) error {
	if s.Dir == "" {
		return errors.New("there is no cache; name a folder for it")
	}
	trial, err := createTemporary(folder)
	if err != nil {
		return fmt.Errorf("%s: the cache cannot be written (%w); name another folder", s.Dir, errors.Unwrap(err))
	}
	_ = trial.Close()
	_ = os.Remove(trial.Name())

	room := uint64(s.largestEntry())
	var disk syscall.Statfs_t
	if err := syscall.Statfs(folder, &disk); err == nil {
		room = min(room, disk.Bavail*uint64(disk.Bsize))
	}
	if room < uint64(roomForLarge) {
		return fmt.Errorf("%s: the cache has less than %s free; make room", s.Dir, size.Format(roomForLarge))
	}
	return nil
}

// Release ends the claim, unless another process has inherited it.
func (c *Claim) Release() { _ = c.folder.Close() }

// Has reports whether the section has a sound entry.
func (c *Claim) Has(key Key) bool {
	data, release := c.store.Map(c.section, key)
	if data == nil {
		return false
	}
	release()
	return true
}

// IsVoid reports whether the cache's folder has been removed since the claim began.
func (c *Claim) IsVoid() bool {
	claimed, claimedErr := c.folder.Stat()
	present, presentErr := os.Stat(c.folder.Name())
	return claimedErr != nil || presentErr != nil || !os.SameFile(claimed, present)
}

// Put stores an entry. It does not bring back a folder that has been removed, such as that of a finished test.
func (c *Claim) Put(key Key, data []byte) error {
	if !c.IsVoid() {
		c.store.Put(c.section, key, data)
	}
	if !c.Has(key) {
		return fmt.Errorf("%s: the cache cannot be written; name another folder", c.store.Dir)
	}
	return nil
}
