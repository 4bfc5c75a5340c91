// The compiler has no file system of its own. During a call it sends its questions to the host, which answers
// them here.

package project

import (
	"cmp"
	"errors"
	"io/fs"
	"time"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/internal/workspace"
)

// Beside its questions to the workspace, the compiler sends these notes, which need no answer.
const (
	noteWorking = "working" // with the file that it now works on, or ""
	noteBroken  = "broken"  // with a tsconfig that has errors, and the JSON of a diagnostic about it
)

// Fail makes an error that of the call in progress, unless it has one.
func (h *Host) Fail(err error) {
	h.err = cmp.Or(h.err, err)
}

// answer is an engine.Host.
func (h *Host) answer(request string, details []string) (answer string, ok bool) {
	if h.More != nil {
		if answer, ok := h.More(request, details); ok {
			return answer, true
		}
	}

	switch request {
	case workspace.AskKind, workspace.AskList, workspace.AskRealPath:
		return h.ask(request, details[0]), true
	case workspace.AskRead:
		return h.serve(details[0])
	case noteWorking:
		h.workOn(details[0])
		return "", false
	case noteBroken:
		h.addBroken(details[0], details[1])
		return "", false
	case askRecall, noteRemember, askDigestOfFile:
		return h.answerAboutHistory(request, details)
	}
	return h.Receive(request, details)
}

// ask passes a question on to the workspace, which does not know that the lib files exist.
func (h *Host) ask(request, absolute string) string {
	if request == workspace.AskKind && inLibFolder(absolute) && isEmbedded(embeddedPath(absolute)) {
		return string(workspace.File)
	}
	return h.Workspace.Ask(request, absolute)
}

// serve returns the text of a file without a byte order mark, or false if it cannot be read.
func (h *Host) serve(absolute string) (text string, ok bool) {
	source, err := h.Source(absolute)
	// The compiler would report a file that it cannot read as missing, which hides the cause.
	if !errors.Is(err, fs.ErrNotExist) {
		h.Fail(err)
	}
	h.earnTime(absolute, len(source.UTF8))
	return position.Body(source.UTF8), err == nil
}

// earnTime extends the default time limit of the call in progress for a file that it reads.
func (h *Host) earnTime(absolute string, bytes int) {
	hasOwnLimit := h.Limits.Timeout != 0
	if hasOwnLimit || inLibFolder(absolute) {
		return
	}
	// A file earns time only once, or a loop that reads it would never run out.
	if h.earned[absolute] {
		return
	}
	h.earned[absolute] = true
	h.progress.Extend(time.Duration(bytes) * timePerByte)
}

// workOn notes the file to name if a limit stops the call. It passes over lib files, which are never the cause.
func (h *Host) workOn(absolute string) {
	if absolute == "" || inLibFolder(absolute) {
		h.progress.WorkOn("")
		return
	}
	h.progress.WorkOn(h.Name(absolute))
}
