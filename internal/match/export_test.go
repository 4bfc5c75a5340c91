package match

import "testing"

// WalkFor makes the solver walk so many steps before it uses lanes, until the test ends.
func WalkFor(t *testing.T, steps int) {
	before := stepsBeforeLanes
	stepsBeforeLanes = func(int) int { return steps }
	t.Cleanup(func() { stepsBeforeLanes = before })
}
