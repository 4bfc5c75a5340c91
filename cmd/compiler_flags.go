package cmd

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tsast/tsast/internal/text/suggest"
	"github.com/tsast/tsast/internal/tree/schema"
)

func addProjectFlag(command *cobra.Command, project *string) {
	command.Flags().StringVarP(project, "project", "p", "", "the tsconfig `file`, or its folder (default the nearest tsconfig.json or jsconfig.json)")
}

// withCompilerFlags makes a command take the compiler's options as tsc does, beside its own flags.
// Cobra cannot, because tsc ignores case and takes "--strict false".
func withCompilerFlags(command *cobra.Command, run func(args []string, options map[string]any) error) {
	command.DisableFlagParsing = true
	command.RunE = func(command *cobra.Command, args []string) error {
		own, options, err := splitFlags(command.Flags(), args)
		if err == nil {
			err = command.Flags().Parse(own)
		}
		if err != nil {
			return usageError{err}
		}
		if help, _ := command.Flags().GetBool("help"); help {
			return command.Help()
		}
		return run(command.Flags().Args(), options)
	}
}

// splitFlags returns the command's own flags, followed by its other arguments, and the compiler's options.
func splitFlags(flags *pflag.FlagSet, args []string) (own []string, options map[string]any, err error) {
	options = map[string]any{}
	var plain []string
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		flag := flags.Lookup(name)
		if flag == nil && name != "" && !strings.HasPrefix(arg, "--") {
			flag = flags.ShorthandLookup(name[:1])
		}
		option := slices.IndexFunc(schema.CompilerOptions, func(o schema.CompilerOption) bool { return strings.EqualFold(o.Name, name) || o.Short == name })
		switch {
		case arg == "--":
			plain, args = append(plain, args...), nil
		case !strings.HasPrefix(arg, "-") || name == "" || name[0] >= '0' && name[0] <= '9': // -1 is a type
			plain = append(plain, arg)
		case flag != nil:
			if own = append(own, arg); flag.NoOptDefVal == "" && !hasValue && len(args) > 0 && (name == flag.Name || name == flag.Shorthand) {
				own, args = append(own, args[0]), args[1:]
			}
		case option < 0:
			return nil, nil, unknownFlag(flags, name)
		default:
			o := schema.CompilerOptions[option]
			if !hasValue && len(args) > 0 && (o.Type != "boolean" || args[0] == "true" || args[0] == "false") {
				value, hasValue, args = args[0], true, args[1:]
			}
			if options[o.Name], err = optionValue(o, value, hasValue); err != nil {
				return nil, nil, err
			}
		}
	}
	return slices.Concat(own, []string{"--"}, plain), options, nil
}

func unknownFlag(flags *pflag.FlagSet, name string) error {
	var names []string
	flags.VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	for _, option := range schema.CompilerOptions {
		names = append(names, option.Name)
	}
	return fmt.Errorf("unknown flag --%s (did you mean --%s?)", name, suggest.Nearest(name, names))
}

func optionValue(o schema.CompilerOption, text string, given bool) (value any, err error) {
	switch {
	case o.Type == "boolean":
		value, err = strconv.ParseBool(cmp.Or(text, "true"))
	case !given:
		return nil, fmt.Errorf("--%s needs a value", o.Name)
	case o.Type == "number":
		value, err = strconv.Atoi(text)
	case o.Type == "list":
		value = strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
	default:
		value = text
	}
	if err != nil {
		return nil, fmt.Errorf("--%s takes a %s, not %q", o.Name, o.Type, text)
	}
	return value, nil
}
