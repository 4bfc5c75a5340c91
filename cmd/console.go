package cmd

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/pkg/ast"
)

// Progress shows only in a run that takes this long, and changes no more often than progressEvery.
const (
	progressAfter = 500 * time.Millisecond
	progressEvery = 100 * time.Millisecond
)

// A console is a run's output and exit status.
type console struct {
	out                *bufio.Writer
	outStyle, errStyle report.Style
	status             int
	started            bool // the command line was understood

	late []error // warnings for the end of the run
	// writing is held while files are being replaced, which a signal must not cut short.
	writing sync.Mutex

	files        int
	nextProgress time.Time
	showing      bool // a progress line
}

func newConsole() *console {
	c := &console{outStyle: report.StyleOf(os.Stdout), errStyle: report.StyleOf(os.Stderr), nextProgress: time.Now().Add(progressAfter)}
	c.out = bufio.NewWriterSize(stdout{c}, 64<<10)
	return c
}

// stdout takes the progress line away before it writes.
type stdout struct{ *console }

func (s stdout) Write(data []byte) (int, error) {
	if s.outStyle.Terminal {
		s.clearProgress()
	}
	return os.Stdout.Write(data)
}

func (c *console) clearProgress() {
	if c.showing {
		c.showing = false
		fmt.Fprint(os.Stderr, "\r\x1b[K")
	}
}

// fileDone counts a file, and reports whether output can go on.
func (c *console) fileDone() bool {
	c.files++
	if c.outStyle.Terminal {
		_ = c.out.Flush()
	}
	if now := time.Now(); c.errStyle.Terminal && now.After(c.nextProgress) {
		c.showing, c.nextProgress = true, now.Add(progressEvery)
		fmt.Fprintf(os.Stderr, "\r%d files…\x1b[K", c.files)
	}
	_, err := c.out.Write(nil) // a bufio.Writer keeps its first error
	return err == nil
}

// showWaiting shows on a terminal how long a step is taking, until stop is called. Nothing else may
// use the console in between.
func (c *console) showWaiting(what string) (stop func()) {
	done := make(chan struct{})
	var showing sync.WaitGroup
	showing.Go(func() {
		for began := time.Now(); c.errStyle.Terminal; c.showing = true {
			select {
			case <-done:
				return
			case <-time.After(time.Second):
				fmt.Fprintf(os.Stderr, "\r%s… %s\x1b[K", what, time.Since(began).Round(time.Second))
			}
		}
	})
	return func() {
		close(done)
		showing.Wait()
		c.clearProgress()
	}
}

// note writes to standard error, after the results so far.
func (c *console) note(text string) {
	_ = c.out.Flush()
	c.clearProgress()
	fmt.Fprint(os.Stderr, text)
}

func (c *console) raise(status int) { c.status = max(c.status, status) }

// trouble reports that tsast could not do part of its job.
func (c *console) trouble(err error) {
	c.raise(exitTrouble)
	if !errors.Is(err, context.Canceled) {
		c.note(c.errStyle.Paint(report.Red, "tsast:") + " " + report.Message(fault.ForShell(err)) + "\n")
	}
}

// flatten returns the errors that err joins.
func flatten(err error) (all []error) {
	joined, ok := err.(interface{ Unwrap() []error })
	if !ok {
		return slices.DeleteFunc([]error{err}, func(err error) bool { return err == nil })
	}
	for _, inner := range joined.Unwrap() {
		all = append(all, flatten(inner)...)
	}
	return all
}

func (c *console) warn(format string, args ...any) {
	c.note(c.errStyle.Paint(report.Yellow, "tsast: warning:") + " " + report.Message(fmt.Sprintf(format, args...)) + "\n")
}

// warnLater is for a warning that comes while the console shows a wait.
func (c *console) warnLater(warning error) { c.late = append(c.late, warning) }

func (c *console) warnIfGuessed(name string, guessed bool) {
	if guessed {
		c.warn("%s is not valid UTF-8, and was read as Windows-1252; name its encoding with --encoding", name)
	}
}

// syntaxErrors reports a file's syntax errors on standard error, as the negative answer.
func (c *console) syntaxErrors(diagnostics []ast.Diagnostic, source string) {
	c.errorsAside(diagnostics, func(string) (string, bool) { return source, true })
}

// errorsAside reports diagnostics on standard error, where they do not mix with the results.
func (c *console) errorsAside(diagnostics []ast.Diagnostic, source func(string) (string, bool)) {
	printer := report.Diagnostics{Style: c.errStyle, Source: source}
	var text strings.Builder
	for _, diagnostic := range diagnostics {
		text.WriteString(printer.Format(diagnostic))
	}
	if text.Len() > 0 {
		c.note(text.String())
		c.raise(exitNegative)
	}
}

// json writes a value as one line.
func (c *console) json(value any) {
	encoder := json.NewEncoder(c.out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // finish reports a failed write
}

// finish ends the output, and returns the exit status.
func (c *console) finish() int {
	for _, warning := range c.late {
		c.warn("%v", warning)
	}
	if err := c.out.Flush(); err != nil {
		c.trouble(fmt.Errorf("cannot write the output: %w", errors.Unwrap(err)))
	}
	c.clearProgress()
	return c.status
}
