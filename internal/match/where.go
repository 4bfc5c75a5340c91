package match

// A query can be narrowed by conditions on its captures: "A: Date" by a type, and "A is Identifier" by a selector.
//
// Most concern only the capture's own nodes, and are tested as soon as a pattern binds it. One whose selector has
// metavariables concerns other captures too, and becomes a part of the whole query.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
)

// conditionHead matches the "A is" or the "A:" of a condition. Its groups are the name, and the sign after it.
var conditionHead = lazy.Regexp(`^\s*\$*(\w+)(\s+is\b|\s*:)`)

// A narrowing is one condition.
type narrowing struct {
	text    string // as written
	capture string
	*part
}

// narrow adds conditions to the query.
func (c *compiler) narrow(conditions []string) error {
	var waiting []narrowing
	for _, text := range conditions {
		condition, err := c.readCondition(text)
		if err != nil {
			return err
		}
		waiting = append(waiting, condition)
	}

	// One condition may capture what another narrows, in whatever order they come.
	q := c.query
	narrowsMatch := !slices.ContainsFunc(c.patterns, func(p *pattern) bool { return p.names()[WholeMatch] })
	isReady := func(condition narrowing) bool {
		return q.Captures(condition.capture) || condition.capture == WholeMatch && narrowsMatch
	}
	for len(waiting) > 0 {
		next := slices.IndexFunc(waiting, isReady)
		if next < 0 {
			return q.nothingToNarrow(waiting[0])
		}
		c.add(waiting[next])
		waiting = slices.Delete(waiting, next, next+1)
	}
	return nil
}

// nothingToNarrow returns the error for a condition on a name that is no capture.
func (q *Query) nothingToNarrow(condition narrowing) error {
	user := fmt.Sprintf("the condition %q", condition.text)
	if q.whole.names.mentioned[condition.capture] {
		return q.Unknown(user, condition.capture)
	}
	return fmt.Errorf("the query has no metavariable $%s for %s; %s", condition.capture, user, q.describeKnownNames())
}

func (c *compiler) readCondition(text string) (narrowing, error) {
	head := conditionHead().FindStringSubmatch(text)
	if head == nil || strings.TrimSpace(text[len(head[0]):]) == "" {
		return narrowing{}, fmt.Errorf("%q is not a condition; "+
			"write a metavariable and a type, such as 'A: Date', or a selector, such as 'A is Identifier'", text)
	}

	condition := narrowing{text: strings.TrimSpace(text), capture: head[1]}
	if strings.HasSuffix(head[2], ":") {
		wantedType := text[len(head[0]):]
		condition.part = c.meets(Condition{Type: wantedType})
		condition.part.text = ":type(" + strings.TrimSpace(wantedType) + ")"
		return condition, nil
	}

	selector, err := c.selector(text, len(head[0]), "")
	if err != nil {
		return narrowing{}, err
	}
	collectNames(selector)
	condition.part = selector
	return condition, nil
}

// add makes a condition part of the query.
func (c *compiler) add(condition narrowing) {
	q := c.query
	name := condition.capture
	if !q.Captures(name) {
		q.whole = allOf(q.whole, condition.part)
		collectNames(q.whole)
		return
	}

	// The condition holds for a capture that is absent or empty.
	alwaysHasNode := q.whole.names.certain[name] && !slices.ContainsFunc(c.patterns, func(p *pattern) bool {
		return p.capturesList(name)
	})
	if alwaysHasNode {
		q.words = append(q.words, condition.words...)
	}

	if len(condition.names.mentioned) == 0 {
		q.narrowing = append(q.narrowing, condition)
		return
	}

	tied := onCapture(name, condition.part)
	collectNames(tied)
	tied.names.mentioned = tied.names.mentioned.union(nameSet{name: true})
	if !alwaysHasNode {
		tied.names.certain = nil
	}
	q.whole = allOf(q.whole, tied)
	collectNames(q.whole)
}
