package jsontext

// The parser does not recurse, so no depth can overflow its stack. It keeps two stacks of its own: the
// containers, which are the arrays and objects whose end is still to come, and the values that are finished.
// When a container ends, the values since its start become its items, and it takes their place as one value.

import (
	"fmt"
	"strings"
)

// A value takes far more memory than the two bytes of "0,". No tree has one for each ten bytes, so that is
// the limit for a text that is not small.
const (
	bytesPerValue = 10
	leastRoom     = 1 << 20
)

type parser struct {
	text  string
	at    int // the offset of the next byte
	build func(object *Value)

	containers []container // the innermost last
	values     []Value
	room       int // how many more values may be kept
}

// A container is an array or object whose end is still to come.
type container struct {
	closer    byte   // ']' or '}'
	key       string // its name, in an object
	start     int    // in the text
	firstItem int    // in the values
}

// Parse parses one value. It calls build for each object, innermost first; build may replace the
// object's Items by its Built.
func Parse(text string, build func(object *Value)) (Value, error) {
	p := parser{text: text, build: build, room: max(leastRoom, len(text)/bytesPerValue)}
	for {
		expectsItem, err := p.startValue()
		if err != nil {
			return Value{}, err
		}
		if expectsItem {
			continue
		}

		for len(p.containers) > 0 && p.take(p.innermost().closer) {
			p.closeContainer()
		}
		if len(p.containers) == 0 {
			break
		}
		if !p.take(',') {
			return Value{}, p.expected("a comma or a closing bracket")
		}
	}

	p.skipSpace()
	if p.at < len(text) {
		return Value{}, p.expected("the end")
	}
	return p.values[0], nil
}

// startValue reads a value's name, if it is in an object, and then a scalar or an opening bracket. It
// reports whether it has opened a container that is not empty.
func (p *parser) startValue() (expectsItem bool, err error) {
	p.room--
	if p.room < 0 {
		return false, fmt.Errorf("byte %d of the JSON: it has more values than any tree of its size; "+
			"give what tsast parse --format json writes", p.at)
	}

	var key string
	if len(p.containers) > 0 && p.innermost().closer == '}' {
		name, ok := p.scalar()
		if !ok || name.Type != String || !p.take(':') {
			return false, p.expected("a name and a colon")
		}
		key = name.Text
	}

	switch p.peek() {
	case '{':
		p.openContainer(key, '}')
		return p.peek() != '}', nil
	case '[':
		p.openContainer(key, ']')
		return p.peek() != ']', nil
	}

	value, ok := p.scalar()
	if !ok {
		return false, p.expected("a value")
	}
	value.Key = key
	p.values = append(p.values, value)
	return false, nil
}

func (p *parser) innermost() *container { return &p.containers[len(p.containers)-1] }

// openContainer takes the opening bracket, which is the next byte.
func (p *parser) openContainer(key string, closer byte) {
	p.containers = append(p.containers, container{
		closer:    closer,
		key:       key,
		start:     p.at,
		firstItem: len(p.values),
	})
	p.at++
}

// closeContainer makes a value of the innermost container, whose closing bracket has been taken.
func (p *parser) closeContainer() {
	closed := *p.innermost()
	p.containers = p.containers[:len(p.containers)-1]

	value := Value{
		Type:   Array,
		Key:    closed.key,
		Text:   p.text[closed.start:p.at],
		Items:  p.values[closed.firstItem:],
		Offset: closed.start,
	}
	if closed.closer == '}' {
		value.Type = Object
		itemsBefore := len(value.Items)
		p.build(&value)
		p.room += itemsBefore - len(value.Items) // what build has dropped takes no memory
	}

	// The items still lie in the stack of values, where the next ones will overwrite them.
	value.Items = append([]Value(nil), value.Items...)
	p.values = append(p.values[:closed.firstItem], value)
}

var keywords = [...]Value{
	{Type: Null, Text: "null"},
	{Type: Bool, Text: "true"},
	{Type: Bool, Text: "false"},
}

// A number is any row of these bytes. Whoever converts it checks its form.
const numberBytes = "0123456789+-.eE"

// scalar reads a string, a keyword or a number, and reports whether there was one.
func (p *parser) scalar() (Value, bool) {
	if p.take('"') {
		text, ok := p.restOfString()
		return Value{Type: String, Text: text}, ok
	}

	rest := p.text[p.at:]
	for i := range keywords {
		if word := keywords[i].Text; strings.HasPrefix(rest, word) {
			p.at += len(word)
			return keywords[i], true
		}
	}

	length := len(rest) - len(strings.TrimLeft(rest, numberBytes))
	p.at += length
	return Value{Type: Number, Text: rest[:length]}, length > 0
}

// restOfString reads a string whose opening quote has been taken, and returns its value.
func (p *parser) restOfString() (string, bool) {
	for i := p.at; i < len(p.text); i++ {
		switch p.text[i] {
		case '\\':
			i++ // the escaped byte may be a quote
		case '"':
			escaped := p.text[p.at:i]
			p.at = i + 1
			return unescape(escaped)
		}
	}
	return "", false
}

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func (p *parser) skipSpace() {
	for p.at < len(p.text) && isSpace(p.text[p.at]) {
		p.at++
	}
}

// peek skips white space, and returns the next byte or 0.
func (p *parser) peek() byte {
	p.skipSpace()
	if p.at == len(p.text) {
		return 0
	}
	return p.text[p.at]
}

// take skips white space, and then the given byte if that is the next.
func (p *parser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

func (p *parser) expected(what string) error {
	return fmt.Errorf("byte %d of the JSON: expected %s", p.at, what)
}
