package jsontext

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
)

// A Type is the type of a JSON value.
type Type uint8

// The types of JSON values.
const (
	Null Type = iota
	Bool
	Number
	String
	Array
	Object
)

func (t Type) String() string {
	return [...]string{"null", "true or false", "a number", "a string", "an array", "an object"}[t]
}

// A Value is a parsed JSON value.
type Value struct {
	Type   Type
	Key    string  // its name, in an object
	Text   string  // the value of a string; the JSON of anything else
	Items  []Value // the members of an array or an object
	Offset int     // where an array or an object starts in the JSON
	Built  any     // what the caller made of an object
}

// Member returns an object's member of that name, or nil.
func (v *Value) Member(key string) *Value {
	for i := range v.Items {
		if v.Items[i].Key == key {
			return &v.Items[i]
		}
	}
	return nil
}

// Next reads the text of the next object in a stream, however it is spread over lines. It returns
// io.EOF after the last one.
func Next(r *bufio.Reader) (string, error) {
	var text strings.Builder
	depth, quoted, escaped := 0, false, false
	for {
		c, err := r.ReadByte()
		switch {
		case errors.Is(err, io.EOF) && depth > 0:
			return "", errors.New("the JSON ends in the middle of an object")
		case err != nil:
			return "", err
		case depth == 0 && strings.IndexByte(" \t\r\n\uFEFF", c) >= 0:
			continue
		case depth == 0 && c != '{':
			return "", fmt.Errorf("expected a JSON object, found %q", c)
		case escaped:
			escaped = false
		case c == '"':
			quoted = !quoted
		case quoted:
			escaped = c == '\\'
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
		text.WriteByte(c)
		if depth == 0 {
			return text.String(), nil
		}
	}
}

type parser struct {
	text string
	at   int
}

// An open is an array or object whose end is still to come.
type open struct {
	closer byte
	key    string
	start  int // in the text
	first  int // in the values
}

// Parse parses one value. It calls build for each object, innermost first; build may replace the
// object's Items by its Built.
func Parse(text string, build func(object *Value)) (Value, error) {
	p := parser{text: text}
	var opens []open
	var values []Value
	// A value takes far more memory than the two bytes of "0,". No tree has one for each ten bytes.
	room := max(1<<20, len(text)/10)
	for {
		room--
		if room < 0 {
			return Value{}, fmt.Errorf("byte %d of the JSON: it has more values than any tree of its size; give what tsast parse --format json writes", p.at)
		}
		var key string
		if len(opens) > 0 && opens[len(opens)-1].closer == '}' {
			name, ok := p.scalar()
			if !ok || name.Type != String || !p.take(':') {
				return Value{}, p.expected("a name and a colon")
			}
			key = name.Text
		}
		if p.take('{') || p.take('[') {
			closer := text[p.at-1] + 2 // in ASCII, each closing bracket is two after its opening one
			opens = append(opens, open{closer: closer, key: key, start: p.at - 1, first: len(values)})
			if p.peek() != closer {
				continue
			}
		} else {
			value, ok := p.scalar()
			if !ok {
				return Value{}, p.expected("a value")
			}
			value.Key = key
			values = append(values, value)
		}
		for len(opens) > 0 && p.take(opens[len(opens)-1].closer) {
			last := opens[len(opens)-1]
			opens = opens[:len(opens)-1]
			value := Value{Type: Array, Key: last.key, Offset: last.start, Text: text[last.start:p.at], Items: values[last.first:]}
			if last.closer == '}' {
				value.Type = Object
				room += len(value.Items)
				build(&value)
				room -= len(value.Items)
			}
			value.Items = append([]Value(nil), value.Items...)
			values = append(values[:last.first], value)
		}
		if len(opens) == 0 {
			if p.peek(); p.at < len(text) {
				return Value{}, p.expected("the end")
			}
			return values[0], nil
		}
		if !p.take(',') {
			return Value{}, p.expected("a comma or a closing bracket")
		}
	}
}

func (p *parser) expected(what string) error {
	return fmt.Errorf("byte %d of the JSON: expected %s", p.at, what)
}

// peek skips white space, and returns the next byte or 0.
func (p *parser) peek() byte {
	for ; p.at < len(p.text); p.at++ {
		if c := p.text[p.at]; c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			return c
		}
	}
	return 0
}

func (p *parser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

func (p *parser) scalar() (Value, bool) {
	if p.take('"') {
		for i := p.at; i < len(p.text); i++ {
			switch p.text[i] {
			case '\\':
				i++
			case '"':
				text, ok := unescape(p.text[p.at:i])
				p.at = i + 1
				return Value{Type: String, Text: text}, ok
			}
		}
		return Value{}, false
	}
	rest := p.text[p.at:]
	for _, word := range [...]Value{{Type: Null, Text: "null"}, {Type: Bool, Text: "true"}, {Type: Bool, Text: "false"}} {
		if strings.HasPrefix(rest, word.Text) {
			p.at += len(word.Text)
			return word, true
		}
	}
	size := len(rest) - len(strings.TrimLeft(rest, "0123456789+-.eE"))
	p.at += size
	return Value{Type: Number, Text: rest[:size]}, size > 0
}
