package main

import (
	"bufio"
	"bytes"
	"io"
	"log"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// A contender is a process, ours or a peer's, that does the measured job. A cold one is started anew for each
// round, and a warm one only once.
type contender struct {
	name   string
	before func() // if not nil, prepares a round, and is not timed
	round  func() // does the job once
	stop   func()

	times []time.Duration
	peak  float64 // of memory, in MB
}

// median returns the time of a round in seconds.
func (c *contender) median() float64 {
	sorted := slices.Sorted(slices.Values(c.times))
	return sorted[len(sorted)/2].Seconds()
}

// after makes each round follow a change.
func (c *contender) after(change func()) *contender {
	c.before = change
	return c
}

func (c *contender) notePeak(state *os.ProcessState) {
	// macOS counts bytes, and Linux KiB.
	peak := float64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "linux" {
		peak *= 1024
	}
	c.peak = max(c.peak, peak/1e6)
}

// cold starts a new process for each round.
func cold(name string, cache cacheFolder, command ...string) *contender {
	c := &contender{name: name, stop: func() {}}
	c.round = func() {
		var complaints bytes.Buffer
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Env = withCache(cache())
		cmd.Stderr = &complaints

		err := cmd.Run()
		if err != nil && !isAnswer(cmd.ProcessState.ExitCode(), complaints.Bytes()) {
			log.Fatalf("%s: %v\n%s", name, err, &complaints)
		}
		c.notePeak(cmd.ProcessState)
	}
	return c
}

// isAnswer reports whether a process did its job. A status up to 2 without a complaint is an answer, such as
// "errors found".
func isAnswer(status int, stderr []byte) bool {
	if status < 0 || status > 2 {
		return false
	}
	return len(stderr) == 0 || bytes.HasPrefix(stderr, []byte("tsast: hint:"))
}

// warm starts one process, which does a round for each line that it reads and answers with a line.
func warm(name string, command ...string) *contender {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stderr = os.Stderr
	requests := must(cmd.StdinPipe())
	answers := bufio.NewReader(must(cmd.StdoutPipe()))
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

// tsast runs our command in a new process for each round.
func tsast(name string, cache cacheFolder, args ...string) *contender {
	return cold(name, cache, append([]string{"bin/tsast"}, args...)...)
}

// tsc6 runs the compiler under Node in a new process for each round.
func tsc6(cache cacheFolder, args ...string) *contender {
	return cold("tsc 6", cache, append([]string{"node", "node_modules/typescript/bin/tsc"}, args...)...)
}

// tsc7 runs the native compiler in a new process for each round.
func tsc7(args ...string) *contender {
	program := nativeBinary("node_modules/@typescript/typescript-*/lib/tsc")
	return cold("tsc 7", keptCache(), append([]string{program}, args...)...)
}

// coldNode runs one of the peers of assets/dev/bench in a new process for each round.
func coldNode(name, peer string, args ...string) *contender {
	return cold(name, keptCache(), nodeCommand("once", peer, args)...)
}

// warmNode runs one of the peers of assets/dev/bench in one process.
func warmNode(name, peer string, args ...string) *contender {
	return warm(name, nodeCommand("warm", peer, args)...)
}

func nodeCommand(mode, peer string, args []string) []string {
	return append([]string{"node", "bin/tools/bench.cjs", mode, peer}, args...)
}

// coldGo runs one of goJobs in a new process for each round.
func coldGo(name, job string, args ...string) *contender {
	return cold(name, emptyCache, goCommand(onceMode, job, args)...)
}

// warmGo runs one of goJobs in one process.
func warmGo(name, job string, args ...string) *contender {
	return warm(name, goCommand(warmMode, job, args)...)
}

func goCommand(mode, job string, args []string) []string {
	return append([]string{must(os.Executable()), mode, job}, args...)
}
