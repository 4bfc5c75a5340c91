// Package assets embeds the scripts that V8 runs. It is not part of tsast's API.
//
// Each asset is a variable of its own, so the linker drops those that a program does not use.
package assets

import "embed"

// Parser is the compiler's parser, cut from typescript.js, with the bridge to Go.
//
//go:embed dist/parser.js
var Parser string

// TypeScript is the whole compiler, minified, which V8 loads in half the time.
//
//go:embed dist/typescript.js
var TypeScript string

// ESTree is typescript-eslint's converter, for an isolate that has run [TypeScript].
//
//go:embed dist/estree.js
var ESTree string

// Compiler is the bridge between the checker and Go, for an isolate that has run [TypeScript].
//
//go:embed dist/compiler.js
var Compiler string

// Libs holds the compiler's lib.*.d.ts files, under typescript/lib.
//
//go:embed typescript/lib/lib.*d.ts
var Libs embed.FS

// ScriptTypes declares the module "tsast" that users' scripts import.
//
//go:embed dist/tsast.d.ts
var ScriptTypes string

// CompilerTypes declares the module "typescript".
//
//go:embed typescript/lib/typescript.d.ts
var CompilerTypes string

// ConfigSchema is the JSON Schema of tsast.json.
//
//go:embed tsast.schema.json
var ConfigSchema string

// Scaffold holds what tsast rule new writes.
//
//go:embed scaffold
var Scaffold embed.FS

// Rules describes the built-in lint rules, in JSON.
//
//go:embed dist/rules.json
var Rules string

// Explorer holds the page of tsast explore, under dist/explorer.
//
//go:embed dist/explorer
var Explorer embed.FS
