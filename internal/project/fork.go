package project

import (
	"maps"

	"github.com/tsast/tsast/internal/text/position"
)

// Fork returns a host for calls on another goroutine, which starts with the files that h has read. It has no Focus
// and no More. While both are in use, neither may put a file in memory, as Replace, Adopt and Readable can.
func (h *Host) Fork() *Host {
	return &Host{
		Options:       h.Options,
		Limits:        h.Limits,
		Results:       h.Results,
		Workspace:     h.Workspace.Fork(),
		Skip:          h.Skip,
		Snapshot:      h.Snapshot,
		indexes:       map[string]*position.Index{},
		sizes:         maps.Clone(h.sizes),
		totalSize:     h.totalSize,
		brokenConfigs: maps.Clone(h.brokenConfigs),
	}
}

// Join adds what a fork has served, so that a cache entry of h depends on that too, and moves over the errors
// that are still to be taken from the fork. No other goroutine may be using either.
func (h *Host) Join(fork *Host) {
	h.Workspace.Join(fork.Workspace)

	for absolute, size := range fork.sizes {
		if _, known := h.sizes[absolute]; !known {
			h.sizes[absolute] = size
			h.totalSize += size
		}
	}

	for _, broken := range fork.broken {
		if !h.brokenConfigs[broken.path] {
			h.broken = append(h.broken, broken)
		}
	}
	fork.broken = nil
	maps.Copy(h.brokenConfigs, fork.brokenConfigs)
}
