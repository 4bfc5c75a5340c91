package edit

import (
	"path"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
)

// commonJSSign matches "require(", "module.exports" and "exports.".
var commonJSSign = lazy.Regexp(`\brequire\s*\(|\bmodule\.exports\b|\bexports\.`)

// isCommonJS reports whether an import statement would stop a file from running.
func isCommonJS(file *ast.SourceFile) bool {
	return looksLikeCommonJS(file) && !slices.ContainsFunc(file.Statements, isModuleSyntax)
}

func looksLikeCommonJS(file *ast.SourceFile) bool {
	switch strings.ToLower(path.Ext(file.FileName)) {
	case ".cjs":
		return true
	case ".js", ".jsx":
		return commonJSSign().MatchString(file.Text)
	}
	return false
}

func isModuleSyntax(statement ast.Statement) bool {
	switch statement.Kind() {
	case ast.KindImportDeclaration, ast.KindExportDeclaration, ast.KindExportAssignment:
		return true
	}
	return ast.HasModifier(statement, ast.KindExportKeyword)
}

// planRequires is planImports for a CommonJS file.
func planRequires(plan *splice.Plan, imports []Import) []string {
	file := plan.SourceFile
	present := requiredBy(file)
	var newNames []string
	for _, wanted := range imports {
		if wanted.Name == defaultExport {
			wanted.Name = wholeModule
		}
		if wanted.TypeOnly {
			plan.Refuse(file, "cannot import only the type of %q into JavaScript; leave out TypeOnly", wanted.As)
		}
		if slices.Contains(present, wanted) {
			continue
		}
		insertAtTop(plan, requireStatement(file, wanted))
		newNames = append(newNames, wanted.As)
	}
	return newNames
}

// requiredBy returns what a file takes with require at its top level.
func requiredBy(file *ast.SourceFile) []Import {
	var found []Import
	for call := range ast.All[*ast.CallExpression](file) {
		if !isRequire(call) {
			continue
		}
		module := ast.NameOf(call.Arguments[0])
		if isAtTop(call.Parent(), file) {
			found = append(found, Import{Module: module})
		}
		if variable, ok := call.Parent().(*ast.VariableDeclaration); ok {
			statement := variable.Parent().Parent() // The list of declarations lies between them.
			if isAtTop(statement, file) {
				found = append(found, boundBy(variable, module)...)
			}
		}
	}
	return found
}

// isRequire reports whether a call is like require("m").
func isRequire(call *ast.CallExpression) bool {
	if ast.SourceText(call.Expression) != "require" || len(call.Arguments) != 1 {
		return false
	}
	return call.Arguments[0].Kind() == ast.KindStringLiteral
}

// isAtTop reports whether n is one of a file's own statements.
func isAtTop(n ast.Node, file *ast.SourceFile) bool { return n.Parent() == ast.Node(file) }

// boundBy returns what a variable takes from the module that is its value.
func boundBy(variable *ast.VariableDeclaration, module string) []Import {
	var found []Import
	switch target := variable.Name.(type) {
	case *ast.Identifier:
		found = append(found, Import{Module: module, Name: wholeModule, As: target.Text})
	case *ast.ObjectBindingPattern:
		for _, element := range target.Elements {
			local := ast.NameOf(element.Name)
			exported := local
			if element.PropertyName != nil {
				exported = ast.NameOf(element.PropertyName)
			}
			found = append(found, Import{Module: module, Name: exported, As: local})
		}
	}
	return found
}
