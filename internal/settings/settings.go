// Package settings holds what the options of all public packages set.
package settings

import (
	"cmp"
	"io"
	"io/fs"
	"maps"
	"runtime"
	"time"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/size"
)

// DefaultMaxFileSize is the size beyond which a file is refused.
const DefaultMaxFileSize = 64 * size.MiB

// LargestFile is the most that the size limit can be. A string in V8 holds 512 Mi characters.
const LargestFile = 256 * size.MiB

// Syntax is what decides the tree of a given text. Its JSON goes to V8, and into cache keys.
type Syntax struct {
	Target     string `json:"target,omitempty"`
	ScriptKind string `json:"scriptKind,omitempty"`
	SkipJSDoc  bool   `json:"skipJSDoc,omitempty"`
	Tokens     bool   `json:"tokens,omitempty"`
}

// Settings is the sum of some options. A zero field stands for its default.
//
// Its JSON is part of each cache key. So a field is left out of that only if it cannot alter a result, or
// if the workspace's record covers it.
type Settings struct {
	Syntax
	Encoding  string
	Stdin     io.Reader `json:"-"`
	StdinName string    `json:"-"`
	Role      string    `json:"-"` // of a pattern, which is no cached result

	Project         string
	Files           []string
	FS              fs.FS                   `json:"-"`
	Overlay         map[string][]byte       `json:"-"`
	Decoded         map[string]charset.Text `json:"-"` // like Overlay, for files that were read before
	CompilerOptions map[string]any
	NoLib           bool
	// Walk says that a program is for a pass over its Files, and opens each project only for a while.
	Walk bool

	Isolated      bool
	Console       io.Writer `json:"-"` // for scripts
	ScriptOptions map[string]any
	Transformers  map[string][]string // of emit, by stage

	MaxFileSize int64         `json:"-"`
	MaxMemory   int64         `json:"-"`
	Timeout     time.Duration `json:"-"`
	Jobs        int           `json:"-"`
	IdleTimeout time.Duration `json:"-"`
	Cache       cache.Store   `json:"-"`

	// Warn, if not nil, hears of a broken tsconfig under which a program still answers, and of files that a rename may miss.
	Warn func(error) `json:"-"`
	// Err is the first fault in an option. It is reported when the settings are used.
	Err error `json:"-"`
}

// With returns s with the options applied.
func With[Option ~func(*Settings)](s Settings, options []Option) *Settings {
	for _, option := range options {
		if option != nil {
			option(&s)
		}
	}
	return &s
}

// WithDecoded is the option that puts a text in the place of a file, whatever the Encoding.
func WithDecoded(name string, text charset.Text) func(*Settings) {
	return func(s *Settings) {
		all := map[string]charset.Text{}
		maps.Copy(all, s.Decoded)
		all[name] = text
		s.Decoded = all
	}
}

// CacheEntry returns the place in the cache for the result of a job under these settings.
func (s *Settings) CacheEntry(job cache.Job) cache.Entry {
	job.Options = s
	return s.Cache.Entry(job)
}

// Reject notes a fault in an option, unless err is nil.
func (s *Settings) Reject(err error) { s.Err = cmp.Or(s.Err, err) }

// FileSizeLimit returns MaxFileSize or its default.
func (s *Settings) FileSizeLimit() int64 { return cmp.Or(s.MaxFileSize, DefaultMaxFileSize) }

// Workers returns Jobs or its default.
func (s *Settings) Workers() int { return cmp.Or(s.Jobs, runtime.GOMAXPROCS(0)) }

// TimeLimit returns Timeout, or the default for a text of that size. A cold parser on one core does
// 5 MB a second, so the default leaves honest files a margin of 25 times and more.
func (s *Settings) TimeLimit(bytes int) time.Duration {
	return cmp.Or(s.Timeout, 3*time.Second+time.Duration(bytes)*5*time.Microsecond)
}

// WorkLimit returns Timeout, or the default for a search or a change in Go of a text of that size.
func (s *Settings) WorkLimit(bytes int) time.Duration {
	return cmp.Or(s.Timeout, 10*time.Second+time.Duration(bytes)*10*time.Microsecond)
}
