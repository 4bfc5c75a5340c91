package emit

import (
	"context"
	"errors"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/staging"
	"github.com/tsast/tsast/pkg/ast"
)

// An Output is a file that the compiler made.
type Output struct {
	File string `json:"file"`
	Text string `json:"text"`
}

// A Result holds the outputs in memory. As with tsc, errors do not prevent them unless noEmitOnError is set.
type Result struct {
	Outputs     []Output
	Diagnostics []ast.Diagnostic
	// NoEmit reports that a project has that option, and so has no outputs.
	NoEmit bool
	// EncodingGuessed lists the files that were not valid UTF-8, and were read as Windows-1252.
	EncodingGuessed []string

	host     *project.Host
	fromFS   bool
	textName string // of a source that was given as a text, which the compiler lets an output replace
}

// Source is like [types.Result.Source].
func (r *Result) Source(file string) (text string, ok bool) { return r.host.Text(file) }

// Write saves the outputs, each either whole or not at all. One that is up to date is not touched. The
// outputs of a project from [types.WithFS] have no place on the disk, and give an error.
func (r *Result) Write(ctx context.Context) error {
	for _, output := range r.Outputs {
		if err := r.refusal(output); err != nil {
			return fault.In(output.File, err)
		}
	}
	for _, output := range r.Outputs {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := staging.Create(output.File, output.Text); err != nil {
			return fault.In(output.File, err)
		}
	}
	return nil
}

// refusal returns why an output must not be written, or nil.
func (r *Result) refusal(output Output) error {
	if r.fromFS {
		return staging.ErrFromFS
	}
	if r.textName == output.File {
		return errors.New("the output would replace its own source; set outDir")
	}
	return nil
}
