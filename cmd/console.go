package cmd

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
)

// A console is a run's output and exit status.
type console struct {
	out                *bufio.Writer
	outStyle, errStyle report.Style
	status             int
	started            bool // the command line was understood
	watching           bool // a status line ends each run
	tally              tally

	late []error // warnings for the end of the run
	// writing is held while files are being replaced, which a signal must not cut short.
	writing sync.Mutex

	progress
}

// A tally counts what a run has reported. Each trouble is an error too.
type tally struct{ errors, warnings int }

const outputBuffer = 64 << 10

func newConsole() *console {
	c := &console{
		outStyle: report.StyleOf(os.Stdout),
		errStyle: report.StyleOf(os.Stderr),
		progress: progress{nextProgress: time.Now().Add(progressAfter)},
	}
	c.out = bufio.NewWriterSize(stdout{c}, outputBuffer)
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

// outputFailed reports whether a write has failed, as when the reader of a pipe has gone.
func (c *console) outputFailed() bool {
	_, err := c.out.Write(nil) // a bufio.Writer keeps its first error
	return err != nil
}

// note writes to standard error, after the results so far.
func (c *console) note(text string) {
	_ = c.out.Flush()
	c.clearProgress()
	fmt.Fprint(os.Stderr, text)
}

// raise sets the exit status, unless it is worse already.
func (c *console) raise(status int) { c.status = max(c.status, status) }

// trouble reports that tsast could not do part of its job.
func (c *console) trouble(err error) {
	c.raise(exitTrouble)
	c.tally.errors++
	if !errors.Is(err, context.Canceled) {
		c.note(c.errStyle.Paint(report.Red, "tsast:") + " " + report.Message(fault.ForShell(err)) + "\n")
	}
}

// troubles reports each of the errors that err joins.
func (c *console) troubles(err error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, inner := range joined.Unwrap() {
			c.troubles(inner)
		}
	} else if err != nil {
		c.trouble(err)
	}
}

func (c *console) warn(format string, args ...any) {
	message := report.Message(fmt.Sprintf(format, args...))
	c.note(c.errStyle.Paint(report.Yellow, "tsast: warning:") + " " + message + "\n")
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
func (c *console) errorsAside(diagnostics []ast.Diagnostic, source textSource) {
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

// code writes source text exactly; on a terminal, its control characters become escapes.
func (c *console) code(text string) {
	for line := range strings.Lines(text) {
		if c.outStyle.Terminal {
			line = inert.Line(strings.TrimRight(line, "\r\n")) + "\n"
		}
		fmt.Fprint(c.out, line)
	}
}

// count returns the likes of "1 file" and "2 files".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
