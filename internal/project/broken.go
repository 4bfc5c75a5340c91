package project

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/tsast/tsast/internal/fault"
	"github.com/tsast/tsast/pkg/ast"
)

// A brokenConfig is a tsconfig with errors, and the first of them.
type brokenConfig struct {
	path string
	err  error
}

// addBroken keeps an error for a tsconfig that the compiler has used in spite of a diagnostic. Each tsconfig
// gets only one.
func (h *Host) addBroken(config, diagnosticJSON string) {
	if h.brokenConfigs[config] {
		return
	}
	var d ast.Diagnostic
	if err := json.Unmarshal([]byte(diagnosticJSON), &d); err != nil {
		return
	}
	h.brokenConfigs[config] = true

	place := h.Name(config)
	if d.File != "" {
		file, _, _, line, column := h.Place(d.File, d.Start, d.End)
		place = ast.Position{File: file, Line: line, Column: column}.String()
	}
	message := strings.TrimSuffix(d.Message, ".")
	cause := fmt.Errorf("%s (TS%d); mend the tsconfig, because the types depend on it", message, d.Code)
	h.broken = append(h.broken, brokenConfig{path: config, err: fault.In(place, cause)})
}

// TakeBroken returns an error for each tsconfig with errors that the compiler has used since the last time.
func (h *Host) TakeBroken() []error {
	var errs []error
	for _, broken := range h.broken {
		errs = append(errs, broken.err)
	}
	h.broken = nil
	return errs
}
