package ast

import "fmt"

// A Diagnostic is one of the compiler's errors or remarks.
type Diagnostic struct {
	File     string `json:"file"` // "" if it concerns no file; the range is then zero
	Start    int    `json:"start"`
	End      int    `json:"end"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
	Code     int    `json:"code"`     // 1005 for TS1005
	Category string `json:"category"` // "error", "warning", "suggestion" or "message"
	Message  string `json:"message"`  // a chain of reasons takes several lines

	RelatedInformation []Diagnostic `json:"relatedInformation,omitempty"`
}

// String returns the diagnostic as in "a.ts:1:9: error TS1109: Expression expected.".
func (d Diagnostic) String() string {
	text := fmt.Sprintf("%s TS%d: %s", d.Category, d.Code, d.Message)
	if d.File == "" {
		return text
	}
	place := Position{File: d.File, Line: d.Line, Column: d.Column}
	return fmt.Sprintf("%s: %s", place, text)
}
