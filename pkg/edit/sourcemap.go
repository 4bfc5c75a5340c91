package edit

import (
	"context"
	"encoding/json"
	"path/filepath"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/parser"
)

// wordOrSign matches a run of letters and digits, or else any one character that is not white space.
var wordOrSign = lazy.Regexp(`[\w$\pL]+|\S`)

// ApplyWithSourceMap is like [Editor.Apply], and also returns a source map, version 3, from the new
// text to the old. It maps each word and sign that was kept; new code maps to the start of its edit.
func (e *Editor) ApplyWithSourceMap(ctx context.Context, opts ...parser.Option) (Change, []byte, error) {
	change, kept, err := e.apply(ctx, opts)
	if err != nil {
		return change, nil, err
	}
	name := filepath.Base(change.File)
	data, err := json.Marshal(map[string]any{
		"version":        3,
		"file":           name,
		"sources":        []string{name},
		"sourcesContent": []string{position.Body(change.Old)},
		"names":          []string{},
		"mappings":       mappingsOf(change, kept),
	})
	return change, data, err
}

// mappingsOf takes the parts of the old text that a change keeps. All between two of them is new code.
func mappingsOf(change Change, kept []splice.Span) string {
	start := lineAndColumn{line: 1, column: 1}
	w := mappingWriter{
		oldLines: position.NewLines(change.Old),
		newLines: position.NewLines(change.New),
		lastOld:  start,
		lastNew:  start,
	}

	var oldEnd, newEnd int // of the last kept part
	for _, span := range kept {
		if span.To > newEnd {
			w.add(oldEnd, newEnd)
		}
		text := change.Old[span.From : span.From+span.Length]
		for _, word := range wordOrSign().FindAllStringIndex(text, -1) {
			w.add(span.From+word[0], span.To+word[0])
		}
		oldEnd = span.From + span.Length
		newEnd = span.To + span.Length
	}
	if len(change.New) > newEnd {
		w.add(oldEnd, newEnd)
	}
	return string(w.text)
}

// A mappingWriter writes the mappings of a source map. Semicolons part the lines of the new text, and commas the
// segments of a line. A segment has four numbers, each as its difference from that of the segment before: the new
// column, the index of the source, the old line and the old column. The new column starts afresh on each line.
type mappingWriter struct {
	oldLines, newLines *position.Lines
	lastOld, lastNew   lineAndColumn // of the last segment
	text               []byte
}

// lineAndColumn both count from 1.
type lineAndColumn struct{ line, column int }

// add maps an offset in the new text, which is not before the last one, to an offset in the old.
func (w *mappingWriter) add(oldOffset, newOffset int) {
	var oldAt, newAt lineAndColumn
	oldAt.line, oldAt.column = w.oldLines.Position(oldOffset)
	newAt.line, newAt.column = w.newLines.Position(newOffset)

	if newAt.line == w.lastNew.line && len(w.text) > 0 {
		w.text = append(w.text, ',')
	}
	for w.lastNew.line < newAt.line {
		w.text = append(w.text, ';')
		w.lastNew = lineAndColumn{line: w.lastNew.line + 1, column: 1}
	}

	w.text = appendVLQ(w.text, newAt.column-w.lastNew.column)
	w.text = appendVLQ(w.text, 0) // There is only one source.
	w.text = appendVLQ(w.text, oldAt.line-w.lastOld.line)
	w.text = appendVLQ(w.text, oldAt.column-w.lastOld.column)
	w.lastOld = oldAt
	w.lastNew = newAt
}

// appendVLQ appends a number as a base-64 VLQ. The sign becomes the lowest bit. Then each digit takes five bits,
// from the lowest up, and a sixth that says whether more digits follow.
func appendVLQ(text []byte, number int) []byte {
	const (
		digits       = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
		bitsPerDigit = 5
		moreFollow   = 1 << bitsPerDigit
		digitMask    = moreFollow - 1
	)
	bits := number << 1
	if number < 0 {
		bits = (-number << 1) | 1
	}
	for bits > digitMask {
		text = append(text, digits[(bits&digitMask)|moreFollow])
		bits >>= bitsPerDigit
	}
	return append(text, digits[bits])
}
