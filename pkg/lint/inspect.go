package lint

import (
	"context"

	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/project"
	"github.com/tsast/tsast/internal/tree/syntax"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/types"
)

// An inspector runs tasks on one file after the other, with at most one isolate for its scripts.
type inspector struct {
	run        *run
	host       *project.Host
	dispatcher *dispatcher
	scripts    *scripts
	program    *types.Program // for rules in Go, loaded on first use
}

func newInspector(ctx context.Context, r *run, host *project.Host) *inspector {
	dispatcher := &dispatcher{
		limits:   host.Limits,
		parse:    syntax.PatternParser(ctx, syntax.OptionsOf(r.settings)),
		compiled: map[string]*match.Query{},
	}
	return &inspector{run: r, host: host, dispatcher: dispatcher, scripts: newScripts(ctx, r, host, dispatcher)}
}

func (in *inspector) close() {
	in.scripts.runner.Close()
	if in.program != nil {
		_ = in.program.Close() // The error is always nil.
	}
}

// findings are what came of inspecting a file.
type findings struct {
	cacheable []Problem // the syntax errors, or those of scripts and declared rules
	inGo      []Problem // those of rules in Go

	failedRules   []error
	brokenConfigs []error // those that the inspector came upon for the first time
	err           error   // why no rule could run
}

// An outcome is what one task found, or else why it failed.
type outcome struct {
	problems []Problem
	err      error
}

// inspect runs tasks on a file.
func (in *inspector) inspect(ctx context.Context, path string, tasks []task) findings {
	found := in.runTasks(ctx, path, tasks)
	found.brokenConfigs = in.host.TakeBroken()
	return found
}

func (in *inspector) runTasks(ctx context.Context, path string, tasks []task) findings {
	outcomes := make([]outcome, len(tasks))
	file, err := in.scripts.run(ctx, path, tasks, outcomes)
	if err != nil {
		return findings{err: err}
	}
	// A tree that has stayed in V8 has neither syntax errors nor directives, and is of no use to other rules.
	if file == nil {
		return gather(in.host.Name(path), directives{}, tasks, outcomes)
	}

	if len(file.Diagnostics) > 0 {
		return findings{cacheable: syntaxErrors(file)}
	}
	in.runDeclared(ctx, file, tasks, outcomes)
	in.runInGo(ctx, file, tasks, outcomes)
	return gather(file.FileName, directivesOf(file), tasks, outcomes)
}

func syntaxErrors(file *ast.SourceFile) []Problem {
	var problems []Problem
	for _, diagnostic := range file.Diagnostics {
		problem := problemAt(file, diagnostic.Start, diagnostic.End, diagnostic.Message, nil)
		problem.Rule = syntaxRule
		problem.Severity = Error
		problems = append(problems, problem)
	}
	return problems
}

// gather gives each problem its rule and its severity, and leaves out those that a comment silences.
func gather(name string, directives directives, tasks []task, outcomes []outcome) findings {
	var found findings
	for i, task := range tasks {
		if err := outcomes[i].err; err != nil {
			found.failedRules = append(found.failedRules, &ruleError{rule: task.Name, file: name, cause: err})
			continue
		}
		for _, problem := range outcomes[i].problems {
			problem.Rule = task.Name
			problem.Severity = task.severity
			if directives.silence(problem) {
				continue
			}
			if task.isInGo() {
				found.inGo = append(found.inGo, problem)
			} else {
				found.cacheable = append(found.cacheable, problem)
			}
		}
	}
	return found
}
