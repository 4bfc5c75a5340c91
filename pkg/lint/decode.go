package lint

// A configuration is decoded twice. First it becomes plain maps and lists, which are held against the type Config:
// that gives errors which name the place and suggest a key, and it lets short forms be expanded. Then package json
// fills the struct from the expanded values.

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/tailscale/hujson"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/text/suggest"
)

// maxBrackets bounds the depth to which hujson can recurse. No real configuration comes near it.
const maxBrackets = 100_000

func (c *Config) decode(text string) error {
	if strings.Count(text, "[")+strings.Count(text, "{") > maxBrackets {
		return fault.New(fault.ErrTooDeep, "it has more than %d lists and objects; check the path", maxBrackets)
	}
	value, err := parseWithComments(text)
	if err != nil {
		return fmt.Errorf("%s; mend the JSON, which may be just {}", strings.TrimPrefix(err.Error(), "hujson: "))
	}

	// A later version may have keys that this one rejects, so the version is the better complaint.
	if err := checkVersion(value); err != nil {
		return err
	}
	value, err = conform(value, reflect.TypeFor[Config](), "")
	if err != nil {
		return err
	}
	expanded, _ := json.Marshal(value)
	return json.Unmarshal(expanded, c)
}

// parseWithComments parses JSON that may have comments and trailing commas.
func parseWithComments(text string) (any, error) {
	// For hujson, a line comment has to end in a line feed.
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text) + "\n"
	standard, err := hujson.Standardize([]byte(text))
	if err != nil {
		return nil, err
	}
	var value any
	err = json.Unmarshal(standard, &value)
	return value, err
}

func checkVersion(config any) error {
	object, _ := config.(map[string]any)
	version, ok := object["version"].(float64)
	if !ok || version == configVersion {
		return nil
	}
	return fmt.Errorf("its version is %v, and this tsast reads version %d; upgrade tsast, or correct it",
		version, configVersion)
}

// conform checks a JSON value against a Go type, and returns it with its short forms expanded. The path names the
// value for errors, as in "overrides[0].files", and is "" for the whole configuration.
func conform(value any, wanted reflect.Type, path string) (any, error) {
	value = expandShortForm(value, wanted)
	gotKind := jsonKind(reflect.TypeOf(value))
	wantedKind := jsonKind(wanted)
	if gotKind != wantedKind {
		return nil, fmt.Errorf("%s is %s; make it %s", cmp.Or(path, "the configuration"), gotKind, wantedKind)
	}

	switch value := value.(type) {
	case map[string]any:
		return value, conformMembers(value, wanted, path)
	case []any:
		return value, conformElements(value, wanted, path)
	}
	return value, nil
}

// expandShortForm lets a string stand for a rule with only a severity, or for a list of one.
func expandShortForm(value any, wanted reflect.Type) any {
	text, isString := value.(string)
	switch {
	case isString && wanted == reflect.TypeFor[RuleConfig]():
		return map[string]any{"severity": text}
	case isString && wanted.Kind() == reflect.Slice:
		return []any{text}
	}
	return value
}

func conformMembers(object map[string]any, wanted reflect.Type, path string) error {
	for _, key := range slices.Sorted(maps.Keys(object)) {
		member, err := memberType(wanted, key, path)
		if err != nil {
			return err
		}
		// A rule's option may be anything here. It is checked once the rule is known.
		if member.Kind() == reflect.Interface {
			continue
		}
		memberPath := strings.TrimPrefix(path+"."+key, ".")
		object[key], err = conform(object[key], member, memberPath)
		if err != nil {
			return err
		}
	}
	return nil
}

func conformElements(list []any, wanted reflect.Type, path string) error {
	for i, element := range list {
		conformed, err := conform(element, wanted.Elem(), fmt.Sprintf("%s[%d]", path, i))
		if err != nil {
			return err
		}
		list[i] = conformed
	}
	return nil
}

// memberType returns the type that a map or a struct has for a key in JSON.
func memberType(object reflect.Type, key, path string) (reflect.Type, error) {
	if object.Kind() == reflect.Map {
		return object.Elem(), nil
	}
	var names []string
	for field := range object.Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if name == "-" {
			continue
		}
		if name == key {
			return field.Type, nil
		}
		names = append(names, name)
	}

	where := ""
	if path != "" {
		where = " in " + path
	}
	return nil, unknown("key", key, where, names)
}

// unknown returns the error for a name that is not among the known ones. Where is "", or starts with a space.
func unknown(what, name, where string, known []string) error {
	if len(known) == 0 {
		return fmt.Errorf("unknown %s %q%s; there are none", what, name, where)
	}
	return fmt.Errorf("unknown %s %q%s; did you mean %q?", what, name, where, suggest.Nearest(name, known))
}

// jsonKind says in words what a Go type is in JSON.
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
