package cmd

import (
	"fmt"
	"os"
	"sync"
	"time"
)

// Progress shows only in a run that takes this long, and changes no more often than progressEvery.
const (
	progressAfter = 500 * time.Millisecond
	progressEvery = 100 * time.Millisecond
)

// eraseRest makes a terminal clear the line from the cursor on.
const eraseRest = "\x1b[K"

// progress is the line on standard error that shows, on a terminal, how a long run is getting on.
type progress struct {
	filesDone    int
	nextProgress time.Time
	showing      bool
}

func (p *progress) showProgress(text string) {
	p.showing = true
	fmt.Fprint(os.Stderr, "\r"+text+eraseRest)
}

func (p *progress) clearProgress() {
	if p.showing {
		p.showing = false
		fmt.Fprint(os.Stderr, "\r"+eraseRest)
	}
}

// fileDone counts a file. On a terminal, its results show at once.
func (c *console) fileDone() {
	c.filesDone++
	if c.outStyle.Terminal {
		_ = c.out.Flush() // finish reports a failed write
	}
	now := time.Now()
	if c.errStyle.Terminal && now.After(c.nextProgress) {
		c.nextProgress = now.Add(progressEvery)
		c.showProgress(fmt.Sprintf("%d files…", c.filesDone))
	}
}

// showWaiting shows on a terminal how long a step is taking, until stop is called. Nothing else may
// use the console in between.
func (c *console) showWaiting(what string) (stop func()) {
	if !c.errStyle.Terminal {
		return func() {}
	}
	began := time.Now()
	done := make(chan struct{})
	var clock sync.WaitGroup
	clock.Go(func() {
		for {
			select {
			case <-done:
				return
			case <-time.After(time.Second):
				c.showProgress(fmt.Sprintf("%s… %s", what, time.Since(began).Round(time.Second)))
			}
		}
	})
	return func() {
		close(done)
		clock.Wait()
		c.clearProgress()
	}
}
