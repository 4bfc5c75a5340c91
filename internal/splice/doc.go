// Package splice changes parts of a file's text and keeps all other bytes. It is the work behind packages edit and
// codemod, and behind the fixes of package lint.
//
// # The method
//
// Pasting text is not enough. To rewrite half($X) as $X / 2 in
//
//	const r = half(a + 6);
//
// takes brackets that neither the pattern nor the template has. This package holds no second grammar to tell it so.
// Each new piece of code says what it has to parse as; the result is parsed, and a piece that came out as something
// else gets brackets, braces or a semicolon. Here a + 6 has to be one expression. In a + 6 / 2 no node has its range,
// so it becomes (a + 6). All pieces are judged in the same parse, so any number of edits takes only a few parses.
//
// A change has two halves. A [Plan], [File.Replace] or [File.Rewrite] makes edits, and parses nothing. Then
// [File.Apply] turns the edits into the new text, or refuses them.
//
// # Code and edits
//
// [Code] is a tree of pieces of text. A piece is kept, if it is a range of the file; new, if it is to take the file's
// line ends and indentation; or raw, if it is written as it is. A row is pieces one after the other. An [Edit] puts
// code in the place of a range of the file.
//
// A guard on some code says which nodes fit there, and what mends the code if none does. An item is a statement or a
// member. A boundary is a guard without text that has to lie between two items; a semicolon mends it.
//
//	file.go    a file, and ranges of its text
//	code.go    the pieces
//	edit.go    edits, their order, and the one that replaces a node
//	guard.go   what code has to parse as in each kind of place
//	chains.go  the rules of optional chains, which a parse does not show
//
// # Applying edits
//
// A trial is one parse of the result, in which each guard is judged. To settle code is to try and mend it until all
// guards hold. Then the result must have no new syntax error, and the code around the edits must still be the old tree.
//
//	apply.go      these steps in order
//	rendering.go  from code to text
//	trial.go      judging the guards
//	settle.go     mending, and taking needless brackets away again
//	verify.go     the code around the edits
//	body.go       whether braces are a block or an object
//	grammar.go    syntax errors that the parser lets pass
//	prologue.go   "use strict" and the like
//	sections.go   a large file, part by part
//
// # Inserting and deleting
//
// Which commas a list needs depends on all its changes, so a [Plan] collects them first. Each old element has a slot,
// which knows whether the element is deleted and what comes before and after it. A sign is punctuation, or a keyword
// that serves as such.
//
//	plan.go       collecting changes
//	delete.go     what goes with a deleted node
//	list.go       lists that have elements
//	emptylist.go  lists that are empty or absent
//	modifiers.go  modifiers, which have a legal order
//	reuse.go      old nodes and their comments inside new code
//
// # Rewriting by template
//
// A [Template] has a form for each way to parse it, and a form has a hole for each metavariable. A site is a match
// with the matches inside it. A filling is a form with one site's captures in its holes.
//
// A gap is the white space and the comments before a token. To keep those of a match, a carrier pairs the template's
// tokens with the match's. An atom is a range that counts as one token there, such as a capture.
//
//	template.go         the readings of a template
//	form.go             one reading, and its holes
//	rewrite.go          from matches to edits
//	fill.go             the code for one site
//	captures.go         a capture in its hole
//	computed.go         a computed text in its hole
//	computed_fit.go     whether that text is code there
//	computed_string.go  a computed text in a string
//	computed_jsx.go     a computed text between tags
//	computed_list.go    a computed list, and what lay between the nodes that it comes from
//	strings.go          captures that enter or leave a string
//	jsx.go              captures that enter or leave JSX
//	jsxspace.go         the white space that JSX shows
//	unmentioned.go      modifiers that the pattern let pass
//	async.go            the async among those, which follows a body
//	async_holes.go      what a hole has of that body
//	tokens.go           splitting code into tokens
//	atoms.go            the tokens of a match
//	pair.go             which token takes the place of which
//	carry.go            which gaps stay, and where the other comments go
//	gaps.go             writing the gaps
//
// # Shared by all
//
// A directive is a comment that tells a tool about a line, such as @ts-expect-error. An annotation tells a bundler
// about a call, such as #__PURE__.
//
//	nodes.go       questions about nodes
//	functions.go   questions about functions
//	layout.go      lines, blanks and indentation
//	comments.go    the kinds of comments, and which belong to a node
//	directives.go  keeping directives with their code
//	options.go     limits
package splice
