package edit

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/pkg/ast"
)

var commonJSSign = regexp.MustCompile(`\brequire\s*\(|\bmodule\.exports\b|\bexports\.`)

// isCommonJS reports whether an import statement would stop a file from running.
func isCommonJS(file *ast.SourceFile) bool {
	isModuleSyntax := func(s ast.Statement) bool {
		kind := s.Kind()
		return kind == ast.KindImportDeclaration || kind == ast.KindExportDeclaration || kind == ast.KindExportAssignment || ast.HasModifier(s, ast.KindExportKeyword)
	}
	extension := strings.ToLower(path.Ext(file.FileName))
	mayBe := extension == ".cjs" || (extension == ".js" || extension == ".jsx") && commonJSSign.MatchString(file.Text)
	return mayBe && !slices.ContainsFunc(file.Statements, isModuleSyntax)
}

// required returns what a file takes with require at its top level. The whole module has the name "*".
func required(file *ast.SourceFile) (found []Import) {
	for call := range ast.All[*ast.CallExpression](file) {
		if ast.SourceText(call.Expression) != "require" || len(call.Arguments) != 1 || call.Arguments[0].Kind() != ast.KindStringLiteral {
			continue
		}
		module := ast.NameOf(call.Arguments[0])
		if call.Parent().Parent() == ast.Node(file) {
			found = append(found, Import{Module: module})
		}
		variable, ok := call.Parent().(*ast.VariableDeclaration)
		if !ok || variable.Parent().Parent().Parent() != ast.Node(file) {
			continue
		}
		switch target := variable.Name.(type) {
		case *ast.Identifier:
			found = append(found, Import{Module: module, Name: "*", As: target.Text})
		case *ast.ObjectBindingPattern:
			for _, element := range target.Elements {
				name := ast.NameOf(element.Name)
				if element.PropertyName != nil {
					name = ast.NameOf(element.PropertyName)
				}
				found = append(found, Import{Module: module, Name: name, As: ast.NameOf(element.Name)})
			}
		}
	}
	return found
}

// planRequires is planImports for a CommonJS file.
func (e *Editor) planRequires(plan *splice.Plan) (names []string) {
	present := required(e.file.SourceFile)
	for _, i := range e.imports {
		if i.Name == "default" {
			i.Name = "*"
		}
		if i.TypeOnly {
			plan.Refuse(e.file.SourceFile, "cannot import only the type of %q into JavaScript; leave out TypeOnly", i.As)
		}
		if slices.Contains(present, i) {
			continue
		}
		module, end := e.spelling(i.Module)
		code := "require(" + module + ")" + end
		switch i.Name {
		case "":
		case "*":
			code = "const " + i.As + " = " + code
		case i.As:
			code = "const { " + i.As + " } = " + code
		default:
			code = "const { " + i.Name + ": " + i.As + " } = " + code
		}
		e.planStatement(plan, e.file.New(code, 0))
		names = append(names, i.As)
	}
	return names
}
