package lint

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// scripts runs the rules in TypeScript. It is the other side of assets/src/lint/linter.ts.
type scripts struct {
	*script.Runner
	selectors
	host    *project.Host
	parsing syntax.Options // for files that no script needs
	// withDocs says that doc comments are parsed. That takes time, and no built-in rule looks at them.
	withDocs bool
	// hung has the rules that hit a limit, and run no more.
	hung map[string]error

	// Of the call in progress.
	path           string
	file           *ast.SourceFile
	err            error
	running, stack string
}

func newScripts(ctx context.Context, all *settings.Settings, host *project.Host, request project.Request, rules []Rule) *scripts {
	withDocs := slices.ContainsFunc(rules, func(r Rule) bool {
		return r.Create != nil || r.script != nil && r.script.Path != "" || r.declared != nil && r.declared.query.NeedsJSDoc
	})
	bundles := script.New(ctx, host.Workspace.Workspace, settings.Get[script.Options](all).Console)
	for _, r := range rules {
		if r.script != nil {
			bundles.Use(r.script)
		}
	}

	s := &scripts{host: host, parsing: syntax.OptionsOf(all), withDocs: withDocs, selectors: selectors{}, hung: map[string]error{}}
	s.Runner = script.NewRunner(host, bundles, func(request string, details []string) (string, bool) { return s.answer(ctx, request, details) })
	s.Start = func(ctx context.Context) error {
		return s.Call(ctx, "startLint", map[string]any{"request": request, "withDocs": withDocs}, nil)
	}
	return s
}

func (s *scripts) answer(ctx context.Context, request string, details []string) (string, bool) {
	switch request {
	case "running":
		s.running, s.stack = details[0], details[1]
	case "tree":
		source, _ := s.host.Source(s.path)
		s.file, s.err = syntax.Decode(s.host.Tree(details[0]), source)
	case "select":
		var rules [][]string
		if s.err = cmp.Or(s.err, json.Unmarshal([]byte(details[0]), &rules)); s.err != nil {
			return "[]", true
		}
		events, errs := s.events(ctx, s.file, rules, s.host.Limits)
		answers := make([]any, len(rules))
		for i := range rules {
			var pairs []int
			for _, e := range events[i] {
				pairs = append(pairs, e.listener, e.Index)
			}
			if answers[i] = pairs; errs[i] != nil {
				answers[i] = errs[i].Error()
			}
		}
		data, _ := json.Marshal(answers)
		return string(data), true
	default:
		return "", false
	}
	return "", true
}

// A sentOutcome has ranges in UTF-16 units.
type sentOutcome struct {
	Failure  string
	Problems []struct {
		Start, End int
		Message    string
		Edits      []struct {
			Start, End int
			Text       string
			Node       *int
		}
	}
}

// run returns the tree of a file, and fills in the outcomes of the tasks that are scripts.
func (s *scripts) run(ctx context.Context, path string, tasks []task, outcomes []outcome) (*ast.SourceFile, error) {
	var places []int
	sent := []map[string]any{}
	for i, t := range tasks {
		if outcomes[i].err = s.hung[t.Name]; t.script != nil && outcomes[i].err == nil {
			places, sent = append(places, i), append(sent, map[string]any{"script": t.script.Path, "name": t.Name, "options": t.options})
		}
	}
	withTypes := needProject(tasks)
	if len(sent) == 0 && !withTypes {
		source, _ := s.host.Source(path)
		return syntax.Parse(ctx, nil, source, s.parsing)
	}
	s.path, s.running, s.err, s.host.Focus = path, "", nil, path
	if withTypes {
		s.host.Focus = ""
	}
	var results []sentOutcome
	err := s.Call(ctx, "lint", map[string]any{"path": path, "types": withTypes, "tasks": sent}, &results)
	if s.running != "" && (errors.Is(err, fault.ErrTimeout) || errors.Is(err, fault.ErrMemory)) {
		s.hung[s.running] = fmt.Errorf("%s: %w", cmp.Or(s.Place(s.stack), s.running), err)
		return s.run(ctx, path, tasks, outcomes)
	}
	if err = cmp.Or(err, s.err); err != nil {
		return nil, err
	}
	var nodes []ast.Node
	for i, result := range results {
		outcomes[places[i]] = s.receive(result, func(index int) ast.Node {
			if nodes == nil {
				nodes = match.PreOrder(s.file)
			}
			return nodes[index]
		})
	}
	return s.file, nil
}

func (s *scripts) receive(result sentOutcome, nodeAt func(int) ast.Node) (o outcome) {
	if result.Failure != "" {
		return outcome{err: errors.New(result.Failure)}
	}
	for _, p := range result.Problems {
		index := s.host.Index(s.path)
		edits := make([]Edit, len(p.Edits))
		for i, e := range p.Edits {
			edits[i].Start, edits[i].End, _, _ = index.Range(e.Start, e.End)
			if edits[i].Text = e.Text; e.Node != nil {
				edits[i].Node = nodeAt(*e.Node)
			}
		}
		start, end, _, _ := index.Range(p.Start, p.End)
		o.problems = append(o.problems, problemAt(s.file, start, end, p.Message, fixOf(s.file, edits)))
	}
	return o
}
