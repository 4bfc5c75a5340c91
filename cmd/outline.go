package cmd

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/outline"
)

func newOutline(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "outline [PATH...]",
		Short: "Summarise each file's imports, exports and declarations",
		Long: `Summarise each file: its imports, its exports, and its declarations with their
members, signatures and doc comments. Types are as written, not inferred.`,
		Example: `  tsast outline src/app.ts
  tsast outline --format json src | jq -r '.imports[].module' | sort -u`,
	}
	var inputs inputFlags
	inputs.register(command)
	format := addChoice(command, "format", "the output", "text", "json")

	command.RunE = func(command *cobra.Command, args []string) error {
		return inputs.eachTree(command.Context(), c, args, func(file *ast.SourceFile) {
			summary := outline.Of(file)
			if *format == "json" {
				c.json(summary)
			} else {
				c.outline(summary)
			}
		})
	}
	return command
}

func (c *console) outline(summary *outline.Outline) {
	fmt.Fprintln(c.out, c.outStyle.Paint(report.Cyan, report.FileName(summary.File)))
	for _, imported := range summary.Imports {
		c.outlineEntry(imported.Range, 0, describeImport(imported), "")
	}
	for _, exported := range summary.Exports {
		c.outlineEntry(exported.Range, 0, describeExport(exported), "")
	}
	c.outlineDeclarations(summary.Declarations, 0)
}

// describeImport returns the likes of: import "fs" (static): readFile as read, stat
func describeImport(imported outline.Import) string {
	module := cmp.Or(imported.Expression, `"`+imported.Module+`"`)
	text := fmt.Sprintf("import %s%s (%s)", typeWord(imported.TypeOnly), module, imported.Kind)

	var names []string
	for _, name := range imported.Names {
		if name.As == "" {
			names = append(names, name.Name)
		} else {
			names = append(names, name.Name+" as "+name.As)
		}
	}
	if list := strings.Join(names, ", "); list != "" {
		text += ": " + list
	}
	return text
}

// describeExport returns the likes of: export read = readFile from "fs"
func describeExport(exported outline.Export) string {
	text := "export " + typeWord(exported.TypeOnly) + exported.Name
	if exported.Local != "" && exported.Local != exported.Name {
		text += " = " + exported.Local
	}
	if exported.From != "" {
		text += ` from "` + exported.From + `"`
	}
	return text
}

func typeWord(typeOnly bool) string {
	if typeOnly {
		return "type "
	}
	return ""
}

func (c *console) outlineDeclarations(declarations []outline.Declaration, depth int) {
	for _, d := range declarations {
		summary := ""
		if d.Doc != nil {
			summary, _, _ = strings.Cut(d.Doc.Text, "\n")
		}
		c.outlineEntry(d.Range, depth, d.Signature, summary)
		c.outlineDeclarations(d.Members, depth+1)
	}
}

func (c *console) outlineEntry(at outline.Range, depth int, text, remark string) {
	if remark != "" {
		remark = c.outStyle.Paint(report.Faint, "  // "+inert.Line(remark))
	}
	lineNumber := c.outStyle.Paint(report.Faint, fmt.Sprintf("%5d", at.Line))
	indent := strings.Repeat("  ", min(depth, maxOutlineIndent))
	fmt.Fprintf(c.out, "%s  %s%s%s\n", lineNumber, indent, inert.Line(text), remark)
}

// maxOutlineIndent keeps the output for deeply nested code from growing with the square of its depth.
const maxOutlineIndent = 20
