package report

import (
	"maps"
	"net/url"
	"path/filepath"
	"slices"

	"github.com/tsast/tsast/pkg/ast"
)

// sarifFormat writes one log of SARIF 2.1.0, for code scanning. It keeps the results until the report is closed.
type sarifFormat struct {
	report  *Report
	results []object
	ruleIDs map[string]bool // of the results
}

// An object is one of JSON.
type object = map[string]any

func openSARIF(r *Report) format {
	// A run without findings has an empty list of results. Null would say that the tool did not start.
	return &sarifFormat{report: r, results: []object{}, ruleIDs: map[string]bool{}}
}

func (s *sarifFormat) add(f Finding) {
	result := object{
		"ruleId":  f.id(),
		"level":   f.level("note"),
		"message": object{"text": f.Message},
	}
	if f.File != "" {
		result["locations"] = []object{s.location(f.Diagnostic)}
	}
	if related := s.relatedLocations(f); len(related) > 0 {
		result["relatedLocations"] = related
	}

	s.results = append(s.results, result)
	s.ruleIDs[f.id()] = true
}

func (s *sarifFormat) relatedLocations(f Finding) []object {
	var locations []object
	for i, related := range f.RelatedInformation {
		if related.File == "" {
			continue
		}
		location := s.location(related)
		location["id"] = i
		location["message"] = object{"text": related.Message}
		locations = append(locations, location)
	}
	return locations
}

func (s *sarifFormat) location(d ast.Diagnostic) object {
	uri := url.URL{Path: filepath.Clean(d.File)}
	if filepath.IsAbs(d.File) {
		uri.Scheme = "file"
	}

	endLine, endColumn := s.report.end(d)
	region := object{
		"startLine":   d.Line,
		"startColumn": d.Column,
		"endLine":     endLine,
		"endColumn":   endColumn,
	}
	return object{
		"physicalLocation": object{
			"artifactLocation": object{"uri": uri.String()},
			"region":           region,
		},
	}
}

func (s *sarifFormat) close(complete bool) {
	driver := object{
		"name":    "tsast",
		"version": s.report.Version,
		"rules":   s.rules(),
	}
	run := object{
		"tool":        object{"driver": driver},
		"invocations": []object{{"executionSuccessful": complete}},
		"columnKind":  "utf16CodeUnits",
		"results":     s.results,
	}
	writeJSON(s.report.Out, object{
		"version": "2.1.0",
		"$schema": "https://json.schemastore.org/sarif-2.1.0.json",
		"runs":    []object{run},
	})
}

// rules describes the rules that have a result.
func (s *sarifFormat) rules() []object {
	rules := []object{}
	for _, id := range slices.Sorted(maps.Keys(s.ruleIDs)) {
		rule := object{"id": id}
		if description := s.report.Descriptions[id]; description != "" {
			rule["shortDescription"] = object{"text": description}
		}
		rules = append(rules, rule)
	}
	return rules
}
