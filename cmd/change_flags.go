package cmd

import (
	"context"
	"errors"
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
func (f *changeFlags) deliver(
	ctx context.Context, c *console, paths []string, changes iter.Seq2[edit.Change, error],
) error {
	if f.write && slices.Contains(paths, workspace.Stdin) {
		return usagef("standard input cannot be written; leave out --write")
	}
	guard := newLinkGuard(paths)
	var pending []edit.Change
	var outside string // the first file in the diff that is outside the working folder
	each(c, changes, func(change edit.Change) {
		isGuessed := change.Encoding == charset.Windows1252 && !f.flags.Changed("encoding")
		c.warnIfGuessed(change.File, isGuessed)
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
		c.warn("git apply refuses this diff, because %s is outside the working folder; "+
			"run the command in a folder above it, or use --write", outside)
	}
	if !f.write {
		return nil
	}
	if c.status == exitTrouble {
		return errors.New("nothing was written; mend or leave out what is named above")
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

// diff writes a diff exactly, for patch; on a terminal it adds colour.
func (c *console) diff(ctx context.Context, change edit.Change) {
	if c.outStyle.Terminal {
		for line := range strings.Lines(change.Diff()) {
			fmt.Fprintln(c.out, c.paintDiffLine(inert.Line(strings.TrimRight(line, "\r\n"))))
		}
		return
	}
	patch, err := change.Patch(ctx)
	if err != nil {
		c.trouble(err)
	}
	_, _ = c.out.Write(patch) // the console keeps a failed write
}

func (c *console) paintDiffLine(line string) string {
	switch {
	case strings.HasPrefix(line, "-"):
		return c.outStyle.Paint(report.Red, line)
	case strings.HasPrefix(line, "+"):
		return c.outStyle.Paint(report.Green, line)
	case strings.HasPrefix(line, "@"):
		return c.outStyle.Paint(report.Cyan, line)
	}
	return line
}
