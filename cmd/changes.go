package cmd

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/charset"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/edit"
)

// changeFlags are those of the commands that change code.
type changeFlags struct {
	write, check bool
	format       *string
	flags        *pflag.FlagSet
}

const changeHelp = `

It prints a unified diff. With --write it changes all the files, or none of them
if any cannot be changed.`

func (f *changeFlags) register(command *cobra.Command) {
	command.Flags().BoolVar(&f.write, "write", false, "change the files in place of printing a diff")
	command.Flags().BoolVar(&f.check, "check", false, "exit with 1 if there is a change")
	command.MarkFlagsMutuallyExclusive("write", "check")
	f.flags = command.Flags()
	f.format = addChoice(command, "format", "the output", "diff", "json")
}

// deliver shows or writes the changes to the given paths.
func (f *changeFlags) deliver(ctx context.Context, c *console, paths []string, changes iter.Seq2[edit.Change, error]) error {
	if f.write && slices.Contains(paths, workspace.Stdin) {
		return usagef("standard input cannot be written; leave out --write")
	}
	var pending []edit.Change
	var outside string // the first such file in a diff
	guard := newLinkGuard(paths)
	each(c, changes, func(change edit.Change) {
		c.warnIfGuessed(change.File, change.Encoding == charset.Windows1252 && !f.flags.Changed("encoding"))
		isNew := guard.admit(c, change.File)
		switch {
		case f.write:
			pending = append(pending, change)
		case *f.format == "json":
			c.json(map[string]string{"file": change.File, "text": change.New, "diff": change.Diff()})
		case isNew:
			c.diff(ctx, change)
			if outside == "" && strings.HasPrefix(change.File, "../") {
				outside = change.File
			}
		}
		if f.check {
			c.raise(exitNegative)
		}
	})
	if outside != "" && !c.outStyle.Terminal {
		c.warn("git apply refuses this diff, because %s is outside the working folder; run the command in a folder above it, or use --write", outside)
	}
	switch {
	case !f.write:
		return nil
	case c.status == exitTrouble:
		return fmt.Errorf("nothing was written; mend or leave out what is named above")
	}
	if err := c.write(ctx, pending); err != nil {
		return err
	}
	c.note(fmt.Sprintf("tsast: changed %s\n", count(len(pending), "file")))
	return nil
}

func (c *console) write(ctx context.Context, changes []edit.Change) error {
	c.writing.Lock()
	defer c.writing.Unlock()
	return edit.Write(ctx, changes...)
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// diff writes a diff exactly, for patch; on a terminal it adds colour.
func (c *console) diff(ctx context.Context, change edit.Change) {
	if !c.outStyle.Terminal {
		patch, err := change.Patch(ctx)
		if err != nil {
			c.trouble(err)
		}
		_, _ = c.out.Write(patch) // the console keeps a failed write
		return
	}
	for line := range strings.Lines(change.Diff()) {
		line = inert.Line(strings.TrimRight(line, "\r\n"))
		if colour, ok := map[byte]report.Colour{'-': report.Red, '+': report.Green, '@': report.Cyan}[(line + " ")[0]]; ok {
			line = c.outStyle.Paint(colour, line)
		}
		fmt.Fprintln(c.out, line)
	}
}

// code writes source text exactly; on a terminal, its control characters become escapes.
func (c *console) code(text string) {
	for line := range strings.Lines(text) {
		if c.outStyle.Terminal {
			line = inert.Line(strings.TrimRight(line, "\r\n")) + "\n"
		}
		fmt.Fprint(c.out, line)
	}
}
