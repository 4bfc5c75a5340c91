package engine

import (
	"sync/atomic"
	"time"
)

// Progress is what a call's Host learns on the way. It is safe for concurrent use.
type Progress struct {
	overtime atomic.Int64 // a time.Duration
	file     atomic.Value // a string
}

// Extend adds to the call's Timeout.
func (p *Progress) Extend(more time.Duration) { p.overtime.Add(int64(more)) }

// WorkOn names the file that the call is working on, or with "" none.
func (p *Progress) WorkOn(file string) { p.file.Store(file) }

// File returns the name that WorkOn got last.
func (p *Progress) File() string {
	if p == nil {
		return ""
	}
	file, _ := p.file.Load().(string)
	return file
}

// extension returns all that Extend has added.
func (p *Progress) extension() time.Duration {
	if p == nil {
		return 0
	}
	return time.Duration(p.overtime.Load())
}
