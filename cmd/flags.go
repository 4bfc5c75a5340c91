package cmd

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/text/size"
)

// A choice is a flag with a fixed set of values.
type choice struct {
	value   string
	allowed []string
}

// addChoice adds a flag whose default is the first of the allowed values. If that is "", the flag has no default.
func addChoice(command *cobra.Command, name, usage string, allowed ...string) *string {
	c := &choice{value: allowed[0], allowed: allowed}
	if c.value == "" {
		c.allowed = allowed[1:]
	}
	command.Flags().Var(c, name, usage+": "+strings.Join(c.allowed, ", "))
	completions := cobra.FixedCompletions(c.allowed, cobra.ShellCompDirectiveNoFileComp)
	_ = command.RegisterFlagCompletionFunc(name, completions) // the flag exists, and is new
	return &c.value
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "name" }

func (c *choice) Set(value string) error {
	c.value = strings.ToLower(value)
	if !slices.Contains(c.allowed, c.value) {
		return fmt.Errorf("use one of %s", strings.Join(c.allowed, ", "))
	}
	return nil
}

// byteSize is a flag such as 64MiB.
type byteSize int64

func (b *byteSize) Type() string { return "size" }

func (b *byteSize) String() string {
	if *b == 0 {
		return ""
	}
	return size.Format(int64(*b))
}

func (b *byteSize) Set(text string) error {
	bytes, err := size.Parse(text)
	*b = byteSize(bytes)
	return err
}

// argumentOr returns a command's only argument, or its default.
func argumentOr(args []string, standard string) string {
	if len(args) == 0 {
		return standard
	}
	return args[0]
}

func addProjectFlag(command *cobra.Command, project *string) {
	const usage = "the tsconfig `file`, or its folder (default the nearest tsconfig.json or jsconfig.json)"
	command.Flags().StringVarP(project, "project", "p", "", usage)
}
