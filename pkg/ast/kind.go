package ast

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tsast/tsast/internal/tree/schema"
)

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
