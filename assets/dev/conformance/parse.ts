// tsast parse and tsast tokens, against the compiler.
import assert from "node:assert/strict";
import ts from "typescript";
import { corpusFiles, filesUnder } from "../corpus/corpus.ts";
import { TreeComparison, type Json } from "./compare-tree.ts";
import { byFile, byteOffsets, tsastJSON, sampled, type Suites, type Tally } from "./harness.ts";
import { mutants } from "./mutate.ts";
import { compilerTree, kindName } from "./oracle.ts";

const ownFiles = (): string[] => filesUnder("testdata/kinds", /\./);
const libFiles = (): string[] => filesUnder("assets/typescript/lib", /^lib\..*d\.ts$/);
const mutations = Number(process.env.MUTATIONS ?? 6000);
const damaged = (): string[] => [
  ...mutants([...sampled(corpusFiles()), ...libFiles()], mutations, 1),
  ...mutants(ownFiles(), mutations, 2),
];

function compareFacts(file: ts.SourceFile, ours: Json): void {
  const bytes = byteOffsets(file.text);
  const diagnostic = (d: ts.DiagnosticRelatedInformation): Json => {
    const { line, character } = file.getLineAndCharacterOfPosition(d.start ?? 0);
    const related = (d as ts.Diagnostic).relatedInformation;
    return {
      file: ours.file,
      start: bytes(d.start ?? 0),
      end: bytes((d.start ?? 0) + (d.length ?? 0)),
      line: line + 1,
      column: character + 1,
      code: d.code,
      category: ts.DiagnosticCategory[d.category].toLowerCase(),
      message: Buffer.from(ts.flattenDiagnosticMessageText(d.messageText, "\n")).toString(),
      ...(related && { relatedInformation: related.map(diagnostic) }),
    };
  };
  assert.deepEqual(ours.diagnostics, file.parseDiagnostics.map(diagnostic));
  assert.deepEqual(ours.jsDocDiagnostics ?? [], file.jsDocDiagnostics?.map(diagnostic) ?? []);
  assert.equal(ours.source, file.text);
  assert.equal(ours.isExternalModule ?? false, ts.isExternalModule(file));
  assert.equal(ours.isDeclarationFile ?? false, file.isDeclarationFile);
  assert.equal(ours.scriptKind, ts.ScriptKind[file.scriptKind].toLowerCase());
  for (const name of ["referencedFiles", "typeReferenceDirectives", "libReferenceDirectives"] as const) {
    const references = ((ours[name] ?? []) as Json[]).map(({ fileName, start, end }) => [fileName, start, end]);
    assert.deepEqual(
      references,
      file[name].map(({ fileName, pos, end }) => [fileName, bytes(pos), bytes(end)]),
    );
  }
}

/** The leaves of the language service's tree, which has every token. */
function serviceTokens(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  if (node.kind <= ts.SyntaxKind.LastToken) found.push(node);
  else if (!ts.isJSDoc(node)) for (const child of node.getChildren()) serviceTokens(child, found);
  return found;
}

/** The comments and tokens of a file without errors, as "Kind start end". */
function expectedTokens(file: ts.SourceFile): string[] {
  const bytes = byteOffsets(file.text);
  const shebang = ts.getShebang(file.text);
  const found = new Set(shebang ? [`ShebangTrivia 0 ${bytes(shebang.length)}`] : []);
  const add = (pos: number, end: number, kind: ts.SyntaxKind): void =>
    void found.add(`${kindName(kind)} ${bytes(pos)} ${bytes(end)}`);
  for (const token of serviceTokens(file)) {
    // The parser reads "</" as one token, and the language service as two.
    if (
      (ts.isJsxClosingElement(token.parent) || ts.isJsxClosingFragment(token.parent)) &&
      token.end - token.parent.getStart() <= 2
    ) {
      add(token.parent.getStart(), token.parent.getStart() + 2, ts.SyntaxKind.LessThanSlashToken);
      continue;
    }
    if (!ts.isJsxText(token)) {
      ts.forEachTrailingCommentRange(file.text, token.pos, add);
      ts.forEachLeadingCommentRange(file.text, token.pos, add);
    }
    const start = ts.isJsxText(token) ? token.pos : token.getStart();
    // The language service loses the first half of the "<<" in F<<T>() => T>.
    if (token.kind === ts.SyntaxKind.LessThanToken && file.text[start - 1] === "<") add(start - 1, start, token.kind);
    if (start < token.end) add(start, token.end, token.kind);
  }
  return [...found];
}

interface Token {
  file: string;
  kind: string;
  start: number;
  end: number;
  text: string;
}

const describe = ({ kind, start, end }: Token): string => `${kind} ${start} ${end}`;

async function compareTrees(tally: Tally, files: string[]): Promise<void> {
  let nodes = 0;
  for await (const ours of tsastJSON<Json>(["parse"], files)) {
    const file = compilerTree(ours.file as string);
    tally.check(`${ours.file as string} ${file.text.length < 300 ? JSON.stringify(file.text) : ""}`, () => {
      const comparison = new TreeComparison(file);
      comparison.node(file, ours.root as Json);
      nodes += comparison.nodes;
      compareFacts(file, ours);
      if (file.parseDiagnostics.length > 0) return;
      assert.deepEqual(
        ((ours.comments ?? []) as Token[]).map(describe),
        expectedTokens(file).filter((token) => token.includes("Comment")),
      );
    });
  }
  assert.equal(tally.passed + tally.failed, files.length);
  tally.remark = `${nodes} nodes`;
}

async function compareTokens(tally: Tally, files: string[]): Promise<void> {
  for await (const [path, ours] of byFile(tsastJSON<Token>(["tokens", "--trivia"], files), files)) {
    const file = compilerTree(path);
    tally.check(path, () => {
      assert.equal(ours.map((token) => token.text).join(""), file.text);
      if (file.parseDiagnostics.length > 0) return;
      assert.deepEqual(
        ours.filter(({ kind }) => !/^(Whitespace|NewLine)Trivia/.test(kind)).map(describe),
        expectedTokens(file),
      );
    });
  }
}

export const parseSuites: Suites = {
  "parse: corpus": (tally) => compareTrees(tally, sampled(corpusFiles())),
  "parse: lib files and our test data": (tally) => compareTrees(tally, [...sampled(libFiles()), ...ownFiles()]),
  "parse: mutations": (tally) => compareTrees(tally, sampled(damaged())),
  "tokens: corpus and our test data": (tally) => compareTokens(tally, [...sampled(corpusFiles()), ...ownFiles()]),
  "tokens: mutations": (tally) => compareTokens(tally, sampled(mutants(ownFiles(), mutations / 3, 3))),
};
