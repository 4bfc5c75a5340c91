// Package explorer serves the page of tsast explore.
//
// Any web page can send requests to a port on loopback. So each request needs the secret in its path,
// our own Host, which stops DNS rebinding, and no foreign Origin.
package explorer

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"strings"
	"time"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/size"
)

const (
	maxRequest     = 8 * size.MiB
	maxRequestTime = time.Minute
	// The policy allows inline styles, because CodeMirror writes its own style sheet.
	policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; " +
		"img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)

// A Server serves one document.
type Server struct {
	listener net.Listener
	token    string
	document *Document
}

// Listen opens a port on loopback; 0 picks a free one.
func Listen(ctx context.Context, port int, document *Document) (*Server, error) {
	if len(document.text) > int(maxRequest/2) {
		return nil, fmt.Errorf("%s: the explorer takes at most %s; use tsast parse", document.name, size.Format(maxRequest/2))
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		return nil, fmt.Errorf("%w; choose another port, or 0 for any", err)
	}
	return &Server{listener: listener, token: rand.Text(), document: document}, nil
}

// URL returns the address of the page, with its secret.
func (s *Server) URL() string { return "http://" + s.listener.Addr().String() + "/" + s.token + "/" }

// Serve runs until ctx ends.
func (s *Server) Serve(ctx context.Context) error {
	page, _ := fs.Sub(assets.Explorer, "dist/explorer")
	routes := http.NewServeMux()
	routes.Handle("GET /", http.FileServerFS(page))
	routes.Handle("POST /source", s.endpoint((*Document).source))
	routes.Handle("POST /tree", s.endpoint((*Document).tree))
	routes.Handle("POST /excerpt", s.endpoint((*Document).excerpt))
	routes.Handle("POST /node", s.endpoint((*Document).node))
	routes.Handle("POST /type", s.endpoint((*Document).typeOf))
	routes.Handle("POST /query", s.endpoint((*Document).query))

	server := &http.Server{
		Handler:        s.guard(http.StripPrefix("/"+s.token, routes)),
		BaseContext:    func(net.Listener) context.Context { return ctx },
		ReadTimeout:    10 * time.Second,
		WriteTimeout:   maxRequestTime + 10*time.Second,
		IdleTimeout:    time.Minute,
		MaxHeaderBytes: 64 << 10,
	}

	stopWatching := context.AfterFunc(ctx, func() { _ = server.Close() })
	defer stopWatching()
	if err := server.Serve(s.listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// guard passes on only the requests of our own page.
func (s *Server) guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")

		switch {
		case !s.isFromOwnSite(r):
			http.Error(w, "This request is from another site.", http.StatusForbidden)
		case !s.hasToken(r):
			http.Error(w, "Open the whole address that tsast explore printed.", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (s *Server) isFromOwnSite(r *http.Request) bool {
	_, port, _ := net.SplitHostPort(s.listener.Addr().String())
	if r.Host != "127.0.0.1:"+port && r.Host != "localhost:"+port {
		return false
	}
	origin := r.Header.Get("Origin")
	return origin == "" || origin == "http://"+r.Host
}

func (s *Server) hasToken(r *http.Request) bool {
	token, _, hasSlash := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	return hasSlash && subtle.ConstantTimeCompare([]byte(token), []byte(s.token)) == 1
}

// A request says which text it is about, so that an answer never concerns another version of it.
type request struct {
	Text, Extension string
	Version         int    // if not 0, the number of a text that is parsed already, which stands for those two
	Index           int    // of a node
	Query           string // a selector, or if Pattern is set, a pattern
	Pattern         bool
	Where           []string // conditions on the query's captures
}

func (s *Server) endpoint(answer func(*Document, context.Context, request) (any, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var asked request
		if err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxRequest)).Decode(&asked); err != nil {
			if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
				http.Error(w, "The text is too large for the explorer.", http.StatusRequestEntityTooLarge)
			} else {
				http.Error(w, "The request is not valid JSON.", http.StatusBadRequest)
			}
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), maxRequestTime)
		defer cancel()
		result, err := answer(s.document, ctx, asked)
		if errors.Is(err, errVersionIsGone) {
			http.Error(w, err.Error(), http.StatusConflict)
			return
		}
		if err != nil {
			http.Error(w, fault.ForShell(err), http.StatusUnprocessableEntity)
			return
		}
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(result) // the page has gone
	})
}
