// Package settings holds what the options of all public packages set.
package settings

import (
	"cmp"
	"io"
	"io/fs"
	"runtime"
	"time"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/size"
)

// DefaultMaxFileSize is the size beyond which a file is refused.
const DefaultMaxFileSize = 64 * size.MiB

// Syntax is what decides the tree of a given text. Its JSON goes to V8, and into cache keys.
type Syntax struct {
	Target     string `json:"target,omitempty"`
	ScriptKind string `json:"scriptKind,omitempty"`
	SkipJSDoc  bool   `json:"skipJSDoc,omitempty"`
	Tokens     bool   `json:"tokens,omitempty"`
}

// Settings is the sum of some options. A zero field stands for its default.
type Settings struct {
	Syntax
	Encoding  string
	Stdin     io.Reader
	StdinName string
	Role      string // of a pattern

	Project         string
	Files           []string
	FS              fs.FS
	Overlay         map[string][]byte
	Decoded         map[string]string // like Overlay, for texts that are in UTF-8 whatever Encoding says
	CompilerOptions map[string]any
	NoLib           bool

	Isolated      bool
	Console       io.Writer // for scripts
	ScriptOptions map[string]any
	Transformers  map[string][]string // of emit, by stage

	MaxFileSize int64
	MaxMemory   int64
	Timeout     time.Duration
	Jobs        int
	IdleTimeout time.Duration
	Cache       cache.Store

	// Err is the first fault in an option. It is reported when the settings are used.
	Err error
}

// With returns s with the options applied.
func With[Option ~func(*Settings)](s Settings, options []Option) *Settings {
	for _, option := range options {
		option(&s)
	}
	return &s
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
