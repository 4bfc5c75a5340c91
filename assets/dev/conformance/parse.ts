// tsast parse, against the compiler.
import assert from "node:assert/strict";
import ts from "typescript";
import { corpusFiles, filesUnder, kindsFiles } from "../corpus/corpus.ts";
import { TreeComparison, type Json } from "./compare-tree.ts";
import { mutantCount, mutants } from "./mutate.ts";
import { byteOffsets, type ToBytes } from "./offsets.ts";
import { compilerTree } from "./oracle.ts";
import { tsastJSON } from "./run.ts";
import { sampled } from "./sample.ts";
import type { Suites, Tally } from "./tally.ts";
import { describeToken, expectedTokens, type Token } from "./tokens.ts";

function libFiles(): string[] {
  return filesUnder("assets/typescript/lib", /^lib\..*d\.ts$/);
}

function damagedFiles(): string[] {
  const realFiles = [...sampled(corpusFiles()), ...libFiles()];
  return [...mutants(realFiles, mutantCount, 1), ...mutants(kindsFiles(), mutantCount, 2)];
}

function compareDiagnostics(file: ts.SourceFile, ours: Json, toBytes: ToBytes): void {
  const asJson = (diagnostic: ts.Diagnostic): Json => {
    const { start = 0, length = 0 } = diagnostic;
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
    const json: Json = {
      file: ours.file,
      start: toBytes(start),
      end: toBytes(start + length),
      line: line + 1,
      column: character + 1,
      code: diagnostic.code,
      category: ts.DiagnosticCategory[diagnostic.category].toLowerCase(),
      // The way through UTF-8 replaces lone surrogates, as the way to Go does.
      message: Buffer.from(message).toString(),
    };
    if (diagnostic.relatedInformation) json.relatedInformation = diagnostic.relatedInformation.map(asJson);
    return json;
  };

  assert.deepEqual(ours.diagnostics, file.parseDiagnostics.map(asJson));
  assert.deepEqual(ours.jsDocDiagnostics ?? [], file.jsDocDiagnostics?.map(asJson) ?? []);
}

const referenceLists = ["referencedFiles", "typeReferenceDirectives", "libReferenceDirectives"] as const;

/** Compares what a file holds beside its tree. */
function compareFacts(file: ts.SourceFile, ours: Json): void {
  const toBytes = byteOffsets(file.text);
  compareDiagnostics(file, ours, toBytes);

  assert.equal(ours.source, file.text);
  assert.equal(ours.isExternalModule ?? false, ts.isExternalModule(file));
  assert.equal(ours.isDeclarationFile ?? false, file.isDeclarationFile);
  assert.equal(ours.scriptKind, ts.ScriptKind[file.scriptKind].toLowerCase());

  for (const name of referenceLists) {
    const ourReferences = (ours[name] ?? []) as Json[];
    const actual = ourReferences.map(({ fileName, start, end }) => [fileName, start, end]);
    const expected = file[name].map(({ fileName, pos, end }) => [fileName, toBytes(pos), toBytes(end)]);
    assert.deepEqual(actual, expected);
  }
}

function compareComments(file: ts.SourceFile, ours: Json): void {
  const ourComments = (ours.comments ?? []) as Token[];
  const expected = expectedTokens(file).filter((token) => token.includes("Comment"));
  assert.deepEqual(ourComments.map(describeToken), expected);
}

/** A mutant is gone when the suite ends, so a difference shows a text that is shorter than this. */
const shownTextLimit = 300;

async function compareTrees(tally: Tally, files: string[]): Promise<void> {
  let nodes = 0;
  for await (const ours of tsastJSON<Json>(["parse"], files)) {
    const path = ours.file as string;
    const file = compilerTree(path);
    const shownText = file.text.length < shownTextLimit ? JSON.stringify(file.text) : "";

    tally.check(`${path} ${shownText}`, () => {
      const comparison = new TreeComparison(file);
      comparison.compare(file, ours.root as Json);
      nodes += comparison.count;

      compareFacts(file, ours);
      if (file.parseDiagnostics.length === 0) compareComments(file, ours);
    });
  }

  assert.equal(tally.total, files.length);
  tally.remark = `${nodes} nodes`;
}

export const parseSuites: Suites = {
  "parse: corpus": (tally) => compareTrees(tally, sampled(corpusFiles())),
  "parse: lib files and our test data": (tally) => compareTrees(tally, [...sampled(libFiles()), ...kindsFiles()]),
  "parse: mutations": (tally) => compareTrees(tally, sampled(damagedFiles())),
};
