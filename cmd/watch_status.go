package cmd

import (
	"fmt"
	"time"

	"github.com/tsast/tsast/internal/report"
)

// watchWords are what a watch says about its runs.
type watchWords struct {
	first, again, waiting string
	countsWarnings        bool
}

const (
	clearScreen = "\x1b[2J\x1b[3J\x1b[H"
	clockLayout = "3:04:05 PM"
)

// A watchStatus writes the lines before and after each run of a watch.
type watchStatus struct {
	console *console
	words   watchWords
	aside   bool // they go to standard error, because the report is for a program
	pretty  bool
	clears  bool

	runs int
	stop func() // ends the progress line of a run; nil between runs
}

// compilerStatus has the lines of tsc --watch to the letter, because editors match them.
func (f *watchFlags) compilerStatus(c *console, waiting string, compilerOptions map[string]any) *watchStatus {
	f.preserve = compilerOptions[preserveFlag] == true
	return f.status(c, watchWords{
		first:   "Starting compilation in watch mode...",
		again:   "File change detected. Starting incremental compilation...",
		waiting: waiting,
	})
}

func (f *watchFlags) lintStatus(c *console) *watchStatus {
	return f.status(c, watchWords{
		first:          "Starting lint in watch mode...",
		again:          "File change detected. Linting again...",
		waiting:        "linting",
		countsWarnings: true,
	})
}

func (f *watchFlags) status(c *console, words watchWords) *watchStatus {
	c.watching = true
	aside := *f.format == "json" || *f.format == "github"
	return &watchStatus{
		console: c,
		words:   words,
		aside:   aside,
		pretty:  !aside && c.outStyle.Colour && *f.format != "plain",
		clears:  !aside && c.outStyle.Terminal && !f.preserve,
	}
}

// begin announces a run, which owes nothing to the one before.
func (s *watchStatus) begin() {
	s.console.status = exitOK
	s.console.tally = tally{}

	message := s.words.again
	if s.runs == 0 {
		message = s.words.first
	}
	s.runs++

	switch {
	case s.clears:
		s.write(clearScreen + s.stamped(message) + "\n\n")
	case s.pretty:
		s.write(s.stamped(message) + "\n\n")
	default:
		s.write("\n" + s.stamped(message) + "\n\n")
	}
	s.stop = s.console.showWaiting(s.words.waiting)
}

// stopWaiting frees the console for a run's report. It reports whether there was a run.
func (s *watchStatus) stopWaiting() bool {
	if s.stop == nil {
		return false
	}
	s.stop()
	s.stop = nil
	return true
}

// end gives the verdict on a run.
func (s *watchStatus) end() {
	tally := s.console.tally
	found := count(tally.errors, "error")
	if s.words.countsWarnings && tally.warnings > 0 {
		found += " and " + count(tally.warnings, "warning")
	}

	line := s.stamped("Found " + found + ". Watching for file changes.")
	if s.pretty {
		s.write(line + "\n\n")
	} else {
		s.write("\n" + line + "\n")
	}
}

func (s *watchStatus) stamped(message string) string {
	clock := time.Now().Format(clockLayout)
	if s.pretty {
		return "[" + s.console.outStyle.Paint(report.Grey, clock) + "] " + message
	}
	return clock + " - " + message
}

func (s *watchStatus) write(text string) {
	if s.aside {
		s.console.note(text)
		return
	}
	fmt.Fprint(s.console.out, text)
	_ = s.console.out.Flush() // the console keeps a failed write
}
