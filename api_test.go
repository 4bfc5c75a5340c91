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
	isLineFeed := func(r rune) bool { return r == '\n' }
	recorded := sortedSet(strings.FieldsFunc(read(t, path), isLineFeed))
	current := sortedSet(slices.Concat(goAPI(t), commandAPI(cmd.Root()), scriptAPI(t)))

	for _, line := range missingFrom(current, recorded) {
		t.Errorf("this is gone, which breaks users: %s", line)
	}

	if *record {
		all := sortedSet(slices.Concat(recorded, current))
		fixture.Check(t, os.WriteFile(path, []byte(strings.Join(all, "\n")+"\n"), 0o600))
		return
	}
	for _, line := range missingFrom(recorded, current) {
		t.Errorf("this is new; if it is to stay for good, run make api: %s", line)
	}
}

func sortedSet(lines []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(lines)))
}

// missingFrom returns the lines that a sorted set lacks.
func missingFrom(set, lines []string) []string {
	var missing []string
	for _, line := range lines {
		if _, found := slices.BinarySearch(set, line); !found {
			missing = append(missing, line)
		}
	}
	return missing
}

// commandAPI returns the lines for a command, its flags, and the commands under it.
func commandAPI(command *cobra.Command) []string {
	if !command.HasParent() {
		command.InitDefaultCompletionCmd()
	}

	lines := []string{command.CommandPath()}
	command.Flags().VisitAll(func(f *pflag.Flag) {
		lines = append(lines, flagAPI(command, f)...)
	})
	for _, subcommand := range command.Commands() {
		lines = append(lines, commandAPI(subcommand)...)
	}
	return lines
}

// flagAPI returns the lines for a flag's default, its short form, and each value that it offers.
func flagAPI(command *cobra.Command, f *pflag.Flag) []string {
	name := fmt.Sprintf("%s --%s %s", command.CommandPath(), f.Name, f.Value.Type())

	first := name
	if f.DefValue != "" {
		first += " default " + f.DefValue
	}
	lines := []string{first}

	if f.Shorthand != "" {
		lines = append(lines, name+" short -"+f.Shorthand)
	}
	if complete, ok := command.GetFlagCompletionFunc(f.Name); ok {
		values, _ := complete(command, nil, "")
		for _, value := range values {
			lines = append(lines, name+" value "+value)
		}
	}
	return lines
}

// scriptAPI returns the lines for what tsast.d.ts exports to scripts.
func scriptAPI(t *testing.T) []string {
	var lines []string
	for _, statement := range fixture.Parse(t, "tsast.d.ts", assets.ScriptTypes).Statements {
		if !ast.IsExported(statement) {
			continue
		}
		for _, part := range recordedParts(statement) {
			oneLine := strings.Join(strings.Fields(ast.SourceText(part)), " ")
			lines = append(lines, "script "+ast.NameOf(statement)+": "+oneLine)
		}
	}
	return lines
}

// recordedParts returns the parts of a statement that each get a line. An interface has many, so that it can grow.
func recordedParts(statement ast.Statement) []ast.Node {
	declaration, ok := statement.(*ast.InterfaceDeclaration)
	if !ok {
		return []ast.Node{statement}
	}

	var parts []ast.Node
	for child := range ast.CursorOf(declaration).Children() {
		if child.Node().Kind() != ast.KindExportKeyword {
			parts = append(parts, child.Node())
		}
	}
	return parts
}

// goAPI returns the lines for what the packages under pkg export.
func goAPI(t *testing.T) []string {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, "./pkg/...")
	fixture.Check(t, err)

	var lines []string
	for _, pkg := range loaded {
		for _, object := range exportedBy(pkg.Types) {
			for _, fact := range factsOf(object) {
				lines = append(lines, "go "+pkg.Name+"."+object.Name()+fact)
			}
		}
	}
	return lines
}

func exportedBy(pkg *types.Package) []types.Object {
	var objects []types.Object
	for _, name := range pkg.Scope().Names() {
		if object := pkg.Scope().Lookup(name); object.Exported() {
			objects = append(objects, object)
		}
	}
	return objects
}

func typeText(t types.Type) string {
	return types.TypeString(t, (*types.Package).Name)
}

// factsOf returns what follows an object's name on each of its lines.
func factsOf(object types.Object) []string {
	if _, isType := object.(*types.TypeName); isType {
		return slices.Concat(shapeFacts(object), methodFacts(object), categoryFacts(object))
	}

	// Only a string's value is recorded. The numbers of kinds and flags are the compiler's, and may change with it.
	fact := " " + typeText(object.Type())
	if constant, ok := object.(*types.Const); ok && constant.Val().Kind() == goconstant.String {
		fact += " = " + constant.Val().String()
	}
	return []string{fact}
}

// shapeFacts describes what a type is made of.
func shapeFacts(object types.Object) []string {
	switch underlying := object.Type().Underlying().(type) {
	case *types.Struct:
		facts := []string{" type"}
		for i := range underlying.NumFields() {
			if field := underlying.Field(i); field.Exported() {
				fact := "." + field.Name() + " " + typeText(field.Type()) + " " + underlying.Tag(i)
				facts = append(facts, strings.TrimSpace(fact))
			}
		}
		return facts
	case *types.Interface:
		return []string{" type"}
	default:
		return []string{" type " + typeText(underlying)}
	}
}

// methodFacts describes a type's methods. Every node has those of ast.Node, which is on record itself.
func methodFacts(object types.Object) []string {
	node, isNode := nodeInterface(object)

	var facts []string
	for method := range types.NewMethodSet(receiverOf(object)).Methods() {
		name := method.Obj().Name()
		inherited := isNode && types.NewMethodSet(node).Lookup(nil, name) != nil
		if method.Obj().Exported() && !inherited {
			facts = append(facts, "."+name+" "+typeText(method.Type()))
		}
	}
	return facts
}

// categoryFacts names the categories of a type of node, such as Expression.
func categoryFacts(object types.Object) []string {
	if _, isNode := nodeInterface(object); !isNode {
		return nil
	}

	var facts []string
	for _, other := range exportedBy(object.Pkg()) {
		category, isInterface := other.Type().Underlying().(*types.Interface)
		if isInterface && other != object && types.Implements(receiverOf(object), category) {
			facts = append(facts, " is "+other.Name())
		}
	}
	return facts
}

// receiverOf returns the type that has all of a type's methods: a pointer to it, or an interface itself.
func receiverOf(object types.Object) types.Type {
	if _, isInterface := object.Type().Underlying().(*types.Interface); isInterface {
		return object.Type()
	}
	return types.NewPointer(object.Type())
}

// nodeInterface returns ast.Node, and reports whether a type is another one of that package that implements it.
func nodeInterface(object types.Object) (node *types.Interface, isNode bool) {
	if object.Pkg().Name() != "ast" || object.Name() == "Node" {
		return nil, false
	}
	node = object.Pkg().Scope().Lookup("Node").Type().Underlying().(*types.Interface)
	return node, types.Implements(receiverOf(object), node)
}
