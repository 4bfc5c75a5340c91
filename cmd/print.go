package cmd

import (
	"cmp"
	"io"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/printer"
)

func newPrint(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "print [JSON]",
		Short: "Print source from the JSON of parse",
		Long: `Print source from trees as parse --format json writes them, read from a file or
from standard input. Other tools may have changed or made the trees.

Here --max-file-size bounds the JSON of one tree, by default at 512MiB.`,
		Example: `  tsast parse --format json a.ts | jq 'del(.root.statements[0])' | tsast print`,
		Args:    cobra.MaximumNArgs(1),
	}
	var engine engineFlags
	engine.register(command)
	format := addChoice(command, "format", "the output", "text", "json")

	command.RunE = func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		path := argumentOr(args, workspace.Stdin)
		files, err := openWorkspace(engine.options())
		if err != nil {
			return err
		}
		name := files.Label(path)
		input, err := files.Open(ctx, path)
		if err != nil {
			return fault.In(name, err)
		}
		defer input.Close()

		// The JSON of a tree is some thirty times as large as its source.
		limit := cmp.Or(int64(engine.maxFileSize), largestJSON)
		bounded := &boundedReader{Reader: charset.Unmarked(input), limit: limit}
		for file, err := range ast.ReadJSON(bounded) {
			if err != nil {
				return fault.In(name, err)
			}
			bounded.count = 0

			text, err := printer.Print(ctx, file, engine.options()...)
			switch {
			case err != nil:
				c.trouble(fault.In(cmp.Or(file.FileName, name), err))
			case *format == "json":
				c.json(map[string]string{"file": file.FileName, "text": text})
			default:
				c.code(text)
			}
		}
		return nil
	}
	return command
}

// largestJSON is about the most that the printer could take.
const largestJSON = 512 * size.MiB

// A boundedReader fails once it has given more than its limit, since its count was last reset.
type boundedReader struct {
	io.Reader
	count, limit int64
}

func (r *boundedReader) Read(data []byte) (int, error) {
	// One byte beyond the limit shows that there is too much.
	room := r.limit + 1 - r.count
	n, err := r.Reader.Read(data[:min(int64(len(data)), room)])
	r.count += int64(n)
	if r.count > r.limit {
		const message = "the JSON of one tree is over %s; split its file, or see"
		return 0, fault.New(fault.ErrTooLarge, message, size.Format(r.limit)).With(fault.MaxFileSize)
	}
	return n, err
}
