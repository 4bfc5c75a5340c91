package lint

// The rules in TypeScript take one call into V8 for each file. The other side is assets/src/lint/linter.ts, which
// turns to Go during that call with four requests:
//
//	plain    asks whether a selector is just a list of kinds, whose nodes V8 finds by itself
//	tree     hands over the tree of the file, if Go needs it
//	select   lists the selectors of the other rules, and gets the nodes that match them
//	running  names the rule that is at work, so that it can be blamed if the call hits a limit
//
// A node crosses as its index in a pre-order walk.

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/tsast/tsast/internal/cache"
	"github.com/tsast/tsast/internal/engine"
	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/script"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
)

// scripts runs the rules in TypeScript.
type scripts struct {
	runner     *script.Runner
	host       *project.Host
	dispatcher *dispatcher
	parsing    syntax.Options // for files that no script needs
	withDocs   bool           // the trees have their doc comments
	fixing     bool           // the problems have to come with their fixes
	// hung has the rules that hit a limit, and run no more.
	hung map[string]error
	// usedTypes says that V8 has results to leave for the next run.
	usedTypes bool

	call scriptCall // the one in progress
}

// A scriptCall is what Go learns while V8 lints one file.
type scriptCall struct {
	path    string
	file    *ast.SourceFile    // nil until the tree has come
	nodes   []ast.Node         // those of the file in pre-order, listed on first use
	indexes map[ast.Node]int32 // the reverse, also made on first use
	err     error              // of a request that could not be answered

	runningRule  string
	runningStack string
}

// newScripts prepares the scripts of a run for one isolate. V8 does not start until a file needs it.
func newScripts(ctx context.Context, r *run, host *project.Host, dispatcher *dispatcher) *scripts {
	s := &scripts{
		host:       host,
		dispatcher: dispatcher,
		parsing:    syntax.OptionsOf(r.settings),
		withDocs:   r.linter.needsDocs(),
		fixing:     r.fixing,
		hung:       map[string]error{},
	}

	bundles := script.New(ctx, host.Workspace.Workspace, settings.Get[script.Options](r.settings).Console)
	for _, rule := range r.linter.rules {
		if rule.script != nil {
			bundles.Use(rule.script)
		}
	}
	s.runner = script.NewRunner(host, bundles, func(request string, details []string) (string, bool) {
		return s.answer(ctx, request, details)
	})
	s.runner.Start = func(ctx context.Context) error {
		start := map[string]any{"request": r.request, "withDocs": s.withDocs, "seesBodies": r.linter.seesBodies()}
		return s.runner.Call(ctx, "startLint", start, nil)
	}
	return s
}

// needsDocs reports whether doc comments are parsed. That takes time, and no built-in rule looks at them.
func (l *Linter) needsDocs() bool {
	return slices.ContainsFunc(l.rules, func(rule Rule) bool {
		searchesDocs := rule.declared != nil && rule.declared.query.NeedsJSDoc
		return rule.isInGo() || rule.isUsersScript() || searchesDocs
	})
}

// seesBodies reports whether a rule may follow a symbol to its declaration in another file, and read the code there.
func (l *Linter) seesBodies() bool {
	return slices.ContainsFunc(l.rules, func(rule Rule) bool { return rule.Types && rule.isUsersScript() })
}

// snapshotFor returns the one that suits some plans best.
func (l *Linter) snapshotFor(plans []*plan) *engine.Snapshot {
	switch {
	case !anyNeedsProject(plans):
		return project.WithoutLibs
	case l.needsDocs():
		return project.WithLibDocs
	default:
		return project.WithLibs
	}
}

// finish has V8 keep what the rules with types have found. A failure changes only the speed of the next run.
func (s *scripts) finish(ctx context.Context) {
	if s.usedTypes && !s.runner.Closed() {
		_ = s.runner.Call(ctx, "finishLint", nil, nil)
	}
}

// answer replies to a request from V8, and reports whether it knows the request.
func (s *scripts) answer(ctx context.Context, request string, details []string) (string, bool) {
	switch request {
	case "plain":
		data, _ := json.Marshal(s.dispatcher.plain(details[0]))
		return string(data), true
	case "tree":
		source, _ := s.host.Source(s.call.path) // It has been read.
		s.call.file, s.call.err = syntax.Decode(s.host.Tree(details[0]), source)
		return "", true
	case "select":
		return s.selectNodes(ctx, details[0]), true
	case "running":
		s.call.runningRule = details[0]
		s.call.runningStack = details[1]
		return "", true
	}
	return "", false
}

// A sentJob is the FileJob of linter.ts.
type sentJob struct {
	Path     string     `json:"path"`
	Types    bool       `json:"types"`
	WithTree bool       `json:"withTree"`
	Fixing   bool       `json:"fixing"`
	Tasks    []sentTask `json:"tasks"`
	Stamp    string     `json:"stamp"`
}

type sentTask struct {
	Script  string         `json:"script"`
	Digest  string         `json:"digest,omitempty"` // of the script's code
	Name    string         `json:"name"`
	Options map[string]any `json:"options"`
}

// run fills in the outcomes of the tasks that are scripts, and returns the tree of the file. That may be nil if
// the file has no syntax errors, and needsTree is false.
func (s *scripts) run(ctx context.Context, path string, tasks []task, outcomes []outcome) (*ast.SourceFile, error) {
	source, _ := s.host.Source(path) // It has been read.
	job := sentJob{
		Path:     path,
		Types:    needProject(tasks),
		WithTree: needsTree(source.UTF8, tasks),
		Fixing:   s.fixing,
		Tasks:    []sentTask{},
	}
	var taskIndexes []int // of those that are sent
	for i, task := range tasks {
		outcomes[i].err = s.hung[task.Name]
		if task.script == nil || outcomes[i].err != nil {
			continue
		}
		sent := sentTask{Script: task.script.Path, Digest: task.script.Digest, Name: task.Name, Options: task.options}
		job.Tasks = append(job.Tasks, sent)
		taskIndexes = append(taskIndexes, i)
	}
	if len(job.Tasks) == 0 && !job.Types {
		return syntax.Parse(ctx, nil, source, s.parsing)
	}

	s.call = scriptCall{path: path}
	if job.Types {
		s.host.Focus = ""
		s.usedTypes = true
		question, _ := json.Marshal([]any{s.withDocs, job.Tasks})
		job.Stamp = cache.Stamp(string(question))
	} else {
		s.host.Focus = path
	}
	var sentOutcomes []sentOutcome
	err := s.runner.Call(ctx, "lint", job, &sentOutcomes)

	// The limit has ended the isolate, so the other rules start again without the one that hit it.
	hitLimit := errors.Is(err, fault.ErrTimeout) || errors.Is(err, fault.ErrMemory)
	if hitLimit && s.call.runningRule != "" {
		place := cmp.Or(s.runner.Place(s.call.runningStack), s.call.runningRule)
		s.hung[s.call.runningRule] = fmt.Errorf("%s: %w", place, err)
		return s.run(ctx, path, tasks, outcomes)
	}
	if err := cmp.Or(err, s.call.err); err != nil {
		return nil, err
	}

	for i, sent := range sentOutcomes {
		outcomes[taskIndexes[i]] = s.receiveOutcome(sent)
	}
	return s.call.file, nil
}

// needsTree reports whether Go has work of its own on the tree of a text, whatever the scripts find.
func needsTree(text string, tasks []task) bool {
	searchesInGo := func(t task) bool {
		return t.isInGo() || t.declared != nil && t.declared.query.MayMatch(text)
	}
	return slices.ContainsFunc(tasks, searchesInGo) || mayHaveDirective(text)
}

// These are the outcome of a task as V8 sends it, with ranges in UTF-16 units.
type (
	sentOutcome struct {
		Failure  string
		Problems []sentProblem
	}
	sentProblem struct {
		Start, End int
		Message    string
		Edits      []sentEdit
	}
	sentEdit struct {
		Start, End int
		Text       string
		Node       *int // nil for the edit of a range
	}
)

func (s *scripts) receiveOutcome(sent sentOutcome) outcome {
	if sent.Failure != "" {
		return outcome{err: errors.New(sent.Failure)}
	}
	var problems []Problem
	for _, problem := range sent.Problems {
		problems = append(problems, s.receiveProblem(problem))
	}
	return outcome{problems: problems}
}

func (s *scripts) receiveProblem(sent sentProblem) Problem {
	problem := Problem{Message: sent.Message, Fixable: len(sent.Edits) > 0}
	problem.Start, problem.End, problem.Line, problem.Column = s.host.Index(s.call.path).Range(sent.Start, sent.End)
	if s.fixing {
		problem.fix = fixOf(s.call.file, s.receiveEdits(sent.Edits))
	}
	return problem
}

func (s *scripts) receiveEdits(sent []sentEdit) []Edit {
	index := s.host.Index(s.call.path)
	edits := make([]Edit, len(sent))
	for i, edit := range sent {
		start, end, _, _ := index.Range(edit.Start, edit.End)
		edits[i] = Edit{Start: start, End: end, Text: edit.Text}
		if edit.Node != nil {
			edits[i].Node = s.call.nodeAt(*edit.Node)
		}
	}
	return edits
}

func (c *scriptCall) nodeAt(index int) ast.Node {
	if c.nodes == nil {
		c.nodes = match.PreOrder(c.file)
	}
	return c.nodes[index]
}

// meets asks the checker whether each of some nodes meets a condition. They are in the last file that V8 has seen.
func (s *scripts) meets(ctx context.Context, nodes []ast.Node, condition match.Condition) ([]bool, error) {
	if s.runner.Closed() {
		return nil, errors.New("the checker was stopped by a limit")
	}
	var met []bool
	job := map[string]any{"indexes": s.call.indexesOf(nodes), "condition": condition}
	err := s.runner.Call(ctx, "lintMeets", job, &met)
	return met, err
}
