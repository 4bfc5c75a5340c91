// A history is what one run over a project leaves for the next, so that this can skip the files that no change has
// affected. assets/src/incremental makes and reads it. It checks for itself what still holds, so here it is only kept.

package project

import (
	"context"

	"github.com/tsast/tsast/internal/cache"
)

// The compiler's requests about histories.
const (
	askRecall       = "recall"       // with a history's name; no answer means that none can be kept
	noteRemember    = "remember"     // with a name and a history
	askDigestOfFile = "digestOfFile" // with a path
)

// answerAboutHistory is an engine.Host.
func (h *Host) answerAboutHistory(request string, details []string) (answer string, ok bool) {
	switch request {
	case askRecall:
		return h.recall(details[0])
	case noteRemember:
		h.remember(details[0], details[1])
	case askDigestOfFile:
		return h.Workspace.DigestOfFile(details[0])
	}
	return "", false
}

func (h *Host) historyEntry(name string) cache.Entry {
	// Runs with other flags take turns, as in a Makefile, and should not outdate each other's history.
	flags, _ := encodeRequest(h.Options.CompilerOptions)
	job := cache.Job{Section: cache.Checks, Name: "history", Inputs: []string{name, h.Workspace.Cwd, string(flags)}}
	return h.Results.UnderAnyOptions().Entry(job)
}

func (h *Host) recall(name string) (history string, canKeep bool) {
	warm := h.Options.Warm
	if warm != nil {
		if history, ok := warm.histories.Load(name); ok {
			return history.(string), true
		}
	}

	entry := h.historyEntry(name)
	return string(entry.Recall(context.Background())), warm != nil || entry.Enabled()
}

func (h *Host) remember(name, history string) {
	if warm := h.Options.Warm; warm != nil {
		warm.histories.Store(name, history)
	}
	h.historyEntry(name).Remember([]byte(history))
}
