package lint

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/tailscale/hujson"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/text/suggest"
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
	// Where has conditions on the types of a pattern's captures, such as "A: Date". In JSON it may be just one.
	Where []string `json:"where,omitempty"`
	// Message and Fix may have the pattern's metavariables. An empty Fix deletes.
	Message string  `json:"message,omitempty"`
	Fix     *string `json:"fix,omitempty"`
}

// FindConfig reads the tsast.json in a folder on the disk, or the nearest above it. Without one it returns the zero Config.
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
	if err == nil {
		err = config.decode(text)
	}
	return config, fault.In(path, err)
}

// maxBrackets bounds the depth to which hujson can recurse. No real configuration comes near it.
const maxBrackets = 100_000

func (c *Config) decode(text string) error {
	if strings.Count(text, "[")+strings.Count(text, "{") > maxBrackets {
		return fault.New(fault.ErrTooDeep, "it has more than %d lists and objects; check the path", maxBrackets)
	}
	// A line comment has to end in a line feed.
	standard, err := hujson.Standardize([]byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text) + "\n"))
	var value any
	if err = cmp.Or(err, json.Unmarshal(standard, &value)); err != nil {
		return fmt.Errorf("%s; mend the JSON, which may be just {}", strings.TrimPrefix(err.Error(), "hujson: "))
	}
	// A later version may have keys that this one rejects, so the version is the better complaint.
	object, _ := value.(map[string]any)
	if version, ok := object["version"].(float64); ok && version != configVersion {
		return fmt.Errorf("its version is %v, and this tsast reads version %d; upgrade tsast, or correct it", version, configVersion)
	}
	if value, err = conform(value, reflect.TypeFor[Config](), ""); err != nil {
		return err
	}
	standard, _ = json.Marshal(value)
	return json.Unmarshal(standard, c)
}

// conform checks JSON against a Go type, and expands its short forms.
func conform(value any, to reflect.Type, path string) (_ any, err error) {
	if text, ok := value.(string); ok && to == reflect.TypeFor[RuleConfig]() {
		value = map[string]any{"severity": text}
	} else if ok && to.Kind() == reflect.Slice {
		value = []any{text}
	}
	switch v := value.(type) {
	case map[string]any:
		if to.Kind() != reflect.Map && to.Kind() != reflect.Struct {
			break
		}
		for _, key := range slices.Sorted(maps.Keys(v)) {
			member, err := memberType(to, key, path)
			if err == nil && member.Kind() != reflect.Interface {
				v[key], err = conform(v[key], member, strings.TrimPrefix(path+"."+key, "."))
			}
			if err != nil {
				return nil, err
			}
		}
		return v, nil
	case []any:
		for i := 0; i < len(v) && err == nil && to.Kind() == reflect.Slice; i++ {
			v[i], err = conform(v[i], to.Elem(), fmt.Sprintf("%s[%d]", path, i))
		}
	}
	if got, wanted := jsonKind(reflect.TypeOf(value)), jsonKind(to); got != wanted {
		return nil, fmt.Errorf("%s is %s; make it %s", cmp.Or(path, "the configuration"), got, wanted)
	}
	return value, err
}

func memberType(of reflect.Type, key, path string) (reflect.Type, error) {
	if of.Kind() == reflect.Map {
		return of.Elem(), nil
	}
	var names []string
	for field := range of.Fields() {
		if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); name == key && name != "-" {
			return field.Type, nil
		} else if name != "-" {
			names = append(names, name)
		}
	}
	return nil, unknown("key", key, strings.TrimSuffix(" in "+path, " in "), names)
}

func unknown(what, name, where string, known []string) error {
	if len(known) == 0 {
		return fmt.Errorf("unknown %s %q%s; there are none", what, name, where)
	}
	return fmt.Errorf("unknown %s %q%s; did you mean %q?", what, name, where, suggest.Nearest(name, known))
}

func jsonKind(t reflect.Type) string {
	if t == nil {
		return "null"
	}
	switch t.Kind() {
	case reflect.Pointer:
		return jsonKind(t.Elem())
	case reflect.Map, reflect.Struct:
		return "an object"
	case reflect.Slice:
		return "a list"
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	}
	return "a number"
}
