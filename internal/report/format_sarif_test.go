package report_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/report"
)

// The expected JSON has the properties of SARIF 2.1.0.

// expectJSON compares two texts of JSON, whatever their layout and the order of their keys.
func expectJSON(t *testing.T, got, expected string) {
	t.Helper()
	var gotValue, expectedValue any
	fixture.Check(t, json.Unmarshal([]byte(got), &gotValue))
	fixture.Check(t, json.Unmarshal([]byte(expected), &expectedValue))
	want.Equal(t, gotValue, expectedValue)
}

// A run has those parts of a SARIF run that depend on the findings.
type run struct {
	Tool struct {
		Driver struct{ Rules json.RawMessage }
	}
	Results []json.RawMessage
}

func runOf(t *testing.T, findings ...report.Finding) run {
	t.Helper()
	descriptions := map[string]string{"prefer-const": "Prefer const.", "no-var": "Never use var."}
	text := output(report.Report{Form: "sarif", Descriptions: descriptions}, findings...)

	var log struct{ Runs []run }
	fixture.Check(t, json.Unmarshal([]byte(text), &log))
	return log.Runs[0]
}

func expectResult(t *testing.T, f report.Finding, expected string) {
	t.Helper()
	expectJSON(t, string(runOf(t, f).Results[0]), expected)
}

func TestSARIFIsAWholeLogEvenOfAFailedRun(t *testing.T) {
	var out strings.Builder
	r := report.Report{Form: "sarif", Out: &out, Version: "1.2.3"}
	r.Close(false)

	expectJSON(t, out.String(), `{
		"$schema": "https://json.schemastore.org/sarif-2.1.0.json",
		"version": "2.1.0",
		"runs": [{
			"tool": {"driver": {"name": "tsast", "version": "1.2.3", "rules": []}},
			"invocations": [{"executionSuccessful": false}],
			"columnKind": "utf16CodeUnits",
			"results": []
		}]
	}`)
}

func TestSARIFHasAResultForAFinding(t *testing.T) {
	expectResult(t, withoutFile, `{"ruleId": "TS6032", "level": "note", "message": {"text": "Starting."}}`)

	// Related information without a file has no location.
	expectResult(t, withRelated(typeError, withoutFile.Diagnostic, declaration), `{
		"ruleId": "TS2322",
		"level": "error",
		"message": {"text": "Not a <number>."},
		"locations": [{
			"physicalLocation": {
				"artifactLocation": {"uri": "a.ts"},
				"region": {"startLine": 2, "startColumn": 8, "endLine": 2, "endColumn": 11}
			}
		}],
		"relatedLocations": [{
			"id": 1,
			"message": {"text": "Declared here."},
			"physicalLocation": {
				"artifactLocation": {"uri": "a.ts"},
				"region": {"startLine": 1, "startColumn": 5, "endLine": 1, "endColumn": 9}
			}
		}]
	}`)
}

func expectURI(t *testing.T, file, expected string) {
	t.Helper()
	result := string(runOf(t, inFile(typeError, file)).Results[0])
	if !strings.Contains(result, `"uri":"`+expected+`"`) {
		t.Errorf("got %s, want the URI %s", result, expected)
	}
}

func TestSARIFNamesFilesByURI(t *testing.T) {
	expectURI(t, "./src/a b#é.ts", "src/a%20b%23%C3%A9.ts")
	expectURI(t, "/src/a.ts", "file:///src/a.ts")
}

func TestSARIFDescribesEachRuleWithAResultOnce(t *testing.T) {
	rules := runOf(t, lintWarning, typeError, lintWarning).Tool.Driver.Rules
	expectJSON(t, string(rules), `[
		{"id": "TS2322"},
		{"id": "prefer-const", "shortDescription": {"text": "Prefer const."}}
	]`)
}
