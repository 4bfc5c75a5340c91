package splice

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/pkg/ast"
)

var (
	nextLineDirective = regexp.MustCompile(`^[/*\s]*(@ts-expect-error|@ts-ignore|[a-z]+-disable-next-line|(prettier|biome|dprint|deno-lint|deno-fmt)-ignore(\s|\*|$)|(istanbul|c8|v8) ignore (next|if|else)|tslint:disable-next-line|\$Flow(FixMe|ExpectedError))`)
	rangeDirective    = regexp.MustCompile(`^[/*\s]*([a-z]+-(disable|enable)(\s|\*|$)|tslint:(disable|enable)([^-]|$)|[a-z-]+-ignore-(start|end)|(c8|v8) ignore (start|stop)|#(end)?region)`)
	typeTag           = regexp.MustCompile(`@(typedef|callback|import)\b`)
	annotation        = regexp.MustCompile(`^/\*[\s*]*[#@]__(PURE|NO_SIDE_EFFECTS|INLINE|NOINLINE)__[\s*]*\*/$`)
)

// governsNextLine reports whether a comment tells a tool about the code below it.
func governsNextLine(comment string) bool { return nextLineDirective.MatchString(comment) }

// governsOwnLine reports whether a comment tells a tool about the line that it ends.
func governsOwnLine(comment string) bool { return strings.Contains(comment, "-disable-line") }

// standsApart reports whether a comment outlives the code beside it: it opens or closes a stretch of code for a tool, or declares a type.
func standsApart(comment string) bool {
	return rangeDirective.MatchString(comment) || typeTag.MatchString(comment)
}

// isAnnotation reports whether a comment tells a bundler about the call or the function that follows it.
func isAnnotation(comment string) bool { return annotation.MatchString(comment) }

func isLineComment(comment string) bool { return strings.HasPrefix(comment, "//") }

func breaksLine(comment string) bool { return isLineComment(comment) || hasLineBreak(comment) }

func (f *File) commentsIn(s span) []ast.Token {
	from := commentAfter(f.SourceFile, s.start)
	return f.Comments[from:max(from, commentAfter(f.SourceFile, s.end))]
}

// annotationBefore returns the one that stands right before a call, or nil.
func (f *File) annotationBefore(n ast.Node) *ast.Token {
	comments := f.commentsIn(span{n.Pos(), n.Start()})
	if len(comments) == 0 || !is[*ast.CallExpression](n) && !is[*ast.NewExpression](n) {
		return nil
	}
	if last := &comments[len(comments)-1]; isAnnotation(last.Text) {
		return last
	}
	return nil
}

// deletedWith returns the range of a node that is deleted, up to an end, with the comments that are about it alone.
func (f *File) deletedWith(n ast.Node, end int) span {
	start := f.WithDocs(n)
	for _, comment := range slices.Backward(f.commentsIn(span{n.Pos(), start})) {
		if f.blanksAfter(comment.End) != start || f.isInHeader(comment) || standsApart(comment.Text) {
			break
		}
		start = comment.Start
	}

	last := f.afterComments(end)
	if !f.endsLine(last) {
		return span{start, end}
	}
	for _, comment := range f.commentsIn(span{end, last}) {
		// Such a comment is also about the code that is left on this line, or on the next.
		isShared := governsOwnLine(comment.Text) && !f.startsLine(start)
		if isShared || governsNextLine(comment.Text) || standsApart(comment.Text) {
			break
		}
		end = comment.End
	}
	return span{start, end}
}
