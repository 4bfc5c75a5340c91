// What no edit may change: the tree around it, the comments, what JSX shows, and the value under Node.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { corpusFiles, filesUnder } from "../corpus/corpus.ts";
import { parse, sameTree } from "./change.ts";
import { Random, lines, sampled, tsastJSON, write, type Suites, type Tally } from "./harness.ts";

const allFiles = (): string[] =>
  sampled([...corpusFiles(), ...filesUnder("node_modules/@tanstack/query-devtools/src")]);

/** Every comment, without its white space, in an order that ignores where it stands. */
function allComments(name: string, text: string): string[] {
  const file = parse(name, text);
  const found = new Map<number, string>();
  const note = (pos: number, end: number): void => void found.set(pos, text.slice(pos, end).replace(/\s+/g, ""));
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    if (node.kind <= ts.SyntaxKind.LastToken) {
      ts.forEachTrailingCommentRange(text, node.pos, note);
      ts.forEachLeadingCommentRange(text, node.pos, note);
    }
    node.getChildren(file).forEach(visit);
  };
  visit(file);
  return [...found.values()].sort();
}

function sameComments(name: string, ours: string, theirs: string): void {
  const [a, b] = [allComments(name, ours), allComments(name, theirs)];
  const at = b.findIndex((comment, i) => comment !== a[i]);
  assert.deepEqual(at < 0 ? a.length : a[at], at < 0 ? b.length : b[at]);
}

/** The compiler's JavaScript for some JSX, with neighbouring strings joined. */
function shown(name: string, text: string): string {
  const compilerOptions = { jsx: ts.JsxEmit.React, target: ts.ScriptTarget.ESNext, removeComments: true };
  return ts
    .transpileModule(text, { fileName: name, compilerOptions })
    .outputText.replace(/",\s+"/g, "")
    .replace(/,\s+/g, ", ");
}

/** The new text of each file that a command changes, by its absolute path. */
async function changed(args: string[], files: string[]): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for await (const { file, text } of tsastJSON<{ file: string; text: string }>(args, files))
    texts.set(resolve(file), text);
  return texts;
}

const rewrite = (pattern: string, to: string, files: string[]): Promise<Map<string, string>> =>
  changed(["rewrite", "--pattern", pattern, "--to", to], files);

const roundTrips: [string, string][] = [
  ["$A === $B", "same__($B, $A)"],
  ["$C ? $A : $B", "pick__($C, () => $A, () => $B)"],
  ["return $A;", "return back__($A);"],
  ["$O.map($$$A)", "$O.map__(0, $$$A)"],
  ["const $A = $B", "const $A = held__([$B])"],
  ["if ($C) { $$$B }", "while (once__($C)) {\n  $$$B\n}"],
  ["<div $$$P>$$$C</div>", "<Div__ $$$P>\n  $$$C\n</Div__>"],
  ["<$T $$$P>$$$C</$T>", "<Around__>\n  <$T $$$P>\n    $$$C\n  </$T>\n</Around__>"],
];

async function thereAndBack(tally: Tally, [pattern, to]: [string, string]): Promise<void> {
  const there = [...(await rewrite(pattern, to, allFiles()))].map(([name, text], i) => ({
    name,
    text,
    copy: write(`there/${i}/${name.replace(/.*\//, "")}`, text),
  }));
  const back = await rewrite(
    to,
    pattern,
    there.map(({ copy }) => copy),
  );
  for (const { name, text, copy } of there) {
    const [original, restored] = [readFileSync(name, "utf8"), back.get(copy) ?? text];
    tally.check(`the comments of ${name}`, () => sameComments(name, text, original));
    tally.check(`the comments of ${name}, restored`, () => sameComments(name, restored, original));
    tally.check(name, () =>
      pattern.startsWith("<")
        ? assert.equal(shown(name, restored), shown(name, original))
        : sameTree(name, restored, original, true),
    );
  }
  tally.remark = `${there.length} files`;
}

async function identity(tally: Tally): Promise<void> {
  const commands = [
    ["transform", "testdata/transformers/rebuild.ts"],
    ...roundTrips.map(([pattern]) => ["rewrite", "--pattern", pattern, "--to", pattern]),
  ];
  for (const command of commands) {
    const texts = await changed(command, allFiles());
    tally.check(command.join(" "), () => assert.deepEqual([...texts.keys()], []));
  }
}

/** The transformer turns each object and each union round, so twice gives the tree back. */
async function reordered(tally: Tally): Promise<void> {
  const command = ["transform", "testdata/transformers/moves.ts"];
  const reversible = allFiles().filter(
    (name) => !/\b(same|swap|gone|Same|Gone|ON|FLIP)\b *[()]/.test(readFileSync(name, "utf8")),
  );
  const there = [...(await changed(command, reversible))].map(([name, text], i) => ({
    name,
    text,
    copy: write(`round/${i}/${name.replace(/.*\//, "")}`, text),
  }));
  const back = await changed(
    command,
    there.map(({ copy }) => copy),
  );
  for (const { name, text, copy } of there) {
    const original = readFileSync(name, "utf8");
    tally.check(`the comments of ${name}`, () => sameComments(name, text, original));
    tally.check(name, () => sameTree(name, back.get(copy) ?? text, original, true));
  }
  tally.remark = `${there.length} files`;
}

function printedComments(tally: Tally): Promise<void> {
  const command = `bin/tsast parse --no-cache --format json --files-from ${write("all.txt", allFiles().join("\n"))} | bin/tsast print --no-cache --format json`;
  for (const line of execSync(command, { encoding: "utf8", maxBuffer: 1 << 30 })
    .trim()
    .split("\n")) {
    const { file, text } = JSON.parse(line) as { file: string; text: string };
    tally.check(file, () => sameComments(file, text, readFileSync(file, "utf8")));
  }
  return Promise.resolve();
}

/** X is any expression, and H one that a member can follow. */
const forms = [
  "X ?? X",
  "X || X",
  "X + X",
  "X ** 2",
  "-X",
  "typeof X",
  "X ? X : X",
  "(X, X)",
  "X as any",
  "H!",
  "H?.next",
  "H.next",
  "H?.[0]",
  "H?.old(X)",
  "H.old(X)",
  "new Box(X)",
  "new Box",
  "(() => X)()",
  "(() => X)",
  "({ next: X })",
  "[X]",
  "id(X)",
  "plus(X, X)",
  "orElse(X, 2)",
  "nextOf(X)",
  "call(X)",
  "make(Box)",
  "make(id(Box))",
];

function randomExpression(random: Random, depth: number): string {
  if (depth === 0) return random.pick(["none", "box", "2", '"a"', "null"]);
  return random
    .pick(forms)
    .replace(/\b[XH]\b/g, (place) => {
      const inner = randomExpression(random, random.below(depth));
      const isMember = /^[a-z]\w*(\??\.\w+|\?\.\[0\])*$/.test(inner) && inner !== "null";
      return isMember || (place === "X" && /^(\w+|"a")$/.test(inner)) ? inner : `(${inner})`;
    })
    .replace(/\b(id|plus|orElse|nextOf|call)\(\(([^(),]*)\)([,)])/g, "$1($2$3");
}

const prelude = `class Box { constructor(next) { this.next = next } old(a) { return new Box(a) } fresh(a) { return new Box(a) } }
const none = undefined, box = new Box(new Box(1)), id = (a) => a, plus = (a, b) => a + b, orElse = (a, b) => a ?? b;
const nextOf = (a) => a.next, call = (a) => [a], make = (a) => new a(1);
Function.prototype.toString = () => "function";
const value = (run) => { try { const v = run(); return typeof v + JSON.stringify(v) } catch (error) { return "throws " + error.name } };`;

/** Rewrites that keep the value. */
const equivalents: [string, string][] = [
  ["id($A)", "$A"],
  ["plus($A, $B)", "$A + $B"],
  ["nextOf($A)", "$A.next"],
  ["call($A)", "(() => [$A])()"],
  ["make($A)", "new $A(1)"],
  ["$O.old($A)", "$O.fresh($A)"],
  ["$A as any", "$A"],
  ["($A)", "$A"],
  ["orElse($A, 2)", "$A ?? 2"],
];

function valuesOf(source: string): string[] {
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ESNext } });
  return [...(runInNewContext(`${prelude}\nconst values = [];\n${outputText}\nvalues`) as string[])];
}

async function sameValues(tally: Tally): Promise<void> {
  const random = new Random(13);
  const statements = Array.from(
    { length: 3000 },
    () => `values[values.length] = value(function () { return ${randomExpression(random, 4)}; });`,
  );
  const source = statements.join("\n");
  const expected = valuesOf(source);
  const path = write("values.ts", source);
  for (const [pattern, to] of equivalents) {
    const [line = "{}"] = await lines(["rewrite", "--pattern", pattern, "--to", to, "--format", "json", path]);
    const { text } = JSON.parse(line) as { text: string };
    const edited = text.split("\n");
    valuesOf(text).forEach((value, i) => {
      if (edited[i] !== statements[i])
        tally.check(`${statements[i]} as ${edited[i]}`, () => assert.equal(value, expected[i]));
    });
  }
}

export const editSuites: Suites = {
  "edits: identity": identity,
  ...Object.fromEntries(
    roundTrips.map((trip) => [`edits: there and back, ${trip[0]}`, (tally: Tally) => thereAndBack(tally, trip)]),
  ),
  "edits: there and back, reordered lists": reordered,
  "edits: comments of print": printedComments,
  "edits: values under Node": sameValues,
};
