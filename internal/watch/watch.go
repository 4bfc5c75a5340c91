// Package watch repeats a call whenever something that it depends on changes on the disk.
//
// Each run is the ordinary call, on a disk that keeps a journal of every question and its answer. Afterwards each
// question is traced to the folders that decide it, and those are watched. An event only makes some questions
// suspect. They are asked again, and the next run starts if an answer differs. So the watch knows nothing of
// tsconfigs, imports or rules, and events that change nothing cause no run.
package watch

import (
	"context"
	"errors"
	"iter"
	"path"
	"slices"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

var (
	errFS    = errors.New("an fs.FS cannot be watched, because it reports no changes; leave out WithFS")
	errStdin = errors.New("standard input cannot be watched; name a file in its place")
)

// A Job is the call to repeat.
type Job[T any] struct {
	// Run has to read the disk only under the options that it is given.
	Run func(context.Context, ...parser.Option) (T, error)
	// Paths are those that Run reads, apart from the files that the options name.
	Paths []string
	// Outputs, if not nil, names the files that the caller may write for a result. They cause no run.
	Outputs func(T) []string
}

// Runs yields the outcome of a first run, and of another after each change. It ends with an error if the options
// cannot be watched, and with that of ctx.
func Runs[T any](ctx context.Context, job Job[T], options []parser.Option) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var none T
		s, err := newSession(options, job.Paths)
		if err != nil {
			yield(none, err)
			return
		}
		defer s.close()

		for ctx.Err() == nil {
			journal := s.newJournal()
			s.hooks.starting()
			result, err := job.Run(ctx, s.optionsOfRun(journal)...)
			if ctx.Err() != nil {
				break
			}

			if err == nil && job.Outputs != nil {
				journal.disregard(job.Outputs(result))
			}
			if !yield(result, err) {
				return
			}
			s.monitor.awaitChange(ctx, journal)
		}
		yield(none, ctx.Err())
	}
}

// A session is what lasts from one run to the next.
type session struct {
	options      []parser.Option
	hooks        Hooks
	cacheFolders []string
	monitor      *monitor
	warm         *project.Warm
}

func newSession(options []parser.Option, paths []string) (*session, error) {
	all := settings.Of(options...)
	files, err := workspace.New(all)
	if err != nil {
		return nil, err
	}
	if files.Confined() {
		return nil, errFS
	}
	named := slices.Concat(paths, settings.Get[project.Options](all).Files)
	if slices.ContainsFunc(named, files.IsStdin) {
		return nil, errStdin
	}

	hooks := settings.Get[Hooks](all)
	return &session{
		options:      options,
		hooks:        hooks,
		cacheFolders: foldersOf(settings.Get[cache.Store](all)),
		monitor:      newMonitor(hooks.warn),
		warm:         project.NewWarm(),
	}, nil
}

// optionsOfRun is the one place where the options of a run are put together.
func (s *session) optionsOfRun(journal *journal) []parser.Option {
	onJournal := settings.Change(func(o *workspace.Options) { o.Disk = observedDisk{journal} })
	return slices.Concat(s.options, []parser.Option{onJournal, s.warm.Option()})
}

func (s *session) close() {
	s.monitor.close()
	s.warm.Close()
}

func (s *session) newJournal() *journal {
	journal := newJournal(workspace.Disk().Cwd)
	journal.disregard(s.cacheFolders)
	return journal
}

// foldersOf returns those that a cache writes to. Its own folder may hold other files too.
func foldersOf(store cache.Store) []string {
	if store.Dir == "" {
		return nil
	}
	var folders []string
	for _, section := range cache.Sections {
		folders = append(folders, path.Join(store.Dir, string(section)))
	}
	return folders
}
