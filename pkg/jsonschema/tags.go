package jsonschema

// Doc comments become descriptions, and their tags become keywords.

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tsast/tsast/pkg/types"
)

func isIgnored(symbol *types.Symbol) bool {
	return slices.ContainsFunc(symbol.Tags, func(tag types.Tag) bool { return tag.Name == "ignore" || tag.Name == "hidden" })
}

// annotate adds the doc comment of a symbol, which may be nil.
func (g *generator) annotate(described schema, symbol *types.Symbol, at place) schema {
	if symbol == nil || symbol.BuiltIn {
		return described
	}
	if symbol.Documentation != "" {
		described = described.with("description", tidied(symbol.Documentation))
	}

	var examples []json.RawMessage
	isNullable := false
	for _, tag := range symbol.Tags {
		text := tidied(tag.Text)
		name := plainName(tag)
		examples = append(examples, examplesIn(name, text)...)
		isNullable = isNullable || name == "nullable" && text != "false"

		tagged, wanted := withTag(described, name, text)
		if wanted != "" {
			g.complain(at, fmt.Errorf("@%s has %q; give it %s", tag.Name, text, wanted))
			continue
		}
		described = tagged
	}
	if len(examples) > 0 {
		described = described.with("examples", examples)
	}
	if isNullable {
		return anyOf([]schema{described, ofType("null")})
	}
	return described
}

// plainName also knows the spellings of typescript-json-schema.
func plainName(tag types.Tag) string {
	if tag.Name == "TJS-type" {
		return "asType"
	}
	return strings.TrimPrefix(tag.Name, "TJS-")
}

// statedType returns the schema that @asType puts in the place of a symbol's type. The symbol may be nil.
func statedType(symbol *types.Symbol) (schema, bool) {
	if symbol == nil {
		return nil, false
	}
	for _, tag := range symbol.Tags {
		name := firstWordOf(tag.Text)
		if plainName(tag) == "asType" && slices.Contains([]string{"string", "number", "boolean", "object", "array"}, name) {
			return ofType(name), true
		}
	}
	return nil, false
}

// examplesIn returns those of a tag that are JSON. Most examples are code.
func examplesIn(name, text string) []json.RawMessage {
	var examples []json.RawMessage
	if name == "example" && json.Valid([]byte(text)) {
		examples = append(examples, json.RawMessage(text))
	}
	if name == "examples" {
		_ = json.Unmarshal([]byte(text), &examples) // Without a list there are none.
	}
	return examples
}

func firstWordOf(text string) string {
	for word := range strings.FieldsSeq(text) {
		return word
	}
	return ""
}

// tidied returns a text that does not depend on how an editor ends lines.
func tidied(text string) string {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t")
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// withTag adds the keyword for a tag, if it has one. If the tag's text does not suit that, wanted says what would.
func withTag(s schema, name, text string) (tagged schema, wanted string) {
	// A tag's text goes on to the next tag, and what follows a value is a remark.
	firstLine, _, _ := strings.Cut(text, "\n")
	firstLine = strings.TrimSpace(firstLine)
	firstWord := firstWordOf(text)

	switch name {
	case "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf":
		number, err := strconv.ParseFloat(firstWord, 64)
		if err != nil || math.IsInf(number, 0) || math.IsNaN(number) {
			return nil, "a number"
		}
		if name == "multipleOf" && number <= 0 {
			return nil, "a number above 0"
		}
		return s.narrowed(name, number), ""
	case "minLength", "maxLength", "minItems", "maxItems", "minProperties", "maxProperties":
		count, err := strconv.ParseUint(firstWord, 10, 64)
		if err != nil {
			return nil, "a whole number"
		}
		return s.narrowed(name, count), ""
	case "pattern":
		if firstLine == "" {
			return nil, "a regular expression"
		}
		return s.narrowed(name, unquoted(firstLine)), ""
	case "format", "contentEncoding", "contentMediaType":
		if firstWord == "" {
			return nil, "a name"
		}
		return s.with(name, unquoted(firstWord)), ""
	case "title", "description":
		return s.with(name, unquoted(text)), ""
	case "uniqueItems", "readOnly", "writeOnly", "deprecated":
		return s.with(name, text != "false"), ""
	case "additionalProperties":
		// Beside a reference, false would forbid the declared properties too.
		if s.index("properties") >= 0 && (text == "" || text == "true" || text == "false") {
			return s.with(name, text != "false"), ""
		}
	case "default", "defaultValue":
		return s.with("default", valueIn(text, firstLine)), ""
	case "integer":
		return s.integral(), ""
	case "asType":
		if firstWord == "integer" {
			return s.integral(), ""
		}
	}
	return s, ""
}

// valueIn reads the text of a tag as JSON, or else its first line as JSON or as a string.
func valueIn(text, firstLine string) any {
	firstLine = strings.Trim(firstLine, "`")
	for _, candidate := range []string{text, firstLine} {
		if json.Valid([]byte(candidate)) {
			return json.RawMessage(candidate)
		}
	}
	if len(firstLine) >= 2 && firstLine[0] == '\'' && strings.HasSuffix(firstLine, "'") {
		return firstLine[1 : len(firstLine)-1]
	}
	return firstLine
}

// unquoted reads a text as a string of JSON if it is one.
func unquoted(text string) string {
	var decoded string
	if strings.HasPrefix(text, `"`) && json.Unmarshal([]byte(text), &decoded) == nil {
		return decoded
	}
	return text
}
