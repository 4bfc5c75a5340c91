package cache

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/settings"
)

func TestAnotherBuildHasOtherKeys(t *testing.T) {
	id, err := exec.CommandContext(t.Context(), "go", "tool", "buildid", os.Args[0]).Output()
	want.Equal(t, err, nil)
	want.Equal(t, build(), strings.TrimSpace(string(id)))

	results := ResultsOf(settings.Of(settings.Set(Store{Dir: t.TempDir()})))
	job := Job{Section: Checks, Name: "test"}
	results.Entry(job).Remember([]byte("result"))
	want.Equal(t, string(results.Entry(job).Recall(t.Context())), "result")

	ownBuild := build
	t.Cleanup(func() { build = ownBuild })
	build = func() string { return "another" }
	want.Equal(t, results.Entry(job).Recall(t.Context()), nil)
}
