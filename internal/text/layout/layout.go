// Package layout works out how a file is laid out, so that new code can look like it. Edits in Go and
// transformers in V8 both go by it.
package layout

import (
	"cmp"
	"strings"

	"github.com/tsast/tsast/internal/text/position"
)

// A Layout is that of one file.
type Layout struct {
	LineEnd string `json:"lineEnd"`
	Unit    string `json:"unit"` // the step of indentation
	// Header is the start of the file that belongs to no statement, without a byte order mark: a shebang,
	// references, a licence, pragmas, and comments that stand apart.
	Header string `json:"header"`
}

const (
	// defaultUnit is for a text without any indentation.
	defaultUnit = "    "
	// Indentation is judged by a sample from the start of a text.
	sampleSize = 64 << 10
)

// Of returns the layout of a text.
func Of(text string) Layout {
	return Layout{
		LineEnd: lineEnd(text),
		Unit:    cmp.Or(IndentUnit(text), defaultUnit),
		Header:  header(position.Body(text)),
	}
}

// lineEnd returns the one that most lines have. A lone CR counts only in a text without any LF.
func lineEnd(text string) string {
	lineFeeds := strings.Count(text, "\n")
	afterReturn := strings.Count(text, "\r\n")
	switch {
	case afterReturn*2 > lineFeeds:
		return "\r\n"
	case lineFeeds == 0 && strings.Contains(text, "\r"):
		return "\r"
	}
	return "\n"
}

// IndentUnit returns the most common step by which a text's lines go in, or "".
func IndentUnit(text string) (unit string) {
	sample := text[:min(len(text), sampleSize)]
	counts := map[string]int{}
	previousIndent := ""
	for line := range strings.Lines(sample) {
		code := strings.TrimLeft(line, " \t")
		isBlank := strings.TrimSpace(code) == ""
		// The stars of a block comment go in by one space, which is no step.
		if isBlank || strings.HasPrefix(code, "*") {
			continue
		}

		indent := strings.TrimSuffix(line, code)
		if step, ok := strings.CutPrefix(indent, previousIndent); ok && step != "" {
			counts[step]++
			if counts[step] > counts[unit] {
				unit = step
			}
		}
		previousIndent = indent
	}
	return unit
}
