package match

// The pseudo-classes of selectors, such as :has(A) and :first-child.
//
// To add one, give it a line in classes, and a method here that returns its part: a test for a node, and
// the kinds that can pass it. The part may have words only if every match needs them. Then describe the
// class in docs/queries.md, and add an example to selector_test.go.

import (
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

// A class is a pseudo-class.
type class struct {
	name         string // in lower case, without the colon
	hasArguments bool
	// compile reads the arguments, without the brackets around them.
	compile func(*selectorParser) *part
}

// classes lists every class. Go would refuse a variable here, because :has and the like lead back to it.
func classes() []class {
	return []class{
		// Other selectors.
		{name: "has", hasArguments: true, compile: (*selectorParser).has},
		{name: "not", hasArguments: true, compile: (*selectorParser).not},
		{name: "is", hasArguments: true, compile: (*selectorParser).is},
		{name: "matches", hasArguments: true, compile: (*selectorParser).is},

		// A pattern.
		{name: "code", hasArguments: true, compile: (*selectorParser).code},

		// Places in a list.
		{name: "first-child", compile: (*selectorParser).firstChild},
		{name: "last-child", compile: (*selectorParser).lastChild},
		{name: "only-child", compile: (*selectorParser).onlyChild},
		{name: "nth-child", hasArguments: true, compile: (*selectorParser).nthChild},
		{name: "nth-last-child", hasArguments: true, compile: (*selectorParser).nthLastChild},

		// The groups of kinds that ESLint has.
		{name: "function", compile: ofCategory("FunctionLikeDeclaration")},
		{name: "expression", compile: ofCategory("Expression")},
		{name: "statement", compile: ofCategory("Statement")},
		{name: "declaration", compile: ofKindsEndingIn("Declaration")},
		{name: "pattern", compile: ofKindsEndingIn("Pattern")},

		// Questions for the checker.
		{name: "type", hasArguments: true, compile: (*selectorParser).hasType},
		{name: "refers", hasArguments: true, compile: (*selectorParser).refers},
	}
}

// class reads what follows a ":".
func (p *selectorParser) class() *part {
	class := p.className()
	if !class.hasArguments {
		return class.compile(p)
	}

	p.expect("(")
	compiled := class.compile(p)
	p.expect(")")
	return compiled
}

// className reads the name of a class, in any case, and returns that class.
func (p *selectorParser) className() class {
	start := p.offset
	name := p.read(namePattern(), "a pseudo-class")

	var known []string
	for _, class := range classes() {
		if class.name == strings.ToLower(name) {
			return class
		}
		known = append(known, class.name)
	}
	panic(p.errorAt(start, "unknown pseudo-class %q; did you mean :%s?", name, nearest(name, known)))
}

// has compiles :has(A, > B).
func (p *selectorParser) has() *part { return p.list(p.relative) }

// is compiles :is(A, B).
func (p *selectorParser) is() *part { return p.list(p.complex) }

// not compiles :not(A, B).
func (p *selectorParser) not() *part { return negationOf(p.list(p.complex)) }

func (p *selectorParser) firstChild() *part {
	return placed(func(index, _ int) bool { return index == 0 })
}

func (p *selectorParser) lastChild() *part {
	return placed(func(index, length int) bool { return index == length-1 })
}

func (p *selectorParser) onlyChild() *part {
	return placed(func(_, length int) bool { return length == 1 })
}

// nthChild compiles :nth-child(2n+1).
func (p *selectorParser) nthChild() *part {
	places := p.formula()
	return placed(func(index, _ int) bool { return places.includes(index + 1) })
}

// nthLastChild compiles :nth-last-child(2n+1).
func (p *selectorParser) nthLastChild() *part {
	places := p.formula()
	return placed(func(index, length int) bool { return places.includes(length - index) })
}

// placed tests a node's place in its list. A node that is in no list has none.
func placed(holds func(index, length int) bool) *part {
	isPlaced := func(n ast.Node, _ *search) bool {
		list, index := listOf(n)
		return index >= 0 && holds(index, list.Len())
	}
	return &part{test: isPlaced, kinds: anyKind()}
}

// ofCategory returns the compile function of a class that stands for a category of nodes.
func ofCategory(name string) func(*selectorParser) *part {
	return func(*selectorParser) *part { return ofKinds(kindsNamed(name)) }
}

// ofKindsEndingIn returns the compile function of a class that stands for the kinds with a suffix.
func ofKindsEndingIn(suffix string) func(*selectorParser) *part {
	hasSuffix := func(kind string) bool { return strings.HasSuffix(kind, suffix) }
	return func(*selectorParser) *part { return ofKinds(kindsWhere(hasSuffix)) }
}

// hasType compiles :type(Date).
func (p *selectorParser) hasType() *part {
	wanted := p.argumentText()
	if wanted == "" {
		p.failAt(p.offset, "expected a type")
	}
	return p.meets(Condition{Type: wanted})
}

// refers compiles :refers("rxjs", map).
func (p *selectorParser) refers() *part {
	p.skipSpace()
	module := p.value()
	p.expect(",")
	p.skipSpace()
	export := p.value()
	return p.meets(Condition{Module: module, Export: export})
}
