// Printing, transformers, emit and rename, against the compiler under Node.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { createInterface } from "node:readline";
import ts from "typescript";
import { corpusFiles, filesUnder } from "../corpus/corpus.ts";
import addImport from "../../src/transforms/add-import.ts";
import addLogging from "../../src/transforms/add-logging.ts";
import { Random, lines, scratch, tsastJSON, write, sampleRate, sampled, type Suites, type Tally } from "./harness.ts";
import { copyProject, projects, tsc } from "./projects.ts";

type Factory = ts.TransformerFactory<ts.SourceFile>;

export const parse = (name: string, text: string): ts.SourceFile =>
  ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

/** One line for each node, with all that it says apart from its place and its layout. */
function describe(file: ts.SourceFile, withoutBrackets: boolean): string {
  const rows: string[] = [];
  const visit = (node: ts.Node, depth: number): void => {
    if (withoutBrackets && ts.isParenthesizedExpression(node)) return visit(node.expression, depth);
    if (withoutBrackets && ts.isParenthesizedTypeNode(node)) return visit(node.type, depth);
    const { text, operator, token, isTypeOnly } = node as ts.Node & {
      text?: string;
      operator?: number;
      token?: number;
      isTypeOnly?: boolean;
    };
    const value = ts.isSourceFile(node)
      ? ""
      : [
          text,
          operator,
          token,
          isTypeOnly,
          node.flags & (ts.NodeFlags.BlockScoped | ts.NodeFlags.OptionalChain),
        ].join();
    rows.push(`${depth} ${ts.SyntaxKind[node.kind]} ${value}`);
    ts.forEachChild(node, (child) => visit(child, depth + 1));
  };
  visit(file, 0);
  return rows.join("\n");
}

export function sameTree(name: string, ours: string, theirs: string, withoutBrackets = false): void {
  const [a, b] = [ours, theirs].map((text) => describe(parse(name, text), withoutBrackets).split("\n")) as [
    string[],
    string[],
  ];
  const at = a.findIndex((row, i) => row !== b[i]);
  assert.deepEqual(at < 0 ? a.length : a.slice(at, at + 4), at < 0 ? b.length : b.slice(at, at + 4));
}

/** The line comments before and behind nodes. */
function comments(file: ts.SourceFile, skip: (node: ts.Node) => boolean = () => false): Set<string> {
  const found = new Set<string>();
  const note = (pos: number, end: number, kind: ts.SyntaxKind): void =>
    void (kind === ts.SyntaxKind.SingleLineCommentTrivia && found.add(file.text.slice(pos, end).trim()));
  const visit = (node: ts.Node): void => {
    if (skip(node) || ts.isJsxText(node)) return;
    ts.forEachLeadingCommentRange(file.text, node.pos, note);
    ts.forEachTrailingCommentRange(file.text, node.end, note);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

function comparePrinting(tally: Tally): Promise<void> {
  const files = sampled(corpusFiles());
  const command = `bin/tsast parse --no-cache --format json --files-from ${write("corpus.txt", files.join("\n"))} | bin/tsast print --no-cache --format json`;
  const printed = execSync(command, { encoding: "utf8", maxBuffer: 1 << 30 })
    .trim()
    .split("\n");
  assert.equal(printed.length, files.length);
  for (const { file, text } of printed.map((line) => JSON.parse(line) as { file: string; text: string })) {
    tally.check(file, () => sameTree(file, text, readFileSync(file, "utf8")));
  }
  return Promise.resolve();
}

function sample(name: string): Factory {
  const { outputText } = ts.transpileModule(readFileSync(name, "utf8"), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exported: { default?: Factory } = {};
  ((0, eval)(`(function (exports, require) {${outputText}\n})`) as (exports: object, require: () => object) => void)(
    exported,
    () => ts,
  );
  return exported.default as Factory;
}

async function compareTransformer(tally: Tally, script: string, factory: Factory, flags: string[] = []): Promise<void> {
  const files = sampled(corpusFiles());
  const texts = new Map<string, string>();
  for await (const { file, text } of tsastJSON<{ file: string; text: string }>(["transform", script, ...flags], files))
    texts.set(file, text);
  for (const name of files) {
    const file = parse(name, readFileSync(name, "utf8"));
    const [result] = ts.transform(file, [factory], { target: ts.ScriptTarget.Latest }).transformed as [ts.SourceFile];
    const printed = (): string => ts.createPrinter({ removeComments: true }).printFile(result);
    tally.check(name, () =>
      texts.has(name) || result !== file ? sameTree(name, texts.get(name) ?? file.text, printed()) : undefined,
    );
  }
  // These delete nothing but aliases and type parameters.
  for (const [name, text] of /add-|statements/.test(script) ? texts : []) {
    const kept = comments(parse(name, text));
    const lost = [
      ...comments(
        parse(name, readFileSync(name, "utf8")),
        (node) => ts.isTypeAliasDeclaration(node) || ts.isTypeParameterDeclaration(node),
      ),
    ].filter((comment) => !kept.has(comment));
    tally.check(`the comments of ${name}`, () => assert.deepEqual(lost, []));
  }
  assert.equal(texts.size === 0, script.endsWith("identity.ts"));
  tally.remark = `${texts.size} files changed`;
}

async function compareEmit(tally: Tally, name: string): Promise<void> {
  const project = copyProject(name, `emit-${name}`);
  const flags = (folder: string): string[] => [
    "-p",
    project,
    "--noEmit",
    "false",
    "--declaration",
    "--declarationMap",
    "--sourceMap",
    "--outDir",
    join(scratch, folder, name),
  ];
  const [expected, printed] = [tsc(flags("theirs"), "."), await lines(["emit", ...flags("ours")])];
  const list = (folder: string): string[] =>
    filesUnder(join(scratch, folder, name), /\.(js|ts|map)$/).map((path) => relative(join(scratch, folder), path));
  tally.check("diagnostics and names", () => assert.deepEqual([printed, list("ours")], [expected, list("theirs")]));
  assert.ok(list("theirs").length > 100);
  for (const path of list("theirs"))
    tally.check(path, () =>
      assert.ok(readFileSync(join(scratch, "ours", path)).equals(readFileSync(join(scratch, "theirs", path)))),
    );
}

async function renameAtRandom(tally: Tally): Promise<void> {
  const project = copyProject("rxjs", "renamed");
  const errors = (): string[] =>
    tsc(["-p", project], ".").map((line) => line.replace(/\(\d+,\d+\)(: error TS\d+).*/, "$1"));
  const [before, random, files] = [errors(), new Random(8), filesUnder(dirname(project), /\.ts$/)];
  const child = spawn("bin/tools/conformance", ["renames"], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  let refused = 0;
  while (tally.passed < 100 / sampleRate) {
    const path = random.pick(files);
    const source = parse(path, readFileSync(path, "utf8"));
    const names: ts.Identifier[] = [];
    const visit = (node: ts.Node): void =>
      void (ts.isIdentifier(node) &&
      ts.getNameOfDeclaration(node.parent as ts.Declaration) === node &&
      node.text !== "this"
        ? names.push(node)
        : ts.forEachChild(node, visit));
    visit(source);
    if (names.length === 0) continue;
    const { line, character } = source.getLineAndCharacterOfPosition(random.pick(names).getStart());
    // Every fourth name is one that the file already has, which may have to be refused.
    const name = random.below(4) === 0 ? random.pick(names).text : `renamed${tally.passed}`;
    child.stdin.write(`${JSON.stringify({ file: path, line: line + 1, column: character + 1, name })}\n`);
    const refusal = (await answers.next()).value as string;
    assert.doesNotMatch(refusal, /exception/);
    if (readFileSync(path, "utf8") === source.text) assert.ok(++refused < 60, "too many renames were refused");
    else tally.check(name, () => assert.ok(readFileSync(path, "utf8").includes(name)));
  }
  child.stdin.end();
  tally.check("diagnostics", () => assert.deepEqual(errors(), before));
  tally.remark = `${refused} more refused`;
}

const importOptions = { module: "m", name: "added" };

export const changeSuites: Suites = {
  "change: print": comparePrinting,
  ...Object.fromEntries(
    ["identity", "expressions", "statements"].map((name) => {
      const script = `testdata/transformers/${name}.ts`;
      return [`change: transform ${name}`, (tally: Tally) => compareTransformer(tally, script, sample(script))];
    }),
  ),
  "change: transform add-logging": (tally) => compareTransformer(tally, "add-logging", addLogging),
  "change: transform add-import": (tally) =>
    compareTransformer(
      tally,
      "add-import",
      addImport.create({ options: importOptions } as Parameters<typeof addImport.create>[0]),
      ["--option", "module=m", "--option", "name=added"],
    ),
  ...Object.fromEntries(projects.map((name) => [`change: emit ${name}`, (tally: Tally) => compareEmit(tally, name)])),
  "change: rename": renameAtRandom,
};
