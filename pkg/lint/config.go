package lint

import (
	"context"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/workspace"
	"github.com/tsast/tsast/pkg/parser"
)

const (
	configName = "tsast.json"
	// configVersion is the newest. ReadConfig must keep reading every earlier one.
	configVersion = 1
)

// A Config is a tsast.json, which assets/tsast.schema.json describes. The zero Config runs every rule as an error.
type Config struct {
	// File is the configuration's own path. Its globs and paths start from that folder, or else from the working one.
	File string `json:"-"`

	Schema  string `json:"$schema,omitempty"`
	Version int    `json:"version,omitempty"`
	// Load lists files and folders for [LoadRules].
	Load []string `json:"load,omitempty"`
	// Ignore lists globs. One without a slash matches at any depth, and one that matches a folder covers all in it.
	Ignore    []string              `json:"ignore,omitempty"`
	Rules     map[string]RuleConfig `json:"rules,omitempty"`
	Overrides []Override            `json:"overrides,omitempty"` // a later one wins
}

// An Override sets severities and options for the files that match one of its globs.
type Override struct {
	Files []string              `json:"files"`
	Rules map[string]RuleConfig `json:"rules"`
}

// A RuleConfig sets up a rule. With a Selector or a Pattern it declares a new one. In JSON it may be just a severity.
type RuleConfig struct {
	Severity Severity       `json:"severity,omitempty"`
	Options  map[string]any `json:"options,omitempty"`

	Selector string `json:"selector,omitempty"`
	Pattern  string `json:"pattern,omitempty"`
	// Where has conditions on the captures, such as "A: Date" and "A is Identifier". In JSON it may be just one.
	Where []string `json:"where,omitempty"`
	// Message and Fix may have the captures, the names of Let, and $MATCH for the whole match. An empty Fix deletes.
	Message string  `json:"message,omitempty"`
	Fix     *string `json:"fix,omitempty"`
	// Let maps names to TypeScript expressions over the texts of the captures. They are trusted code, as a script is.
	Let map[string]string `json:"let,omitempty"`
}

// declares reports whether c has anything that only a new rule may have.
func (c RuleConfig) declares() bool {
	return c.Selector != "" || c.Pattern != "" || c.Message != "" || c.Fix != nil || c.Where != nil || c.Let != nil
}

// FindConfig reads the tsast.json in a folder on the disk, or the nearest above it. Without one it returns
// the zero Config.
func FindConfig(folder string) (Config, error) {
	return findConfig(context.Background(), workspace.Disk(), folder)
}

// ReadConfig reads a configuration on the disk, in which comments and trailing commas are allowed.
func ReadConfig(path string) (Config, error) {
	return readConfig(context.Background(), workspace.Disk(), path)
}

// LoadConfig is like [ReadConfig], or for the path "" like [FindConfig] in the working folder, and takes
// options such as types.WithFS.
func LoadConfig(ctx context.Context, path string, opts ...parser.Option) (Config, error) {
	files, err := workspace.New(settings.Of(opts...))
	if err != nil {
		return Config{}, err
	}
	if path == "" {
		return findConfig(ctx, files, ".")
	}
	return readConfig(ctx, files, path)
}

func findConfig(ctx context.Context, files *workspace.Workspace, folder string) (Config, error) {
	path := files.Nearest(folder, configName)
	if path == "" {
		return Config{}, ctx.Err()
	}
	return readConfig(ctx, files, path)
}

func readConfig(ctx context.Context, files *workspace.Workspace, path string) (Config, error) {
	config := Config{File: path}
	text, err := files.ReadCertain(ctx, path)
	if err != nil {
		return config, fault.In(path, err)
	}
	err = config.decode(text)
	return config, fault.In(path, err)
}
