package wire

import (
	"strings"
	"sync"

	"github.com/tsast/tsast/pkg/ast"
)

const (
	// V8 waits for the decoder once it is this many parts ahead.
	partsAhead = 64
	// A part with fewer characters of records is decoded sooner than another thread wakes up.
	smallPart = 1024
)

// A Stream is a [Receiver] that decodes each part of one tree while V8 writes the next. It trusts the lengths of
// lists, so it is not for an isolate that runs users' scripts. It has to end with Finish or Close.
type Stream struct {
	Receiver
	source string

	next   part     // what has arrived of the next part
	ranges []string // the records after the last node

	parts    chan part
	started  bool // a goroutine reads the parts
	decoding sync.WaitGroup
	decoder  *decoder
}

// NewStream returns a stream for the tree of source.
func NewStream(source string) *Stream {
	return &Stream{source: source, parts: make(chan part, partsAhead)}
}

// Receive takes a chunk. It has the form of an engine.Host, and gives no answer.
func (s *Stream) Receive(section string, chunks []string) (string, bool) {
	chunk := strings.Join(chunks, "")
	switch {
	case section == "texts":
		s.next.texts += chunk
	case section == "counts":
		s.next.counts = chunk
	case s.next.counts == "":
		s.ranges = append(s.ranges, chunk)
	default:
		s.next.records = chunk
		s.queue(s.next)
		s.next = part{}
	}
	return s.Receiver.Receive(section, chunks)
}

// queue hands a part to the decoder. Only the last part of a tree can be small, so the queue never fills unread.
func (s *Stream) queue(p part) {
	if !s.started && len(p.records) >= smallPart {
		s.started = true
		s.decoding.Go(s.decode)
	}
	s.parts <- p
}

func (s *Stream) decode() {
	s.decoder = newDecoder(s.source)
	s.decoder.streaming = true
	for p := range s.parts {
		s.decoder.readPart(p)
	}
}

// Close ends a stream whose tree will not be complete. Nothing may be received after it.
func (s *Stream) Close() {
	close(s.parts)
	s.decoding.Wait()
}

// Finish returns the tree, once V8 has sent all of it. Texts in the tree share the source's memory.
func (s *Stream) Finish(name, facts string) (*ast.SourceFile, error) {
	s.Close()
	if !s.started {
		s.decode()
	}

	d := s.decoder
	d.data = d.data[d.at:] + strings.Join(s.ranges, "")
	d.at = 0
	return d.finish(name, facts)
}
