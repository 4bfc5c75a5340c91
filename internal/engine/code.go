package engine

import (
	"slices"
	"sync"

	"rogchap.com/v8go"

	"github.com/tsast/tsast/internal/cache"
)

// A codeStore keeps V8's compiled code.
type codeStore interface {
	Get(cache.Section, cache.Key) []byte
	Put(cache.Section, cache.Key, []byte)
}

type unsaved struct {
	*v8go.UnboundScript
	store codeStore
}

// memoryStore serves a process without a cache folder. It has a few entries of some megabytes each.
type memoryStore struct{ entries sync.Map }

var inMemory memoryStore

func (m *memoryStore) Get(_ cache.Section, key cache.Key) []byte {
	code, _ := m.entries.Load(key)
	return code.([]byte)
}

func (m *memoryStore) Put(_ cache.Section, key cache.Key, code []byte) { m.entries.Store(key, code) }

// codeStore returns the place for a script's code. Each program has an isolate of its own, so a process
// that starts a second one will likely start many.
func (i *Isolate) codeStore(key cache.Key) codeStore {
	if i.job.Cache.Dir == "" && i.image.Stateful {
		if _, again := inMemory.entries.LoadOrStore(key, []byte(nil)); again {
			return &inMemory
		}
	}
	return i.job.Cache
}

// saveCode runs after the first call, because V8 compiles a function only when it is first used. The
// first calls of a stateful image mostly just prepare, so there it runs again now and then.
func (i *Isolate) saveCode() {
	if i.calls++; !slices.Contains([]int{1, 4, 16, 128}, i.calls) {
		return
	}
	for key, script := range i.uncached {
		script.store.Put(cache.Code, key, script.CreateCodeCache().Bytes)
	}
	if !i.image.Stateful {
		i.uncached = nil
	}
}
