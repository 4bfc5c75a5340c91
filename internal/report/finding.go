package report

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tsast/tsast/internal/text/inert"
	"github.com/tsast/tsast/pkg/ast"
)

// Formats lists those of a Report. "text" is "frames" on a terminal, and "plain" elsewhere.
var Formats = []string{"text", "plain", "frames", "json", "sarif", "github"}

// A Finding is a diagnostic or a lint problem.
type Finding struct {
	ast.Diagnostic
	Rule string // "" for one of the compiler's
	JSON any    // if not nil, its form for the format "json"
}

func (f Finding) id() string {
	if f.Rule == "" {
		return fmt.Sprint("TS", f.Code)
	}
	return f.Rule
}

// A Report writes findings in one of the Formats. Its writer keeps a failed write.
type Report struct {
	Diagnostics
	Out           io.Writer
	Form, Version string
	Descriptions  map[string]string // of rules

	results []object
	rules   map[string]bool
}

type object = map[string]any

// Add writes a finding, or for SARIF keeps it until Close.
func (r *Report) Add(f Finding) {
	switch r.Form {
	case "json":
		if f.JSON == nil {
			f.JSON = f.Diagnostic
		}
		r.encode(f.JSON)
	case "github":
		fmt.Fprintln(r.Out, r.annotation(f))
	case "sarif":
		r.addResult(f)
	default:
		r.Terminal = r.Form == "frames" || r.Terminal && r.Form != "plain"
		fmt.Fprint(r.Out, r.format(f))
	}
}

func (r *Report) encode(value any) {
	encoder := json.NewEncoder(r.Out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
}

// end returns the line and column at which a diagnostic ends.
func (r *Report) end(d ast.Diagnostic) (line, column int) {
	if !r.load(d.File) {
		return d.Line, d.Column
	}
	return r.lines.Position(d.End)
}

func level(category, least string) string {
	if category == "error" || category == "warning" {
		return category
	}
	return least
}

// escape makes text one value of a GitHub command, which then cannot end it or start another.
func escape(text string, isProperty bool) string {
	lines := strings.Split(strings.ReplaceAll(text, "%", "%25"), "\n")
	for i := range lines {
		lines[i] = inert.Line(lines[i])
	}
	if text = strings.Join(lines, "%0A"); isProperty {
		return strings.NewReplacer(":", "%3A", ",", "%2C").Replace(text)
	}
	return text
}

func (r *Report) annotation(f Finding) string {
	place := ""
	if f.File != "" {
		line, column := r.end(f.Diagnostic)
		place = fmt.Sprintf("file=%s,line=%d,endLine=%d,", escape(filepath.Clean(f.File), true), f.Line, line)
		// GitHub takes columns only within one line.
		if line == f.Line {
			place += fmt.Sprintf("col=%d,endColumn=%d,", f.Column, column)
		}
	}
	return fmt.Sprintf("::%s %stitle=%s::%s", level(f.Category, "notice"), place, escape(f.id(), true), escape(f.Message, false))
}

func (r *Report) location(d ast.Diagnostic) object {
	uri := url.URL{Path: filepath.Clean(d.File)}
	if filepath.IsAbs(d.File) {
		uri.Scheme = "file"
	}
	line, column := r.end(d)
	return object{"physicalLocation": object{
		"artifactLocation": object{"uri": uri.String()},
		"region":           object{"startLine": d.Line, "startColumn": d.Column, "endLine": line, "endColumn": column},
	}}
}

func (r *Report) addResult(f Finding) {
	result := object{"ruleId": f.id(), "level": level(f.Category, "note"), "message": object{"text": f.Message}}
	if f.File != "" {
		result["locations"] = []object{r.location(f.Diagnostic)}
	}
	var related []object
	for i, d := range f.RelatedInformation {
		if d.File != "" {
			place := r.location(d)
			place["id"], place["message"] = i, object{"text": d.Message}
			related = append(related, place)
			result["relatedLocations"] = related
		}
	}
	if r.rules == nil {
		r.rules = map[string]bool{}
	}
	r.results, r.rules[f.id()] = append(r.results, result), true
}

// Close writes the SARIF log, also one without results. Complete says that no input was left out.
func (r *Report) Close(complete bool) {
	if r.Form != "sarif" {
		return
	}
	rules := []object{}
	for _, id := range slices.Sorted(maps.Keys(r.rules)) {
		rules = append(rules, object{"id": id})
		if text := r.Descriptions[id]; text != "" {
			rules[len(rules)-1]["shortDescription"] = object{"text": text}
		}
	}
	r.encode(object{"version": "2.1.0", "$schema": "https://json.schemastore.org/sarif-2.1.0.json", "runs": []object{{
		"tool":        object{"driver": object{"name": "tsast", "version": r.Version, "rules": rules}},
		"invocations": []object{{"executionSuccessful": complete}},
		"columnKind":  "utf16CodeUnits",
		"results":     append([]object{}, r.results...),
	}}})
}
