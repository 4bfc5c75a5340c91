package match_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/pkg/ast"
)

// A fakeChecker gives a node the type T if its code starts with T, and keeps what it is asked.
type fakeChecker struct{ batches [][]string }

func (c *fakeChecker) meet(nodes []ast.Node, condition match.Condition) ([]bool, error) {
	texts := sourceTexts(nodes)
	c.batches = append(c.batches, texts)

	var met []bool
	for _, text := range texts {
		met = append(met, strings.HasPrefix(text, strings.TrimSpace(condition.Type)))
	}
	return met, nil
}

// find returns the code of each match.
func (c *fakeChecker) find(t *testing.T, q *match.Query, source string) []string {
	t.Helper()
	matches, err := q.Find(t.Context(), fixture.Parse(t, "a.ts", source), c.meet)
	fixture.Check(t, err)

	var texts []string
	for _, m := range matches {
		texts = append(texts, source[m.Start:m.End])
	}
	return texts
}

func TestSelectorsListTheirConditions(t *testing.T) {
	q := selector(t, `:type( (a: ")") => void ):refers("rxjs", map)`)
	want.Equal(t, q.Conditions, []match.Condition{
		{Type: `(a: ")") => void`},
		{Module: "rxjs", Export: "map"},
	})
}

func TestTheCheckerIsAskedLastAndInOneBatch(t *testing.T) {
	var checker fakeChecker
	q := selector(t, "Identifier:type(date).arguments")
	want.Equal(t, checker.find(t, q, "f(date1, other); g(date2)"), []string{"date1", "date2"})
	want.Equal(t, checker.batches, [][]string{{"date1", "other", "date2"}})
}

// narrowed compiles a pattern with conditions.
func narrowed(t *testing.T, code string, conditions ...string) (*match.Query, error) {
	return match.Compile(match.Source{Text: code, IsPattern: true, Where: conditions}, parserOf(t))
}

func TestAnAnswerCanRaiseMoreQuestions(t *testing.T) {
	var checker fakeChecker
	q, err := narrowed(t, "$A - $B", "A: date", "$B: time")
	fixture.Check(t, err)

	want.Equal(t, checker.find(t, q, "date1 - time1; date2 - x; y - time2"), []string{"date1 - time1"})
	want.Equal(t, checker.batches, [][]string{{"date1", "date2", "y"}, {"time1", "x"}})
}

func TestAConditionOnAListConcernsEachNode(t *testing.T) {
	var checker fakeChecker
	q, err := narrowed(t, "f($$$ALL)", "ALL: date")
	fixture.Check(t, err)
	want.Equal(t, checker.find(t, q, "f(date1, date2); f(date1, x); f()"), []string{"f(date1, date2)", "f()"})
}

func TestTheCheckerIsAskedOnlyWhereTheRestOfAComposedQueryHolds(t *testing.T) {
	var checker fakeChecker
	source := match.Source{Text: `IfStatement :code("$A.getTime()")`, Where: []string{"A: date"}}
	q, err := match.Compile(source, parserOf(t))
	fixture.Check(t, err)

	found := checker.find(t, q, "date1.getTime(); if (a) { date2.getDay(); date3.getTime(); b.getTime() }")
	want.Equal(t, found, []string{"date3.getTime()"})
	want.Equal(t, checker.batches, [][]string{{"date3", "b"}})
}

func TestBadConditions(t *testing.T) {
	for condition, message := range map[string]string{
		"A":            `"A" is not a condition`,
		"A is":         `"A is" is not a condition`,
		"A:":           `"A:" is not a condition`,
		"A isNot B":    `"A isNot B" is not a condition`,
		"B: Date":      `the query has no metavariable $B for the condition "B: Date"; the known names are $A, $MATCH`,
		"B is *":       `no metavariable $B for the condition "B is *"`,
		"A is Nothing": `at character 6 of "A is Nothing": unknown kind`,
	} {
		_, err := narrowed(t, "f($A)", condition)
		want.Error(t, err, nil, message)
	}
}

func TestFindEndsOnAnError(t *testing.T) {
	file := fixture.Parse(t, "a.ts", "a")

	failure := errors.New("no checker")
	fail := func([]ast.Node, match.Condition) ([]bool, error) { return nil, failure }
	_, err := selector(t, ":type(A)").Find(t.Context(), file, fail)
	want.Error(t, err, failure)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = selector(t, "*").Find(ctx, file, nil)
	want.Error(t, err, context.Canceled)
}
