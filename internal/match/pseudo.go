package match

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

var pseudoClasses = []string{
	"has", "not", "is", "matches", "first-child", "last-child", "only-child", "nth-child", "nth-last-child",
	"function", "expression", "statement", "declaration", "pattern", "type", "refers",
}

func (p *selectorParser) pseudoClass() compiled {
	from := p.at
	switch name := p.read(namePattern, "a pseudo-class"); strings.ToLower(name) {
	case "is", "matches":
		return p.arguments(func() compiled { return p.list(p.complex) })
	case "has":
		return p.arguments(func() compiled { return p.list(p.relative) })
	case "not":
		inner := p.arguments(func() compiled { return p.list(p.complex) })
		return compiled{kinds: anyKind(), test: func(n ast.Node, r *run) bool { return !inner.test(n, r) }}
	case "first-child":
		return placed(func(index, _ int) bool { return index == 0 })
	case "last-child":
		return placed(func(index, length int) bool { return index == length-1 })
	case "only-child":
		return placed(func(_, length int) bool { return length == 1 })
	case "nth-child":
		return p.arguments(func() compiled { return p.nth(false) })
	case "nth-last-child":
		return p.arguments(func() compiled { return p.nth(true) })
	case "function":
		return ofKinds(kindsNamed("FunctionLikeDeclaration"))
	case "expression", "statement":
		return ofKinds(kindsNamed(name))
	case "declaration":
		return ofKinds(kindsWhere(func(kind string) bool { return strings.HasSuffix(kind, "Declaration") }))
	case "pattern":
		return ofKinds(kindsWhere(func(kind string) bool { return strings.HasSuffix(kind, "Pattern") }))
	case "type":
		return p.arguments(func() compiled {
			condition := Condition{Type: p.balanced()}
			if condition.Type == "" {
				p.failAt(p.at, "expected a type")
			}
			return p.condition(condition)
		})
	case "refers":
		return p.arguments(func() compiled {
			p.space()
			module := p.value()
			p.expect(",")
			p.space()
			return p.condition(Condition{Module: module, Export: p.value()})
		})
	default:
		p.failAt(from, "unknown pseudo-class %q; did you mean :%s?", name, nearest(name, pseudoClasses))
		return compiled{}
	}
}

func (p *selectorParser) arguments(read func() compiled) compiled {
	p.expect("(")
	c := read()
	p.expect(")")
	return c
}

func ofKinds(kinds kindSet) compiled {
	return compiled{kinds: kinds, test: func(ast.Node, *run) bool { return true }}
}

func (p *selectorParser) condition(condition Condition) compiled {
	index := len(p.query.Conditions)
	p.query.Conditions = append(p.query.Conditions, condition)
	return compiled{kinds: anyKind(), test: func(n ast.Node, r *run) bool { return r.oracle(n, index) }}
}

// placed tests a node's place in its list. A node that is in no list has none.
func placed(holds func(index, length int) bool) compiled {
	return compiled{kinds: anyKind(), test: func(n ast.Node, _ *run) bool {
		list, index := listOf(n)
		return index >= 0 && holds(index, list.Len())
	}}
}

var formula = regexp.MustCompile(`^(?:([+-]?)(\d{0,9})n([+-]\d{1,9})?|\+?(\d{1,9}))$`)

// nth reads the An+B of CSS.
func (p *selectorParser) nth(fromEnd bool) compiled {
	from := p.at
	parts := formula.FindStringSubmatch(strings.NewReplacer(" ", "", "odd", "2n+1", "even", "2n").Replace(p.balanced()))
	if parts == nil || parts[4] != "" && strings.Trim(parts[4], "0") == "" {
		p.failAt(from, "expected a number from 1, odd, even, or a formula such as 2n+1")
	}
	a, _ := strconv.Atoi(parts[1] + cmp.Or(parts[2], "1"))
	b, _ := strconv.Atoi(parts[3] + parts[4])
	if parts[4] != "" {
		a = 0
	}
	return placed(func(index, length int) bool {
		place := index + 1
		if fromEnd {
			place = length - index
		}
		return place == b || a != 0 && (place-b)%a == 0 && (place-b)/a > 0
	})
}
