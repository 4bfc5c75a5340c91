package settings_test

import (
	"encoding/json"
	"errors"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/internal/settings"
)

type paper struct {
	Size   string
	Copies int `json:"-"`
}

type ink string

func size(name string) func(*settings.Settings) {
	return settings.Change(func(p *paper) { p.Size = name })
}

func copies(count int) func(*settings.Settings) {
	return settings.Change(func(p *paper) { p.Copies = count })
}

func TestLaterOptionsWinFieldByField(t *testing.T) {
	s := settings.Of(size("A4"), copies(2), nil, size("A5"))
	want.Equal(t, settings.Get[paper](s), paper{Size: "A5", Copies: 2})
	want.Equal(t, settings.Get[ink](s), "")
}

func TestWithLeavesItsBaseAlone(t *testing.T) {
	base := settings.Of(size("A4"))
	derived := settings.With(base, size("A5"), settings.Reject(errors.New("no such tray")))
	want.Equal(t, settings.Get[paper](derived).Size, "A5")
	want.Equal(t, settings.Get[paper](base).Size, "A4")
	fixture.Check(t, base.Err())
}

func TestTheFirstFaultStays(t *testing.T) {
	first := errors.New("first")
	s := settings.Of(settings.Reject(first), settings.Reject(errors.New("second")))
	want.Error(t, settings.With(s, size("A4")).Err(), first)
}

func TestJSONHasOnlyWhatCanAlterAResult(t *testing.T) {
	expect := func(s *settings.Settings, expected string) {
		t.Helper()
		encoded, err := json.Marshal(s)
		fixture.Check(t, err)
		want.Equal(t, string(encoded), expected)
	}
	expect(settings.Of(size(""), copies(3)), `{}`)
	expect(settings.Of(size("A4"), settings.Set(ink("blue"))), `{"settings_test.ink":"blue","settings_test.paper":{"Size":"A4"}}`)
}
