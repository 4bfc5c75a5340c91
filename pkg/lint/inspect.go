package lint

import (
	"context"

	"github.com/tsast/tsast/pkg/ast"
)

// findings are the problems of a file.
type findings struct {
	cacheable []Problem // the syntax errors, or those of scripts and declared rules
	inGo      []Problem // those of rules in Go
	complete  bool      // no rule failed
}

// An outcome is what one task found, or else why it failed.
type outcome struct {
	problems []Problem
	err      error
}

// inspect runs tasks on a file. The failure of a single rule is noted in the run, and is no error here.
func (r *run) inspect(ctx context.Context, path string, tasks []task) (findings, error) {
	outcomes := make([]outcome, len(tasks))
	file, err := r.scripts.run(ctx, path, tasks, outcomes)
	if err != nil {
		return findings{}, err
	}
	if len(file.Diagnostics) > 0 {
		return findings{cacheable: syntaxErrors(file), complete: true}, nil
	}
	r.runDeclared(ctx, file, tasks, outcomes)
	r.runInGo(ctx, file, tasks, outcomes)
	return r.gather(file, tasks, outcomes), nil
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
func (r *run) gather(file *ast.SourceFile, tasks []task, outcomes []outcome) findings {
	found := findings{complete: true}
	directives := directivesOf(file)
	for i, task := range tasks {
		if err := outcomes[i].err; err != nil {
			r.failures.add(&ruleError{rule: task.Name, file: file.FileName, cause: err})
			found.complete = false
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
