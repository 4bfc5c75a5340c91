package cmd

import (
	"context"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/text/lazy"
	"github.com/tsast/tsast/pkg/ast"
	"github.com/tsast/tsast/pkg/codemod"
	"github.com/tsast/tsast/pkg/parser"
	"github.com/tsast/tsast/pkg/types"
)

// placeFlags are those of the commands that ask about one place in a project.
type placeFlags struct {
	engineFlags
	project string
	format  *string
}

func (f *placeFlags) register(command *cobra.Command) {
	f.engineFlags.register(command)
	addProjectFlag(command, &f.project)
	f.format = addChoice(command, "format", "the output", "text", "json")
	command.Args = cobra.ExactArgs(1)
}

// A final colon is what copying a place from a line of output leaves.
var placePattern = lazy.Regexp(`^(.+):(\d{1,9}):(\d{1,9}):?$`)

func parsePlace(place string) (ast.Position, error) {
	parts := placePattern().FindStringSubmatch(place)
	if parts == nil {
		return ast.Position{}, usagef("%q is not a place; write FILE:LINE:COL, such as src/app.ts:12:7", place)
	}
	line, _ := strconv.Atoi(parts[2])
	column, _ := strconv.Atoi(parts[3])
	return ast.Position{File: parts[1], Line: line, Column: column}, nil
}

// load returns the program of FILE:LINE:COL, and the node there. The process ends without closing it.
func (f *placeFlags) load(ctx context.Context, c *console, place string) (*types.Program, ast.Node, error) {
	at, err := parsePlace(place)
	if err != nil {
		return nil, nil, err
	}
	program, file, err := loadFile(ctx, c, at.File, append(f.options(), types.WithProject(f.project)))
	if err != nil {
		return nil, nil, err
	}
	offset, ok := file.Offset(at.Line, at.Column)
	if !ok {
		const message = "%s: the file has no such place; lines and columns start at 1, and it ends at %s"
		return nil, nil, fmt.Errorf(message, place, file.Position(len(file.Text)))
	}
	cursor, _ := ast.CursorOf(file).At(offset)
	return program, cursor.Node(), nil
}

// loadFile returns the program of a file's project, and the file's tree.
func loadFile(ctx context.Context, c *console, name string, options []parser.Option) (*types.Program, *ast.SourceFile, error) {
	options = append(options, types.WithFiles(name), codemod.WithWarnings(c.warnLater))
	stop := c.showWaiting("loading")
	program, err := types.Load(ctx, options...)
	stop()
	if err != nil {
		return nil, nil, err
	}

	file, err := program.File(ctx, name)
	if err != nil {
		return nil, nil, err
	}
	c.warnIfGuessed(file.FileName, file.EncodingGuessed)
	return program, file, nil
}
