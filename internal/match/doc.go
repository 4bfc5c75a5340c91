// Package match compiles selectors and code patterns, and runs them on Go trees. It is the engine
// behind package query, and behind the searches of package types, which add a [Meet].
// docs/queries.md has the syntax of both.
//
// [Compile] gives a [Query], which is a tree of parts. A pattern is one part, whether it stands alone or in a selector.
//
//	compile.go     from text to a query
//	where.go       conditions on captures
//	part.go        the parts, and their tests
//	names.go       which parts have metavariables in common
//	query.go       a query, and its matches
//	search.go      one query on one tree
//	events.go      many selectors in one walk, for the linter
//	conditions.go  the questions that only the checker can answer
//	words.go       the words that a file needs, by which it is skipped without a parse
//
// # Selectors
//
// A selector compiles to parts as it is read. Each piece of its syntax has a file:
//
//	selector.go              A, B and A > B, and the compounds of which they are made
//	selector_combinators.go  how A B, A > B, A + B and A ~ B move through the tree
//	selector_classes.go      :has(A), :first-child and every other class; a new one goes here
//	selector_code.go         :code("f($A)")
//	selector_formula.go      the 2n+1 of :nth-child
//	selector_field.go        .body
//	selector_attribute.go    [name.text="a"]
//	selector_path.go         the name.text in that
//	selector_scanner.go      names, strings and regular expressions
//
// # Patterns
//
// A pattern is code, which the compiler parses. It takes these steps:
//
//	pattern_reading.go  the code becomes nodes, perhaps in several ways
//	pattern.go          the nodes become templates
//	pattern_holes.go    the metavariables among them become holes
//	pattern_attempt.go  the templates are matched against a node
//	pattern_binding.go  what a metavariable stands for meanwhile
//	pattern_equal.go    code is compared, whatever its layout
//	pattern_hash.go     equal code gets one number
//
// # Captures across patterns
//
//	solver.go      finding captures with which all parts hold
//	verdict.go     what is remembered of a part at a node
//	candidates.go  the ancestors, siblings and descendants that are worth a try
//	witnesses.go   the patterns by which those are found
//	numbering.go   the nodes of a file in pre-order
//	lane.go        sorted nodes, in which a binary search replaces a walk
//
// # Explanations
//
//	explain_reading.go  how a query was read
//	explain.go          the nodes that nearly match, and why they do not
//	explain_pattern.go  the same for a pattern
//	explain_words.go    code in a sentence
package match
