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

func newHandler(p *parser.Parser, limits limits) http.Handler {
	turns := make(chan struct{}, limits.requests)
	mux := http.NewServeMux()
	mux.HandleFunc("POST /parse", func(w http.ResponseWriter, r *http.Request) {
		// Back-pressure: refusing at once is better than a queue that grows.
		select {
		case turns <- struct{}{}:
			defer func() { <-turns }()
		default:
			w.Header().Set("Retry-After", "1")
			reply(w, http.StatusServiceUnavailable, map[string]string{"error": "the service is busy; try again"})
			return
		}
		// One byte over the limit is enough for the parser to refuse the source.
		source, err := io.ReadAll(io.LimitReader(r.Body, limits.size+1))
		if err != nil {
			reply(w, http.StatusBadRequest, map[string]string{"error": err.Error()})
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), limits.time)
		defer cancel()
		file, err := p.Parse(ctx, cmp.Or(r.URL.Query().Get("name"), "input.ts"), source)
		if file == nil {
			reply(w, statusFor(err), map[string]string{"error": err.Error()})
			return
		}
		// Syntax errors are part of the answer.
		w.Header().Set("Content-Type", "application/json")
		if err := ast.WriteJSON(w, file); err != nil {
			log.Print(err)
		}
	})
	mux.HandleFunc("GET /stats", func(w http.ResponseWriter, _ *http.Request) { reply(w, http.StatusOK, p.Stats()) })
	return mux
}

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

func reply(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	if err := json.NewEncoder(w).Encode(body); err != nil {
		log.Print(err)
	}
}
