package ast

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/internal/tree/hidden"
)

// ReadJSON yields the files that [WriteJSON] wrote to r, and stops after the first error.
//
// Tools such as jq may have changed the JSON: its layout and the order of its keys do not matter,
// and positions may be absent. An unknown kind or key is an error, so that nothing is lost unnoticed.
func ReadJSON(r io.Reader) iter.Seq2[*SourceFile, error] {
	return func(yield func(*SourceFile, error) bool) {
		for buffered := bufio.NewReader(r); ; {
			text, err := jsontext.Next(buffered)
			if errors.Is(err, io.EOF) {
				return
			}
			file := new(SourceFile)
			if err == nil {
				err = file.decode(text)
			}
			if err != nil {
				yield(nil, err)
				return
			}
			if !yield(file, nil) {
				return
			}
		}
	}
}

// UnmarshalJSON reads one file as [ReadJSON] does. Prefer that function: package json refuses trees
// deeper than 10,000.
func (f *SourceFile) UnmarshalJSON(data []byte) error { return f.decode(string(data)) }

func (f *SourceFile) decode(text string) error {
	*f = SourceFile{}
	if !utf8.ValidString(text) {
		return errors.New("the JSON is not valid UTF-8; save it as that")
	}
	b := builder{root: f, shared: &hidden.File[Node]{Root: f}}
	envelope, err := jsontext.Parse(text, b.build)
	if err != nil {
		return err
	}
	// A later version may have nodes that this one rejects, so the version is the better complaint.
	if version := envelope.Member("schema"); version == nil || version.Text != strconv.Itoa(jsonVersion) {
		return versionError(version)
	}
	if b.err != nil {
		return b.err
	}
	if root := envelope.Member("root"); root == nil || root.Built != Node(f) {
		return errors.New(`"root" must be a SourceFile, as tsast parse --format json writes it`)
	}
	if err := f.decodeFacts(envelope.Items); err != nil {
		return err
	}
	return f.attachText(envelope.Member("source") != nil, b.end)
}

func versionError(version *jsontext.Value) error {
	if version == nil {
		return errors.New(`the JSON has no "schema"; give what tsast parse --format json writes`)
	}
	return fmt.Errorf("the JSON has schema %.20q, and this tsast reads up to %d; use a later tsast", version.Text, jsonVersion)
}

// decodeFacts reads all but the tree. It is shallow, so encoding/json can.
func (f *SourceFile) decodeFacts(members []jsontext.Value) error {
	facts := struct {
		*fileFacts
		Schema      int           `json:"schema"`
		File        *string       `json:"file"`
		Diagnostics *[]Diagnostic `json:"diagnostics"`
	}{fileFacts: (*fileFacts)(f), File: &f.FileName, Diagnostics: &f.Diagnostics}
	text := []byte(`{"schema":0`)
	for _, m := range members {
		if m.Key == "root" {
			continue
		}
		text = append(jsontext.AppendString(append(text, ','), m.Key), ':')
		if m.Type == jsontext.String {
			text = jsontext.AppendString(text, m.Text)
		} else {
			text = append(text, m.Text...)
		}
	}
	decoder := json.NewDecoder(strings.NewReader(string(text) + "}"))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&facts)
	if len(f.Diagnostics) == 0 {
		f.Diagnostics = nil
	}
	return err
}

// attachText checks the ranges against the source, and gives the tokens their text.
func (f *SourceFile) attachText(hasSource bool, end int32) error {
	if !hasSource {
		f.Comments, f.Tokens = nil, nil
		return nil
	}
	if int(end) > len(f.Text) {
		return fmt.Errorf(`a node ends at %d, after the %d bytes of "source"`, end, len(f.Text))
	}
	for _, tokens := range [][]Token{f.Comments, f.Tokens} {
		previous := 0
		for i, token := range tokens {
			if token.Start < previous || token.End < token.Start || token.End > len(f.Text) {
				return fmt.Errorf(`the token at %d is out of order or outside "source"`, token.Start)
			}
			tokens[i].Text, previous = f.Text[token.Start:token.End], token.End
		}
	}
	return nil
}
