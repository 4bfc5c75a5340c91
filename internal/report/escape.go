package report

import (
	"strings"

	"github.com/tsast/tsast/internal/text/inert"
)

// CI systems take a line of output for a command if it starts with one of these, even after spaces.
const (
	gitHubCommand = "::"
	azureCommand  = "##"
)

func startsWithCommand(line string) bool {
	line = strings.TrimSpace(line)
	return strings.HasPrefix(line, gitHubCommand) || strings.HasPrefix(line, azureCommand)
}

// FileName returns a name that is safe at the start of a line, where CI systems look for commands.
func FileName(name string) string {
	if startsWithCommand(name) {
		name = "./" + name
	}
	return inert.Line(name)
}

// The compiler starts each reason in a chain of reasons on a new, indented line.
const (
	reasonBreak        = "\n  "
	escapedReasonBreak = `\n  `
)

// Message returns a message that is safe to print. It keeps the indented lines of a chain of reasons, but for
// one that would be a command.
func Message(message string) string {
	lines := strings.Split(message, reasonBreak)
	text := inert.Line(lines[0])
	for _, line := range lines[1:] {
		if startsWithCommand(line) {
			text += escapedReasonBreak
		} else {
			text += reasonBreak
		}
		text += inert.Line(line)
	}
	return text
}
