package edit

import (
	"context"
	"encoding/json"
	"path/filepath"
	"regexp"

	"github.com/tsast/tsast/internal/text/position"
	"github.com/tsast/tsast/pkg/parser"
)

var wordOrSign = regexp.MustCompile(`[\w$\pL]+|\S`)

// ApplyWithSourceMap is like [Editor.Apply], and also returns a source map, version 3, from the new
// text to the old. It maps each word and sign that was kept; new code maps to the start of its edit.
func (e *Editor) ApplyWithSourceMap(ctx context.Context, opts ...parser.Option) (Change, []byte, error) {
	change, spans, err := e.apply(ctx, opts)
	if err != nil {
		return change, nil, err
	}
	m := mappings{before: position.NewLines(change.Old), after: position.NewLines(change.New), last: [4]int{1, 1, 1, 1}}
	from, to := 0, 0
	for _, span := range spans {
		if span.To > to {
			m.add(from, to)
		}
		for _, at := range wordOrSign.FindAllStringIndex(change.Old[span.From:span.From+span.Length], -1) {
			m.add(span.From+at[0], span.To+at[0])
		}
		from, to = span.From+span.Length, span.To+span.Length
	}
	if len(change.New) > to {
		m.add(from, to)
	}
	name := filepath.Base(change.File)
	data, err := json.Marshal(map[string]any{
		"version": 3, "file": name, "sources": []string{name}, "sourcesContent": []string{position.Body(change.Old)}, "names": []string{}, "mappings": string(m.text),
	})
	return change, data, err
}

type mappings struct {
	before, after *position.Lines
	text          []byte
	last          [4]int // the new line and column, and the old
}

func (m *mappings) add(from, to int) {
	line, column := m.after.Position(to)
	oldLine, oldColumn := m.before.Position(from)
	if line == m.last[0] && len(m.text) > 0 {
		m.text = append(m.text, ',')
	}
	for ; m.last[0] < line; m.last[0]++ {
		m.text, m.last[1] = append(m.text, ';'), 1
	}
	for _, delta := range []int{column - m.last[1], 0, oldLine - m.last[2], oldColumn - m.last[3]} {
		m.number(delta)
	}
	m.last = [4]int{line, column, oldLine, oldColumn}
}

// number writes a base-64 VLQ, whose lowest bit is the sign.
func (m *mappings) number(n int) {
	const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
	if n <<= 1; n < 0 {
		n = 1 - n
	}
	for ; n > 31; n >>= 5 {
		m.text = append(m.text, digits[n&31|32])
	}
	m.text = append(m.text, digits[n])
}
