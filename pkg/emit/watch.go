package emit

import (
	"context"
	"iter"

	"github.com/tsast/tsast/internal/watch"
	"github.com/tsast/tsast/pkg/parser"
)

// Watch yields what [Project] returns: at once, and again after each change, also to a transformer. It goes on and
// ends as types.Watch does.
//
// Nothing is saved unless the loop calls [Result.Write], and what that writes does not count as a change.
func Watch(ctx context.Context, opts ...parser.Option) iter.Seq2[*Result, error] {
	return watch.Runs(ctx, watch.Job[*Result]{Run: Project, Outputs: (*Result).outputFiles}, opts)
}

func (r *Result) outputFiles() []string {
	var files []string
	for _, output := range r.Outputs {
		files = append(files, output.File)
	}
	return files
}
