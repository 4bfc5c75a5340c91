package cmd

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/pkg/query"
)

// matchOutput prints matches in the form that its flags ask for.
type matchOutput struct {
	format                 *string
	count, names           bool
	before, after, context uint
	grep                   report.Grep
}

func (o *matchOutput) register(command *cobra.Command) {
	flags := command.Flags()
	o.format = addChoice(command, "format", "the output", "text", "json")
	flags.BoolVarP(&o.count, "count", "c", false, "print only how many matches each file has, if it has any")
	flags.BoolVarP(&o.names, "files-with-matches", "l", false, "print only the names of the files that match")
	flags.BoolVarP(&o.grep.OnlyMatching, "only-matching", "o", false, "print each match alone and whole, in place of its first line")
	flags.UintVarP(&o.before, "before-context", "B", 0, "print `N` lines before each match")
	flags.UintVarP(&o.after, "after-context", "A", 0, "print all lines of each match, and `N` after it")
	flags.UintVarP(&o.context, "context", "C", 0, "the same as -B `N` -A N")
	command.MarkFlagsMutuallyExclusive("count", "files-with-matches")
}

type capture struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Text  string `json:"text"`
}

type matchJSON struct {
	finding
	Captures map[string]capture `json:"captures,omitempty"`
}

// checkSize refuses to print each match whole if that is more than memory could hold. Matches along a chain
// lie inside each other, so their texts grow with the square of its length.
func (o *matchOutput) checkSize(result query.Result, maxMemory int64) error {
	printsWhole := *o.format == "json" || o.grep.OnlyMatching
	if !printsWhole || o.count || o.names {
		return nil
	}
	var bytes int64
	for _, m := range result.Matches {
		bytes += int64(m.End - m.Start)
	}
	if limit := cmp.Or(maxMemory, engine.DefaultMaxMemory()); bytes > limit {
		return fault.New(fault.ErrMemory, "the matches have %s of text; narrow the query, count them with -c, or raise the limit with", size.Format(bytes)).With(fault.MaxMemory)
	}
	return nil
}

func (o *matchOutput) write(c *console, result query.Result) {
	file, asJSON := result.File, *o.format == "json"
	switch {
	case len(result.Matches) == 0:
	case asJSON && (o.count || o.names):
		c.json(map[string]any{"file": file.FileName, "count": len(result.Matches)})
	case o.count:
		fmt.Fprintf(c.out, "%s:%d\n", c.outStyle.Paint(report.Cyan, report.FileName(file.FileName)), len(result.Matches))
	case o.names:
		fmt.Fprintln(c.out, c.outStyle.Paint(report.Cyan, report.FileName(file.FileName)))
	case asJSON:
		for _, m := range result.Matches {
			out := matchJSON{finding{placeIn(file, m.Start, m.End), m.Node.Kind(), file.Text[m.Start:m.End]}, map[string]capture{}}
			for name, captured := range m.Captures {
				out.Captures[name] = capture{captured.Start, captured.End, captured.Text}
			}
			c.json(out)
		}
	default:
		ranges := make([][2]int, len(result.Matches))
		for i, m := range result.Matches {
			ranges[i] = [2]int{m.Start, m.End}
		}
		o.grep.Style, o.grep.Before, o.grep.After = c.outStyle, int(min(max(o.before, o.context), 1<<30)), int(min(max(o.after, o.context), 1<<30))
		o.grep.Write(c.out, file.FileName, file.Text, ranges)
	}
}
