package ast

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"strconv"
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
		buffered := bufio.NewReader(r)
		for {
			text, err := jsontext.Next(buffered)
			if errors.Is(err, io.EOF) {
				return
			}
			if err != nil {
				yield(nil, err)
				return
			}

			file := new(SourceFile)
			if err := file.decode(text); err != nil {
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

// decode reads the JSON of one file: an envelope that holds the tree as "root", and facts about the file.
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
	if err := checkVersion(envelope.Member("schema")); err != nil {
		return err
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
	return f.attachText(envelope.Member("source") != nil, b.maxOffset)
}

func checkVersion(version *jsontext.Value) error {
	if version == nil {
		return errors.New(`the JSON has no "schema"; give what tsast parse --format json writes`)
	}
	if version.Text != strconv.Itoa(jsonVersion) {
		return fmt.Errorf("the JSON has schema %.20q, and this tsast reads up to %d; use a later tsast",
			version.Text, jsonVersion)
	}
	return nil
}

// decodeFacts reads all but the tree. It is shallow, so encoding/json can.
func (f *SourceFile) decodeFacts(members []jsontext.Value) error {
	facts := struct {
		*fileFacts
		Schema      int           `json:"schema"`
		File        *string       `json:"file"`
		Diagnostics *[]Diagnostic `json:"diagnostics"`
	}{
		fileFacts:   (*fileFacts)(f),
		File:        &f.FileName,
		Diagnostics: &f.Diagnostics,
	}

	decoder := json.NewDecoder(bytes.NewReader(envelopeWithoutRoot(members)))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&facts)

	// A parsed file without errors has nil here, and so should one that is read back.
	if len(f.Diagnostics) == 0 {
		f.Diagnostics = nil
	}
	return err
}

// envelopeWithoutRoot returns the JSON of an object with all the members but the tree.
func envelopeWithoutRoot(members []jsontext.Value) []byte {
	text := []byte(`{"schema":0`) // a first member, so that a comma can go before each real one
	for _, member := range members {
		if member.Key == "root" {
			continue
		}
		text = append(text, ',')
		text = jsontext.AppendString(text, member.Key)
		text = append(text, ':')
		if member.Type == jsontext.String {
			text = jsontext.AppendString(text, member.Text)
		} else {
			text = append(text, member.Text...)
		}
	}
	return append(text, '}')
}

// attachText checks the ranges against the source, and gives the tokens their text.
func (f *SourceFile) attachText(hasSource bool, maxOffset int32) error {
	if !hasSource {
		f.Comments = nil
		f.Tokens = nil
		return nil
	}
	if int(maxOffset) > len(f.Text) {
		return fmt.Errorf(`a node ends at %d, after the %d bytes of "source"`, maxOffset, len(f.Text))
	}
	if err := setTokenTexts(f.Comments, f.Text); err != nil {
		return err
	}
	return setTokenTexts(f.Tokens, f.Text)
}

func setTokenTexts(tokens []Token, source string) error {
	previousEnd := 0
	for i, token := range tokens {
		inPlace := previousEnd <= token.Start && token.Start <= token.End && token.End <= len(source)
		if !inPlace {
			return fmt.Errorf(`the token at %d is out of order or outside "source"`, token.Start)
		}
		tokens[i].Text = source[token.Start:token.End]
		previousEnd = token.End
	}
	return nil
}
