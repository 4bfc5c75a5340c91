package parser

import (
	"fmt"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/pkg/ast"
)

// The reasons for which a file gives no tree, for [errors.Is]. The other packages report them too.
var (
	ErrTooLarge = fault.ErrTooLarge // see [WithMaxFileSize]
	ErrMemory   = fault.ErrMemory   // see [WithMaxMemory]
	ErrTimeout  = fault.ErrTimeout  // see [WithTimeout]; a context's deadline gives the context's error
	ErrTooDeep  = fault.ErrTooDeep  // the compiler ran out of stack, at many thousand levels of nesting
	ErrBinary   = fault.ErrBinary   // the file is not text
	ErrEncoding = fault.ErrEncoding // the bytes are not valid in the encoding that they or [WithEncoding] name
	ErrHost     = fault.ErrHost     // a limit of the process, such as ulimit -v, keeps V8 from starting
	ErrClosed   = fault.ErrClosed   // see [Parser.Close]
)

// A FileError says which file an error concerns. It has the fields File and Err.
type FileError = fault.FileError

// A SyntaxError lists the syntax errors of a file. It comes with the tree that the parser recovered.
type SyntaxError struct {
	Diagnostics []ast.Diagnostic
}

// Error returns the first diagnostic, and how many follow.
func (e *SyntaxError) Error() string {
	switch len(e.Diagnostics) {
	case 0:
		return "no syntax errors"
	case 1:
		return e.Diagnostics[0].String()
	}
	return fmt.Sprintf("%s (and %d more)", e.Diagnostics[0], len(e.Diagnostics)-1)
}
