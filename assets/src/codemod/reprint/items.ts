// A node as a row of its own tokens and its children, from the source or from the printer.
import * as ts from "typescript";
import { commentsFrom, declaresType, governsNextLine, isAnnotation, type Comment } from "../printer/directives.ts";

export interface Item {
  /** A child; or else this is a token. */
  node?: ts.Node;
  token?: string;
  /** The white space and comments before it. */
  gap: string;
  /** Of an item from the source; a node's doc comment counts as part of it. */
  start: number;
}

/** The printer writes some of these itself, without showing them to us. */
export function isToken({ kind }: ts.Node): boolean {
  return (
    kind >= ts.SyntaxKind.FirstPunctuation &&
    kind <= ts.SyntaxKind.LastToken &&
    kind !== ts.SyntaxKind.Identifier &&
    kind !== ts.SyntaxKind.PrivateIdentifier
  );
}

export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

/** Between children there are only keywords, signs and comments. */
const lexeme = /(\s+|\/\/.*|\/\*[^]*?\*\/)|\uFDD0(\d+)\uFDD1|[\w$]+|\.\.\.|=>|\?\.|[^]/gy;

class Row {
  readonly items: Item[] = [];
  gap = "";

  push(item: Omit<Item, "gap">): void {
    this.items.push({ ...item, gap: this.gap });
    this.gap = "";
  }

  scan(text: string, offset: number, marked: ts.Node[] = []): void {
    for (const { 0: token, 1: trivia, 2: mark, index } of text.matchAll(lexeme)) {
      if (trivia) this.gap += trivia;
      else this.push(mark ? { node: marked[Number(mark)], start: -1 } : { token, start: offset + index });
    }
  }
}

/** Where the code of a node starts. */
export function startOf(node: ts.Node): number {
  return ts.isSourceFile(node) || ts.isJsxText(node) || node.pos === node.end ? node.pos : node.getStart();
}

/** The first of the comments that act on an expression, and so have to stay right before it. */
function directiveOf(node: ts.Node): Comment | undefined {
  const isCall = (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.parent.pos !== node.pos;
  const isBody =
    !ts.isBlock(node) && ts.isExpression(node) && ts.isArrowFunction(node.parent) && node.parent.body === node;
  if (!isCall && !isBody) return undefined;
  return commentsFrom(node.getSourceFile().text, node.pos).find(
    ({ text }) => (isCall && isAnnotation(text)) || (isBody && governsNextLine(text)),
  );
}

/** Where a node starts with the comments that are part of it: its doc comment, or a directive. */
export function startWithDocs(node: ts.Node, headerEnd: number): number {
  const start = startOf(node);
  if (start === node.pos) return start;
  const doc = node.jsDoc?.at(-1);
  // A comment that a blank line sets apart, or that heads the file, is not about the node.
  const { text } = node.getSourceFile();
  const isOwn =
    doc &&
    doc.pos >= headerEnd &&
    !/\n\s*\n/.test(text.slice(doc.end, start)) &&
    !declaresType(text.slice(doc.pos, doc.end));
  return Math.min(isOwn ? doc.pos : start, directiveOf(node)?.pos ?? start);
}

/** The last item is an empty token at the node's end. */
export function itemsInSource(node: ts.Node, text: string, from: number, headerEnd: number): Item[] {
  const row = new Row();
  let at = from;
  for (const child of childrenOf(node)) {
    if (isToken(child) || child.kind === ts.SyntaxKind.EndOfFileToken) continue;
    const start = Math.max(startWithDocs(child, headerEnd), at);
    row.scan(text.slice(at, start), at);
    row.push({ node: child, start });
    at = child.end;
  }
  row.scan(text.slice(at, node.end), at);
  row.push({ token: "", start: node.end });
  return row.items;
}

export class Skeletons {
  readonly #file: ts.SourceFile;
  readonly #printer: ts.Printer;
  readonly #writer = ts.createTextWriter("\n");
  #root: ts.Node | undefined;
  #marked: ts.Node[] = [];

  constructor(file: ts.SourceFile) {
    this.#file = file;
    this.#printer = ts.createPrinter(
      { removeComments: true, neverAsciiEscape: true },
      {
        isEmitNotificationEnabled: (node) => node !== this.#root && !isToken(node),
        onEmitNode: (_, node) => this.#writer.write(`\uFDD0${this.#marked.push(node) - 1}\uFDD1`),
      },
    );
  }

  /** Prints a node without its children. */
  print(node: ts.Node): string {
    this.#root = node;
    this.#marked = [];
    this.#writer.clear();
    this.#printer.writeNode(ts.EmitHint.Unspecified, node, this.#file, this.#writer);
    return this.#writer.getText();
  }

  items(node: ts.Node): Item[] {
    const row = new Row();
    if (ts.isSourceFile(node))
      for (const statement of node.statements) row.items.push({ node: statement, gap: "\n", start: -1 });
    else row.scan(this.print(node), 0, this.#marked);
    // The printer writes the block of a function itself, as the only braces.
    const { body } = node as ts.FunctionLikeDeclaration;
    const brace = body && ts.isBlock(body) ? row.items.findIndex(({ token }) => token === "{") : -1;
    if (brace >= 0) row.items.splice(brace, Infinity, { node: body, gap: " ", start: -1 });
    row.push({ token: "", start: -1 });
    return row.items.filter(
      (item) =>
        item.node?.kind !== ts.SyntaxKind.NotEmittedStatement &&
        item.node?.kind !== ts.SyntaxKind.NotEmittedTypeElement,
    );
  }
}
