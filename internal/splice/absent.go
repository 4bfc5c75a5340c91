package splice

import (
	"github.com/tsast/tsast/internal/tree/schema"
	"github.com/tsast/tsast/pkg/ast"
)

// An absentList says where a list goes that a node does not have at all, and what goes around it.
type absentList struct {
	at          int
	open, close string
	order       order
}

func (p *Plan) absentList(owner ast.Node, name string) *absentList {
	switch name {
	case "jsDoc":
		if p.startsLine(owner.Start()) {
			return &absentList{owner.Start(), "", p.newLine(owner.Start()), docOrder}
		}
		return &absentList{owner.Start(), "", " ", docOrder}
	case "arguments":
		return &absentList{owner.End(), "(", ")", trailingOrder}
	case "heritageClauses":
		if brace, ok := p.bracketOf(owner, "members"); ok {
			return &absentList{previousToken(p.SourceFile, brace), " ", "", trailingOrder}
		}
	case "typeArguments", "typeParameters":
		if at, ok := p.placeForTypes(owner, name); ok {
			return &absentList{at, "<", ">", typesOrder}
		}
	}
	p.Refuse(owner, "this %s has no place for %q as it is written; replace the node", owner.Kind(), name)
	return &absentList{}
}

// bracketOf returns the offset of the bracket that opens one of a node's lists.
func (f *File) bracketOf(owner ast.Node, name string) (int, bool) {
	r, ok := ast.ListRangeOf(owner, name)
	isBracket := ok && r.Pos > owner.Start() && (f.Text[r.Pos-1] == '(' || f.Text[r.Pos-1] == '{')
	return r.Pos - 1, isBracket
}

// placeForTypes returns where type arguments or type parameters go: before the round bracket, or else after the name.
func (f *File) placeForTypes(owner ast.Node, name string) (int, bool) {
	kind := &schema.Kinds[owner.Kind()]
	if kind.Field("parameters") != nil {
		return f.bracketOf(owner, "parameters")
	}
	if at, ok := f.bracketOf(owner, "arguments"); ok {
		return at, true
	}
	if is[*ast.ImportType](owner) {
		return owner.End(), true
	}
	for i := kind.Index(name) - 1; i >= 0; i-- {
		if field := &kind.Fields[i]; field.Shape == schema.Child && !field.Of(owner).IsNil() {
			return field.Of(owner).Interface().(ast.Node).End(), true
		}
	}
	return 0, false
}
