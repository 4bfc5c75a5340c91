package engine

// An isolate can start from a snapshot, which has the image's scripts loaded and one call made, in a fraction of the
// time that those take. Snapshots are kept in the cache; maker.go puts them there.

import (
	"fmt"
	"runtime"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
)

// A Snapshot describes one: a call of an image's function, which has no host, and must not change any later result.
type Snapshot struct {
	// Name is the first argument. With the scripts, it decides all that the snapshot holds.
	Name string
	// Texts, if not nil, returns the other arguments, which are our own.
	Texts func() []string
	// Scripts are those of the images that can start from it. They have the function prepare.
	Scripts []Script
}

const prepareFunction = "prepare"

// key covers all that a snapshot belongs to, because V8 checks none of that.
func (s *Snapshot) key() cache.Key {
	platform := fmt.Sprint(runtime.GOOS, "/", runtime.GOARCH, " ", v8Tag())
	parts := []string{"snapshot", platform, s.Name}
	for _, script := range s.Scripts {
		parts = append(parts, cache.Fingerprint(script.Source))
	}
	return cache.Digest(parts...)
}

func supportsSnapshots() bool { return v8go.Version() == knownV8 }

// restoreSnapshot returns a context in which the image is loaded, or nil if the first job has to start without one.
func (i *Isolate) restoreSnapshot() *v8go.Context {
	job := i.job
	// What a snapshot holds must not be the cause that a call runs out of memory.
	hasRoom := job.maxMemory() >= i.image.Heap
	if job.Snapshot == nil || job.Cache.Dir == "" || !hasRoom || !supportsSnapshots() {
		return nil
	}

	// V8 trusts a snapshot, and aborts on a damaged one. The store checks a checksum.
	blob, release := job.Cache.Map(cache.Code, job.Snapshot.key())
	if blob == nil {
		job.lackedSnapshot = true
		return nil
	}
	defer release()
	return restore(blob)
}
