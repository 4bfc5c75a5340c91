// Package ast declares the syntax trees of TypeScript and JavaScript, as the TypeScript compiler
// builds them. Package parser makes them; this package builds without cgo.
//
// There is one struct for each kind of node, with the compiler's names for kinds and fields, so the
// compiler's documentation carries over. A field has the narrowest type that the parser can put
// there, even in broken code. Unions of kinds, such as [Expression], are sealed interfaces.
//
// A tree is a plain Go value that is safe for concurrent reads. Do not change a parsed tree. No
// function here recurses, so trees of any depth are fine.
//
// # Finding nodes
//
// [All] yields the nodes of one type. [Inspect] and [Walk] visit every node, and a [Cursor] moves
// from one node to its neighbours. [NameOf], [IsExported], [IsConst], [HasModifier] and [Docs]
// answer the common questions.
//
// # Positions and text
//
// Offsets count bytes of [SourceFile.Text]. Lines and columns are those that tsc prints: they start
// at 1, and a column counts UTF-16 units.
//
// A JavaScript string can hold half of a surrogate pair, as "\uD83C" does. In a Text field that is
// the three bytes which UTF-8 would give the surrogate, so different strings stay different.
package ast
