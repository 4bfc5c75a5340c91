package watch

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

const (
	// patience ends a test that would otherwise wait for ever.
	patience = time.Minute
	// breather gives a watch the time to set its watches, or to start a run that it should not.
	breather = 150 * time.Millisecond
)

// reading returns a job whose result is "name=text" for each file that some paths stand for.
func reading(paths ...string) Job[string] {
	run := func(ctx context.Context, options ...parser.Option) (string, error) {
		describe := func(_ context.Context, source workspace.Source) (string, error) {
			return source.Name + "=" + strings.TrimSpace(source.UTF8), nil
		}
		var all []string
		for text, err := range workspace.Each(ctx, paths, settings.Of(options...), describe) {
			if err != nil {
				return "", err
			}
			all = append(all, text)
		}
		return strings.Join(all, " "), nil
	}
	return Job[string]{Run: run, Paths: paths}
}

// A watcher hands a test the outcomes of a watch one by one.
type watcher struct {
	t    *testing.T
	pull func() (string, error, bool)
}

func start(t *testing.T, job Job[string], options ...parser.Option) watcher {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	pull, stop := iter.Pull2(Runs(ctx, job, options))
	t.Cleanup(stop)
	t.Cleanup(cancel)
	return watcher{t: t, pull: pull}
}

// next returns the next result, or the text of the next error.
func (w watcher) next() string {
	w.t.Helper()
	result, err, ok := w.pull()
	if !ok || errors.Is(err, context.DeadlineExceeded) {
		w.t.Fatal("no run came")
	}
	if err != nil {
		return err.Error()
	}
	return result
}

// expect makes some changes, with pauses, while the watch waits. The very next outcome has to be the expected one.
func (w watcher) expect(expected string, changes ...func() error) {
	w.t.Helper()
	done := make(chan error, 1)
	go func() {
		var errs []error
		for _, change := range changes {
			time.Sleep(breather)
			errs = append(errs, change())
		}
		done <- errors.Join(errs...)
	}()

	got := w.next()
	fixture.Check(w.t, <-done)
	want.Equal(w.t, got, expected)
}

// save replaces a file in one step, so that no run can see half of it.
func save(name, text string) func() error {
	return func() error {
		return errors.Join(os.WriteFile(name+".tmp", []byte(text), 0o600), os.Rename(name+".tmp", name))
	}
}

func relink(name, target string) func() error {
	return func() error { return errors.Join(os.Symlink(target, ".#next"), os.Rename(".#next", name)) }
}

func move(from, to string) func() error { return func() error { return os.Rename(from, to) } }
func remove(name string) func() error   { return func() error { return os.RemoveAll(name) } }
func mkdir(name string) func() error    { return func() error { return os.MkdirAll(name, 0o750) } }

func TestFilesComeAndGo(t *testing.T) {
	fixture.Folder(t, map[string]string{"src/a.ts": "1", "other/c.ts": "4"})
	w := start(t, reading("src"))
	w.expect("src/a.ts=1")
	w.expect("src/a.ts=2", save("src/a.ts", "2"))
	w.expect("src/a.ts=2 src/b.ts=3", save("src/b.ts", "3"))
	w.expect("src/b.ts=3", remove("src/a.ts"))
	w.expect("src/b.ts=3 src/new/c.ts=4", move("other", "src/new"))
	w.expect("src/b.ts=3 src/new/c.ts=5", save("src/new/c.ts", "5"))
	w.expect("src/b.ts=3", save("src/.gitignore", "new"))
}

func TestOnlyRealChangesCauseARun(t *testing.T) {
	fixture.Folder(t, map[string]string{"src/a.ts": "1"})
	w := start(t, reading("src"))
	w.expect("src/a.ts=1")
	w.expect("src/a.ts=2",
		func() error { return os.Chtimes("src/a.ts", time.Now(), time.Now()) },
		save("src/a.ts", "1"),
		save("src/.a.ts.swp", "swap"),
		save("src/a.ts~", "backup"),
		relink("src/.#a.ts", "user@host"),
		save("src/README.md", "text"),
		save("outside.ts", "0"),
		save("src/a.ts", "2"))
}

func TestOwnWritingCausesNoRun(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "1"})
	job := reading("**/*.ts")
	job.Outputs = func(string) []string { return []string{"a.js", "out/deep/a.js"} }
	w := start(t, job, parser.WithCacheDir(".cache/tsast"))
	w.expect("a.ts=1")
	w.expect("a.ts=1 out/deep/b.ts=2",
		save("a.js", "output"),
		mkdir("out/deep"),
		save("out/deep/a.js", "output"),
		mkdir(".cache/tsast/trees"),
		save("out/deep/b.ts", "2"))
}

func TestMissingFoldersAppearOneByOne(t *testing.T) {
	fixture.Folder(t, nil)
	w := start(t, reading("a/b/c.ts"))
	missing := w.next()
	w.expect("a/b/c.ts=1", mkdir("a"), mkdir("a/b"), save("a/b/c.ts", "1"))
	w.expect(missing, remove("a"))
	w.expect("a/b/c.ts=2", mkdir("a/b"), save("a/b/c.ts", "2"))
}

func TestFolderIsReplacedByItsEqual(t *testing.T) {
	fixture.Folder(t, map[string]string{"top/deep/a.ts": "1", "next/deep/a.ts": "1"})
	w := start(t, reading("top/deep/a.ts"))
	w.expect("top/deep/a.ts=1")
	w.expect("top/deep/a.ts=2", save("top/deep/a.ts", "2"))

	// The watch stands still in between, so it never sees the folder missing.
	fixture.Check(t, errors.Join(save("next/deep/a.ts", "2")(), move("top", "old")(), move("next", "top")()))
	w.expect("top/deep/a.ts=3", save("old/deep/a.ts", "0"), save("top/deep/a.ts", "3"))
}

func TestLinks(t *testing.T) {
	fixture.Folder(t, map[string]string{"one/a.ts": "1", "two/a.ts": "2", "inner": "-> one", "outer": "-> inner"})
	w := start(t, reading("outer/a.ts"))
	w.expect("outer/a.ts=1")
	w.expect("outer/a.ts=3", save("one/a.ts", "3"))
	w.expect("outer/a.ts=2", relink("inner", "two"))
	w.expect("outer/a.ts: too many levels of symbolic links", relink("inner", "outer"))
	w.expect("outer/a.ts=3", relink("inner", "one"))
}

func TestChangesDuringARun(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "1"})
	job := reading("a.ts")
	read := job.Run
	following := map[string]string{"a.ts=1": "2", "a.ts=2": "3"}
	job.Run = func(ctx context.Context, options ...parser.Option) (string, error) {
		result, err := read(ctx, options...)
		if text, ok := following[result]; ok {
			err = save("a.ts", text)()
		}
		return result, err
	}

	// The first change comes before any watch is set, and the second after.
	w := start(t, job)
	w.expect("a.ts=1")
	w.expect("a.ts=2")
	w.expect("a.ts=3")
}

func TestFileOverTheLimit(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "much too long"})
	w := start(t, reading("a.ts"), parser.WithMaxFileSize(5))
	want.Error(t, errors.New(w.next()), nil, "limit")
	w.expect("a.ts=1", save("a.ts", "1"))
}

func TestWhatCannotBeWatched(t *testing.T) {
	fixture.Folder(t, nil)
	w := start(t, reading("-"), parser.WithStdin("stdin.ts", strings.NewReader("")))
	w.expect(errStdin.Error())
	_, _, goesOn := w.pull()
	want.Equal(t, goesOn, false)

	fixture.Check(t, syscall.Mkfifo("pipe.ts", 0o600))
	w = start(t, reading("pipe.ts"))
	w.expect("pipe.ts: " + errStream.Error())
	w.expect("pipe.ts=1", save("pipe.ts", "1"))
}

func replace[T any](t *testing.T, variable *T, value T) {
	old := *variable
	*variable = value
	t.Cleanup(func() { *variable = old })
}

func TestPollingAtALimit(t *testing.T) {
	limits := map[string]func(*testing.T){
		"instances": func(t *testing.T) {
			replace(t, &newWatcher, func() (*fsnotify.Watcher, error) { return nil, syscall.EMFILE })
		},
		"watches": func(t *testing.T) {
			replace(t, &addWatch, func(watcher *fsnotify.Watcher, folder string) error {
				if strings.HasSuffix(folder, "/src") {
					return syscall.ENOSPC
				}
				return watcher.Add(folder)
			})
		},
	}
	for name, impose := range limits {
		t.Run(name, func(t *testing.T) {
			impose(t)
			fixture.Folder(t, map[string]string{"src/a.ts": "1"})
			var warnings []error
			hooks := Hooks{OnWarning: func(warning error) { warnings = append(warnings, warning) }}

			w := start(t, reading("src"), settings.Set(hooks))
			w.expect("src/a.ts=1")
			w.expect("src/a.ts=2", save("src/a.ts", "2"))
			w.expect("src/a.ts=2 src/b.ts=3", save("src/b.ts", "3"))
			want.Equal(t, len(warnings), 1)
			want.Error(t, warnings[0], nil, "polled")
		})
	}
}

func TestDroppedEvents(t *testing.T) {
	var system *fsnotify.Watcher
	replace(t, &newWatcher, func() (watcher *fsnotify.Watcher, err error) {
		system, err = fsnotify.NewWatcher()
		return system, err
	})
	overflow := func() error {
		system.Errors <- fsnotify.ErrEventOverflow
		return nil
	}
	var warnings []string
	hooks := Hooks{OnWarning: func(warning error) { warnings = append(warnings, warning.Error()) }}

	// A write through a hard link in another folder sends no event to this one.
	fixture.Folder(t, map[string]string{"src/a.ts": "1", "unseen/other": ""})
	fixture.Check(t, os.Link("src/a.ts", "unseen/a.ts"))
	w := start(t, reading("src"), settings.Set(hooks))
	w.expect("src/a.ts=1")
	for _, text := range []string{"2", "3"} {
		unseen := func() error { return os.WriteFile("unseen/a.ts", []byte(text), 0o600) }
		w.expect("src/a.ts="+text, unseen, overflow)
	}
	want.Equal(t, warnings, []string{errOverflow.Error()})
}

func TestWatchesDoNotPileUp(t *testing.T) {
	var system *fsnotify.Watcher
	replace(t, &newWatcher, func() (watcher *fsnotify.Watcher, err error) {
		system, err = fsnotify.NewWatcher()
		return system, err
	})
	fixture.Folder(t, map[string]string{"src/0/a.ts": "1"})
	w := start(t, reading("src"))
	w.expect("src/0/a.ts=1")

	var counts []int
	for i := 1; i <= 100; i++ {
		fixture.Check(t, os.Rename(fmt.Sprint("src/", i-1), fmt.Sprint("src/", i)))
		w.expect(fmt.Sprintf("src/%d/a.ts=1", i))
		counts = append(counts, len(system.WatchList()))
	}
	if first, last := counts[0], counts[len(counts)-1]; last > first+1 {
		t.Errorf("the watches grew from %d to %d", first, last)
	}
}

func TestTheEndLeavesNoGoroutine(t *testing.T) {
	fixture.Folder(t, map[string]string{"a.ts": "1"})
	for _, err := range Runs(t.Context(), reading("a.ts"), nil) {
		fixture.Check(t, err)
		break
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var last error
	for _, last = range Runs(ctx, reading("a.ts"), nil) {
		time.AfterFunc(breather, cancel)
	}
	want.Error(t, last, context.Canceled)

	// A goroutine that has said that it is done may still be on its way out.
	deadline := time.Now().Add(patience)
	for hasEventGoroutine() {
		if time.Now().After(deadline) {
			t.Fatal("a goroutine of the watch is left")
		}
		time.Sleep(breather)
	}
}

func hasEventGoroutine() bool {
	buffer := make([]byte, 1<<20)
	stacks := string(buffer[:runtime.Stack(buffer, true)])
	return strings.Contains(stacks, "fsnotify") || strings.Contains(stacks, "(*notifier)")
}
