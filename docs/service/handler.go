package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"log"
	"net/http"
	"time"

	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/parser"
)

type limits struct {
	size     int64         // of a source, in bytes
	time     time.Duration // for a parse, waiting included
	requests int           // at once; each holds a source and a tree
}

// A service answers requests with one parser, which is safe for concurrent use.
type service struct {
	parser *parser.Parser
	limits limits
	turns  chan struct{} // has an element for each request in progress
}

func newHandler(p *parser.Parser, limits limits) http.Handler {
	s := &service{parser: p, limits: limits, turns: make(chan struct{}, limits.requests)}

	mux := http.NewServeMux()
	mux.HandleFunc("POST /parse", s.parse)
	mux.HandleFunc("GET /stats", s.stats)
	return mux
}

func (s *service) parse(w http.ResponseWriter, r *http.Request) {
	// Back-pressure: refusing at once is better than a queue that grows.
	select {
	case s.turns <- struct{}{}:
		defer func() { <-s.turns }()
	default:
		w.Header().Set("Retry-After", "1")
		replyError(w, http.StatusServiceUnavailable, "the service is busy; try again")
		return
	}

	// One byte over the limit is enough for the parser to refuse the source.
	source, err := io.ReadAll(io.LimitReader(r.Body, s.limits.size+1))
	if err != nil {
		replyError(w, http.StatusBadRequest, err.Error())
		return
	}

	ctx, cancel := context.WithTimeout(r.Context(), s.limits.time)
	defer cancel()

	// Syntax errors come with a tree, and are part of the answer.
	name := cmp.Or(r.URL.Query().Get("name"), "input.ts")
	file, err := s.parser.Parse(ctx, name, source)
	if file == nil {
		replyError(w, statusFor(err), err.Error())
		return
	}

	w.Header().Set("Content-Type", "application/json")
	if err := ast.WriteJSON(w, file); err != nil {
		log.Print(err)
	}
}

func (s *service) stats(w http.ResponseWriter, _ *http.Request) {
	reply(w, http.StatusOK, s.parser.Stats())
}

// statusFor returns the status for an error that left no tree.
func statusFor(err error) int {
	switch {
	case errors.Is(err, parser.ErrTooLarge):
		return http.StatusRequestEntityTooLarge
	case errors.Is(err, parser.ErrBinary), errors.Is(err, parser.ErrEncoding):
		return http.StatusUnsupportedMediaType
	case errors.Is(err, parser.ErrMemory), errors.Is(err, parser.ErrTimeout), errors.Is(err, parser.ErrTooDeep):
		return http.StatusUnprocessableEntity
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		return http.StatusServiceUnavailable
	}
	return http.StatusInternalServerError
}

func replyError(w http.ResponseWriter, status int, message string) {
	reply(w, status, map[string]string{"error": message})
}

func reply(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	if err := json.NewEncoder(w).Encode(body); err != nil {
		log.Print(err)
	}
}
