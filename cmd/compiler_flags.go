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

// withCompilerFlags makes a command take the compiler's options as tsc does, beside its own flags.
// Cobra cannot, because tsc ignores case and takes "--strict false".
func withCompilerFlags(command *cobra.Command, run func(args []string, options map[string]any) error) {
	command.DisableFlagParsing = true
	command.RunE = func(command *cobra.Command, args []string) error {
		line, err := splitCommandLine(command.Flags(), args)
		if err != nil {
			return usageError{err}
		}
		if err := command.Flags().Parse(line.forCobra()); err != nil {
			return usageError{err}
		}
		if help, _ := command.Flags().GetBool("help"); help {
			return command.Help()
		}
		return run(command.Flags().Args(), line.options)
	}
}

// A commandLine is the arguments of a command, sorted into three heaps.
type commandLine struct {
	own     []string       // the command's own flags, with their values
	options map[string]any // the compiler's
	plain   []string       // such as paths

	unread []string
}

func splitCommandLine(flags *pflag.FlagSet, args []string) (*commandLine, error) {
	line := &commandLine{options: map[string]any{}, unread: args}
	for len(line.unread) > 0 {
		arg := line.next()
		switch {
		case arg == "--":
			line.plain = append(line.plain, line.unread...)
			line.unread = nil
		case !isFlag(arg):
			line.plain = append(line.plain, arg)
		default:
			if err := line.readFlag(flags, arg); err != nil {
				return nil, err
			}
		}
	}
	return line, nil
}

// forCobra returns the command line without the compiler's options.
func (l *commandLine) forCobra() []string { return slices.Concat(l.own, []string{"--"}, l.plain) }

func (l *commandLine) next() string {
	arg := l.unread[0]
	l.unread = l.unread[1:]
	return arg
}

// cutFlag takes apart the likes of --target=es2022.
func cutFlag(arg string) (name, value string, hasValue bool) {
	return strings.Cut(strings.TrimLeft(arg, "-"), "=")
}

func isFlag(arg string) bool {
	name, _, _ := cutFlag(arg)
	if !strings.HasPrefix(arg, "-") || name == "" {
		return false
	}
	isNumber := name[0] >= '0' && name[0] <= '9' // to tsast match, -1 is a type
	return !isNumber
}

// readFlag sorts a flag into its heap, with the next argument if that is its value.
func (l *commandLine) readFlag(flags *pflag.FlagSet, arg string) error {
	name, _, hasValue := cutFlag(arg)
	flag := flags.Lookup(name)
	if flag == nil && !strings.HasPrefix(arg, "--") {
		flag = flags.ShorthandLookup(name[:1])
	}
	if flag == nil {
		return l.readCompilerOption(flags, arg)
	}

	l.own = append(l.own, arg)
	isJoined := name != flag.Name && name != flag.Shorthand // as in -psrc
	needsValue := flag.NoOptDefVal == "" && !hasValue && !isJoined
	if needsValue && len(l.unread) > 0 {
		l.own = append(l.own, l.next())
	}
	return nil
}

func (l *commandLine) readCompilerOption(flags *pflag.FlagSet, arg string) error {
	name, text, hasValue := cutFlag(arg)
	index := slices.IndexFunc(schema.CompilerOptions, func(option schema.CompilerOption) bool {
		return strings.EqualFold(option.Name, name) || option.Short == name
	})
	if index < 0 {
		return unknownFlag(flags, name)
	}
	option := schema.CompilerOptions[index]

	if !hasValue && len(l.unread) > 0 && canBeValueOf(option, l.unread[0]) {
		text = l.next()
		hasValue = true
	}
	value, err := optionValue(option, text, hasValue)
	if err != nil {
		return err
	}
	l.options[option.Name] = value
	return nil
}

func canBeValueOf(option schema.CompilerOption, arg string) bool {
	return option.Type != "boolean" || arg == "true" || arg == "false"
}

func unknownFlag(flags *pflag.FlagSet, name string) error {
	var names []string
	flags.VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	for _, option := range schema.CompilerOptions {
		names = append(names, option.Name)
	}
	return fmt.Errorf("unknown flag --%s (did you mean --%s?)", name, suggest.Nearest(name, names))
}

func optionValue(option schema.CompilerOption, text string, given bool) (value any, err error) {
	switch {
	case option.Type == "boolean":
		value, err = strconv.ParseBool(cmp.Or(text, "true"))
	case !given:
		return nil, fmt.Errorf("--%s needs a value", option.Name)
	case option.Type == "number":
		value, err = strconv.Atoi(text)
	case option.Type == "list":
		value = strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
	default:
		value = text
	}
	if err != nil {
		return nil, fmt.Errorf("--%s takes a %s, not %q", option.Name, option.Type, text)
	}
	return value, nil
}
