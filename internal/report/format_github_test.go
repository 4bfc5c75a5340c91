package report_test

import "testing"

// The expected lines are workflow commands of GitHub Actions, with the escapes of its toolkit.

func TestGitHubGetsACommandForAFinding(t *testing.T) {
	expectOutput(t, "github", typeError,
		"::error file=a.ts,line=2,endLine=2,col=8,endColumn=11,title=TS2322::Not a <number>.\n")

	// A range over several lines has no columns.
	expectOutput(t, "github", lintWarning,
		"::warning file=a.ts,line=1,endLine=2,title=prefer-const::Use const.\n")

	expectOutput(t, "github", withoutFile,
		"::notice title=TS6032::Starting.\n")
}

func TestGitHubValuesAreEscaped(t *testing.T) {
	expectOutput(t, "github", withMessage(withoutFile, "100%: a,\nb"),
		"::notice title=TS6032::100%25: a,%0Ab\n")

	// Without the file's text, a range ends where it starts.
	expectOutput(t, "github", inFile(typeError, "./a:b,c.ts"),
		"::error file=a%3Ab%2Cc.ts,line=2,endLine=2,col=8,endColumn=8,title=TS2322::Not a <number>.\n")
}
