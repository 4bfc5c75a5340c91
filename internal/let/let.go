// Package let computes text for templates and messages, with TypeScript expressions over the captures of a match.
//
// The expressions are checked here, by a parse alone, so that a mistake shows before any file is read. They run in
// V8, in assets/src/scripts/let.ts, with one call for all the matches of a file.
package let

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/match"
)

// A Definition gives a name to an expression.
type Definition struct {
	Name       string
	Expression string
}

// Parse reads the likes of "P = M.slice(3)".
func Parse(text string) (Definition, error) {
	name, expression, ok := strings.Cut(text, "=")
	if !ok {
		return Definition{}, fmt.Errorf("%q defines no name; write a name, = and an expression, "+
			"such as 'P = M.slice(3)'", text)
	}
	return Definition{Name: strings.TrimSpace(name), Expression: expression}, nil
}

// A Set is the definitions for one query. The nil Set has none.
type Set struct {
	query   *match.Query
	ordered []Definition        // each after those that it reads
	reads   map[string][]string // the captures that each name depends on
	mapped  map[string]string   // the name that each only maps, or ""
}

// Compile checks definitions, which may come in any order. Without any, it returns nil.
func Compile(definitions []Definition, q *match.Query, parse match.Parse) (*Set, error) {
	if len(definitions) == 0 {
		return nil, nil
	}

	byName := map[string]Definition{}
	for _, d := range definitions {
		d.Name = strings.TrimLeft(d.Name, "$")
		d.Expression = strings.TrimSpace(d.Expression)
		if err := checkName(d.Name, byName, q); err != nil {
			return nil, err
		}
		byName[d.Name] = d
	}

	set := &Set{query: q, reads: map[string][]string{}, mapped: map[string]string{}}
	uses := map[string][]string{}
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		expression, err := parseExpression(byName[name], parse)
		if err != nil {
			return nil, err
		}
		set.mapped[name] = mappedName(expression)
		used := namesIn(expression)
		if err := checkUses(name, used, byName, q); err != nil {
			return nil, err
		}
		uses[name] = used
	}

	return set, set.order(byName, uses)
}

func checkName(name string, earlier map[string]Definition, q *match.Query) error {
	_, isDefined := earlier[name]
	switch {
	case !match.IsName(name):
		return fmt.Errorf("let cannot define %q; choose a name in capitals, such as NEW_NAME", name)
	case isDefined:
		return fmt.Errorf("let defines %s twice; rename one", name)
	case q.Captures(name) || name == match.WholeMatch:
		return fmt.Errorf("let defines %s, which is a capture already; choose another name", name)
	}
	return nil
}

func checkUses(name string, used []string, defined map[string]Definition, q *match.Query) error {
	for _, other := range used {
		bare := strings.TrimLeft(other, "$")
		_, isDefined := defined[bare]
		switch {
		case !isDefined && !q.Captures(bare) && bare != match.WholeMatch:
			return q.Unknown("the expression for "+name, bare, slices.Sorted(maps.Keys(defined))...)
		case bare != other:
			return fmt.Errorf("the expression for %s has %s; there a capture has no dollar sign, so write %s",
				name, other, bare)
		}
	}
	return nil
}

// order adds each definition to the set after those that it uses.
func (s *Set) order(byName map[string]Definition, uses map[string][]string) error {
	waiting := slices.Sorted(maps.Keys(byName))
	isWaiting := func(name string) bool { return slices.Contains(waiting, name) }
	for len(waiting) > 0 {
		next := slices.IndexFunc(waiting, func(name string) bool { return !slices.ContainsFunc(uses[name], isWaiting) })
		if next < 0 {
			names := strings.Join(waiting, ", ")
			return errors.New("let defines a name by itself, among " + names + "; compute it from the captures")
		}

		name := waiting[next]
		waiting = slices.Delete(waiting, next, next+1)
		s.reads[name] = s.capturesBehind(uses[name])
		s.ordered = append(s.ordered, byName[name])
	}
	return nil
}

// capturesBehind returns the captures that some names are, or are computed from.
func (s *Set) capturesBehind(names []string) []string {
	var captures []string
	for _, name := range names {
		if s.Has(name) {
			captures = append(captures, s.reads[name]...)
		} else {
			captures = append(captures, name)
		}
	}
	slices.Sort(captures)
	return slices.Compact(captures)
}

// Has reports whether the set defines a name.
func (s *Set) Has(name string) bool {
	if s == nil {
		return false
	}
	_, ok := s.reads[name]
	return ok
}

// OnlyMaps reports whether a name is computed from a capture by calls of map alone, which keep the order.
func (s *Set) OnlyMaps(name string) bool {
	for s.Has(name) {
		name = s.mapped[name]
	}
	return s.query.Captures(name)
}

// Names returns those that the set defines, in order.
func (s *Set) Names() []string {
	if s == nil {
		return nil
	}
	return slices.Sorted(maps.Keys(s.reads))
}

// Reads returns the captures from which a name is computed, in order. The whole match counts as one.
func (s *Set) Reads(name string) []string {
	if s == nil {
		return nil
	}
	return s.reads[name]
}
