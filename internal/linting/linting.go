// Package linting lets package linttest reach into a linter, without package lint exporting a method for that.
package linting

import "github.com/tsast/tsast/internal/settings"

// SettingsOf returns the settings of a *lint.Linter. Package lint sets it.
var SettingsOf func(linter any) *settings.Settings
