// tsast tokens, against the compiler's language service.
import assert from "node:assert/strict";
import ts from "typescript";
import { corpusFiles, kindsFiles } from "../corpus/corpus.ts";
import { mutantCount, mutants } from "./mutate.ts";
import { byteOffsets } from "./offsets.ts";
import { compilerTree, kindName } from "./oracle.ts";
import { tsastJSON } from "./run.ts";
import { sampled } from "./sample.ts";
import type { Suites, Tally } from "./tally.ts";

export interface Token {
  file: string;
  kind: string;
  start: number;
  end: number;
  text: string;
}

export function describeToken({ kind, start, end }: Token): string {
  return `${kind} ${start} ${end}`;
}

/** The leaves of the language service's tree, which has every token. */
function serviceTokens(file: ts.SourceFile): ts.Node[] {
  const tokens: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (node.kind <= ts.SyntaxKind.LastToken) tokens.push(node);
    else if (!ts.isJSDoc(node)) node.getChildren().forEach(visit);
  };
  visit(file);
  return tokens;
}

/** Reports whether a token lies in the "</" of a closing tag. */
function opensClosingTag({ parent, end }: ts.Node): boolean {
  const isInClosingTag = ts.isJsxClosingElement(parent) || ts.isJsxClosingFragment(parent);
  return isInClosingTag && end <= parent.getStart() + "</".length;
}

/** The comments and tokens of a file without errors, as describeToken describes ours. */
export function expectedTokens(file: ts.SourceFile): string[] {
  const toBytes = byteOffsets(file.text);
  const found = new Set<string>();
  const add = (start: number, end: number, kind: ts.SyntaxKind): void => {
    found.add(`${kindName(kind)} ${toBytes(start)} ${toBytes(end)}`);
  };

  const shebang = ts.getShebang(file.text);
  if (shebang) add(0, shebang.length, ts.SyntaxKind.ShebangTrivia);

  for (const token of serviceTokens(file)) {
    // The parser reads "</" as one token, and the language service as two.
    if (opensClosingTag(token)) {
      const tagStart = token.parent.getStart();
      add(tagStart, tagStart + "</".length, ts.SyntaxKind.LessThanSlashToken);
      continue;
    }

    // In JSX text, white space and what looks like a comment belong to the token.
    let start = token.pos;
    if (!ts.isJsxText(token)) {
      ts.forEachTrailingCommentRange(file.text, token.pos, add);
      ts.forEachLeadingCommentRange(file.text, token.pos, add);
      start = token.getStart();
    }

    // The language service loses the first half of the "<<" in F<<T>() => T>.
    const isSecondHalf = token.kind === ts.SyntaxKind.LessThanToken && file.text[start - 1] === "<";
    if (isSecondHalf) add(start - 1, start, token.kind);

    if (start < token.end) add(start, token.end, token.kind);
  }
  return [...found];
}

/** Groups tokens, which come in the order of the files. A file without any gets an empty group. */
async function* groupByFile(tokens: AsyncGenerator<Token>, files: string[]): AsyncGenerator<[string, Token[]]> {
  let next = await tokens.next();
  for (const file of files) {
    const group: Token[] = [];
    while (!next.done && next.value.file === file) {
      group.push(next.value);
      next = await tokens.next();
    }
    yield [file, group];
  }
  if (!next.done) throw new Error(`unexpected output for ${next.value.file}`);
}

function isWhiteSpace({ kind }: Token): boolean {
  return kind === "WhitespaceTrivia" || kind === "NewLineTrivia";
}

async function compareTokens(tally: Tally, files: string[]): Promise<void> {
  const tokens = tsastJSON<Token>(["tokens", "--trivia"], files);
  for await (const [path, ours] of groupByFile(tokens, files)) {
    const file = compilerTree(path);
    tally.check(path, () => {
      // Even in a broken file, the tokens have to add up to the text.
      assert.equal(ours.map((token) => token.text).join(""), file.text);
      if (file.parseDiagnostics.length > 0) return;

      const visible = ours.filter((token) => !isWhiteSpace(token));
      assert.deepEqual(visible.map(describeToken), expectedTokens(file));
    });
  }
}

export const tokenSuites: Suites = {
  "tokens: corpus and our test data": (tally) => compareTokens(tally, [...sampled(corpusFiles()), ...kindsFiles()]),
  "tokens: mutations": (tally) => compareTokens(tally, sampled(mutants(kindsFiles(), mutantCount / 3, 3))),
};
