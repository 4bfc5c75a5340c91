package jsonschema

// A named type is described once, under $defs, and referred to everywhere else. Definitions are described in the
// order in which they come up, so each is known by the shortest path from a root.

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/types"
)

// A definition is one of the $defs.
type definition struct {
	name   string
	symbol *types.Symbol // nil for a type that has no name, but contains itself or is large
	first  place         // where it came up
}

type definitions struct {
	queue    []*definition
	names    map[string]bool
	byOrigin map[origin]*definition
	byType   map[*types.Type]*definition

	deepExpansions int
}

// An origin tells definitions apart. Two aliases may have one type, and a generic declaration has many.
type origin struct {
	declaration types.Location
	typ         *types.Type
}

func newDefinitions() definitions {
	return definitions{names: map[string]bool{}, byOrigin: map[origin]*definition{}, byType: map[*types.Type]*definition{}}
}

var pointerEscapes = strings.NewReplacer("~", "~0", "/", "~1")

func (d *definition) reference() schema {
	return schema{{"$ref", "#/$defs/" + url.PathEscape(pointerEscapes.Replace(d.name))}}
}

// define returns the definition of a type under a symbol, which may be nil.
func (g *generator) define(symbol *types.Symbol, at place) *definition {
	key := origin{typ: at.typ}
	if symbol != nil && len(symbol.Declarations) > 0 {
		key.declaration = symbol.Declarations[0]
	}
	if known := g.byOrigin[key]; known != nil {
		return known
	}

	d := &definition{name: g.unusedName(g.nameFor(symbol, at)), symbol: symbol, first: at}
	g.byOrigin[key] = d
	g.queue = append(g.queue, d)
	// Any string is not an Id, but an object type is made for its alias.
	isOwn := slices.Contains([]string{"object", "intersection"}, at.typ.Kind) && at.typ.Text != "{}" && at.typ.Text != "object"
	if g.byType[at.typ] == nil && (symbol == nil || isOwn && !g.hasOtherName(at.typ, symbol)) {
		g.byType[at.typ] = d
	}
	g.checkExpansion(d)
	return d
}

// nameOf returns the user's symbol by whose name a type goes, or nil.
func (g *generator) nameOf(t *types.Type) *types.Symbol {
	if !slices.Contains([]string{"object", "intersection", "union", "enum", "array", "tuple"}, t.Kind) {
		return nil
	}
	symbol := ask(g, t.Symbol)
	if symbol == nil || symbol.BuiltIn || symbol.DeclaredType == nil || symbol.Kind == "member" {
		return nil
	}
	// The type of an enum's object has that enum's symbol too.
	if symbol.DeclaredType != t && len(g.structureOf(t).TypeArguments) == 0 {
		return nil
	}
	return symbol
}

// hasOtherName reports whether a symbol is only a second name for a type, as in type A = B.
func (g *generator) hasOtherName(t *types.Type, symbol *types.Symbol) bool {
	own := g.nameOf(t)
	return own != nil && own.DeclaredType == t && !slices.Equal(own.Declarations, symbol.Declarations)
}

// longestName is that of an instance of a generic type. A longer one goes without its type arguments.
const longestName = 80

func (g *generator) nameFor(symbol *types.Symbol, at place) string {
	switch {
	case at.isExport:
		return at.path
	case symbol != nil && symbol.DeclaredType == at.typ:
		return symbol.Name
	case len(at.typ.Text) <= longestName && !strings.ContainsAny(at.typ.Text, "{("):
		return at.typ.Text
	case symbol != nil:
		return symbol.Name
	}
	return "Unnamed"
}

func (d *definitions) unusedName(wanted string) string {
	name := wanted
	for number := 2; d.names[name]; number++ {
		name = fmt.Sprint(wanted, number)
	}
	d.names[name] = true
	return name
}

// A generic type may lead to new instances of itself this often. As it may lead to several at each step, those that
// are more than a few steps deep are counted too.
const (
	deepestExpansion   = 32
	shallowExpansion   = 4
	mostDeepExpansions = 500
)

// checkExpansion stops the work at a type such as Nest<T> = { next?: Nest<T[]> }.
func (g *generator) checkExpansion(d *definition) {
	instances := 0
	for outer := d.first.within; outer != nil; outer = outer.first.within {
		if outer.symbol == d.symbol {
			instances++
		}
	}
	if instances > shallowExpansion {
		g.deepExpansions++
	}
	if instances > deepestExpansion || g.deepExpansions > mostDeepExpansions {
		g.stopEndless(d.first)
	}
}

func (g *generator) stopEndless(at place) {
	const problem = "%s: %s: the type grows without end, or is too large for a schema; leave a part out with @ignore"
	g.stop(fmt.Errorf(problem, g.request.File, shortened(at.path)))
}

// describeDefinitions returns them all, sorted by name.
func (g *generator) describeDefinitions() schema {
	var all schema
	// The queue grows on the way.
	for i := 0; i < len(g.queue) && g.err == nil; i++ {
		d := g.queue[i]
		all = append(all, keyword{d.name, g.describeDefinition(d)})
	}
	slices.SortFunc(all, func(a, b keyword) int { return strings.Compare(a.name, b.name) })
	return all
}

func (g *generator) describeDefinition(d *definition) schema {
	at := g.asDeclared(place{typ: d.first.typ, path: d.first.path, within: d}, d.symbol)
	described, ok := statedType(d.symbol)
	if !ok {
		described, ok = g.describeAsWritten(at)
	}
	switch {
	case ok:
	case d.symbol != nil && g.hasOtherName(at.typ, d.symbol):
		described = g.describe(at)
	default:
		described = g.describeInPlace(at)
	}
	return g.annotate(described, d.symbol, at)
}
