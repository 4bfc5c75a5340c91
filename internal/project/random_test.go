package project_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing/fstest"
)

// A slot is a part of a file, with the texts that it can have. In those, NEXT is the module that the file imports.
type slot []string

// The slots of a module. Each way in which one file can depend on another has one that gives, and one that takes.
var moduleSlots = []slot{
	{
		`import * as next from "./NEXT";`,
		`import * as next from "./NEXT.js";`,
		`import * as next from "./barrel";`,
		`import * as next from "pkg";`,
	},
	// Bodies.
	{
		`export function sealed(n: number): number { return n; }`,
		`export function sealed(n: number): number { const b = "b"; const a = "a"; return n + a.length + b.length; }`,
		`export function sealed(n: number): number { return n + 1; }`,
		`export function sealed(n: number): string { return String(n); }`,
		`export async function sealed(n: number): Promise<number> { return n; }`,
	},
	{
		`export function inferred() { return 1; }`,
		`export function inferred() { return 1 + 1; }`,
		`export function inferred() { return "one"; }`,
		`export async function inferred() { return 1; }`,
		`export function inferred() { return hidden(); }`,
		`export function inferred() { return Math.random() ? "a" : "b"; }`,
		`export function inferred() { return Math.random() ? "a" as const : "b" as const; }`,
		`export const inferred = () => [1];`,
		`export const inferred = () => ["1"];`,
		`export function inferred() { type Mine = { a: 1 }; return {} as Mine; }`,
		`export function inferred() { type Yours = { a: 1 }; return {} as Yours; }`,
		"/** @internal */\nexport function inferred() { return 2; }",
		"/** @internal */\nexport function inferred() { return \"two\"; }",
	},
	{
		`function hidden() { return 1; } void hidden;`,
		`function hidden() { return "1"; } void hidden;`,
		`function hidden() { return next.sealed(1); } void hidden;`,
	},
	// Private members.
	{
		`export class Box<T> { private value?: T; private size() { return 1; } }`,
		`export class Box<T> { private value?: T; private size() { return "1"; } }`,
		`export class Box<T> { private value?: number; private size() { return 1; } }`,
		`export class Box<T> { #value?: T; size() { return 1; } }`,
		`export class Box<T> { #value?: number; size() { return 1; } }`,
		`export class Box<T> { size; constructor() { this.size = () => 1; } }`,
		`export class Box<T> { size; constructor() { this.size = () => "1"; } }`,
	},
	// What the JavaScript of others depends on.
	{
		`export const enum Level { Low = 1 }`,
		`export const enum Level { Low = 2 }`,
		`export enum Level { Low = 1 }`,
	},
	// The order of unions.
	{
		`export type Letter = "a";`,
		`export type Letter = "a" | "b";`,
		`export type Letter = "b" | "a";`,
	},
	// Uses.
	{
		``,
		`export const sum: number = next.sealed(1) + next.inferred();`,
		`export function use(): void { next.sealed(1); next.inferred(); }`,
		`export const size: number = new next.Box()["size"]();`,
		`export const box: next.Box<string> = new next.Box<number>();`,
		`export const level = next.Level.Low;`,
		`export const passed = next.inferred;`,
		`export let widened = next.inferred(); widened = "z";`,
	},
	{
		``,
		``,
		`export const fromGlobal: number = shared + [1].extra;`,
		`export function letter(l: next.Letter): "c" { return l; }`,
		`export const pick = (flag: boolean) => (flag ? "a" : "b");`,
		`export const loop = () => next.loop();`,
	},
	// Things that others see without an import, and comments, which move the lines.
	{
		``,
		``,
		``,
		"// A comment.\n",
		`declare global { interface Array<T> { extra: number } }`,
		`declare module "./NEXT" { interface Box<T> { added: T } }`,
		`/// <reference path="./globals.ts" />`,
	},
}

const moduleCount = 5

// The other files of the project. An empty text stands for no file.
var otherFiles = []struct {
	name  string
	texts slot
}{
	{"globals.ts", slot{
		`declare var shared: number;`,
		`declare var shared: string;`,
		`var shared = 1; function local(): number { return 1; }`,
		`var shared = 1; function local(): number { return 2; }`,
		`var shared = 1; interface Array<T> { extra: number }`,
		`var shared = 1; interface Array<T> { length: string }`,
		`export var shared = 1;`,
		``,
	}},
	{"barrel.ts", slot{`export * from "./m4";`, `export * from "./m3";`, `export * from "pkg";`}},
	{"m4.js", slot{``, `export function sealed() {}`}},
	{"node_modules/pkg/index.d.ts", slot{
		`export * from "./one";`,
		`export * from "./one"; export declare const broken: Missing;`,
	}},
	{"node_modules/pkg/one.d.ts", slot{packageTypes("number"), packageTypes("string"), ``}},
	{"node_modules/pkg/two.d.ts", slot{packageTypes("Promise<number>")}},
	{"node_modules/pkg/package.json", slot{`{"name": "pkg"}`, `{"name": "pkg", "types": "two.d.ts"}`}},
	{"rules/bodies.ts", slot{ruleOnCallees(`callee?.getText()`), ruleOnCallees(`program().getSourceFiles().at(-1)?.text`)}},
	{"tsconfig.json", slot{
		tsconfig(`"skipLibCheck": true`),
		tsconfig(`"skipLibCheck": true, "declaration": true, "stripInternal": true`),
		tsconfig(`"skipLibCheck": true, "declaration": true, "noEmitOnError": true`),
		tsconfig(`"skipLibCheck": true, "strict": false, "sourceMap": true`),
		tsconfig(`"skipLibCheck": true, "isolatedModules": true, "noUnusedLocals": true`),
		tsconfig(`"skipDefaultLibCheck": true, "declaration": true, "stableTypeOrdering": true`),
	}},
	// It makes a pass that skips files worth its while.
	{"ballast.ts", slot{"export {};\n// " + strings.Repeat("weight ", 4000)}},
}

func packageTypes(result string) string {
	return fmt.Sprintf(`export declare function sealed(n: number): %[1]s;
		export declare function inferred(): %[1]s;
		export declare class Box<T> { size(): number }
		export declare enum Level { Low }
		export type Letter = "a";`, result)
}

// ruleOnCallees returns a rule that reports some text of another file at each call.
func ruleOnCallees(message string) string {
	return `import { defineRule } from "tsast";
		export default defineRule({ name: "callees", types: true, create: (context) => ({
			CallExpression(node) {
				const program = () => context.program;
				const callee = context.checker.getResolvedSignature(node)?.declaration;
				context.report({ node, message: String(` + message + `) });
			},
		})});`
}

func tsconfig(options string) string {
	return `{"exclude": ["rules", "node_modules"], "compilerOptions": {"lib": ["es5", "es2015.promise"], "outDir": "out", ` + options + `}}`
}

// A randomProject is a choice for each slot.
type randomProject struct {
	random  *rand.Rand
	modules [moduleCount][]int
	deleted [moduleCount]bool
	others  []int
}

func newRandomProject(seed uint64) *randomProject {
	p := &randomProject{random: rand.New(rand.NewPCG(seed, 0)), others: make([]int, len(otherFiles))}
	for m := range p.modules {
		for _, texts := range moduleSlots {
			p.modules[m] = append(p.modules[m], p.mostlyFirst(texts))
		}
	}
	last := len(otherFiles) - 2
	p.others[last] = int(seed) % len(otherFiles[last].texts)
	return p
}

// mostlyFirst prefers a slot's first text, which gives no error, so that errors come and go.
func (p *randomProject) mostlyFirst(texts slot) int {
	if p.random.IntN(3) == 0 {
		return 0
	}
	return p.random.IntN(len(texts))
}

// edit changes one thing, or now and then several.
func (p *randomProject) edit() {
	m := p.random.IntN(moduleCount)
	switch roll := p.random.IntN(20); {
	case roll == 0 || p.deleted[m]:
		p.deleted[m] = !p.deleted[m]
	case roll <= 3:
		i := p.random.IntN(len(otherFiles))
		p.others[i] = p.mostlyFirst(otherFiles[i].texts)
	case roll <= 5:
		p.edit()
		p.edit()
	default:
		i := p.random.IntN(len(moduleSlots))
		p.modules[m][i] = p.mostlyFirst(moduleSlots[i])
	}
}

func (p *randomProject) files() fstest.MapFS {
	files := fstest.MapFS{}
	for i, other := range otherFiles {
		if text := other.texts[p.others[i]]; text != "" {
			files[other.name] = &fstest.MapFile{Data: []byte(text)}
		}
	}

	for m, choices := range p.modules {
		if p.deleted[m] {
			continue
		}
		// The last slot goes first, because a reference counts only at the top.
		var lines []string
		for i, choice := range choices {
			lines = append(lines, moduleSlots[i][choice])
		}
		last := len(lines) - 1
		text := lines[last] + "\n" + strings.Join(lines[:last], "\n")

		// The last module imports the one before it, which makes a cycle.
		next := m + 1
		if next == moduleCount {
			next = m - 1
		}
		text = strings.ReplaceAll(text, "NEXT", fmt.Sprint("m", next))
		files[fmt.Sprintf("m%d.ts", m)] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}
