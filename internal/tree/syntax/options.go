package syntax

import (
	"cmp"
	"time"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/settings"
)

// A Language is the options that decide the tree of a given text. Its JSON goes to V8.
type Language struct {
	Target     string `json:"target,omitempty"`
	ScriptKind string `json:"scriptKind,omitempty"`
	SkipJSDoc  bool   `json:"skipJSDoc,omitempty"`
	Tokens     bool   `json:"tokens,omitempty"`
}

// A Role is the option that says how to read a pattern: one of match.Roles, or "" for any.
type Role string

// Misses is the option that says how many near misses a search is to give for each file.
type Misses int

// Options are all that a parse reads.
type Options struct {
	Language Language
	Limits   engine.Limits
	Results  cache.Results
}

// OptionsOf returns the options of a parse under some settings.
func OptionsOf(s *settings.Settings) Options {
	return Options{
		Language: settings.Get[Language](s),
		Limits:   settings.Get[engine.Limits](s),
		Results:  cache.ResultsOf(s),
	}
}

// A cold parser on one core does 5 MB a second, so these leave honest files a margin of 25 times and more.
const (
	baseTime    = 3 * time.Second
	timePerByte = 5 * time.Microsecond
)

// timeLimit returns the user's limit, or the default for a text of that size.
func (o Options) timeLimit(bytes int) time.Duration {
	return cmp.Or(o.Limits.Timeout, baseTime+time.Duration(bytes)*timePerByte)
}
