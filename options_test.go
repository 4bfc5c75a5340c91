// These tests send files in memory, the limits of size, time and memory, and a cancelled context through every
// function that takes options, so that none can forget one.

package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/deps"
	"github.com/tsast/tsast/pkg/edit"
	"github.com/tsast/tsast/pkg/emit"
	"github.com/tsast/tsast/pkg/estree"
	"github.com/tsast/tsast/pkg/lint"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/printer"
	"github.com/tsast/tsast/pkg/query"
	"github.com/tsast/tsast/pkg/types"
)

// A request is one call of an entry point. Its input is in the file that the entry point names, and in text.
type request struct {
	ctx     context.Context
	text    string
	options []parser.Option
}

// An entryPoint is a public function that takes options.
type entryPoint struct {
	file  string // the one that it reads; "" if it takes the text
	input input
	call  call
	// watches says that it needs the disk, and refuses an fs.FS.
	watches bool
}

// A call makes a request, and returns something that shows which input it saw.
type call func(request) (any, error)

// An input is a sort of text, in three forms.
type input struct {
	named     func(name string) string // returns one with a name in it
	slow      string                   // takes for ever; "" if the input is never run as code
	large     string                   // takes much memory
	unlimited bool                     // it is no file, so the size limit does not concern it
}

var (
	manyNodes = "[" + strings.Repeat("a,", 1<<20) + "]"

	sourceInput = input{
		named: func(name string) string { return "export const value = f(" + name + "); debugger;" },
		slow:  "export const value = f(" + fixture.Exponential + ");",
		large: "export const value = f(" + manyNodes + ");",
	}
	codeInput = input{
		named:     sourceInput.named,
		slow:      sourceInput.slow,
		large:     sourceInput.large,
		unlimited: true,
	}
	// Only with the name "inMemory" does it import itself. Its last import makes all of it count.
	importerInput = input{
		named: func(name string) string {
			return fmt.Sprintf(`import "./%s"; import "./%s"`, name, strings.Replace(name, "inMemory", "a", 1))
		},
		slow:  sourceInput.slow + `import "b"`,
		large: sourceInput.large + `import "b"`,
	}
	typeInput = input{
		named:     func(name string) string { return fmt.Sprintf("%q", name) },
		slow:      "{[" + fixture.Exponential + "]: 1}",
		large:     manyNodes,
		unlimited: true,
	}
	ruleInput = input{
		named: func(name string) string { return fmt.Sprintf("export default { name: %q, create: () => ({}) }", name) },
		slow:  "for (;;);",
		large: "const all = []; for (;;) all.push({ all });",
	}
	configInput = input{
		named: func(name string) string { return fmt.Sprintf(`{"ignore": [%q]}`, name) },
	}
)

var sources = []string{"a.ts"}

// collect returns what show gives for each result, and all errors.
func collect[T any](results iter.Seq2[T, error], show func(T) any) ([]any, error) {
	var shown []any
	var errs []error
	for result, err := range results {
		if err != nil {
			errs = append(errs, err)
			continue
		}
		shown = append(shown, show(result))
	}
	return shown, errors.Join(errs...)
}

// firstOf returns what a watch yields first, and ends it.
func firstOf[T any](runs iter.Seq2[T, error]) (result T, err error) {
	for result, err = range runs {
		break
	}
	return result, err
}

func textOf(file *ast.SourceFile, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	return file.Text, nil
}

func fileText(file *ast.SourceFile) any   { return file.Text }
func matchedText(result query.Result) any { return result.File.Text }
func newText(change edit.Change) any      { return change.New }
func programJSON(file *estree.File) any   { return string(file.Program) }
func globalsOf(scopes *types.Scopes) any  { return scopes.Globals }
func lintedText(result lint.Result) any   { return result.Text }

// importedBy names the input that has given an answer, which only the one in memory does.
func importedBy(hasAnswer bool) string {
	if hasAnswer {
		return "inMemory"
	}
	return "asGiven"
}

func holdingCode(code string) query.Spec { return query.Spec{Selector: fmt.Sprintf(":code(%q)", code)} }

// withParser gives the options to a new parser, and none to its call.
func withParser(use func(*parser.Parser, request) (any, error)) call {
	return func(r request) (any, error) {
		p, err := parser.New(r.options...)
		if err != nil {
			return nil, err
		}
		defer p.Close()
		return use(p, request{ctx: r.ctx, text: r.text})
	}
}

// onParser gives no options to a new parser, and all to its call.
func onParser(use func(*parser.Parser, request) (any, error)) call {
	return func(r request) (any, error) {
		p, err := parser.New()
		if err != nil {
			return nil, err
		}
		defer p.Close()
		return use(p, r)
	}
}

func parserFile(p *parser.Parser, r request) (any, error) {
	return textOf(p.ParseFile(r.ctx, "a.ts", r.options...))
}

// editorFor returns an editor that puts the text into an empty file.
func editorFor(r request) *edit.Editor {
	file, _ := parser.Parse(context.Background(), "a.ts", nil)
	editor := edit.New(file)
	editor.ReplaceRange(0, 0, r.text)
	return editor
}

func outputsOf(result *emit.Result, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	return result.Outputs, nil
}

// withLinter gives the options to a new linter with the built-in rules.
func withLinter(use func(*lint.Linter, request) (any, error)) call {
	return func(r request) (any, error) {
		linter, err := lint.New(r.ctx, lint.Config{}, lint.BuiltIn(), r.options...)
		if err != nil {
			return nil, err
		}
		return use(linter, r)
	}
}

// entryPoints has each function that takes options, and those whose receiver took them and that read files.
var entryPoints = map[string]entryPoint{
	"parser.Parse": {
		input: sourceInput,
		call: func(r request) (any, error) {
			return textOf(parser.Parse(r.ctx, "a.ts", []byte(r.text), r.options...))
		},
	},
	"parser.ParseReader": {
		input: sourceInput,
		call: func(r request) (any, error) {
			return textOf(parser.ParseReader(r.ctx, "a.ts", strings.NewReader(r.text), r.options...))
		},
	},
	"parser.ParseFile": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			return textOf(parser.ParseFile(r.ctx, "a.ts", r.options...))
		},
	},
	"parser.ParseFiles": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			return collect(parser.ParseFiles(r.ctx, []string{"."}, r.options...), fileText)
		},
	},
	"parser.New": {
		file:  "a.ts",
		input: sourceInput,
		call:  withParser(parserFile),
	},
	"parser.Parser.Parse": {
		input: sourceInput,
		call: onParser(func(p *parser.Parser, r request) (any, error) {
			return textOf(p.Parse(r.ctx, "a.ts", []byte(r.text), r.options...))
		}),
	},
	"parser.Parser.ParseReader": {
		input: sourceInput,
		call: onParser(func(p *parser.Parser, r request) (any, error) {
			return textOf(p.ParseReader(r.ctx, "a.ts", strings.NewReader(r.text), r.options...))
		}),
	},
	"parser.Parser.ParseFile": {
		file:  "a.ts",
		input: sourceInput,
		call:  onParser(parserFile),
	},
	"parser.Parser.ParseFiles": {
		file:  "a.ts",
		input: sourceInput,
		call: onParser(func(p *parser.Parser, r request) (any, error) {
			return collect(p.ParseFiles(r.ctx, []string{"*.ts"}, r.options...), fileText)
		}),
	},

	"estree.Parse": {
		input: sourceInput,
		call: func(r request) (any, error) {
			return estree.Parse(r.ctx, "a.ts", []byte(r.text), r.options...)
		},
	},
	"estree.ParseFiles": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			return collect(estree.ParseFiles(r.ctx, sources, r.options...), programJSON)
		},
	},

	"query.Pattern": {
		input: codeInput,
		call: func(r request) (any, error) {
			return query.Pattern(r.ctx, r.text, r.options...)
		},
	},
	"query.New": {
		input: codeInput,
		call: func(r request) (any, error) {
			return query.New(r.ctx, holdingCode(r.text), r.options...)
		},
	},
	"query.Query.Files": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			calls := query.MustSelector("CallExpression")
			return collect(calls.Files(r.ctx, sources, r.options...), matchedText)
		},
	},

	"deps.Load": {
		file:  "a.ts",
		input: importerInput,
		call: func(r request) (any, error) {
			graph, err := deps.Load(r.ctx, r.options...)
			if err != nil {
				return nil, err
			}
			return graph.Files, nil
		},
	},
	"deps.Cycles": {
		file:  "a.ts",
		input: importerInput,
		call: func(r request) (any, error) {
			cycles, err := deps.Cycles(r.ctx, r.options...)
			return importedBy(len(cycles) > 0), err
		},
	},
	"deps.Affected": {
		file:  "a.ts",
		input: importerInput,
		call: func(r request) (any, error) {
			affected, err := deps.Affected(r.ctx, []string{"inMemory.ts"}, r.options...)
			return importedBy(len(affected) > 0), err
		},
	},

	"types.Check": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			return types.Check(r.ctx, r.options...)
		},
	},
	"types.Watch": {
		file:    "a.ts",
		input:   sourceInput,
		watches: true,
		call: func(r request) (any, error) {
			return firstOf(types.Watch(r.ctx, r.options...))
		},
	},
	"types.Load": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			program, err := types.Load(r.ctx, r.options...)
			if err != nil {
				return nil, err
			}
			defer program.Close()
			return textOf(program.File(r.ctx, "a.ts"))
		},
	},
	"types.Match": {
		input: typeInput,
		call: func(r request) (any, error) {
			return types.Match(r.ctx, r.text, `""`, r.options...)
		},
	},
	"types.MatchAll": {
		input: typeInput,
		call: func(r request) (any, error) {
			return types.MatchAll(r.ctx, []types.Pair{{Source: r.text, Target: `""`}}, r.options...)
		},
	},
	"types.Pattern": {
		input: codeInput,
		call: func(r request) (any, error) {
			_, err := types.Pattern(r.ctx, r.text, nil, r.options...)
			return r.text, err
		},
	},
	"types.NewQuery": {
		input: codeInput,
		call: func(r request) (any, error) {
			_, err := types.NewQuery(r.ctx, holdingCode(r.text), r.options...)
			return r.text, err
		},
	},
	"types.Query.Files": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			calls, _ := types.Selector("CallExpression:type(any)")
			return collect(calls.Files(r.ctx, sources, r.options...), matchedText)
		},
	},
	"types.ScopesOf": {
		input: sourceInput,
		call: func(r request) (any, error) {
			return types.ScopesOf(r.ctx, "a.ts", []byte(r.text), r.options...)
		},
	},
	"types.ScopesOfFiles": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			return collect(types.ScopesOfFiles(r.ctx, sources, r.options...), globalsOf)
		},
	},

	"printer.Print": {
		input: codeInput,
		call: func(r request) (any, error) {
			statement := &ast.ExpressionStatement{Expression: edit.Text("0;" + r.text).(ast.Expression)}
			return printer.Print(r.ctx, statement, r.options...)
		},
	},
	"edit.Editor.Apply": {
		input: codeInput,
		call: func(r request) (any, error) {
			return editorFor(r).Apply(r.ctx, r.options...)
		},
	},
	"edit.Editor.ApplyWithSourceMap": {
		input: codeInput,
		call: func(r request) (any, error) {
			change, _, err := editorFor(r).ApplyWithSourceMap(r.ctx, r.options...)
			return change, err
		},
	},

	"codemod.Rewrite.Files": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			rewrite := codemod.Rewrite{Pattern: "f($A)", Let: []string{"B = A"}, To: "g($B)"}
			return collect(rewrite.Files(r.ctx, sources, r.options...), newText)
		},
	},
	"codemod.Rename": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			return codemod.Rename(r.ctx, ast.Position{File: "a.ts", Line: 1, Column: 14}, "other", r.options...)
		},
	},
	"codemod.Transform": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			options := append(r.options, codemod.WithScriptOptions(map[string]any{"module": "m", "name": "n"}))
			return collect(codemod.Transform(r.ctx, "add-import", sources, options...), newText)
		},
	},

	"emit.File": {
		input: sourceInput,
		call: func(r request) (any, error) {
			return outputsOf(emit.File(r.ctx, "a.ts", []byte(r.text), r.options...))
		},
	},
	"emit.Project": {
		file:  "a.ts",
		input: sourceInput,
		call: func(r request) (any, error) {
			return outputsOf(emit.Project(r.ctx, r.options...))
		},
	},
	"emit.Watch": {
		file:    "a.ts",
		input:   sourceInput,
		watches: true,
		call: func(r request) (any, error) {
			return outputsOf(firstOf(emit.Watch(r.ctx, r.options...)))
		},
	},

	"lint.Watch": {
		file:    "a.ts",
		input:   sourceInput,
		watches: true,
		call: func(r request) (any, error) {
			return firstOf(lint.Watch(r.ctx, nil, sources, r.options...))
		},
	},
	"lint.LoadConfig": {
		file:  "tsast.json",
		input: configInput,
		call: func(r request) (any, error) {
			return lint.LoadConfig(r.ctx, "", r.options...)
		},
	},
	"lint.LoadRules": {
		file:  "rules/a.ts",
		input: ruleInput,
		call: func(r request) (any, error) {
			return lint.LoadRules(r.ctx, []string{"rules"}, r.options...)
		},
	},
	"lint.New": {
		file:  "rules/a.ts",
		input: ruleInput,
		call: func(r request) (any, error) {
			linter, err := lint.New(r.ctx, lint.Config{Load: []string{"rules"}}, nil, r.options...)
			if err != nil {
				return nil, err
			}
			return linter.Rules(), nil
		},
	},
	"lint.Linter.Files": {
		file:  "a.ts",
		input: sourceInput,
		call: withLinter(func(linter *lint.Linter, r request) (any, error) {
			return collect(linter.Files(r.ctx, sources), lintedText)
		}),
	},
	"lint.Linter.Fix": {
		file:  "a.ts",
		input: sourceInput,
		call: withLinter(func(linter *lint.Linter, r request) (any, error) {
			_, results, err := linter.Fix(r.ctx, sources)
			return results, err
		}),
	},
}

func TestEveryEntryPointIsInTheTable(t *testing.T) {
	names := []string{"lint.Linter.Files", "lint.Linter.Fix"}
	for _, line := range goAPI(t) {
		isFunctionType := strings.HasPrefix(line, "go lint.Setup ")
		readsNoSource := strings.HasPrefix(line, "go types.PrepareCache ")
		if strings.Contains(line, "...parser.Option)") && !isFunctionType && !readsNoSource {
			name := strings.Fields(line)[1] // after the word "go"
			names = append(names, name)
		}
	}
	slices.Sort(names)
	want.Equal(t, slices.Sorted(maps.Keys(entryPoints)), names)
}

const smallProject = `{"compilerOptions": {"lib": ["es5"]}}`

// run calls the entry point with a text on the disk and as its argument.
func (e entryPoint) run(ctx context.Context, t *testing.T, text string, options ...parser.Option) (string, error) {
	files := map[string]string{"tsconfig.json": smallProject}
	if e.file != "" {
		files[e.file] = text
	}
	fixture.Folder(t, files)

	seen, err := e.call(request{ctx: ctx, text: text, options: options})
	return fmt.Sprintf("%+v", seen), err
}

// inMemory returns the options that put a file in memory, by their names.
func inMemory(file, text string) map[string]parser.Option {
	project := fixture.Memory(map[string]string{"tsconfig.json": smallProject, file: text})
	return map[string]parser.Option{
		"WithFS":      types.WithFS(project),
		"WithOverlay": types.WithOverlay(map[string][]byte{file: []byte(text)}),
	}
}

func TestFilesInMemoryAtEveryEntryPoint(t *testing.T) {
	for name, e := range entryPoints {
		file := e.file
		right, wrong := "inMemory", "asGiven"
		// To a call that reads no file, these options are harmless.
		if e.file == "" {
			file = "a.ts"
			right, wrong = wrong, right
		}

		for optionName, option := range inMemory(file, e.input.named("inMemory")) {
			t.Run(name+"/"+optionName, func(t *testing.T) {
				seen, err := e.run(t.Context(), t, e.input.named("asGiven"), option)
				if e.watches && optionName == "WithFS" {
					want.Error(t, err, nil, "cannot be watched")
					return
				}
				fixture.Check(t, err)
				if !strings.Contains(seen, right) || strings.Contains(seen, wrong) {
					t.Errorf("it saw %.300s, want %s", seen, right)
				}
			})
		}

		t.Run(name+"/nil", func(t *testing.T) {
			var forgotten fs.FS
			_, err := e.run(t.Context(), t, e.input.named("asGiven"), types.WithFS(forgotten))
			want.Error(t, err, nil, "WithFS has a nil")
		})
	}
}

func TestLimitsAtEveryEntryPoint(t *testing.T) {
	for name, e := range entryPoints {
		t.Run(name+"/size", func(t *testing.T) {
			_, err := e.run(t.Context(), t, e.input.named(strings.Repeat("a", 100)), parser.WithMaxFileSize(80))
			if e.input.unlimited {
				fixture.Check(t, err)
			} else {
				want.Error(t, err, parser.ErrTooLarge)
			}
		})
		t.Run(name+"/cancelled", func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			cancel()
			_, err := e.run(ctx, t, e.input.named("a"))
			want.Error(t, err, context.Canceled)
		})

		if e.input.slow == "" {
			continue // it runs no code
		}
		t.Run(name+"/time", func(t *testing.T) {
			_, err := e.run(t.Context(), t, e.input.slow, parser.WithTimeout(400*time.Millisecond))
			want.Error(t, err, parser.ErrTimeout)
		})
		t.Run(name+"/deadline", func(t *testing.T) {
			ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
			defer cancel()
			_, err := e.run(ctx, t, e.input.slow, parser.WithTimeout(time.Hour))
			want.Error(t, err, context.DeadlineExceeded)
		})
		t.Run(name+"/memory", func(t *testing.T) {
			_, err := e.run(t.Context(), t, e.input.large, parser.WithMaxMemory(32<<20))
			want.Error(t, err, parser.ErrMemory)
		})
	}
}
