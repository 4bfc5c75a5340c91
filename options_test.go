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

// An entryPoint returns something that shows which input it saw.
type entryPoint struct {
	file  string // the one that it reads; "" if it takes the text
	input input
	call  func(request) (any, error)
}

// An input is a sort of text: one with a name in it, one that takes for ever, and one that takes much memory.
type input struct {
	named       func(name string) string
	slow, large string
	unlimited   bool // it is no file, so the size limit does not concern it
}

var (
	manyNodes = "[" + strings.Repeat("a,", 1<<20) + "]"

	source = input{
		named: func(name string) string { return "export const value = f(" + name + "); debugger;" },
		slow:  "export const value = f(" + fixture.Exponential + ");", large: "export const value = f(" + manyNodes + ");",
	}
	code       = input{named: source.named, slow: source.slow, large: source.large, unlimited: true}
	typeSource = input{
		named: func(name string) string { return fmt.Sprintf("%q", name) },
		slow:  "{[" + fixture.Exponential + "]: 1}", large: manyNodes, unlimited: true,
	}
	ruleScript = input{
		named: func(name string) string { return fmt.Sprintf("export default { name: %q, create: () => ({}) }", name) },
		slow:  "for (;;);", large: "const all = []; for (;;) all.push({ all });",
	}
	configuration = input{named: func(name string) string { return fmt.Sprintf(`{"ignore": [%q]}`, name) }}
)

var sources = []string{"a.ts"}

func collect[T any](results iter.Seq2[T, error], show func(T) any) (shown []any, err error) {
	for result, failure := range results {
		if err = errors.Join(err, failure); failure == nil {
			shown = append(shown, show(result))
		}
	}
	return shown, err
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

// withParser gives the options to a new parser, and none to its call.
func withParser(call func(*parser.Parser, request) (any, error)) func(request) (any, error) {
	return func(r request) (any, error) {
		p, err := parser.New(r.options...)
		if err != nil {
			return nil, err
		}
		defer p.Close()
		return call(p, request{ctx: r.ctx, text: r.text})
	}
}

// onParser gives the options to the call.
func onParser(call func(*parser.Parser, request) (any, error)) func(request) (any, error) {
	return func(r request) (any, error) {
		return withParser(func(p *parser.Parser, _ request) (any, error) { return call(p, r) })(request{})
	}
}

func parserFile(p *parser.Parser, r request) (any, error) {
	return textOf(p.ParseFile(r.ctx, "a.ts", r.options...))
}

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

func withLinter(use func(*lint.Linter, request) (any, error)) func(request) (any, error) {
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
	"parser.Parse": {"", source, func(r request) (any, error) { return textOf(parser.Parse(r.ctx, "a.ts", []byte(r.text), r.options...)) }},
	"parser.ParseReader": {"", source, func(r request) (any, error) {
		return textOf(parser.ParseReader(r.ctx, "a.ts", strings.NewReader(r.text), r.options...))
	}},
	"parser.ParseFile": {"a.ts", source, func(r request) (any, error) { return textOf(parser.ParseFile(r.ctx, "a.ts", r.options...)) }},
	"parser.ParseFiles": {"a.ts", source, func(r request) (any, error) {
		return collect(parser.ParseFiles(r.ctx, []string{"."}, r.options...), fileText)
	}},
	"parser.New": {"a.ts", source, withParser(parserFile)},
	"parser.Parser.Parse": {"", source, onParser(func(p *parser.Parser, r request) (any, error) {
		return textOf(p.Parse(r.ctx, "a.ts", []byte(r.text), r.options...))
	})},
	"parser.Parser.ParseReader": {"", source, onParser(func(p *parser.Parser, r request) (any, error) {
		return textOf(p.ParseReader(r.ctx, "a.ts", strings.NewReader(r.text), r.options...))
	})},
	"parser.Parser.ParseFile": {"a.ts", source, onParser(parserFile)},
	"parser.Parser.ParseFiles": {"a.ts", source, onParser(func(p *parser.Parser, r request) (any, error) {
		return collect(p.ParseFiles(r.ctx, []string{"*.ts"}, r.options...), fileText)
	})},

	"estree.Parse": {"", source, func(r request) (any, error) { return estree.Parse(r.ctx, "a.ts", []byte(r.text), r.options...) }},
	"estree.ParseFiles": {"a.ts", source, func(r request) (any, error) {
		return collect(estree.ParseFiles(r.ctx, sources, r.options...), func(file *estree.File) any { return string(file.Program) })
	}},

	"query.Pattern": {"", code, func(r request) (any, error) { return query.Pattern(r.ctx, r.text, r.options...) }},
	"query.Query.Files": {"a.ts", source, func(r request) (any, error) {
		return collect(query.MustSelector("CallExpression").Files(r.ctx, sources, r.options...), matchedText)
	}},

	"types.Check": {"a.ts", source, func(r request) (any, error) { return types.Check(r.ctx, r.options...) }},
	"types.Load": {"a.ts", source, func(r request) (any, error) {
		program, err := types.Load(r.ctx, r.options...)
		if err != nil {
			return nil, err
		}
		defer program.Close()
		return textOf(program.File(r.ctx, "a.ts"))
	}},
	"types.Match": {"", typeSource, func(r request) (any, error) { return types.Match(r.ctx, r.text, `""`, r.options...) }},
	"types.MatchAll": {"", typeSource, func(r request) (any, error) {
		return types.MatchAll(r.ctx, []types.Pair{{Source: r.text, Target: `""`}}, r.options...)
	}},
	"types.Pattern": {"", code, func(r request) (any, error) {
		_, err := types.Pattern(r.ctx, r.text, nil, r.options...)
		return r.text, err
	}},
	"types.Query.Files": {"a.ts", source, func(r request) (any, error) {
		q, _ := types.Selector("CallExpression:type(any)")
		return collect(q.Files(r.ctx, sources, r.options...), matchedText)
	}},
	"types.ScopesOf": {"", source, func(r request) (any, error) { return types.ScopesOf(r.ctx, "a.ts", []byte(r.text), r.options...) }},
	"types.ScopesOfFiles": {"a.ts", source, func(r request) (any, error) {
		return collect(types.ScopesOfFiles(r.ctx, sources, r.options...), func(scopes *types.Scopes) any { return scopes.Globals })
	}},

	"printer.Print": {"", code, func(r request) (any, error) {
		statement := &ast.ExpressionStatement{Expression: edit.Text("0;" + r.text).(ast.Expression)}
		return printer.Print(r.ctx, statement, r.options...)
	}},
	"edit.Editor.Apply": {"", code, func(r request) (any, error) { return editorFor(r).Apply(r.ctx, r.options...) }},
	"edit.Editor.ApplyWithSourceMap": {"", code, func(r request) (any, error) {
		change, _, err := editorFor(r).ApplyWithSourceMap(r.ctx, r.options...)
		return change, err
	}},

	"codemod.Rewrite.Files": {"a.ts", source, func(r request) (any, error) {
		return collect(codemod.Rewrite{Pattern: "f($A)", To: "g($A)"}.Files(r.ctx, sources, r.options...), newText)
	}},
	"codemod.Rename": {"a.ts", source, func(r request) (any, error) {
		return codemod.Rename(r.ctx, ast.Position{File: "a.ts", Line: 1, Column: 14}, "other", r.options...)
	}},
	"codemod.Transform": {"a.ts", source, func(r request) (any, error) {
		options := append(r.options, codemod.WithScriptOptions(map[string]any{"module": "m", "name": "n"}))
		return collect(codemod.Transform(r.ctx, "add-import", sources, options...), newText)
	}},

	"emit.File":    {"", source, func(r request) (any, error) { return outputsOf(emit.File(r.ctx, "a.ts", []byte(r.text), r.options...)) }},
	"emit.Project": {"a.ts", source, func(r request) (any, error) { return outputsOf(emit.Project(r.ctx, r.options...)) }},

	"lint.LoadConfig": {"tsast.json", configuration, func(r request) (any, error) { return lint.LoadConfig(r.ctx, "", r.options...) }},
	"lint.LoadRules":  {"rules/a.ts", ruleScript, func(r request) (any, error) { return lint.LoadRules(r.ctx, []string{"rules"}, r.options...) }},
	"lint.New": {"rules/a.ts", ruleScript, func(r request) (any, error) {
		linter, err := lint.New(r.ctx, lint.Config{Load: []string{"rules"}}, nil, r.options...)
		if err != nil {
			return nil, err
		}
		return linter.Rules(), nil
	}},
	"lint.Linter.Files": {"a.ts", source, withLinter(func(linter *lint.Linter, r request) (any, error) {
		return collect(linter.Files(r.ctx, sources), func(result lint.Result) any { return result.Text })
	})},
	"lint.Linter.Fix": {"a.ts", source, withLinter(func(linter *lint.Linter, r request) (any, error) {
		_, results, err := linter.Fix(r.ctx, sources)
		return results, err
	})},
}

func TestEveryEntryPointIsInTheTable(t *testing.T) {
	names := []string{"lint.Linter.Files", "lint.Linter.Fix"}
	for _, line := range goAPI(t) {
		if strings.Contains(line, "...parser.Option)") {
			names = append(names, strings.Fields(line)[1])
		}
	}
	want.Equal(t, slices.Sorted(maps.Keys(entryPoints)), slices.Sorted(slices.Values(names)))
}

const smallProject = `{"compilerOptions": {"lib": ["es5"]}}`

// run calls the entry point with a text on the disk and as its argument.
func (e entryPoint) run(ctx context.Context, t *testing.T, text string, options ...parser.Option) (string, error) {
	files := map[string]string{"tsconfig.json": smallProject}
	if e.file != "" {
		files[e.file] = text
	}
	fixture.Folder(t, files)
	seen, err := e.call(request{ctx, text, options})
	return fmt.Sprintf("%+v", seen), err
}

func TestFilesInMemoryAtEveryEntryPoint(t *testing.T) {
	for name, e := range entryPoints {
		file, text := e.file, e.input.named("inMemory")
		right, wrong := "inMemory", "asGiven"
		// To a call that reads no file, these options are harmless.
		if file == "" {
			file, right, wrong = "a.ts", wrong, right
		}
		for option, use := range map[string]parser.Option{
			"WithFS":      types.WithFS(fixture.Memory(map[string]string{"tsconfig.json": smallProject, file: text})),
			"WithOverlay": types.WithOverlay(map[string][]byte{file: []byte(text)}),
		} {
			t.Run(name+"/"+option, func(t *testing.T) {
				seen, err := e.run(t.Context(), t, e.input.named("asGiven"), use)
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
