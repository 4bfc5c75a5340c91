package splice

import (
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/internal/workspace"
)

// Options are all that applying edits reads.
type Options struct {
	// Parsing is for the new text. Its time limit holds for the whole change too.
	Parsing syntax.Options
	// MaxFileSize is the user's limit. A change may add that much to a file, or the default limit if that is more.
	MaxFileSize int64
}

// OptionsOf picks the options from some settings.
func OptionsOf(s *settings.Settings) Options {
	return Options{
		Parsing:     syntax.OptionsOf(s),
		MaxFileSize: settings.Get[workspace.Options](s).MaxFileSize,
	}
}
