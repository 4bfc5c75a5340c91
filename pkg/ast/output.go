package ast

import (
	"io"
	"strconv"
)

// flushSize is how many bytes an output collects before it writes them.
const flushSize = 32 << 10

// An output collects small writes, and keeps the first error.
type output struct {
	writer io.Writer
	buffer []byte
	err    error
}

func (o *output) text(s string)  { o.buffer = append(o.buffer, s...) }
func (o *output) bytes(b []byte) { o.buffer = append(o.buffer, b...) }
func (o *output) number(n int)   { o.buffer = strconv.AppendInt(o.buffer, int64(n), 10) }

func (o *output) flush() error {
	if o.err == nil {
		_, o.err = o.writer.Write(o.buffer)
	}
	o.buffer = o.buffer[:0]
	return o.err
}

func (o *output) flushIfFull() error {
	if len(o.buffer) < flushSize {
		return nil
	}
	return o.flush()
}
