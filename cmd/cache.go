package cmd

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/internal/text/size"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

var errNoCache = errors.New("there is no cache, because there is no home folder; name a folder in TSAST_CACHE_DIR")

func newCache(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:     "cache",
		Short:   "Show, clear or prepare the cache",
		Long:    "Show where the cache is and what it holds. TSAST_CACHE_DIR moves it, and --no-cache bypasses it.",
		Example: "  tsast cache\n  tsast cache clear",
		Args:    cobra.NoArgs,
	}
	format := addChoice(command, "format", "the output", "text", "json")
	command.RunE = func(*cobra.Command, []string) error {
		store := cache.Store{Dir: cacheDir()}
		if store.Dir == "" {
			return errNoCache
		}
		if *format == "json" {
			c.cacheAsJSON(store)
		} else {
			c.cacheAsText(store)
		}
		return nil
	}
	command.AddCommand(newCacheClear(), newCachePrepare())
	return command
}

func newCacheClear() *cobra.Command {
	command := &cobra.Command{
		Use:   "clear",
		Short: "Remove every entry of the cache, and no other file",
		Args:  cobra.NoArgs,
	}
	command.RunE = func(*cobra.Command, []string) error {
		store := cache.Store{Dir: cacheDir()}
		if store.Dir == "" {
			return errNoCache
		}
		return store.Clear()
	}
	return command
}

func newCachePrepare() *cobra.Command {
	return &cobra.Command{
		Use:   "prepare",
		Short: "Make the snapshots from which the compiler starts quickly",
		Long: `Make the snapshots from which the compiler starts quickly, and wait for that.
A command that lacks one has it made in the background, so this is only for
places where no process outlives its command, such as the build of an image.`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if cacheDir() == "" {
				return errNoCache
			}
			return types.PrepareCache(command.Context(), parser.WithCacheDir(cacheDir()))
		},
	}
}

func (c *console) cacheAsText(store cache.Store) {
	fmt.Fprintf(c.out, "%s (at most %s)\n", inert.Line(store.Dir), size.Format(cache.DefaultLimit))
	for _, section := range cache.Sections {
		entries, bytes := store.Usage(section)
		fmt.Fprintf(c.out, "  %-6s %6d entries, %s\n", section, entries, size.Format(bytes))
	}
}

func (c *console) cacheAsJSON(store cache.Store) {
	figures := map[string]any{"dir": store.Dir, "limit": cache.DefaultLimit}
	for _, section := range cache.Sections {
		entries, bytes := store.Usage(section)
		figures[string(section)] = map[string]any{"entries": entries, "bytes": bytes}
	}
	c.json(figures)
}
