package jsontext_test

// The expected values follow RFC 8259 and, for lone surrogates, WTF-8.

import (
	"bufio"
	"io"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/text/jsontext"
)

func buildNothing(*jsontext.Value) {}

func parse(t *testing.T, text string) jsontext.Value {
	t.Helper()
	value, err := jsontext.Parse(text, buildNothing)
	fixture.Check(t, err)
	return value
}

func expectScalar(t *testing.T, json string, valueType jsontext.Type, text string) {
	t.Helper()
	want.Equal(t, parse(t, json), jsontext.Value{Type: valueType, Text: text})
}

func expectInvalid(t *testing.T, json, message string) {
	t.Helper()
	_, err := jsontext.Parse(json, buildNothing)
	want.Error(t, err, nil, message)
}

// expectString checks both ways between a string and its JSON.
func expectString(t *testing.T, text, json string) {
	t.Helper()
	want.Equal(t, string(jsontext.AppendString(nil, text)), json)
	expectScalar(t, json, jsontext.String, text)
}

func TestStrings(t *testing.T) {
	expectString(t, "", `""`)
	expectString(t, "</é茶🍵\uFFFD>", "\"</é茶🍵\uFFFD>\"")
	expectString(t, `say "\"`, `"say \"\\\""`)
	expectString(t, "\b\f\n\r\t", `"\b\f\n\r\t"`)
}

func TestAStringIsOneLineAndSafeOnATerminal(t *testing.T) {
	expectString(t, "\x00\x1b\x7f\u009b", `"\u0000\u001b\u007f\u009b"`)
	expectString(t, "a\u2028b\u2029", `"a\u2028b\u2029"`)
}

func TestLoneSurrogatesSurvive(t *testing.T) {
	expectString(t, "\xED\xA0\x80", `"\ud800"`)
	expectString(t, "a\xED\xBF\xBFb", `"a\udfffb"`)
	expectString(t, "\xED\xA0\x80\x00", `"\ud800\u0000"`)

	r, size := jsontext.DecodeRune("\xED\xA0\xBCa")
	want.Equal(t, r, 0xD83C)
	want.Equal(t, size, 3)
}

func TestAnInvalidByteIsReplaced(t *testing.T) {
	want.Equal(t, string(jsontext.AppendString(nil, "a\xFFb")), `"a\ufffdb"`)
}

func TestScalars(t *testing.T) {
	expectScalar(t, "null", jsontext.Null, "null")
	expectScalar(t, " true\r\n", jsontext.Bool, "true")
	expectScalar(t, "false", jsontext.Bool, "false")
	expectScalar(t, "-1.5E+3", jsontext.Number, "-1.5E+3")
	expectScalar(t, `"\/\u00E9"`, jsontext.String, "/é")
	expectScalar(t, `"\uD834\uDD1E"`, jsontext.String, "𝄞")
}

func TestArraysAndObjects(t *testing.T) {
	const json = `{"a": [1, {}], "b": []}`
	object := parse(t, json)
	want.Equal(t, object.Type, jsontext.Object)
	want.Equal(t, object.Text, json)

	want.Equal(t, object.Member("a").Items, []jsontext.Value{
		{Type: jsontext.Number, Text: "1"},
		{Type: jsontext.Object, Text: "{}", Offset: strings.Index(json, "{}")},
	})
	want.Equal(t, object.Member("b"), &jsontext.Value{
		Type:   jsontext.Array,
		Key:    "b",
		Text:   "[]",
		Offset: strings.Index(json, "[]"),
	})
	want.Equal(t, object.Member("c"), nil)
}

func TestObjectsAreBuiltInnermostFirst(t *testing.T) {
	countObjects := func(object *jsontext.Value) {
		total := 1
		for _, member := range object.Items {
			total += member.Built.(int)
		}
		object.Built = total
		object.Items = nil
	}
	value, err := jsontext.Parse(`{"a": {"b": {}}, "c": {}}`, countObjects)
	fixture.Check(t, err)
	want.Equal(t, value.Built, 4)
	want.Equal(t, value.Items, nil)
}

func TestDepthHasNoLimit(t *testing.T) {
	const depth = 100_000
	levels := 1
	for value := parse(t, fixture.Nested(depth)); len(value.Items) > 0; value = value.Items[0] {
		levels++
	}
	want.Equal(t, levels, depth)
}

func TestErrorsNameTheByte(t *testing.T) {
	expectInvalid(t, ``, "byte 0 of the JSON: expected a value")
	expectInvalid(t, `[1,]`, "byte 3 of the JSON: expected a value")
	expectInvalid(t, `[1 2]`, "byte 3 of the JSON: expected a comma or a closing bracket")
	expectInvalid(t, `[1}`, "byte 2 of the JSON: expected a comma or a closing bracket")
	expectInvalid(t, `{a: 1}`, "byte 1 of the JSON: expected a name and a colon")
	expectInvalid(t, `{"a" 1}`, "byte 5 of the JSON: expected a name and a colon")
	expectInvalid(t, `{} {}`, "byte 3 of the JSON: expected the end")
}

func TestInvalidStrings(t *testing.T) {
	for _, json := range []string{`"open`, `"open\"`, `"\x41"`, `"\u12"`, `"\u12zz"`} {
		expectInvalid(t, json, "expected a value")
	}
}

func TestFarMoreValuesThanATreeHasAreRefused(t *testing.T) {
	expectInvalid(t, "["+strings.Repeat("0,", 1<<20)+"0]", "more values than any tree")
}

// readObjects returns the objects of a stream, and the error that ends them.
func readObjects(stream string) (objects []string, err error) {
	reader := bufio.NewReader(strings.NewReader(stream))
	for {
		object, err := jsontext.Next(reader)
		if err != nil {
			return objects, err
		}
		objects = append(objects, object)
	}
}

func expectObjects(t *testing.T, stream string, expected ...string) {
	t.Helper()
	objects, err := readObjects(stream)
	want.Error(t, err, io.EOF)
	want.Equal(t, objects, expected)
}

func TestStreams(t *testing.T) {
	expectObjects(t, " \n")
	expectObjects(t, "\uFEFF{}{}\r\n{}\n", "{}", "{}", "{}")
	expectObjects(t, "{\n\"a\": {}\n}", "{\n\"a\": {}\n}")
	expectObjects(t, `{"}": "\"}\\"} {}`, `{"}": "\"}\\"}`, "{}")
}

func TestInvalidStreams(t *testing.T) {
	_, err := readObjects(`{} []`)
	want.Error(t, err, nil, "expected a JSON object, found '['")

	_, err = readObjects(`{"a": {}`)
	want.Error(t, err, nil, "ends in the middle of an object")
}
