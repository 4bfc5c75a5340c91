package engine

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

// snapshotOf returns a snapshot from which the call "prepared" gives a text.
func snapshotOf(text string) *Snapshot {
	return &Snapshot{Name: text, Scripts: probe.Scripts, Texts: func() []string { return []string{text} }}
}

func storeWith(t *testing.T, snapshots ...*Snapshot) cache.Store {
	t.Helper()
	store := cache.Store{Dir: t.TempDir()}
	claim, err := store.Claim(cache.Code)
	if err != nil {
		t.Fatal(err)
	}
	defer claim.Release()
	for _, snapshot := range snapshots {
		if err := snapshot.Make(t.Context(), claim); err != nil {
			t.Fatal(err)
		}
	}
	return store
}

func prepared(snapshot *Snapshot, store cache.Store) Call {
	return Call{Function: "prepared", Snapshot: snapshot, Cache: store}
}

// noteLacks keeps a test's snapshots from being made, and counts how often one is lacked.
func noteLacks(t *testing.T) chan *Snapshot {
	lacked := make(chan *Snapshot, 8)
	OnLack(func(snapshot *Snapshot, _ cache.Store) { lacked <- snapshot })
	t.Cleanup(func() { onLack.Store(nil) })
	return lacked
}

func onlyEntry(t *testing.T, store cache.Store) string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(store.Dir, string(cache.Code), "*"))
	want.Equal(t, len(paths), 1)
	return paths[0]
}

func TestLiveIsolatesMayComeFromDifferentSnapshots(t *testing.T) {
	const forwards, backwards = "abcdefghijkl#%&~", "~&%#lkjihgfedcba"
	store := storeWith(t, snapshotOf(forwards), snapshotOf(backwards))

	// The first isolate decides about the heap that all share.
	for name, texts := range map[string][]string{
		"ours first":     {forwards, backwards, ""},
		"V8's own first": {"", backwards, forwards},
	} {
		t.Run(name, func(t *testing.T) {
			for _, text := range texts {
				call := prepared(snapshotOf(text), store)
				if text == "" {
					call.Snapshot = nil
				}
				pool := newPool(t, 1)
				expectResult(t, pool, call, text)
				expectEcho(t, pool, "E")
			}
		})
	}
}

func TestABadSnapshotChangesOnlyTheSpeed(t *testing.T) {
	foreign, err := os.ReadFile(onlyEntry(t, storeWith(t, snapshotOf("foreign"))))
	want.Equal(t, err, nil)

	for name, spoil := range map[string]func([]byte) []byte{
		"empty":     func([]byte) []byte { return nil },
		"cut short": func(data []byte) []byte { return data[:len(data)/2] },
		"a bit off": func(data []byte) []byte { data[len(data)/2] ^= 1; return data },
		"foreign":   func([]byte) []byte { return foreign },
	} {
		t.Run(name, func(t *testing.T) {
			snapshot := snapshotOf("ours")
			store := storeWith(t, snapshot)
			path := onlyEntry(t, store)
			data, err := os.ReadFile(path)
			want.Equal(t, err, nil)
			want.Equal(t, os.WriteFile(path, spoil(data), 0o600), nil)

			lacked := noteLacks(t)
			expectResult(t, newPool(t, 1), prepared(snapshot, store), "")
			want.Equal(t, (<-lacked).Name, "ours")
		})
	}
}

func TestASnapshotBelongsToItsScripts(t *testing.T) {
	snapshot := snapshotOf("ours")
	ofOtherScripts := *snapshot
	ofOtherScripts.Scripts = []Script{{Name: "probe.js", Source: probeSource + "\n// another release"}}
	store := storeWith(t, &ofOtherScripts)

	noteLacks(t)
	expectResult(t, newPool(t, 1), prepared(snapshot, store), "")
}

func TestALackedSnapshotIsMadeAfterTheAnswer(t *testing.T) {
	snapshot := snapshotOf("ours")
	store := cache.Store{Dir: t.TempDir()}
	expectResult(t, newPool(t, 1), prepared(snapshot, store), "")

	for store.Get(cache.Code, snapshot.key()) == nil {
		time.Sleep(10 * time.Millisecond)
	}
	claim, err := store.AwaitClaim(t.Context(), cache.Code)
	want.Equal(t, err, nil)
	claim.Release()
	expectResult(t, newPool(t, 1), prepared(snapshot, store), "ours")
}

func TestLimitsHoldInARestoredIsolate(t *testing.T) {
	snapshot := snapshotOf("ours")
	store := storeWith(t, snapshot)

	for function, expected := range map[string]error{
		"growArray": fault.ErrMemory,
		"spin":      fault.ErrTimeout,
		"recurse":   fault.ErrTooDeep,
	} {
		pool := newPool(t, 1)
		expectResult(t, pool, prepared(snapshot, store), "ours")

		call := Call{Function: function, MaxMemory: 64 * size.MiB}
		call.Host = func(string, []string) (string, bool) { return "", true }
		if function == "spin" {
			call.Timeout = 100 * time.Millisecond
		}
		if _, err := pool.Call(t.Context(), call); !errors.Is(err, expected) {
			t.Errorf("%s: got %v, want %v", function, err, expected)
		}
		expectResult(t, pool, prepared(snapshot, store), "ours")
	}
}
