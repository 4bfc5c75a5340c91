package watch

// Hooks is this package's group of options. It is documented as types.WatchHooks.
type Hooks struct {
	OnRun     func()      `json:"-"`
	OnWarning func(error) `json:"-"`
}

func (h Hooks) starting() {
	if h.OnRun != nil {
		h.OnRun()
	}
}

func (h Hooks) warn(warning error) {
	if h.OnWarning != nil {
		h.OnWarning(warning)
	}
}
