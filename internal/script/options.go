package script

import "io"

// Options are those of this package.
type Options struct {
	Console io.Writer      `json:"-"` // where scripts log; nil is nowhere
	Values  map[string]any // the user's options for transformers
}
