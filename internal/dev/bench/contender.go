package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/tsast/tsast/internal/cache"
)

// A contender is a process, ours or a peer's, that does the measured job.
type contender struct {
	name  string
	round func() // does the job once
	stop  func()

	times []time.Duration
	peak  float64 // in MB
}

func (c *contender) median() float64 {
	return slices.Sorted(slices.Values(c.times))[len(c.times)/2].Seconds()
}

func (c *contender) notePeak(state *os.ProcessState) {
	bytes := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "linux" {
		bytes *= 1024
	}
	c.peak = max(c.peak, bytes/1e6)
}

// process starts a new process for each round, with the cache folder that cache returns.
// A status below 3 without a complaint is an answer, such as "errors found".
func process(name string, cache func() string, command ...string) *contender {
	c := &contender{name: name, stop: func() {}}
	c.round = func() {
		var complaints bytes.Buffer
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Env, cmd.Stderr = append(os.Environ(), "TSAST_CACHE_DIR="+cache()), &complaints
		if err := cmd.Run(); err != nil && (uint(cmd.ProcessState.ExitCode()) > 2 || complaints.Len() > 0 && !bytes.HasPrefix(complaints.Bytes(), []byte("tsast: hint:"))) {
			log.Fatalf("%s: %v\n%s", name, err, &complaints)
		}
		c.notePeak(cmd.ProcessState)
	}
	return c
}

func emptyCache() string { return must(os.MkdirTemp(scratch, "cache")) }

// keptCache returns a cache that fills during the first round, which is not measured.
func keptCache() func() string {
	dir := emptyCache()
	return func() string { return dir }
}

// codeCacheOnly returns a cache that keeps V8's compiled code, and no result.
func codeCacheOnly() func() string {
	dir := emptyCache()
	return func() string {
		for _, section := range cache.Sections[1:] {
			check(os.RemoveAll(filepath.Join(dir, string(section))))
		}
		return dir
	}
}

func tsast(name string, cache func() string, args ...string) *contender {
	return process(name, cache, append([]string{"bin/tsast"}, args...)...)
}

func nodePeer(mode, peer string, args []string) []string {
	return append([]string{"node", "bin/tools/bench.cjs", mode, peer}, args...)
}

func coldNode(name, peer string, args ...string) *contender {
	return process(name, keptCache(), nodePeer("once", peer, args)...)
}

// warm starts one process, which does a round for each line that it reads and answers with a line.
func warm(name string, command ...string) *contender {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stderr = os.Stderr
	requests, answers := must(cmd.StdinPipe()), bufio.NewReader(must(cmd.StdoutPipe()))
	check(cmd.Start())
	c := &contender{name: name}
	c.round = func() {
		must(io.WriteString(requests, "\n"))
		must(answers.ReadString('\n'))
	}
	c.stop = func() {
		check(requests.Close())
		check(cmd.Wait())
		c.notePeak(cmd.ProcessState)
	}
	return c
}

func warmNode(name, peer string, args ...string) *contender {
	return warm(name, nodePeer("warm", peer, args)...)
}

// warmGo runs one of goJobs in a process of its own, so that its peak memory is its own too.
func warmGo(name, job string, args ...string) *contender {
	return warm(name, append([]string{must(os.Executable()), warmMode, job}, args...)...)
}

// onceGo runs one of goJobs in a new process for each round.
func onceGo(name, job string, args ...string) *contender {
	return process(name, emptyCache, append([]string{must(os.Executable()), onceMode, job}, args...)...)
}

const (
	warmMode = "-warm"
	onceMode = "-once"
)

// goJobs prepares a job from its arguments, which is not measured.
var goJobs = map[string]func(args []string) func(){}

func serveWarm(name string, args []string) {
	job := goJobs[name](args)
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); fmt.Println("done") {
		job()
	}
}

// race lets the contenders take turns, so that a change in the machine's speed hits them all, and
// prints their figures.
func race(warmUps, rounds int, contenders ...*contender) {
	for round := range warmUps + rounds {
		for _, c := range contenders {
			began := time.Now()
			if c.round(); round >= warmUps {
				c.times = append(c.times, time.Since(began))
			}
		}
	}
	fmt.Println("| contender | ms | MB |\n| --- | ---: | ---: |")
	for _, c := range contenders {
		c.stop()
		fmt.Printf("| %s | %.0f | %.0f |\n", c.name, c.median()*1000, c.peak)
	}
	fmt.Println("\n| figure | measured | target | |\n| --- | ---: | --- | --- |")
}

func atLeast(what string, measured, target float64) {
	verdict(what, measured, fmt.Sprint("at least ", target), measured >= target)
}

func atMost(what string, measured, target float64) {
	verdict(what, measured, fmt.Sprint("at most ", target), measured <= target)
}

func verdict(what string, measured float64, target string, met bool) {
	fmt.Printf("| %s | %.3g | %s | %s |\n", what, measured, target, map[bool]string{true: "met", false: "**missed**"}[met])
}

func figure(what string, measured float64) { fmt.Printf("| %s | %.3g | | |\n", what, measured) }

// speedup returns how many times faster ours is than peer.
func speedup(ours, peer *contender) float64 { return peer.median() / ours.median() }
