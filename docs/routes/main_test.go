package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

func TestRoutes(t *testing.T) {
	fixture.Folder(t, map[string]string{
		"tsconfig.json": `{"compilerOptions": {"lib": ["es2022"]}}`,
		"http.ts":       "export declare function get<T>(path: string): Promise<T>;",
		"users.ts": "import { get as load } from './http'; interface User { name: string }\n" +
			"const version = 1; load<User[]>(`/v${version}/users`); load(String(version)); new Map().get('/no');",
	})
	output, err := os.Create(filepath.Join(t.TempDir(), "output"))
	fixture.Check(t, err)
	stdout := os.Stdout
	os.Stdout = output
	main()
	os.Stdout = stdout

	text, err := os.ReadFile(output.Name())
	fixture.Check(t, err)
	want.Equal(t, string(text), "GET /v1/users Promise<User[]>\n")
}
