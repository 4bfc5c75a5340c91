package watch

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"
	"sync"

	"github.com/fsnotify/fsnotify"
)

// events has what has happened to each path.
type events map[string]fsnotify.Op

// comesOrGoes are the events that change a folder's listing, and after which a path may be another folder.
const comesOrGoes = fsnotify.Create | fsnotify.Remove | fsnotify.Rename

// maxEvents is the most paths that are kept until they are taken. Beyond it, everything is suspect.
const maxEvents = 10_000

// Tests make these fail, as the system does at its limits.
var (
	newWatcher = fsnotify.NewWatcher
	addWatch   = (*fsnotify.Watcher).Add
)

// A notifier keeps the system's watches, and collects their events, also while a run is in progress.
type notifier struct {
	watcher    *fsnotify.Watcher // nil if the system gives none
	watcherErr error
	collecting sync.WaitGroup
	wanted     pathSet // the folders that should have a watch
	// replaced has those of them that came or went. A watch at or under one would stay with the old folder.
	replaced pathSet

	arrived chan struct{} // has a value if there may be something to take

	mutex      sync.Mutex // guards the rest
	pending    events
	overflowed bool
}

func newNotifier() *notifier {
	n := &notifier{replaced: pathSet{}, arrived: make(chan struct{}, 1), pending: events{}}
	n.watcher, n.watcherErr = newWatcher()
	if n.watcherErr == nil {
		n.collecting.Go(n.collect)
	}
	return n
}

func (n *notifier) close() {
	if n.watcherErr == nil {
		_ = n.watcher.Close() // nothing is left to do about a failure
		n.collecting.Wait()
	}
}

// collect runs until the watcher is closed.
func (n *notifier) collect() {
	for {
		select {
		case event, open := <-n.watcher.Events:
			if !open {
				return
			}
			n.record(path.Clean(event.Name), event.Op)
		case err, open := <-n.watcher.Errors:
			if !open {
				return
			}
			n.recordLoss(err)
		}
	}
}

func (n *notifier) record(name string, event fsnotify.Op) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	if len(n.pending) >= maxEvents {
		n.pending = events{"/": comesOrGoes}
	}
	n.pending[name] |= event

	select {
	case n.arrived <- struct{}{}:
	default:
	}
}

// recordLoss is for an error of the watcher, after which anything may have happened unseen.
func (n *notifier) recordLoss(err error) {
	if errors.Is(err, fsnotify.ErrEventOverflow) {
		n.mutex.Lock()
		n.overflowed = true
		n.mutex.Unlock()
	}
	n.record("/", comesOrGoes)
}

// take returns the events since the last call, and whether the system has dropped some.
func (n *notifier) take() (taken events, overflowed bool) {
	n.mutex.Lock()
	taken, overflowed = n.pending, n.overflowed
	n.pending, n.overflowed = events{}, false
	n.mutex.Unlock()

	for name, event := range taken {
		if event.Has(comesOrGoes) && (n.wanted[name] || name == "/") {
			n.replaced[name] = true
		}
	}
	return taken, overflowed
}

func (n *notifier) watched() pathSet {
	watched := pathSet{}
	if n.watcherErr == nil {
		for _, folder := range n.watcher.WatchList() {
			watched[folder] = true
		}
	}
	return watched
}

// unwatched returns those of some folders that have no watch.
func (n *notifier) unwatched(folders pathSet) pathSet {
	missing := maps.Clone(folders)
	for folder := range n.watched() {
		delete(missing, folder)
	}
	return missing
}

// watchOnly makes some folders the watched ones, as far as the system lets it. It returns those that had no watch
// before, and the error of a limit.
func (n *notifier) watchOnly(folders pathSet) (fresh pathSet, limit error) {
	if n.watcherErr != nil {
		return folders, n.watcherErr
	}

	// The old watches go first. That makes room, and a folder that has moved cannot have two.
	for folder := range n.watched() {
		if !folders[folder] || n.replaced.covers(folder) {
			_ = n.watcher.Remove(folder) // the system may have been quicker
		}
	}
	n.wanted = folders
	n.replaced = pathSet{}

	fresh = n.unwatched(folders)
	// At a limit, the order leaves no watch under a folder that has none, where its renaming would go unheard.
	for _, folder := range slices.Sorted(maps.Keys(fresh)) {
		err := addWatch(n.watcher, folder)
		if err != nil && !isMissing(err) && !errors.Is(err, fs.ErrPermission) {
			return fresh, err
		}
	}
	return fresh, nil
}
