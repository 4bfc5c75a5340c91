package jsonschema

import (
	"bytes"
	"encoding/json"
	"slices"
)

// A schema is an object of JSON that keeps the order of its keys. So are the lists of properties and definitions.
type schema []keyword

type keyword struct {
	name  string
	value any
}

func ofType(name string) schema { return schema{{"type", name}} }

func nothing() schema { return schema{{"not", schema{}}} }

func allButNull() schema { return schema{{"not", ofType("null")}} }

func anyOf(alternatives []schema) schema {
	switch len(alternatives) {
	case 0:
		return nothing()
	case 1:
		return alternatives[0]
	}
	return schema{{"anyOf", alternatives}}
}

// index returns the place of a keyword, or -1.
func (s schema) index(name string) int {
	return slices.IndexFunc(s, func(k keyword) bool { return k.name == name })
}

// with returns a copy in which a keyword has a value.
func (s schema) with(name string, value any) schema {
	changed := slices.Clone(s)
	if i := s.index(name); i >= 0 {
		changed[i].value = value
		return changed
	}
	return append(changed, keyword{name, value})
}

// narrowed is like with, but a value that the keyword has already still holds too.
func (s schema) narrowed(name string, value any) schema {
	if s.index(name) >= 0 {
		return schema{{"allOf", []schema{s}}, {name, value}}
	}
	return s.with(name, value)
}

// integral returns a schema that takes only whole numbers, and whatever else this one takes.
func (s schema) integral() schema {
	if i := s.index("type"); i >= 0 && s[i].value == "number" {
		return s.with("type", "integer")
	}
	return s.narrowed("multipleOf", 1)
}

// MarshalJSON keeps the order.
func (s schema) MarshalJSON() ([]byte, error) {
	var text bytes.Buffer
	encoder := newEncoder(&text)
	text.WriteByte('{')
	for i, k := range s {
		if i > 0 {
			text.WriteByte(',')
		}
		_ = encoder.Encode(k.name) // any string can be encoded
		text.WriteByte(':')
		if err := encoder.Encode(k.value); err != nil {
			return nil, err
		}
	}
	text.WriteByte('}')
	return text.Bytes(), nil
}

func newEncoder(text *bytes.Buffer) *json.Encoder {
	encoder := json.NewEncoder(text)
	encoder.SetEscapeHTML(false)
	return encoder
}

// document returns the text of a whole schema.
func document(root, definitions schema) ([]byte, error) {
	whole := append(schema{{"$schema", "https://json-schema.org/draft/2020-12/schema"}}, root...)
	if len(definitions) > 0 {
		whole = whole.with("$defs", definitions)
	}

	var text bytes.Buffer
	encoder := newEncoder(&text)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(whole)
	return text.Bytes(), err
}
