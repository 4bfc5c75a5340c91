package edit_test

import (
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
	"github.com/tsast/tsast/pkg/edit"
)

// expectAddImport adds the name a from the module "m".
func expectAddImport(t *testing.T, source, result string) {
	t.Helper()
	d := open(t, source)
	d.AddImport(edit.Import{Module: "m", Name: "a"})
	d.expect(t, result)
}

// expectRemoveImport removes the name a.
func expectRemoveImport(t *testing.T, source, result string) {
	t.Helper()
	d := open(t, source)
	d.RemoveImport("a")
	d.expect(t, result)
}

func TestAddImport(t *testing.T) {
	const prologue = "#!/usr/bin/env node\n/// <reference lib=\"es2022\" />\n"
	expectAddImport(t, "", "import { a } from \"m\";\n")
	expectAddImport(t,
		prologue+"\"use client\";\nlet x;\n",
		prologue+"\"use client\";\nimport { a } from \"m\";\nlet x;\n")
	expectAddImport(t,
		prologue+"/** X. */\nlet x = 'x'\n",
		prologue+"import { a } from 'm'\n/** X. */\nlet x = 'x'\n")
	expectAddImport(t,
		"\uFEFF// Licence.\r\n\r\nlet x;",
		"\uFEFF// Licence.\r\n\r\nimport { a } from \"m\";\r\nlet x;")
	expectAddImport(t, "import { b } from 'm'", "import { b, a } from 'm'")
	expectAddImport(t, "import { a } from 'm'", "import { a } from 'm'")
	expectAddImport(t,
		"import type { B } from 'm'; // types\n",
		"import type { B } from 'm'; // types\nimport { a } from 'm';\n")
}

func TestRemoveImport(t *testing.T) {
	expectRemoveImport(t, "import { a } from 'm'\nx", "x")
	expectRemoveImport(t, "import { z as a, b } from 'm'", "import { b } from 'm'")
	expectRemoveImport(t, "import a, { b } from 'm'", "import { b } from 'm'")
	expectRemoveImport(t, "import b, { a } from 'm'", "import b from 'm'")
	expectRemoveImport(t, "import b, * as a from 'm'", "import b from 'm'")
}

func TestOnlyVariablesOfTheFileClashWithAnImport(t *testing.T) {
	for _, source := range []string{"let f: ({ global }: X) => void;", "declare global {}"} {
		d := open(t, source)
		d.AddImport(edit.Import{Module: "m", Name: "global"})
		d.expect(t, "import { global } from \"m\";\n"+source)
	}
	_, err := edit.New(nil).Apply(t.Context())
	want.Error(t, err, nil, "no file")
}

func TestImportNeverClashes(t *testing.T) {
	join := edit.Import{Module: "path", Name: "join"}
	for _, source := range []string{
		"const join = 1;",
		"function join() {}",
		"let { a: [join] } = b;",
		"if (a) { var join; }",
		"type join = 1;",
		"import join = require('x');",
	} {
		d := open(t, source)
		d.AddImport(join)
		d.expectRefusal(t, "a.tsx", `cannot import "join"`)
	}

	const inner = "{ let join; } function f(join) { var join; } try {} catch (join) {}"
	d := open(t, inner+"\nconst join = 1;\n")
	d.Delete(d.at("const join = 1;"))
	d.AddImport(join)
	d.expect(t, "import { join } from \"path\";\n"+inner+"\n")
}

func TestAddImportInCommonJS(t *testing.T) {
	e := edit.New(fixture.Parse(t, "a.cjs", "'use strict';\nconst os = require('os');\n"))
	e.AddImport(edit.Import{Module: "os", Name: "default", As: "os"})
	e.AddImport(edit.Import{Module: "path", Name: "join"})
	change, err := e.Apply(t.Context())
	fixture.Check(t, err)
	want.Equal(t, change.New, "'use strict';\nconst { join } = require('path');\nconst os = require('os');\n")
	e.AddImport(edit.Import{Module: "other", Name: "os"})
	_, err = e.Apply(t.Context())
	want.Error(t, err, nil, "declares that name")
}

func TestNewImportsShareAStatementWhereTheyCan(t *testing.T) {
	d := open(t, "import { x } from 'old';\n")
	d.AddImport(edit.Import{Module: "old", Name: "X", TypeOnly: true})
	d.AddImport(edit.Import{Module: "m", Name: "a"})
	d.AddImport(edit.Import{Module: "m", Name: "T", TypeOnly: true})
	d.AddImport(edit.Import{Module: "m", Name: "b", As: "c"})
	d.AddImport(edit.Import{Module: "m", Name: "default", As: "main"})
	d.AddImport(edit.Import{Module: "m", Name: "*", As: "all"})
	d.AddImport(edit.Import{Module: "setup"})
	d.expect(t, `import { x, type X } from 'old';
import { a, b as c } from 'm';
import type { T } from 'm';
import main from 'm';
import * as all from 'm';
import 'setup';
`)
}
