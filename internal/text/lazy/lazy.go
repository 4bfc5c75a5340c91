// Package lazy puts off compiling a regular expression until it is used, so that a package-level one costs
// nothing at the start of a program that never needs it.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a function that compiles the expression once. Like [regexp.MustCompile], that function
// panics if the expression is not valid.
func Regexp(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
