package report_test

import "testing"

func TestJSONIsOneObjectOnALine(t *testing.T) {
	expectOutput(t, "json", typeError,
		`{"file":"a.ts","start":25,"end":29,"line":2,"column":8,`+
			`"code":2322,"category":"error","message":"Not a <number>."}`+"\n")
}

func TestAFindingMayBringItsOwnJSON(t *testing.T) {
	problem := lintWarning
	problem.JSON = map[string]string{"rule": "prefer-const"}
	expectOutput(t, "json", problem, `{"rule":"prefer-const"}`+"\n")
}
