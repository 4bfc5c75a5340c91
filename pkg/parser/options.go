package parser

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/schema"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/size"
	"github.com/tsast/tsast/pkg/ast"
)

// An Option changes one setting. The other packages of tsast take the same options, and those of
// package types that say where files come from work here too. An option that a call has no use for is
// harmless. One that is invalid, or that the call cannot honour, is its error. A zero value, such as 0 or "",
// restores the default.
type Option func(*settings.Settings)

// WithTarget sets the language version, named as in tsconfig.json: "es2020". The default is the latest.
func WithTarget(target string) Option {
	name := strings.NewReplacer("es6", "es2015", "latest", "esnext").Replace(strings.ToLower(target))
	return func(s *settings.Settings) {
		s.Target = name
		s.Reject(oneOf("target", name, schema.Targets))
	}
}

// WithScriptKind sets the language of the files that a call names, whatever their extensions.
func WithScriptKind(kind ast.ScriptKind) Option {
	return func(s *settings.Settings) {
		s.ScriptKind = strings.ToLower(string(kind))
		s.Reject(oneOf("script kind", s.ScriptKind, []string{"ts", "tsx", "js", "jsx", "json"}))
	}
}

func oneOf(what, value string, allowed []string) error {
	if value == "" || slices.Contains(allowed, value) {
		return nil
	}
	return fmt.Errorf("unknown %s %q; use one of %s", what, value, strings.Join(allowed, ", "))
}

// WithoutJSDoc leaves doc comments unparsed, which is faster. They are still among the file's Comments.
func WithoutJSDoc() Option { return func(s *settings.Settings) { s.SkipJSDoc = true } }

// WithTokens fills in the file's Tokens.
func WithTokens() Option { return func(s *settings.Settings) { s.Tokens = true } }

// WithEncoding names the encoding of files that have no byte order mark, such as "shift_jis".
func WithEncoding(name string) Option {
	return func(s *settings.Settings) {
		var err error
		if s.Encoding = ""; name != "" {
			s.Encoding, err = charset.Canonical(name)
		}
		s.Reject(err)
	}
}

// WithStdin makes the path "-" stand for what r holds, as a file of the given name.
func WithStdin(name string, r io.Reader) Option {
	return func(s *settings.Settings) { s.StdinName, s.Stdin = name, r }
}

// WithCacheDir keeps trees and V8's compiled code in a folder, so that an unchanged file needs no V8
// and a changed one starts sooner. By default nothing is written. The folder stays under 512 MiB.
// A missing, read-only or damaged cache changes only the speed.
func WithCacheDir(dir string) Option { return func(s *settings.Settings) { s.Cache.Dir = dir } }

// WithMaxFileSize sets the size in bytes beyond which a file gives [ErrTooLarge], before it is read.
// The default is 64 MiB, and the most is 256 MiB.
func WithMaxFileSize(bytes int64) Option {
	return func(s *settings.Settings) {
		s.MaxFileSize = bytes
		s.Reject(between("the file size limit", bytes, 1, settings.LargestFile))
	}
}

// WithMaxMemory sets the size in bytes of V8's heap beyond which a call gives [ErrMemory], from
// 16 MiB to 3 GiB. The default is 1.5 GiB, or a quarter of the memory of a smaller machine or container.
func WithMaxMemory(bytes int64) Option {
	return func(s *settings.Settings) {
		s.MaxMemory = bytes
		s.Reject(between("the memory limit", bytes, 16*size.MiB, engine.MaxMemory))
	}
}

func between(what string, bytes, least, most int64) error {
	if bytes == 0 || bytes >= least && bytes <= most {
		return nil
	}
	return fmt.Errorf("%s is %s; choose one from %s to %s", what, size.Format(bytes), size.Format(least), size.Format(most))
}

// WithTimeout sets how much processor time the compiler may use on one file, as may a search or a change in Go, before the call gives
// [ErrTimeout]. To bound the time on the clock, use the context.
// The default is 3 seconds, and 5 more for each megabyte.
func WithTimeout(limit time.Duration) Option {
	return func(s *settings.Settings) {
		s.Timeout = limit
		s.Reject(notNegative("the time limit", limit))
	}
}

// WithJobs bounds the isolates of a new [Parser] or of the shared pool, and how far [ParseFiles] works ahead.
// The default is the number of cores that the process may use.
func WithJobs(n int) Option {
	return func(s *settings.Settings) {
		s.Jobs = min(n, 1024)
		s.Reject(notNegative("the number of jobs", n))
	}
}

// WithIdleTimeout sets how long a new [Parser] keeps an unused isolate. The default is a minute.
func WithIdleTimeout(limit time.Duration) Option {
	return func(s *settings.Settings) {
		s.IdleTimeout = limit
		s.Reject(notNegative("the idle time", limit))
	}
}

func notNegative[T int | time.Duration](what string, value T) error {
	if value < 0 {
		return fmt.Errorf("%s is %v; choose a positive one, or 0 for the default", what, value)
	}
	return nil
}
