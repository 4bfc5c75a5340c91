package edit

import (
	"strings"

	"github.com/tsast/tsast/internal/text/jsontext"
	"github.com/tsast/tsast/pkg/ast"
)

// New imports are spelt as the file spells its own code: with its quotes, and with or without a semicolon.

// importStatement returns the declaration of one import, or of several that can share their braces.
func importStatement(file *ast.SourceFile, imports []Import) string {
	var specifiers []string
	for _, i := range imports {
		specifiers = append(specifiers, specifierOf(i))
	}
	first := imports[0]
	module := quoteModule(file, first.Module)
	clause := strings.Join(specifiers, ", ")
	if clause == "" {
		return "import " + module + statementEnd(file)
	}

	if first.inBraces() {
		clause = "{ " + clause + " }"
	}
	if first.TypeOnly {
		clause = "type " + clause
	}
	return "import " + clause + " from " + module + statementEnd(file)
}

// specifierOf returns "a", "a as b" or "* as b", and "" for a module that is only run.
func specifierOf(i Import) string {
	if i.As == i.Name || i.Name == defaultExport {
		return i.As
	}
	return i.Name + " as " + i.As
}

// requireStatement returns what stands for an import in CommonJS.
func requireStatement(file *ast.SourceFile, i Import) string {
	call := "require(" + quoteModule(file, i.Module) + ")" + statementEnd(file)
	switch i.Name {
	case "":
		return call
	case wholeModule:
		return "const " + i.As + " = " + call
	case i.As:
		return "const { " + i.As + " } = " + call
	}
	return "const { " + i.Name + ": " + i.As + " } = " + call
}

// quoteModule returns a module's name in the file's quotes. One that has quotes in it always gets double ones.
func quoteModule(file *ast.SourceFile, name string) string {
	quoted := string(jsontext.AppendString(nil, name))
	if usesSingleQuotes(file) && !strings.ContainsAny(name, `'"`) {
		return "'" + quoted[1:len(quoted)-1] + "'"
	}
	return quoted
}

// usesSingleQuotes goes by the first string in a file.
func usesSingleQuotes(file *ast.SourceFile) bool {
	for literal := range ast.All[*ast.StringLiteral](file) {
		return strings.HasPrefix(literal.Spelling, "'")
	}
	return false
}

// statementEnd returns a semicolon, unless the first statement that would commonly have one lacks it.
func statementEnd(file *ast.SourceFile) string {
	for _, statement := range file.Statements {
		switch statement.Kind() {
		case ast.KindImportDeclaration, ast.KindVariableStatement, ast.KindExpressionStatement:
			if strings.HasSuffix(ast.SourceText(statement), ";") {
				return ";"
			}
			return ""
		}
	}
	return ";"
}
