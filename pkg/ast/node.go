package ast

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/tree/hidden"
	"github.com/tsast/tsast/internal/tree/schema"
)

// A Node is any node of a tree. One built from a struct literal has no range, flags or parent.
type Node interface {
	Kind() Kind
	// Pos returns the offset at which the white space and comments before the node begin.
	Pos() int
	// Start returns the offset of the node's first token.
	Start() int
	// End returns the offset just after the node.
	End() int
	Flags() NodeFlags
	// Parent returns the node that holds this one, or nil for a [SourceFile].
	Parent() Node

	header() *hidden.Header[Node]
	// pushChildren appends the children, last first, without the doc comments.
	pushChildren(stack []Node) []Node
	docs() []*JSDoc
}

// node is the first field of every node. Package wire relies on that.
type node struct{ h hidden.Header[Node] }

func (n *node) Pos() int                         { return int(n.h.Pos) }
func (n *node) Start() int                       { return int(n.h.Start) }
func (n *node) End() int                         { return int(n.h.End) }
func (n *node) Flags() NodeFlags                 { return NodeFlags(n.h.Flags) }
func (n *node) Parent() Node                     { return n.h.Parent }
func (n *node) header() *hidden.Header[Node]     { return &n.h }
func (n *node) pushChildren(stack []Node) []Node { return stack }
func (n *node) docs() []*JSDoc                   { return nil }

func pushList[T Node](stack []Node, list []T) []Node {
	for i := len(list) - 1; i >= 0; i-- {
		stack = append(stack, list[i])
	}
	return stack
}

func is[T any](n any) bool {
	_, ok := n.(T)
	return ok
}

func describe(n Node) *schema.Kind { return &schema.Kinds[n.Kind()] }

// A Kind is the compiler's SyntaxKind. The numbers change with the compiler's version, so store names.
type Kind uint16

// String returns the kind's name, such as "VariableStatement".
func (k Kind) String() string {
	if int(k) < len(schema.Kinds) && schema.Kinds[k].Name != "" {
		return schema.Kinds[k].Name
	}
	return "Kind(" + strconv.Itoa(int(k)) + ")"
}

// MarshalText returns the kind's name.
func (k Kind) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// UnmarshalText sets k to the kind of that name.
func (k *Kind) UnmarshalText(name []byte) error {
	kind, ok := schema.KindNamed(string(name))
	if !ok {
		return fmt.Errorf("unknown kind %q", name)
	}
	*k = Kind(kind)
	return nil
}

// NodeFlags is a set of the Flag constants.
type NodeFlags uint32

// String returns the names of the flags, such as "Const|Ambient".
func (f NodeFlags) String() string { return strings.Join(schema.NodeFlagsNames.Of(uint32(f)), "|") }

// TokenFlags is a set of the TokenFlag constants, which say how a literal is spelt.
type TokenFlags uint32

// String returns the names of the flags, such as "HexSpecifier|ContainsSeparator".
func (f TokenFlags) String() string { return strings.Join(schema.TokenFlagsNames.Of(uint32(f)), "|") }
