package settings

// A Carrier keeps the settings of a public type that embeds it under an unexported alias. The other
// packages of tsast can then read them with [Carried], and users cannot.
type Carrier struct{ settings *Settings }

// Carry returns a carrier for some settings.
func Carry(s *Settings) Carrier { return Carrier{s} }

func (c Carrier) carried() *Settings { return c.settings }

// Carried returns the settings of a value that embeds a [Carrier]. Those of a zero value are the defaults.
func Carried(holder interface{ carried() *Settings }) *Settings {
	return With[func(*Settings)](holder.carried())
}
