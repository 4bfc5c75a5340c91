package report

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/tsast/tsast/internal/text/inert"
)

// gitHubFormat writes each finding as a workflow command of GitHub Actions, which makes it an annotation:
//
//	::error file=a.ts,line=1,endLine=1,col=9,endColumn=10,title=TS1109::Expression expected.
type gitHubFormat struct{ report *Report }

func openGitHub(r *Report) format {
	return gitHubFormat{r}
}

func (g gitHubFormat) add(f Finding) {
	properties := g.placeProperties(f) + "title=" + escapeGitHubProperty(f.id())
	fmt.Fprintf(g.report.Out, "::%s %s::%s\n", f.level("notice"), properties, escapeGitHubMessage(f.Message))
}

func (gitHubFormat) close(bool) {}

// placeProperties returns the properties that say where a finding is, each with a comma after it.
func (g gitHubFormat) placeProperties(f Finding) string {
	if f.File == "" {
		return ""
	}
	file := escapeGitHubProperty(filepath.Clean(f.File))
	endLine, endColumn := g.report.end(f.Diagnostic)
	properties := fmt.Sprintf("file=%s,line=%d,endLine=%d,", file, f.Line, endLine)

	// GitHub takes columns only within one line.
	if endLine == f.Line {
		properties += fmt.Sprintf("col=%d,endColumn=%d,", f.Column, endColumn)
	}
	return properties
}

// escapeGitHubMessage makes text the message of a command, which then cannot end it or start another.
func escapeGitHubMessage(text string) string {
	text = strings.ReplaceAll(text, "%", "%25")
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = inert.Line(line)
	}
	return strings.Join(lines, "%0A")
}

var gitHubSeparators = strings.NewReplacer(":", "%3A", ",", "%2C")

// escapeGitHubProperty is like escapeGitHubMessage for the value of a property, which a colon or a comma would end.
func escapeGitHubProperty(text string) string {
	return gitHubSeparators.Replace(escapeGitHubMessage(text))
}
