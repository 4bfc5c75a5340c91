// Finds tokens and comments. A scanner alone cannot tell a regular expression from a division, or
// JSX text from code, so the tree says where those are and the compiler's scanner reads the rest.
import * as ts from "typescript";
import { blockCommentEnd } from "./trivia.ts";

export type Visit = (kind: ts.SyntaxKind, start: number, end: number) => void;

function scannerFor(file: ts.SourceFile): ts.Scanner {
  return ts.createScanner(file.languageVersion, false, file.languageVariant, file.text);
}

export function isComment(kind: ts.SyntaxKind): boolean {
  return kind === ts.SyntaxKind.SingleLineCommentTrivia || kind === ts.SyntaxKind.MultiLineCommentTrivia;
}

/** Visits every token and all trivia, which together cover the text without gaps. */
export function forEachToken(file: ts.SourceFile, visit: Visit): void {
  const { text } = file;
  const scanner = scannerFor(file);
  let position = 0;
  const scanTo = (limit: number): void => {
    if (limit <= position) return;
    scanner.setText(text, position, limit - position);
    while (position < limit) {
      const kind = scanner.scan();
      // The scanner overruns its limit for the last character of an operator, as in the << of f<<T>() => T>().
      const split = scanner.getTokenEnd() > limit && text[position] === "<";
      const end = Math.min(scanner.getTokenEnd(), limit);
      visit(split ? ts.SyntaxKind.LessThanToken : kind, position, end);
      position = end;
    }
  };

  // A number on the stack is the end of a node.
  const stack: (ts.Node | number)[] = [file];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (typeof node === "number") {
      scanTo(node);
    } else if (node.kind > ts.SyntaxKind.LastToken) {
      scanTo(node.pos);
      const children: ts.Node[] = [];
      ts.forEachChild(node, (child) => void children.push(child));
      stack.push(node.end);
      for (const child of children.reverse()) stack.push(child);
    } else if (node.pos < node.end) {
      scanTo(Math.min(node.kind === ts.SyntaxKind.JsxText ? node.pos : ts.skipTrivia(text, node.pos), node.end));
      if (position < node.end) visit(node.kind, position, node.end);
      position = Math.max(position, node.end);
    }
  }
  scanTo(text.length);
}

/**
 * Visits the comments. In a file without errors, a comment starts at every `//` and `/*` outside
 * the literals, and finding those takes a tenth of the time of finding all tokens.
 */
export function forEachComment(file: ts.SourceFile, literals: readonly number[], visit: Visit): void {
  const { text } = file;
  // In JSX, "<//" may also be the start of a closing tag.
  if (file.parseDiagnostics.length > 0 || (file.languageVariant === ts.LanguageVariant.JSX && text.includes("<//"))) {
    forEachToken(file, (kind, start, end) => isComment(kind) && visit(kind, start, end));
    return;
  }
  const scanner = scannerFor(file);
  let next = 0;
  let position = ts.getShebang(text)?.length ?? 0;
  while ((position = text.indexOf("/", position)) >= 0) {
    while (next < literals.length && (literals[next + 1] as number) <= position) next += 2;
    if (next < literals.length && (literals[next] as number) <= position) {
      position = literals[next + 1] as number;
      continue;
    }
    let kind = ts.SyntaxKind.MultiLineCommentTrivia;
    let end = blockCommentEnd(text, position);
    if (end === position) {
      scanner.resetTokenState(position);
      kind = scanner.scan();
      end = scanner.getTokenEnd();
    }
    if (isComment(kind)) visit(kind, position, end);
    position = end;
  }
}
