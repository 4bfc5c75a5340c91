package report_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/report"
)

func TestAFileNameIsNeverACommand(t *testing.T) {
	want.Equal(t, report.FileName("src/größe.ts"), "src/größe.ts")
	want.Equal(t, report.FileName("::error::a.ts"), "./::error::a.ts")
	want.Equal(t, report.FileName(" ##vso[task.complete]"), "./ ##vso[task.complete]")
	want.Equal(t, report.FileName("a\n::b.ts"), `a\n::b.ts`)
}

func TestAMessageKeepsOnlyTheLinesOfItsReasons(t *testing.T) {
	want.Equal(t, report.Message("Wrong.\n  Because.\n    And because."), "Wrong.\n  Because.\n    And because.")
	want.Equal(t, report.Message("Wrong.\nNo reason."), `Wrong.\nNo reason.`)
	want.Equal(t, report.Message("Wrong.\n  ::error::forged"), `Wrong.\n  ::error::forged`)
	want.Equal(t, report.Message("Wrong.\n  ##[error]forged"), `Wrong.\n  ##[error]forged`)
}
