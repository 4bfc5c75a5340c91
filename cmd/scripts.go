package cmd

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tsast/tsast/internal/report"
)

// scriptOptions is the flag --option.
type scriptOptions map[string]any

func addScriptOptions(command *cobra.Command) scriptOptions {
	options := scriptOptions{}
	command.Flags().Var(options, "option", "give transformers an option; a value is JSON if it can be, or else text")
	return options
}

func (o scriptOptions) String() string { return "" }
func (o scriptOptions) Type() string   { return "key=value" }

func (o scriptOptions) Set(pair string) error {
	key, text, ok := strings.Cut(pair, "=")
	if !ok {
		return fmt.Errorf("write %s=VALUE", key)
	}
	var value any
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		value = text
	}
	o[key] = value
	return nil
}

// scriptConsole shows on standard error what scripts log, which may quote any source.
type scriptConsole struct{}

func (scriptConsole) Write(data []byte) (int, error) {
	for line := range strings.Lines(string(data)) {
		fmt.Fprintln(os.Stderr, report.FileName(strings.TrimRight(line, "\r\n")))
	}
	return len(data), nil
}
