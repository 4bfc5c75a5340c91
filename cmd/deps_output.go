package cmd

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/report"
	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/deps"
)

func writeGraph(c *console, graph *deps.Graph, format string, targets []string) error {
	switch format {
	case "json":
		for _, file := range graph.Files {
			c.json(file)
		}
	case "dot":
		drawingOf(graph).WriteDot(c.out)
	case "mermaid":
		drawingOf(graph).WriteMermaid(c.out)
	case "make":
		depfile, err := graph.Depfile(targets...)
		c.code(depfile)
		return err
	default:
		for _, file := range graph.Files {
			fmt.Fprintln(c.out, c.outStyle.Paint(report.Cyan, report.FileName(file.Name)))
			for _, imported := range file.Imports {
				fmt.Fprintf(c.out, "%5d  %s\n", imported.Line, inert.Line(describeEdge(imported)))
			}
		}
	}
	return nil
}

// describeEdge returns the likes of `"./b" -> src/b.ts (type)`.
func describeEdge(imported deps.Import) string {
	var target string
	var notes []string
	switch {
	case imported.Builtin:
		target = "Node"
	case imported.Declared != "":
		target = "declared in " + imported.Declared
	case imported.Implementation != "":
		target = cmp.Or(imported.Resolved, "an output") + " for " + imported.Implementation
	default:
		target = cmp.Or(imported.Resolved, "nowhere")
	}
	if len(imported.Others) > 0 {
		target += ", and " + strings.Join(imported.Others, ", ")
	}

	if imported.Kind != "static" {
		notes = append(notes, imported.Kind)
	}
	if imported.TypeOnly {
		notes = append(notes, "type")
	}
	text := fmt.Sprintf("%q -> %s", imported.Module, target)
	if len(notes) > 0 {
		text += " (" + strings.Join(notes, ", ") + ")"
	}
	return text
}

// drawingOf has a box for each file and each installed package. It leaves out Node's modules and what leads nowhere.
func drawingOf(graph *deps.Graph) *report.Drawing {
	drawing := &report.Drawing{}
	inGraph := map[string]bool{}
	for _, file := range graph.Files {
		inGraph[file.Name] = true
		drawing.AddBox(report.Box{Label: file.Name})
	}

	for _, file := range graph.Files {
		from := report.Box{Label: file.Name}
		for _, imported := range file.Imports {
			targets := append([]string{imported.Resolved, imported.Implementation, imported.Declared}, imported.Others...)
			for _, name := range targets {
				switch {
				case inGraph[name]:
					drawing.AddArrow(from, report.Box{Label: name}, imported.TypeOnly)
				case name != "" && !imported.Builtin:
					to := report.Box{Label: cmp.Or(imported.Package, imported.Module), IsRound: true}
					drawing.AddArrow(from, to, imported.TypeOnly)
				}
			}
		}
	}
	return drawing
}

// depsOutput prints the answers to questions about a graph.
type depsOutput struct {
	*console
	asJSON bool
}

func (o depsOutput) files(names []string) {
	for _, name := range names {
		if o.asJSON {
			o.json(map[string]string{"file": name})
		} else {
			fmt.Fprintln(o.out, report.FileName(name))
		}
	}
}

func (o depsOutput) chain(names []string, target string) {
	o.files(names)
	if len(names) == 0 {
		o.note("tsast: " + report.Message("no chain of imports leads to "+target) + "\n")
		o.raise(exitNegative)
	}
}

func (o depsOutput) cycles(cycles [][]string) {
	for _, cycle := range cycles {
		o.raise(exitNegative)
		if o.asJSON {
			o.json(map[string][]string{"cycle": cycle})
		} else {
			fmt.Fprintln(o.out, report.FileName(strings.Join(cycle, " -> ")+" -> "+cycle[0]))
		}
	}
}

func (o depsOutput) unresolved(graph *deps.Graph) {
	type unresolvedJSON struct {
		File string `json:"file"`
		deps.Import
	}
	for _, file := range graph.Files {
		for _, imported := range file.Imports {
			if !imported.LeadsNowhere() {
				continue
			}
			o.raise(exitNegative)
			if o.asJSON {
				o.json(unresolvedJSON{File: file.Name, Import: imported})
			} else {
				line := fmt.Sprintf("%s:%d:%d: %q leads nowhere", file.Name, imported.Line, imported.Column, imported.Module)
				fmt.Fprintln(o.out, report.FileName(line))
			}
		}
	}
}
