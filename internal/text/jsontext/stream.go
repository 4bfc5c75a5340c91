package jsontext

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
)

// betweenObjects has the bytes that a stream may have outside its objects: white space, and those of a
// byte order mark.
const betweenObjects = " \t\r\n\uFEFF"

// Next reads the text of the next object in a stream, however it is spread over lines. It returns
// io.EOF after the last one.
func Next(r *bufio.Reader) (string, error) {
	if err := skipToObject(r); err != nil {
		return "", err
	}

	var text strings.Builder
	text.WriteByte('{')
	depth := 1
	inString := false
	escaped := false // the byte before was a backslash in a string
	for depth > 0 {
		c, err := r.ReadByte()
		if err != nil {
			if errors.Is(err, io.EOF) {
				return "", errors.New("the JSON ends in the middle of an object")
			}
			return "", err
		}
		text.WriteByte(c)

		switch {
		case escaped:
			escaped = false
		case c == '"':
			inString = !inString
		case inString:
			escaped = c == '\\'
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
	}
	return text.String(), nil
}

// skipToObject reads up to and including the opening brace of the next object.
func skipToObject(r *bufio.Reader) error {
	for {
		c, err := r.ReadByte()
		if err != nil {
			return err
		}
		if c == '{' {
			return nil
		}
		if strings.IndexByte(betweenObjects, c) < 0 {
			return fmt.Errorf("expected a JSON object, found %q", c)
		}
	}
}
