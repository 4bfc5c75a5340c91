package explorer

import (
	"context"
	"errors"
	"io"
	"net/http"
	"runtime"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/query"
)

func TestRequests(t *testing.T) {
	server, err := Listen(t.Context(), 0, NewDocument(nil, nil))
	fixture.Check(t, err)
	ctx, stop := context.WithCancel(t.Context())
	done := make(chan error)
	go func() { done <- server.Serve(ctx) }()
	url, root := server.URL(), strings.TrimSuffix(server.URL(), server.token+"/")
	want.Equal(t, strings.HasPrefix(url, "http://127.0.0.1:"), true)

	for _, c := range []struct {
		url, body, host, origin string
		status                  int
		answer                  string
	}{
		{url: url, status: 200, answer: "<title>"},
		{url: root, status: 403},
		{url: root + "guess/source", body: "{}", status: 403},
		{url: url, host: "attacker.test", status: 403},
		{url: url + "source", body: "{}", origin: "http://attacker.test", status: 403},
		{url: url + "source", body: "{}", origin: "null", status: 403},
		{url: url + "source", body: "{}", origin: strings.TrimSuffix(root, "/"), status: 200, answer: "example.ts"},
		{url: url + "tree", body: `{"text": "` + strings.Repeat("a", int(maxRequest)) + `"}`, status: 413},
		{url: url + "tree", body: "{", status: 400},
		{url: url + "node", body: `{"index": 9}`, status: 422},
		{url: url + "query", body: `{"text": "'🍵'; b", "query": "Identifier"}`, status: 200, answer: "[[6,7]]"},
		{url: url + "query", body: `{"text": "1; 'a'", "query": "ExpressionStatement > :type(string)"}`, status: 200, answer: "[[3,6]]"},
		{
			url: url + "query", body: `{"text": "f(1); f('🍵', a); f(a)", "query": ":code('f($_, $A)')", "where": ["A is Identifier"]}`,
			status: 200, answer: `"names":["A"],"captures":[14,15]`,
		},
		{
			url: url + "query", body: `{"text": "-1; -'a'", "query": "-$A", "pattern": true, "where": ["A: string"]}`,
			status: 200, answer: `"ranges":[[4,8]]`,
		},
		{url: url + "excerpt", body: `{"text": "a"}`, status: 200, answer: `"parents":[-1,0,1,0]`},
		{url: url + "type", body: `{"text": "[1]", "index": 2}`, status: 200, answer: `"number[]"`},
		{url: url + "type", body: `{"text": "[1]", "index": 1}`, status: 200, answer: `""`},
		{url: url + "tree", body: `{"text": "a; b"}`, status: 200, answer: `"parents":[-1,0,1,0,3,0]`},
		{url: url + "query", body: `{"version": 1000, "query": "Identifier"}`, status: 409},
	} {
		method := http.MethodPost
		if c.body == "" {
			method = http.MethodGet
		}
		request, err := http.NewRequestWithContext(ctx, method, c.url, strings.NewReader(c.body))
		fixture.Check(t, err)
		request.Host = c.host
		request.Header.Set("Origin", c.origin)
		response, err := http.DefaultClient.Do(request)
		fixture.Check(t, err)
		answer, _ := io.ReadAll(response.Body)
		fixture.Check(t, response.Body.Close())
		if response.StatusCode != c.status || !strings.Contains(string(answer), c.answer) {
			t.Errorf("%s %.60s: %d %.200s", c.url, c.body, response.StatusCode, answer)
		}
	}
	stop()
	fixture.Check(t, <-done)
}

func TestAVersionStandsOnlyForItsOwnText(t *testing.T) {
	document := NewDocument(nil, nil)
	versionOf := func(text string) int {
		answer, err := document.tree(t.Context(), request{Text: text})
		fixture.Check(t, err)
		return answer.(*treeAnswer).Version
	}
	earlier := versionOf("a")
	later := versionOf("b; c")

	// An excerpt is no new version.
	_, err := document.excerpt(t.Context(), request{Text: "d"})
	fixture.Check(t, err)

	answer, err := document.query(t.Context(), request{Version: later, Query: "Identifier"})
	fixture.Check(t, err)
	want.Equal(t, answer.(queryAnswer).Ranges, [][2]int{{0, 1}, {3, 4}})

	_, err = document.query(t.Context(), request{Version: earlier, Query: "Identifier"})
	want.Equal(t, errors.Is(err, errVersionIsGone), true)
}

func TestALongFileIsSearchedInShares(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	const line, lines = "/** {@link f} */ f(a); g();\n", 12_000
	asked := request{Text: strings.Repeat(line, lines), Query: `:code("f($A)"), :code("g()"), Identifier[text=f]`}
	result, err := NewDocument(nil, nil).query(t.Context(), asked)
	fixture.Check(t, err)

	answer := result.(queryAnswer)
	want.Equal(t, answer.Count, 3*lines)
	want.Equal(t, len(answer.Ranges), maxMatches)
	want.Equal(t, len(answer.Captures), 2*maxMatches)
	for i := 0; i+2 < maxMatches; i += 3 {
		f := i/3*len(line) + strings.Index(line, "f(")
		want.Equal(t, answer.Ranges[i:i+3], [][2]int{{f, f + 4}, {f, f + 1}, {f + 6, f + 9}})
		want.Equal(t, answer.Captures[2*i:2*i+4], []int{f + 2, f + 3, absent, absent})
	}
}

func TestEachSelectorFindsItsNode(t *testing.T) {
	for _, sample := range fixture.Samples(t) {
		file := fixture.Parse(t, sample.Name, sample.Text)
		for n := range ast.All[ast.Node](file) {
			selector := describe(file, n).Selector
			if _, ok := query.MustSelector(selector).Match(n); !ok {
				t.Errorf("%s misses the %s at %s", selector, n.Kind(), file.Position(n.Start()))
			}
		}
	}
}
