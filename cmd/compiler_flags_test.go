package cmd

import (
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

func split(line string) (*commandLine, error) {
	flags := pflag.NewFlagSet("check", pflag.ContinueOnError)
	flags.StringP("project", "p", "", "")
	flags.Bool("no-cache", false, "")
	return splitCommandLine(flags, strings.Fields(line))
}

func TestCompilerFlagsAreReadAsByTSC(t *testing.T) {
	type options = map[string]any
	expect := func(line, forCobra string, forCompiler options) {
		t.Helper()
		sorted, err := split(line)
		fixture.Check(t, err)
		want.Equal(t, strings.Join(sorted.forCobra(), " "), forCobra)
		want.Equal(t, sorted.options, forCompiler)
	}
	expect("--strict a.ts", "-- a.ts", options{"strict": true})
	expect("--STRICT false a.ts", "-- a.ts", options{"strict": false})
	expect("-t es2022 --lib=es5,dom", "--", options{"target": "es2022", "lib": []string{"es5", "dom"}})
	expect("--maxNodeModuleJsDepth 2", "--", options{"maxNodeModuleJsDepth": 2})
	expect("a.ts -p app --no-cache b.ts", "-p app --no-cache -- a.ts b.ts", options{})
	expect("-papp a.ts", "-papp -- a.ts", options{})
	expect("-1 - -- --strict", "-- -1 - --strict", options{})
}

func TestBadCompilerFlags(t *testing.T) {
	for line, message := range map[string]string{
		"--strct":                  "did you mean --strict?",
		"--target":                 "--target needs a value",
		"--strict=yes":             `--strict takes a boolean, not "yes"`,
		"--maxNodeModuleJsDepth x": `takes a number, not "x"`,
	} {
		_, err := split(line)
		want.Error(t, err, nil, message)
	}
}
