package workspace_test

import (
	"os"
	"testing"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// A result holds while each answer does, and only under the same options.
func TestRecordedResult(t *testing.T) {
	fixture.Folder(t, map[string]string{"src/a.ts": "one", "other.ts": ""})
	store := cache.Store{Dir: t.TempDir()}
	open := func(option parser.Option) (*workspace.Record, cache.Entry) {
		s := settings.Of(settings.Set(store), option)
		w, err := workspace.New(s)
		fixture.Check(t, err)

		record := w.NewRecord()
		job := cache.Job{Section: cache.Checks, Name: "test", Record: record}
		return record, cache.ResultsOf(s).Entry(job)
	}
	holds := func(option parser.Option) bool {
		_, entry := open(option)
		return string(entry.Recall(t.Context())) == "result"
	}
	with := func(name, text string) parser.Option {
		return types.WithOverlay(map[string][]byte{name: []byte(text)})
	}

	record, entry := open(nil)
	_, err := record.Source(t.Context(), record.Absolute("src/a.ts"))
	fixture.Check(t, err)
	record.Ask(workspace.AskList, record.Absolute("src"))
	record.Ask(workspace.AskKind, record.Absolute("wanted.ts"))
	entry.Remember([]byte("result"))

	want.Equal(t, holds(parser.WithJobs(3)), true)
	want.Equal(t, holds(with("other.ts", "changed")), true)
	want.Equal(t, holds(with("src/a.ts", "two")), false)
	want.Equal(t, holds(with("src/b.ts", "")), false)
	want.Equal(t, holds(with("wanted.ts", "")), false)
	want.Equal(t, holds(parser.WithMaxFileSize(1)), false)
	want.Equal(t, holds(types.WithCompilerOptions(map[string]any{"strict": true})), false)

	// A file that comes during a run leaves a result that is right for no state of the disk.
	record, entry = open(types.WithoutLib())
	record.Ask(workspace.AskKind, record.Absolute("late.ts"))
	fixture.Check(t, os.WriteFile("late.ts", nil, 0o600))
	record.Ask(workspace.AskKind, record.Absolute("late.ts"))
	entry.Remember([]byte("result"))
	want.Equal(t, holds(types.WithoutLib()), false)
}
