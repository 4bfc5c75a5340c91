package cmd

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/pkg/parser"
)

// A choice is a flag with a fixed set of values.
type choice struct {
	value   string
	allowed []string
}

// addChoice adds a flag whose default is the first of the allowed values, or none after "".
func addChoice(command *cobra.Command, name, usage string, allowed ...string) *string {
	c := &choice{allowed[0], allowed}
	if c.value == "" {
		c.allowed = allowed[1:]
	}
	command.Flags().Var(c, name, usage+": "+strings.Join(c.allowed, ", "))
	_ = command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.allowed, cobra.ShellCompDirectiveNoFileComp))
	return &c.value
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "name" }

func (c *choice) Set(value string) error {
	if c.value = strings.ToLower(value); !slices.Contains(c.allowed, c.value) {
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

// engineFlags are those of every command that runs the compiler.
type engineFlags struct {
	encoding               string
	maxFileSize, maxMemory byteSize
	timeout                time.Duration
	noCache                bool
}

func (f *engineFlags) register(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.encoding, "encoding", "", "the encoding `name` for files without a byte order mark (default utf-8)")
	flags.Var(&f.maxFileSize, "max-file-size", "refuse larger files (default 64MiB)")
	flags.Var(&f.maxMemory, "max-memory", "the most heap for one job (default 1.5GiB, less on small machines)")
	flags.DurationVar(&f.timeout, "timeout", 0, "the most processor time for one job, such as 30s (default grows with the input)")
	flags.BoolVar(&f.noCache, "no-cache", false, "neither read nor write the cache")
}

func (f *engineFlags) options() []parser.Option {
	options := []parser.Option{
		parser.WithEncoding(f.encoding),
		parser.WithMaxFileSize(int64(f.maxFileSize)),
		parser.WithMaxMemory(int64(f.maxMemory)),
		parser.WithTimeout(f.timeout),
	}
	if !f.noCache {
		options = append(options, parser.WithCacheDir(cacheDir()))
	}
	return options
}

// cacheDir returns "" for a user without a home.
func cacheDir() string {
	dir, err := os.UserCacheDir()
	if err == nil {
		dir = filepath.Join(dir, "tsast")
	}
	return cmp.Or(os.Getenv("TSAST_CACHE_DIR"), dir)
}
