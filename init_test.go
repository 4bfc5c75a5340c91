package main

import (
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
)

// initTrace matches what Go's runtime says about one of our packages, and captures its name and its bytes.
var initTrace = regexp.MustCompile(`(?m)^init github\.com/tsast/tsast/(\S+) @.* (\d+) bytes`)

// Every command pays for what any package does before main.
func TestNoPackageWorksAtStart(t *testing.T) {
	// This has room for errors, small tables and lazy values. A typical regular expression takes more.
	const mostBytes = 4096

	command := exec.CommandContext(t.Context(), "tsast", "version")
	command.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	output, err := command.CombinedOutput()
	fixture.Check(t, err)

	traces := initTrace.FindAllStringSubmatch(string(output), -1)
	if len(traces) == 0 {
		t.Fatalf("the runtime traced none of our packages:\n%s", output)
	}
	for _, trace := range traces {
		name := trace[1]
		bytes, err := strconv.Atoi(trace[2])
		fixture.Check(t, err)

		isOnlyInTests := strings.HasPrefix(name, "internal/dev/")
		if bytes > mostBytes && !isOnlyInTests {
			t.Errorf("%s allocates %d bytes at start; use lazy.Regexp or sync.OnceValue", name, bytes)
		}
	}
}
