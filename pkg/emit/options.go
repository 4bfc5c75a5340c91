package emit

import (
	"fmt"
	"maps"
	"slices"

	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/parser"
)

// options are those of this package.
type options struct {
	Isolated     bool
	Transformers map[Stage][]string
}

// A Stage is a time at which transformers run.
type Stage string

// The stages, under the compiler's names.
const (
	Before            Stage = "before"            // on the TypeScript
	After             Stage = "after"             // on the JavaScript
	AfterDeclarations Stage = "afterDeclarations" // on the declarations
)

// WithTransformers adds transformers to a stage. Each is named as for codemod.Transform.
func WithTransformers(stage Stage, transformers ...string) parser.Option {
	if !slices.Contains([]Stage{Before, After, AfterDeclarations}, stage) {
		return settings.Reject(fmt.Errorf("there is no stage %q", stage))
	}
	return settings.Change(func(o *options) {
		// The old map and its lists may be shared with other settings.
		all := map[Stage][]string{}
		maps.Copy(all, o.Transformers)
		all[stage] = append(slices.Clip(all[stage]), transformers...)
		o.Transformers = all
	})
}

// WithIsolation compiles each file alone, which is fast. Only syntax errors are reported, and the code has
// to suit isolatedModules, and isolatedDeclarations if declarations are on.
func WithIsolation() parser.Option {
	return settings.Change(func(o *options) { o.Isolated = true })
}
