package match

import (
	"errors"
	"slices"
)

// A Source is a query as its user wrote it.
type Source struct {
	Text      string
	IsPattern bool     // the text is a pattern, and no selector
	Role      string   // how to read the pattern, or those in the selector; "" for the likeliest ways
	Where     []string // conditions on captures, such as "A: Date" and "A is Identifier"
}

// SourceOf returns the source for a selector or a pattern, of which the other is "".
func SourceOf(selector, pattern string, where []string) (Source, error) {
	switch {
	case selector != "" && pattern != "":
		return Source{}, errors.New(`give a selector or a pattern, and not both; a selector can hold one as :code("…")`)
	case selector != "":
		return Source{Text: selector, Where: where}, nil
	}
	return Source{Text: pattern, IsPattern: true, Where: where}, nil
}

// A compiler collects what the pieces of one query have in common.
type compiler struct {
	query    *Query
	parse    Parse
	patterns []*pattern
}

// Compile compiles a query. A fault in a selector or a pattern is a *SyntaxError.
func Compile(source Source, parse Parse) (*Query, error) {
	q := &Query{Source: source.Text, narrowed: source.IsPattern || len(source.Where) > 0}
	c := &compiler{query: q, parse: parse}

	var err error
	if source.IsPattern {
		q.whole, err = c.pattern(source.Text, source.Role)
	} else {
		q.whole, err = c.selector(source.Text, 0, source.Role)
	}
	if err != nil {
		return nil, err
	}
	if source.IsPattern {
		q.pattern = q.whole.pattern
	}

	collectNames(q.whole)
	if err := c.narrow(source.Where); err != nil {
		return nil, err
	}
	if err := c.relatePatterns(); err != nil {
		return nil, err
	}
	return q, nil
}

// relatePatterns tells each pattern which of its names matter beyond it.
func (c *compiler) relatePatterns() error {
	q := c.query
	shareNames(q.whole, nil, nil)

	q.lists = nameSet{}
	for _, p := range c.patterns {
		if err := p.relate(q.narrowing); err != nil {
			return err
		}
		for _, h := range slices.Concat(p.holes...) {
			if h.many && h.name != "" {
				q.lists[h.name] = true
			}
		}
	}
	return nil
}
