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
	// A require declares its name itself.
	usesRequire := isCommonJS(e.file.SourceFile)
	isOwn := map[string]bool{}
	for _, name := range imported {
		isOwn[name] = usesRequire
	}
	for _, name := range topLevelNames(file) {
		if isOwn[name.Text] {
			isOwn[name.Text] = false
		} else if slices.Contains(imported, name.Text) {
			return fmt.Errorf("%s: cannot import %q, because the file declares that name; choose another with As", file.FileName, name.Text)
		}
	}
	return nil
}

// topLevelNames returns those that a file declares in its own scope, apart from its import declarations.
func topLevelNames(file *ast.SourceFile) (names []*ast.Identifier) {
	add := func(n ast.Node) {
		if name, ok := n.(*ast.Identifier); ok && name != nil {
			names = append(names, name)
		}
	}
	ast.Inspect(file, func(n ast.Node) bool {
		atTop := n.Parent() == ast.Node(file)
		switch n := n.(type) {
		case *ast.VariableDeclarationList:
			// A var in a block belongs to the file too.
			return n.Keyword == "var" || n.Parent().Kind() == ast.KindVariableStatement && n.Parent().Parent() == ast.Node(file)
		case *ast.VariableDeclaration:
			if n.Parent().Kind() == ast.KindCatchClause {
				return false
			}
			add(n.Name)
		case *ast.BindingElement:
			add(n.Name)
		case *ast.FunctionDeclaration, *ast.ClassDeclaration, *ast.InterfaceDeclaration, *ast.TypeAliasDeclaration,
			*ast.EnumDeclaration, *ast.ModuleDeclaration, *ast.ImportEqualsDeclaration:
			if atTop && n.Flags()&ast.FlagGlobalAugmentation == 0 {
				add(splice.NameIn(n))
			}
			return false
		case ast.Expression, ast.TypeNode:
			return false
		}
		return true
	})
	return names
}
