package parser

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
)

// An Option changes one setting. The other packages of tsast take the same options, and those of
// package types that say where files come from work here too. An option that a call has no use for is
// harmless. One that is invalid, or that the call cannot honour, is its error. A zero value, such as 0 or "",
// restores the default.
type Option func(*settings.Settings)

// targetAliases gives the targets that have two names their usual one.
var targetAliases = strings.NewReplacer("es6", "es2015", "latest", "esnext")

// WithTarget sets the language version, named as in tsconfig.json: "es2020". The default is the latest.
func WithTarget(target string) Option {
	name := targetAliases.Replace(strings.ToLower(target))
	if err := checkOneOf("target", name, schema.Targets); err != nil {
		return settings.Reject(err)
	}
	return settings.Change(func(l *syntax.Language) { l.Target = name })
}

var scriptKinds = []string{"ts", "tsx", "js", "jsx", "json"}

// WithScriptKind sets the language of the files that a call names, whatever their extensions.
func WithScriptKind(kind ast.ScriptKind) Option {
	name := strings.ToLower(string(kind))
	if err := checkOneOf("script kind", name, scriptKinds); err != nil {
		return settings.Reject(err)
	}
	return settings.Change(func(l *syntax.Language) { l.ScriptKind = name })
}

// WithoutJSDoc leaves doc comments unparsed, which is faster. They are still among the file's Comments.
func WithoutJSDoc() Option {
	return settings.Change(func(l *syntax.Language) { l.SkipJSDoc = true })
}

// WithTokens fills in the file's Tokens.
func WithTokens() Option {
	return settings.Change(func(l *syntax.Language) { l.Tokens = true })
}

// WithEncoding names the encoding of files that have no byte order mark, such as "shift_jis".
func WithEncoding(name string) Option {
	if name == "" {
		return settings.Change(func(o *workspace.Options) { o.Encoding = "" })
	}
	canonical, err := charset.Canonical(name)
	if err != nil {
		return settings.Reject(err)
	}
	return settings.Change(func(o *workspace.Options) { o.Encoding = canonical })
}

// WithStdin makes the path "-" stand for what r holds, as a file of the given name.
func WithStdin(name string, r io.Reader) Option {
	return settings.Change(func(o *workspace.Options) {
		o.StdinName = name
		o.Stdin = r
	})
}

// WithCacheDir keeps trees, results, and V8's compiled code and snapshots in a folder. An unchanged file then
// needs no V8, the compiler starts sooner, and a check skips the files that no change affects.
// By default nothing is written. The folder stays under 512 MiB.
// A missing, read-only or damaged cache changes only the speed.
func WithCacheDir(dir string) Option {
	return settings.Set(cache.Store{Dir: dir})
}

// WithMaxFileSize sets the size in bytes beyond which a file gives [ErrTooLarge], before it is read.
// The default is 64 MiB, and the most is 256 MiB.
func WithMaxFileSize(bytes int64) Option {
	if err := checkSize("the file size limit", bytes, 1, workspace.LargestFile); err != nil {
		return settings.Reject(err)
	}
	return settings.Change(func(o *workspace.Options) { o.MaxFileSize = bytes })
}

const minMemory = 16 * size.MiB

// WithMaxMemory sets the size in bytes of V8's heap beyond which a call gives [ErrMemory], from
// 16 MiB to 3 GiB. The default is 1.5 GiB, or a quarter of the memory of a smaller machine or container.
func WithMaxMemory(bytes int64) Option {
	if err := checkSize("the memory limit", bytes, minMemory, engine.MaxMemory); err != nil {
		return settings.Reject(err)
	}
	return settings.Change(func(l *engine.Limits) { l.MaxMemory = bytes })
}

// WithTimeout sets how much processor time the compiler may use on one file, as may a search or a change
// in Go, before the call gives [ErrTimeout]. To bound the time on the clock, use the context.
// The default is 3 seconds, and 5 more for each megabyte.
func WithTimeout(limit time.Duration) Option {
	if err := checkNotNegative("the time limit", limit); err != nil {
		return settings.Reject(err)
	}
	return settings.Change(func(l *engine.Limits) { l.Timeout = limit })
}

// maxJobs is what any greater number of jobs is lowered to.
const maxJobs = 1024

// WithJobs bounds the isolates of a new [Parser] or of the shared pool, and how far [ParseFiles] works ahead.
// The default is the number of cores that the process may use.
func WithJobs(n int) Option {
	if err := checkNotNegative("the number of jobs", n); err != nil {
		return settings.Reject(err)
	}

	jobs := min(n, maxJobs)
	setIsolates := settings.Change(func(l *engine.Limits) { l.Isolates = jobs })
	setWorkers := settings.Change(func(o *workspace.Options) { o.Workers = jobs })
	return func(s *settings.Settings) {
		setIsolates(s)
		setWorkers(s)
	}
}

// WithIdleTimeout sets how long a new [Parser] keeps an unused isolate. The default is a minute.
func WithIdleTimeout(limit time.Duration) Option {
	if err := checkNotNegative("the idle time", limit); err != nil {
		return settings.Reject(err)
	}
	return settings.Change(func(l *engine.Limits) { l.IdleTimeout = limit })
}

// Each of these checks lets the zero value pass, because that restores the default.

func checkOneOf(what, value string, allowed []string) error {
	if value == "" || slices.Contains(allowed, value) {
		return nil
	}
	return fmt.Errorf("unknown %s %q; use one of %s", what, value, strings.Join(allowed, ", "))
}

func checkSize(what string, bytes, least, most int64) error {
	inRange := least <= bytes && bytes <= most
	if bytes == 0 || inRange {
		return nil
	}
	return fmt.Errorf("%s is %s; choose one from %s to %s",
		what, size.Format(bytes), size.Format(least), size.Format(most))
}

func checkNotNegative[T int | time.Duration](what string, value T) error {
	if value >= 0 {
		return nil
	}
	return fmt.Errorf("%s is %v; choose a positive one, or 0 for the default", what, value)
}
