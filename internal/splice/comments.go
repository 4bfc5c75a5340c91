package splice

import (
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// commentStartingWith compiles an expression for the comments whose words start with one of some alternatives.
func commentStartingWith(alternatives ...string) func() *regexp.Regexp {
	return lazy.Regexp(`^[/*\s]*(` + strings.Join(alternatives, "|") + `)`)
}

// nextLineDirective finds the comments that tell a tool about the line below.
var nextLineDirective = commentStartingWith(
	`@ts-expect-error`,
	`@ts-ignore`,
	`[a-z]+-disable-next-line`,
	`(prettier|biome|dprint|deno-lint|deno-fmt)-ignore(\s|\*|$)`,
	`(istanbul|c8|v8) ignore (next|if|else)`,
	`tslint:disable-next-line`,
	`\$Flow(FixMe|ExpectedError)`,
)

// rangeDirective finds the comments that open or close a stretch of code for a tool.
var rangeDirective = commentStartingWith(
	`[a-z]+-(disable|enable)(\s|\*|$)`,
	`tslint:(disable|enable)([^-]|$)`,
	`[a-z-]+-ignore-(start|end)`,
	`(c8|v8) ignore (start|stop)`,
	`#(end)?region`,
)

// typeTag finds the JSDoc tags that declare a type.
var typeTag = lazy.Regexp(`@(typedef|callback|import)\b`)

// annotation finds /*#__PURE__*/ and the like.
var annotation = lazy.Regexp(`^/\*[\s*]*[#@]__(PURE|NO_SIDE_EFFECTS|INLINE|NOINLINE)__[\s*]*\*/$`)

// governsNextLine reports whether a comment tells a tool about the code below it.
func governsNextLine(comment string) bool { return nextLineDirective().MatchString(comment) }

// governsOwnLine reports whether a comment tells a tool about the line that it ends.
func governsOwnLine(comment string) bool { return strings.Contains(comment, "-disable-line") }

// standsApart reports whether a comment outlives the code beside it: it opens or closes a stretch of code for a tool,
// or declares a type.
func standsApart(comment string) bool {
	return rangeDirective().MatchString(comment) || typeTag().MatchString(comment)
}

// isAnnotation reports whether a comment tells a bundler about the call or the function that follows it.
func isAnnotation(comment string) bool { return annotation().MatchString(comment) }

// isDocOfNode reports whether a comment is a doc comment that describes the node after it.
func isDocOfNode(comment string) bool {
	return strings.HasPrefix(comment, "/**") && !standsApart(comment)
}

func isLineComment(comment string) bool { return strings.HasPrefix(comment, "//") }

// breaksLine reports whether a comment puts the code after it on another line.
func breaksLine(comment string) bool { return isLineComment(comment) || hasLineBreak(comment) }

// endsLineOfCode reports whether a comment is last on its line, and not first.
func (f *File) endsLineOfCode(comment ast.Token) bool {
	return !f.startsLine(comment.Start) && f.endsLine(comment.End)
}

// hasOwnLine reports whether nothing shares a line with a comment.
func (f *File) hasOwnLine(comment ast.Token) bool {
	return f.startsLine(comment.Start) && f.endsLine(comment.End)
}

// isInHeader reports whether a comment addresses the whole file, as a licence does.
func (f *File) isInHeader(comment ast.Token) bool { return comment.Start < f.bodyStart()+len(f.Header) }

// commentAfter returns the index of the first comment that ends after an offset, or the number of comments.
func commentAfter(file *ast.SourceFile, offset int) int {
	return sort.Search(len(file.Comments), func(i int) bool { return file.Comments[i].End > offset })
}

// commentsIn returns those that end in a range.
func (f *File) commentsIn(s span) []ast.Token {
	from := commentAfter(f.SourceFile, s.start)
	to := commentAfter(f.SourceFile, s.end)
	return f.Comments[from:max(from, to)]
}

// afterComments returns the end of the comments that follow an offset on its line.
func (f *File) afterComments(offset int) int {
	for _, comment := range f.Comments[commentAfter(f.SourceFile, offset):] {
		if comment.Start != f.blanksAfter(offset) {
			break
		}
		offset = comment.End
	}
	return offset
}

// WithDocs returns the start of n with its doc comment, which goes where n goes.
func (f *File) WithDocs(n ast.Node) int { return f.withComments(n, isDocOfNode) }

// withAllComments returns the start of n with all the comments that belong to it.
func (f *File) withAllComments(n ast.Node) int {
	return f.withComments(n, func(string) bool { return true })
}

// withComments returns the start of the comments that belong to n: those above it, up to a blank line,
// that accept allows. What addresses the whole file belongs to no node.
func (f *File) withComments(n ast.Node, accept func(comment string) bool) int {
	start := n.Start()
	for _, comment := range slices.Backward(ast.LeadingComments(n)) {
		if !accept(comment.Text) || hasBlankLine(f.Text[comment.End:start]) || f.isInHeader(comment) {
			break
		}
		start = comment.Start
	}
	return start
}

func hasBlankLine(space string) bool { return strings.Count(space, "\n") > 1 }

// deletedWith returns the range of a node that is deleted, up to an end, with the comments that are about it alone.
func (f *File) deletedWith(n ast.Node, end int) span {
	start := f.WithDocs(n)
	for _, comment := range slices.Backward(f.commentsIn(span{n.Pos(), start})) {
		isOnSameLine := f.blanksAfter(comment.End) == start
		if !isOnSameLine || f.isInHeader(comment) || standsApart(comment.Text) {
			break
		}
		start = comment.Start
	}

	commentsEnd := f.afterComments(end)
	if !f.endsLine(commentsEnd) {
		return span{start, end}
	}
	for _, comment := range f.commentsIn(span{end, commentsEnd}) {
		// Such a comment is also about the code that is left on this line, or on the next.
		isShared := governsOwnLine(comment.Text) && !f.startsLine(start)
		if isShared || governsNextLine(comment.Text) || standsApart(comment.Text) {
			break
		}
		end = comment.End
	}
	return span{start, end}
}
