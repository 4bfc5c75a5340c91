package edit

import (
	"context"
	"fmt"
	"slices"

	"github.com/tsast/tsast/internal/splice"
	"github.com/tsast/tsast/pkg/ast"
)

// refuseClashes returns an error if the new text declares a name that it newly imports. Other edits may
// have added or removed a declaration, so the old tree cannot tell.
func (e *Editor) refuseClashes(ctx context.Context, imported []string, text string, options splice.Options) error {
	if len(imported) == 0 {
		return nil
	}
	file, err := e.file.Parse(ctx, text, options)
	if err != nil {
		return err
	}

	// A require is a declaration itself, so in CommonJS it takes a second one to clash.
	allowed := 0
	if isCommonJS(e.file.SourceFile) {
		allowed = 1
	}
	declarations := map[string]int{}
	for _, name := range topLevelNames(file) {
		if !slices.Contains(imported, name) {
			continue
		}
		declarations[name]++
		if declarations[name] > allowed {
			return fmt.Errorf("%s: cannot import %q, because the file declares that name; choose another with As",
				file.FileName, name)
		}
	}
	return nil
}

// topLevelNames returns the names that a file declares in its own scope, apart from its import declarations.
func topLevelNames(file *ast.SourceFile) []string {
	var names []string
	addIfIdentifier := func(n ast.Node) {
		if name, ok := n.(*ast.Identifier); ok && name != nil {
			names = append(names, name.Text)
		}
	}
	ast.Inspect(file, func(n ast.Node) (enter bool) {
		switch n := n.(type) {
		case *ast.VariableDeclarationList:
			isTopStatement := n.Parent().Kind() == ast.KindVariableStatement && isAtTop(n.Parent(), file)
			// A var in a block belongs to the file too.
			return isTopStatement || n.Keyword == "var"
		case *ast.VariableDeclaration:
			if n.Parent().Kind() == ast.KindCatchClause {
				return false
			}
			addIfIdentifier(n.Name)
		case *ast.BindingElement:
			addIfIdentifier(n.Name)
		case *ast.FunctionDeclaration, *ast.ClassDeclaration, *ast.InterfaceDeclaration, *ast.TypeAliasDeclaration,
			*ast.EnumDeclaration, *ast.ModuleDeclaration, *ast.ImportEqualsDeclaration:
			isDeclareGlobal := n.Flags()&ast.FlagGlobalAugmentation != 0
			if isAtTop(n, file) && !isDeclareGlobal {
				addIfIdentifier(splice.NameIn(n))
			}
			return false
		case ast.Expression, ast.TypeNode:
			return false
		}
		return true
	})
	return names
}
