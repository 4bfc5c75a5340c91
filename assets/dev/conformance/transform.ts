// tsast transform, against the same transformers in the compiler under Node.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import ts from "typescript";
import addImport from "../../src/transforms/add-import.ts";
import addLogging from "../../src/transforms/add-logging.ts";
import { corpusFiles } from "../corpus/corpus.ts";
import { parseFile, parseText } from "./oracle.ts";
import { changedTexts } from "./run.ts";
import { assertSameTree } from "./same-code.ts";
import { sampled } from "./sample.ts";
import type { Suites, Tally } from "./tally.ts";

type Factory = ts.TransformerFactory<ts.SourceFile>;

interface Transformer {
  /** What follows tsast transform. */
  args: string[];
  /** The same transformer for the compiler. */
  factory: Factory;
  /** Check that line comments stay, except in type aliases and type parameters, which the transformer may delete. */
  keepsComments?: boolean;
  changesNothing?: boolean;
}

/** Loads a script from testdata/transformers, which imports nothing but the compiler. */
function testTransformer(name: string): Transformer {
  const path = `testdata/transformers/${name}.ts`;
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(readFileSync(path, "utf8"), { compilerOptions });

  type Module = (exports: object, require: () => object) => void;
  const runModule = runInThisContext(`(function (exports, require) {${outputText}\n})`) as Module;
  const exported: { default?: Factory } = {};
  runModule(exported, () => ts);

  return { args: [path], factory: exported.default as Factory };
}

function addImportTransformer(): Transformer {
  const context = { options: { module: "m", name: "added" } } as Parameters<typeof addImport.create>[0];
  return {
    args: ["add-import", "--option", "module=m", "--option", "name=added"],
    factory: addImport.create(context),
    keepsComments: true,
  };
}

/** The leading and trailing line comments of nodes, outside the nodes that are skipped. */
function lineComments(file: ts.SourceFile, skip?: (node: ts.Node) => boolean): Set<string> {
  const comments = new Set<string>();

  const note = (pos: number, end: number, kind: ts.SyntaxKind): void => {
    if (kind === ts.SyntaxKind.SingleLineCommentTrivia) comments.add(file.text.slice(pos, end).trim());
  };
  const visit = (node: ts.Node): void => {
    if (skip?.(node) || ts.isJsxText(node)) return;
    ts.forEachLeadingCommentRange(file.text, node.pos, note);
    ts.forEachTrailingCommentRange(file.text, node.end, note);
    ts.forEachChild(node, visit);
  };
  visit(file);

  return comments;
}

function mayBeDeleted(node: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(node) || ts.isTypeParameterDeclaration(node);
}

function checkComments(tally: Tally, path: string, ourText: string): void {
  const before = lineComments(parseFile(path), mayBeDeleted);
  const after = lineComments(parseText(path, ourText));
  const lost = [...before].filter((comment) => !after.has(comment));
  tally.check(`the comments of ${path}`, () => assert.deepEqual(lost, []));
}

/** Compares our text with the compiler's result. Ours is undefined if tsast has left the file as it was. */
function checkTree(tally: Tally, path: string, ourText: string | undefined, factory: Factory): void {
  const file = parseFile(path);
  const [result] = ts.transform(file, [factory], { target: ts.ScriptTarget.Latest }).transformed as [ts.SourceFile];

  tally.check(path, () => {
    const neitherChanged = ourText === undefined && result === file;
    if (neitherChanged) return;

    const theirText = ts.createPrinter({ removeComments: true }).printFile(result);
    assertSameTree(path, ourText ?? file.text, theirText);
  });
}

async function compareTransformer(tally: Tally, transformer: Transformer): Promise<void> {
  const { args, factory, keepsComments = false, changesNothing = false } = transformer;
  const files = sampled(corpusFiles());
  const texts = await changedTexts(["transform", ...args], files);

  for (const path of files) checkTree(tally, path, texts.get(path), factory);
  if (keepsComments) {
    for (const [path, text] of texts) checkComments(tally, path, text);
  }

  assert.equal(texts.size === 0, changesNothing, "only the identity may change no file, and it may change none");
  tally.remark = `${texts.size} files changed`;
}

export const transformSuites: Suites = {
  "change: transform identity": (tally) =>
    compareTransformer(tally, { ...testTransformer("identity"), changesNothing: true }),
  "change: transform expressions": (tally) => compareTransformer(tally, testTransformer("expressions")),
  "change: transform statements": (tally) =>
    compareTransformer(tally, { ...testTransformer("statements"), keepsComments: true }),
  "change: transform add-logging": (tally) =>
    compareTransformer(tally, { args: ["add-logging"], factory: addLogging, keepsComments: true }),
  "change: transform add-import": (tally) => compareTransformer(tally, addImportTransformer()),
};
