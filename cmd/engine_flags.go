package cmd

import (
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/pkg/parser"
)

// engineFlags are those of every command that runs the compiler: the encoding, the limits and the cache.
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

// cacheDir returns the folder of the cache, or "" for a user without a home.
func cacheDir() string {
	if chosen := os.Getenv("TSAST_CACHE_DIR"); chosen != "" {
		return chosen
	}
	caches, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(caches, "tsast")
}
