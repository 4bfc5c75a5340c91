package project

import "github.com/tsast/tsast/internal/settings"

// Options are those of this package. It also reads engine.Limits, and syntax.Language for the compiler.
type Options struct {
	Project         string   // a tsconfig, or its folder
	Files           []string // of interest; folders and globs too
	CompilerOptions map[string]any
	NoLib           bool

	// Walk says that a program is for a pass over its Files, and opens each project only for a while.
	Walk bool
	// Warn, if not nil, hears of a broken tsconfig under which a program still answers, and of uses
	// that a rename may miss.
	Warn func(error) `json:"-"`
	// OnGuess, if not nil, hears of each file in a graph of imports whose encoding is a guess.
	OnGuess func(name string) `json:"-"`
	// Warm, if not nil, is what the run shares with those before and after it.
	Warm *Warm `json:"-"`
}

// WithWalk is the option for the program of a pass over some files.
func WithWalk(files []string, warn func(error)) func(*settings.Settings) {
	return settings.Change(func(o *Options) {
		o.Walk = true
		o.Files = files
		o.Warn = warn
	})
}
