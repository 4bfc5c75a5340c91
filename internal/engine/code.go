package engine

// Compiling the scripts takes much of an isolate's start, so V8's compiled code is kept for the next isolate:
// in the cache folder, or else in memory.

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

// unsavedCode is a script that had no usable code in its store.
type unsavedCode struct {
	script *v8go.UnboundScript
	store  codeStore
}

// A memoryStore serves a process without a cache folder. It has a few entries of some megabytes each.
type memoryStore struct {
	entries sync.Map // has a []byte for each cache.Key, which is nil until the code is saved
}

var codeInMemory memoryStore

// register has to come before Get. It reports whether the key was registered before.
func (m *memoryStore) register(key cache.Key) (again bool) {
	_, again = m.entries.LoadOrStore(key, []byte(nil))
	return again
}

func (m *memoryStore) Get(_ cache.Section, key cache.Key) []byte {
	code, _ := m.entries.Load(key)
	return code.([]byte)
}

func (m *memoryStore) Put(_ cache.Section, key cache.Key, code []byte) { m.entries.Store(key, code) }

// codeKey returns the key of a script's code. The image and its first call are part of it because they
// decide which functions get compiled.
func (i *Isolate) codeKey(script Script) cache.Key {
	scripts := i.image.Scripts
	imageName := scripts[len(scripts)-1].Name
	return cache.Digest(v8go.Version(), imageName, i.job.Function, cache.Fingerprint(script.Source))
}

// codeStore returns the place for a script's code. Each program has an isolate of its own, so a process
// that starts a second one will likely start many.
func (i *Isolate) codeStore(key cache.Key) codeStore {
	if i.job.Cache.Dir == "" && i.image.Stateful {
		if again := codeInMemory.register(key); again {
			return &codeInMemory
		}
	}
	return i.job.Cache
}

// compile compiles a script from its stored code. If there is none that V8 accepts, it leaves the script
// for saveCode.
func (i *Isolate) compile(script Script) (*v8go.UnboundScript, error) {
	key := i.codeKey(script)
	store := i.codeStore(key)

	// V8 trusts its code cache and aborts on a damaged one. The store checks a checksum.
	var options v8go.CompileOptions
	if code := store.Get(cache.Code, key); code != nil {
		options.CachedData = &v8go.CompilerCachedData{Bytes: code}
	}
	compiled, err := i.v8().CompileUnboundScript(script.Source, script.Name, options)
	if err != nil {
		return nil, err
	}

	hasStore := store != codeStore(cache.Store{})
	usedStoredCode := options.CachedData != nil && !options.CachedData.Rejected
	if hasStore && !usedStoredCode {
		i.unsaved[key] = unsavedCode{script: compiled, store: store}
	}
	return compiled, nil
}

// Code is saved after the first call, because V8 compiles a function only when it is first used. The
// first calls of a stateful image mostly just prepare, so there it is saved again now and then.
var savingCalls = []int{1, 4, 16, 128}

// saveCode counts a call, and saves the compiled code if it is one of the savingCalls.
func (i *Isolate) saveCode() {
	i.calls++
	if !slices.Contains(savingCalls, i.calls) {
		return
	}

	for key, unsaved := range i.unsaved {
		code := unsaved.script.CreateCodeCache()
		unsaved.store.Put(cache.Code, key, code.Bytes)
	}
	if !i.image.Stateful {
		i.unsaved = nil
	}
}
