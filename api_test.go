package main

import (
	"flag"
	"fmt"
	goconstant "go/constant"
	"go/types"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/tools/go/packages"

	"github.com/tsast/tsast/assets"
	"github.com/tsast/tsast/cmd"
	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/pkg/ast"
)

var record = flag.Bool("record", false, "add what is new to testdata/api.txt")

// TestAPI compares what users can rely on with its record. Recording only ever adds, so a break takes
// an edit by hand, which a review sees.
func TestAPI(t *testing.T) {
	const path = "testdata/api.txt"
	data, err := os.ReadFile(path)
	fixture.Check(t, err)
	sorted := func(lines []string) []string { return slices.Compact(slices.Sorted(slices.Values(lines))) }
	recorded := sorted(strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' }))
	current := sorted(slices.Concat(goAPI(t), commandAPI(cmd.Root()), scriptAPI(t)))
	for _, line := range recorded {
		if _, ok := slices.BinarySearch(current, line); !ok {
			t.Errorf("this is gone, which breaks users: %s", line)
		}
	}
	if *record {
		fixture.Check(t, os.WriteFile(path, []byte(strings.Join(sorted(append(recorded, current...)), "\n")+"\n"), 0o600))
		return
	}
	for _, line := range current {
		if _, ok := slices.BinarySearch(recorded, line); !ok {
			t.Errorf("this is new; if it is to stay for good, run make api: %s", line)
		}
	}
}

func commandAPI(command *cobra.Command) []string {
	if !command.HasParent() {
		command.InitDefaultCompletionCmd()
	}
	lines := []string{command.CommandPath()}
	command.Flags().VisitAll(func(f *pflag.Flag) {
		line := fmt.Sprintf("%s --%s %s", command.CommandPath(), f.Name, f.Value.Type())
		lines = append(lines, strings.TrimSuffix(line+" default "+f.DefValue, " default "))
		if f.Shorthand != "" {
			lines = append(lines, line+" short -"+f.Shorthand)
		}
		if complete, ok := command.GetFlagCompletionFunc(f.Name); ok {
			values, _ := complete(command, nil, "")
			for _, value := range values {
				lines = append(lines, line+" value "+value)
			}
		}
	})
	for _, sub := range command.Commands() {
		lines = append(lines, commandAPI(sub)...)
	}
	return lines
}

func scriptAPI(t *testing.T) (lines []string) {
	for _, statement := range fixture.Parse(t, "tsast.d.ts", assets.ScriptTypes).Statements {
		parts := []ast.Node{statement}
		if declaration, ok := statement.(*ast.InterfaceDeclaration); ok {
			parts = nil
			for child := range ast.CursorOf(declaration).Children() {
				parts = append(parts, child.Node())
			}
		}
		for _, part := range parts {
			if ast.IsExported(statement) && part.Kind() != ast.KindExportKeyword {
				lines = append(lines, "script "+ast.NameOf(statement)+": "+strings.Join(strings.Fields(ast.SourceText(part)), " "))
			}
		}
	}
	return lines
}

func goAPI(t *testing.T) (lines []string) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, "./pkg/...")
	fixture.Check(t, err)
	for _, p := range loaded {
		for _, name := range p.Types.Scope().Names() {
			if object := p.Types.Scope().Lookup(name); object.Exported() {
				for _, text := range describe(object) {
					lines = append(lines, "go "+p.Name+"."+name+text)
				}
			}
		}
	}
	return lines
}

func typeText(t types.Type) string { return types.TypeString(t, (*types.Package).Name) }

func describe(object types.Object) []string {
	if _, ok := object.(*types.TypeName); !ok {
		// The numbers of kinds and flags are the compiler's, and may change with it.
		if constant, ok := object.(*types.Const); ok && constant.Val().Kind() == goconstant.String {
			return []string{" " + typeText(object.Type()) + " = " + constant.Val().String()}
		}
		return []string{" " + typeText(object.Type())}
	}
	lines, holder := []string{" type"}, types.Type(types.NewPointer(object.Type()))
	switch underlying := object.Type().Underlying().(type) {
	case *types.Struct:
		for i := range underlying.NumFields() {
			if field := underlying.Field(i); field.Exported() {
				lines = append(lines, strings.TrimSpace("."+field.Name()+" "+typeText(field.Type())+" "+underlying.Tag(i)))
			}
		}
	case *types.Interface:
		holder = object.Type()
	default:
		lines[0] += " " + typeText(underlying)
	}
	// Every node has the methods of Node, which is on record itself. Its categories are what differs.
	scope := object.Pkg().Scope()
	var node *types.Interface
	if object.Pkg().Name() == "ast" && object.Name() != "Node" {
		node = scope.Lookup("Node").Type().Underlying().(*types.Interface)
	}
	isNode := node != nil && types.Implements(holder, node)
	for method := range types.NewMethodSet(holder).Methods() {
		if inherited := isNode && types.NewMethodSet(node).Lookup(nil, method.Obj().Name()) != nil; method.Obj().Exported() && !inherited {
			lines = append(lines, "."+method.Obj().Name()+" "+typeText(method.Type()))
		}
	}
	for _, name := range scope.Names() {
		other := scope.Lookup(name)
		if category, ok := other.Type().Underlying().(*types.Interface); isNode && ok && other.Exported() && other != object && types.Implements(holder, category) {
			lines = append(lines, " is "+name)
		}
	}
	return lines
}
