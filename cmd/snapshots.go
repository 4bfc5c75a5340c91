package cmd

// A command would end long before a snapshot is made. So it leaves that to a second process, the maker, which ends
// by itself after some seconds.

import (
	"context"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/project"
)

const (
	// makerMark, as the first argument, makes a process the maker.
	makerMark = "__snapshots"
	// A command that runs for this long, such as a watch, does not leave the maker's start to its end.
	longCommand = 20 * time.Second
)

// lacks collects the snapshots that a command has lacked.
type lacks struct {
	mu    sync.Mutex
	names []string
	store cache.Store
}

func (l *lacks) add(snapshot *engine.Snapshot, store cache.Store) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.names = append(l.names, snapshot.Name)
	l.store = store
	time.AfterFunc(longCommand, l.startMaker)
}

// startMaker starts one for the snapshots so far, if it could do its job. A failure changes only the speed.
func (l *lacks) startMaker() {
	l.mu.Lock()
	defer l.mu.Unlock()
	names := l.names
	l.names = nil
	if len(names) == 0 || os.Getenv("TSAST_NO_BACKGROUND") != "" {
		return
	}

	claim, err := l.store.Claim(cache.Code)
	if err != nil {
		return
	}
	defer claim.Release()
	_ = claim.Bequeath(makerMark, names)
}

// runMaker is the life of a maker, and returns its exit status.
func runMaker(cacheDir string, names []string) int {
	err := cache.Store{Dir: cacheDir}.Inherit(cache.Code, func(ctx context.Context, claim *cache.Claim) error {
		for _, snapshot := range project.Snapshots {
			if !slices.Contains(names, snapshot.Name) {
				continue
			}
			if err := snapshot.Make(ctx, claim); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return exitTrouble
	}
	return exitOK
}
