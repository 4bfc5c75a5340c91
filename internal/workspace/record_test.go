package workspace_test

import (
	"os"
	"testing"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/fixture"
	"github.com/tsast/tsast/internal/fixture/want"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
)

func TestOverlayLiesOverTheDisk(t *testing.T) {
	fixture.Folder(t, map[string]string{"src/disk.ts": "", "src/gone.ts": "", "src/both.ts": "old"})
	w, err := workspace.New(&settings.Settings{Overlay: map[string][]byte{"src/both.ts": []byte("new"), "src/new/a.ts": nil}})
	fixture.Check(t, err)
	w.Put("src/gone.ts", nil)

	var found []string
	for entry := range w.Find(t.Context(), []string{"src"}) {
		source, err := w.Read(t.Context(), entry.Path)
		fixture.Check(t, err)
		found = append(found, entry.Path+"="+source.UTF8)
	}
	want.Equal(t, found, []string{"src/both.ts=new", "src/disk.ts=", "src/new/a.ts="})

	w.Put("src/new/a.ts", nil)
	want.Equal(t, w.Kind("src/new"), workspace.Missing)
}

func TestNothingLeadsOutOfAFileSystem(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": ""})
	w, err := workspace.New(&settings.Settings{FS: fixture.Memory(map[string]string{"b.ts": ""})})
	fixture.Check(t, err)
	for _, name := range []string{"a.ts", workspace.Disk().Absolute("a.ts"), "../../.." + workspace.Disk().Absolute("a.ts")} {
		want.Equal(t, w.Kind(name), workspace.Missing)
	}
	want.Equal(t, w.Kind("../b.ts"), workspace.File)
}

// A result holds while each answer does, and only under the same options.
func TestRecordedResult(t *testing.T) {
	fixture.Folder(t, map[string]string{"src/a.ts": "one", "other.ts": ""})
	store := cache.Store{Dir: t.TempDir()}
	open := func(s settings.Settings) (*workspace.Record, cache.Entry) {
		s.Cache = store
		w, err := workspace.New(&s)
		fixture.Check(t, err)
		record := w.NewRecord()
		return record, s.CacheEntry(cache.Job{Section: cache.Checks, Name: "test", Record: record})
	}
	holds := func(s settings.Settings) bool {
		_, entry := open(s)
		return string(entry.Recall(t.Context())) == "result"
	}
	with := func(name, text string) settings.Settings {
		return settings.Settings{Overlay: map[string][]byte{name: []byte(text)}}
	}

	record, entry := open(settings.Settings{})
	_, err := record.Source(t.Context(), record.Absolute("src/a.ts"))
	fixture.Check(t, err)
	record.Ask(workspace.AskList, record.Absolute("src"))
	record.Ask(workspace.AskKind, record.Absolute("wanted.ts"))
	entry.Remember([]byte("result"))

	want.Equal(t, holds(settings.Settings{Jobs: 3}), true)
	want.Equal(t, holds(with("other.ts", "changed")), true)
	want.Equal(t, holds(with("src/a.ts", "two")), false)
	want.Equal(t, holds(with("src/b.ts", "")), false)
	want.Equal(t, holds(with("wanted.ts", "")), false)
	want.Equal(t, holds(settings.Settings{MaxFileSize: 1}), false)
	want.Equal(t, holds(settings.Settings{CompilerOptions: map[string]any{"strict": true}}), false)

	// A file that comes during a run leaves a result that is right for no state of the disk.
	record, entry = open(settings.Settings{NoLib: true})
	record.Ask(workspace.AskKind, record.Absolute("late.ts"))
	fixture.Check(t, os.WriteFile("late.ts", nil, 0o600))
	record.Ask(workspace.AskKind, record.Absolute("late.ts"))
	entry.Remember([]byte("result"))
	want.Equal(t, holds(settings.Settings{NoLib: true}), false)
}
