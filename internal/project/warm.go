package project

import (
	"sync"
	"time"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/settings"
)

// Warm is what runs that follow each other share, as those of a watch: an isolate that keeps the trees of the
// last run, and the projects' histories.
type Warm struct {
	pool      *engine.Pool
	histories sync.Map // of strings, by their names
}

// longerThanAnyWatch is the time after which the pool would end an idle isolate.
const longerThanAnyWatch = 100_000 * time.Hour

// NewWarm starts no isolate yet. The caller has to close it.
func NewWarm() *Warm {
	return &Warm{pool: engine.NewPool(warmImage, 1, longerThanAnyWatch)}
}

// Option makes a run use w.
func (w *Warm) Option() func(*settings.Settings) {
	return settings.Change(func(o *Options) { o.Warm = w })
}

// Close frees the isolate.
func (w *Warm) Close() { w.pool.Close() }
