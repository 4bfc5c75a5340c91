// Finds tokens and comments. A scanner alone cannot tell a regular expression from a division, or
// JSX text from code, so the tree says where those are and the compiler's scanner reads the rest.
import * as ts from "typescript";
import { childrenOf } from "./children.ts";
import { blockCommentEnd } from "./trivia.ts";

export type Visit = (kind: ts.SyntaxKind, start: number, end: number) => void;

function scannerFor(file: ts.SourceFile): ts.Scanner {
  return ts.createScanner(file.languageVersion, false, file.languageVariant, file.text);
}

function isComment(kind: ts.SyntaxKind): boolean {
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
      const isSplit = scanner.getTokenEnd() > limit && text[position] === "<";
      const end = Math.min(scanner.getTokenEnd(), limit);
      visit(isSplit ? ts.SyntaxKind.LessThanToken : kind, position, end);
      position = end;
    }
  };

  // A token that is in the tree is taken from there, and only the trivia before it is scanned.
  const visitToken = (token: ts.Node): void => {
    const start = token.kind === ts.SyntaxKind.JsxText ? token.pos : ts.skipTrivia(text, token.pos);
    scanTo(Math.min(start, token.end));
    if (position < token.end) {
      visit(token.kind, position, token.end);
      position = token.end;
    }
  };

  // A number on the stack is the end of a node.
  const stack: (ts.Node | number)[] = [file];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (typeof node === "number") {
      scanTo(node);
    } else if (node.kind > ts.SyntaxKind.LastToken) {
      scanTo(node.pos);
      stack.push(node.end);
      for (const child of childrenOf(node).reverse()) stack.push(child);
    } else if (node.pos < node.end) {
      visitToken(node);
    }
  }
  scanTo(text.length);
}

/** Visits the comments. Literals has the start and the end of each literal, in the order of the source. */
export function forEachComment(file: ts.SourceFile, literals: readonly number[], visit: Visit): void {
  if (slashesMayMislead(file)) {
    forEachToken(file, (kind, start, end) => {
      if (isComment(kind)) visit(kind, start, end);
    });
  } else {
    forEachCommentBySlashes(file, literals, visit);
  }
}

function slashesMayMislead(file: ts.SourceFile): boolean {
  if (file.parseDiagnostics.length > 0) return true;
  // In JSX, "<//" may also be the start of a closing tag.
  return file.languageVariant === ts.LanguageVariant.JSX && file.text.includes("<//");
}

/**
 * In a file without errors, a comment starts at every `//` and `/*` outside the literals,
 * and finding those takes a tenth of the time of finding all tokens.
 */
function forEachCommentBySlashes(file: ts.SourceFile, literals: readonly number[], visit: Visit): void {
  const { text } = file;
  const scanner = scannerFor(file);
  let literal = 0; // where the first literal that has not ended yet is in the list
  let position = ts.getShebang(text)?.length ?? 0;

  for (;;) {
    const slash = text.indexOf("/", position);
    if (slash < 0) return;

    while (literal < literals.length && (literals[literal + 1] as number) <= slash) literal += 2;
    const isInALiteral = literal < literals.length && (literals[literal] as number) <= slash;
    if (isInALiteral) {
      position = literals[literal + 1] as number;
      continue;
    }

    position = blockCommentEnd(text, slash);
    if (position > slash) {
      visit(ts.SyntaxKind.MultiLineCommentTrivia, slash, position);
      continue;
    }

    scanner.resetTokenState(slash);
    const kind = scanner.scan();
    position = scanner.getTokenEnd();
    if (isComment(kind)) visit(kind, slash, position);
  }
}
