package cmd

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/pkg/ast"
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

// isForPeople reports whether the output is lines of code, among which an explanation does no harm.
func (o *matchOutput) isForPeople() bool { return *o.format == "text" && !o.count && !o.names }

type captureJSON struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Text  string `json:"text"`
}

type matchJSON struct {
	codeJSON
	Captures map[string]captureJSON `json:"captures,omitempty"`
}

func jsonOfMatch(file *ast.SourceFile, m query.Match) matchJSON {
	captures := map[string]captureJSON{}
	for name, capture := range m.Captures {
		captures[name] = captureJSON{Start: capture.Start, End: capture.End, Text: capture.Text}
	}
	return matchJSON{codeJSON: codeIn(file, m.Node.Kind(), m.Start, m.End), Captures: captures}
}

// checkSize refuses to print each match whole if that is more than memory could hold. Matches along a chain
// lie inside each other, so their texts grow with the square of its length.
func (o *matchOutput) checkSize(result query.Result, limits engine.Limits) error {
	printsWhole := *o.format == "json" || o.grep.OnlyMatching
	if !printsWhole || o.count || o.names {
		return nil
	}
	var bytes int64
	for _, m := range result.Matches {
		bytes += int64(m.End - m.Start)
	}
	if bytes > limits.Memory() {
		const message = "the matches have %s of text; narrow the query, count them with -c, or raise the limit with"
		return fault.New(fault.ErrMemory, message, size.Format(bytes)).With(fault.MaxMemory)
	}
	return nil
}

func (o *matchOutput) write(c *console, result query.Result) {
	if len(result.Matches) == 0 {
		return
	}
	file := result.File
	paintedName := c.outStyle.Paint(report.Cyan, report.FileName(file.FileName))
	asJSON := *o.format == "json"

	switch {
	case asJSON && (o.count || o.names):
		c.json(map[string]any{"file": file.FileName, "count": len(result.Matches)})
	case o.count:
		fmt.Fprintf(c.out, "%s:%d\n", paintedName, len(result.Matches))
	case o.names:
		fmt.Fprintln(c.out, paintedName)
	case asJSON:
		for _, m := range result.Matches {
			c.json(jsonOfMatch(file, m))
		}
	default:
		o.writeLines(c, result)
	}
}

// maxContext is more lines than a file has, and small enough to add to a line's number.
const maxContext = 1 << 30

func (o *matchOutput) writeLines(c *console, result query.Result) {
	ranges := make([][2]int, len(result.Matches))
	for i, m := range result.Matches {
		ranges[i] = [2]int{m.Start, m.End}
	}
	o.grep.Style = c.outStyle
	o.grep.Before = int(min(max(o.before, o.context), maxContext))
	o.grep.After = int(min(max(o.after, o.context), maxContext))
	o.grep.Write(c.out, result.File.FileName, result.File.Text, ranges)
}
