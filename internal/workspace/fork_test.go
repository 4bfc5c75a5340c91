package workspace_test

import (
	"os"
	"sync"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/workspace"
)

func textIn(t *testing.T, record *workspace.Record, name string) string {
	t.Helper()
	source, err := record.Source(t.Context(), record.Absolute(name))
	want.Equal(t, err, nil)
	return source.UTF8
}

func expectObservations(t *testing.T, record *workspace.Record, count int, consistent bool) {
	t.Helper()
	observations, isConsistent := record.Observations()
	want.Equal(t, len(observations), count)
	want.Equal(t, isConsistent, consistent)
}

func TestAForkKnowsWhatItsRecordKnewAndGivesBackTheRest(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "a", "b.ts": "b", "c.ts": "c"})
	record := workspace.Disk().NewRecord()
	textIn(t, record, "a.ts")
	fixture.Check(t, os.WriteFile("a.ts", []byte("changed"), 0o600))

	fork := record.Fork()
	var other sync.WaitGroup
	other.Go(func() {
		want.Equal(t, textIn(t, fork, "a.ts"), "a")
		textIn(t, fork, "b.ts")
		fork.Ask(workspace.AskKind, fork.Absolute("missing.ts"))
	})
	textIn(t, record, "c.ts")
	other.Wait()
	expectObservations(t, record, 2, true)

	record.Join(fork)
	expectObservations(t, record, 4, true)
	want.Equal(t, len(record.Sources()), 3)
}

func TestJoinNoticesAFileThatChangedBetweenTwoReads(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "one"})
	record := workspace.Disk().NewRecord()
	fork := record.Fork()
	textIn(t, record, "a.ts")
	fixture.Check(t, os.WriteFile("a.ts", []byte("two"), 0o600))
	textIn(t, fork, "a.ts")

	record.Join(fork)
	expectObservations(t, record, 1, false)
	want.Equal(t, textIn(t, record, "a.ts"), "one")
}

func TestJoinKeepsAConflictWithinTheFork(t *testing.T) {
	fixture.Folder(t, nil)
	record := workspace.Disk().NewRecord()
	fork := record.Fork()
	fork.Ask(workspace.AskKind, fork.Absolute("late.ts"))
	fixture.Check(t, os.WriteFile("late.ts", nil, 0o600))
	fork.Ask(workspace.AskKind, fork.Absolute("late.ts"))

	record.Join(fork)
	expectObservations(t, record, 1, false)
}
