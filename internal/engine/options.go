package engine

import (
	"cmp"
	"time"
)

// Limits are the options of this package. A zero field stands for its default.
type Limits struct {
	MaxMemory   int64         `json:"-"` // of one call's heap
	Timeout     time.Duration `json:"-"` // of processor time; each kind of work has its own default
	Isolates    int           `json:"-"` // of a pool
	IdleTimeout time.Duration `json:"-"` // of a pool's isolates
}

// By default, work in Go may take a fixed time, and some more for each byte of its text.
const (
	baseTimeInGo    = 10 * time.Second
	timeInGoPerByte = 10 * time.Microsecond
)

// Memory returns MaxMemory or its default.
func (l Limits) Memory() int64 { return cmp.Or(l.MaxMemory, DefaultMaxMemory()) }

// TimeInGo returns Timeout, or the default for a search or a change in Go of a text of that size.
func (l Limits) TimeInGo(bytes int) time.Duration {
	return cmp.Or(l.Timeout, baseTimeInGo+time.Duration(bytes)*timeInGoPerByte)
}
