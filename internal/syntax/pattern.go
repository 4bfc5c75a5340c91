package syntax

import (
	"context"

	"github.com/tsast/tsast/internal/charset"
	"github.com/tsast/tsast/internal/files"
	"github.com/tsast/tsast/internal/match"
	"github.com/tsast/tsast/internal/settings"
	"github.com/tsast/tsast/pkg/ast"
)

// Pattern compiles a code pattern.
func Pattern(ctx context.Context, code string, s *settings.Settings) (*match.Query, error) {
	if s.Err != nil {
		return nil, s.Err
	}
	plain := *s
	plain.Syntax = settings.Syntax{SkipJSDoc: true}
	return match.Pattern(code, s.Role, func(name, code string) (*ast.SourceFile, error) {
		return Parse(ctx, nil, files.Source{Name: name, Text: charset.Text{UTF8: code}}, &plain)
	})
}
