// A node as a row of items, which are its own tokens and its children. The row of `f(a + b, c)` is
//
//   <f>  (  <a + b>  ,  <c>  )
//
// A row is read from the source, or from a "skeleton": what the printer writes for a node, with a numbered placeholder
// for each child.
import * as ts from "typescript";
import { childrenOf } from "../../bridge/children.ts";
import { commentsFrom, declaresType, governsNextLine, isAnnotation, type Comment } from "../../printer/directives.ts";
import { isLeaf } from "../nodes.ts";

export interface Item {
  /** A child; or else this is a token. */
  node?: ts.Node;
  token?: string;
  /** The white space and comments before it. */
  gap: string;
  /** Of an item from the source; a node's doc comment counts as part of it. */
  start: number;
}

/** The start of an item that has none. */
export const notInSource = -1;

/** The last item of every row is this empty token, which holds the gap before the node's end. */
export const endOfRow = "";

const closers = new Set([")", "]", "}", ">", endOfRow]);

export function isCloser(token: string | undefined): boolean {
  return token !== undefined && closers.has(token);
}

/** Such a child counts as a token in a row, because the printer writes some of them without showing them to us. */
function isSignOrKeyword(node: ts.Node): boolean {
  return isLeaf(node) && node.kind >= ts.SyntaxKind.FirstPunctuation && !ts.isMemberName(node);
}

function placeholder(index: number): string {
  return `\uFDD0${index}\uFDD1`;
}

/** Between children there are only keywords, signs and comments. */
const lexeme = new RegExp(
  [
    String.raw`(\s+|\/\/.*|\/\*[^]*?\*\/)`, // white space or a comment
    String.raw`\uFDD0(\d+)\uFDD1`, // a placeholder
    String.raw`[\w$]+`, // a keyword
    String.raw`\.\.\.|=>|\?\.`, // a sign of several characters
    "[^]", // any other sign
  ].join("|"),
  "gy",
);

class Row {
  readonly items: Item[] = [];
  /** What has been read since the last item. */
  #gap = "";

  push(item: Omit<Item, "gap">): void {
    this.items.push({ ...item, gap: this.#gap });
    this.#gap = "";
  }

  /** Adds the items of a text that starts at an offset. Its placeholders stand for the given children. */
  scan(text: string, offset: number, children: ts.Node[] = []): void {
    for (const match of text.matchAll(lexeme)) {
      const [token, trivia, childIndex] = match;
      if (trivia) {
        this.#gap += trivia;
      } else if (childIndex) {
        this.push({ node: children[Number(childIndex)], start: notInSource });
      } else {
        this.push({ token, start: offset + match.index });
      }
    }
  }
}

/** Where the code of a node starts. */
export function startOf(node: ts.Node): number {
  const hasNoGap = ts.isSourceFile(node) || ts.isJsxText(node) || node.pos === node.end;
  return hasNoGap ? node.pos : node.getStart();
}

/** Where a node starts with the comments that are part of it: its doc comment, or a directive. */
export function startWithDocs(node: ts.Node, headerEnd: number): number {
  const start = startOf(node);
  if (start === node.pos) return start;

  const doc = docCommentOf(node, start, headerEnd);
  const directive = directiveOf(node);
  return Math.min(doc?.pos ?? start, directive?.pos ?? start);
}

const blankLine = /\n\s*\n/;

/** A comment that heads the file, that a blank line sets apart, or that declares a type, is not about the node. */
function docCommentOf(node: ts.Node, start: number, headerEnd: number): ts.JSDoc | undefined {
  const doc = node.jsDoc?.at(-1);
  if (!doc || doc.pos < headerEnd) return undefined;

  const { text } = node.getSourceFile();
  if (blankLine.test(text.slice(doc.end, start))) return undefined;
  if (declaresType(text.slice(doc.pos, doc.end))) return undefined;
  return doc;
}

/** The first of the comments that act on an expression, and so have to stay right before it. */
function directiveOf(node: ts.Node): Comment | undefined {
  const { parent } = node;
  const isCall = (ts.isCallExpression(node) || ts.isNewExpression(node)) && parent.pos !== node.pos;
  const isArrowBody = ts.isExpression(node) && ts.isArrowFunction(parent) && parent.body === node;
  if (!isCall && !isArrowBody) return undefined;

  const comments = commentsFrom(node.getSourceFile().text, node.pos);
  return comments.find(({ text }) => (isCall && isAnnotation(text)) || (isArrowBody && governsNextLine(text)));
}

/** The row of a node in the text of its file, from a position on. */
export function itemsInSource(node: ts.Node, text: string, from: number, headerEnd: number): Item[] {
  const row = new Row();
  let at = from;
  for (const child of childrenOf(node)) {
    if (isSignOrKeyword(child) || child.kind === ts.SyntaxKind.EndOfFileToken) continue;

    const start = Math.max(startWithDocs(child, headerEnd), at);
    row.scan(text.slice(at, start), at);
    row.push({ node: child, start });
    at = child.end;
  }

  row.scan(text.slice(at, node.end), at);
  row.push({ token: endOfRow, start: node.end });
  return row.items;
}

export class Skeletons {
  readonly #file: ts.SourceFile;
  readonly #printer: ts.Printer;
  readonly #writer = ts.createTextWriter("\n");
  /** The node that was printed last, and the children for which its placeholders stand. */
  #root: ts.Node | undefined;
  #children: ts.Node[] = [];

  constructor(file: ts.SourceFile) {
    const handlers: ts.PrintHandlers = {
      isEmitNotificationEnabled: (node) => node !== this.#root && !isSignOrKeyword(node),
      onEmitNode: (_hint, child) => {
        this.#writer.write(placeholder(this.#children.length));
        this.#children.push(child);
      },
    };
    this.#file = file;
    this.#printer = ts.createPrinter({ removeComments: true, neverAsciiEscape: true }, handlers);
  }

  /** Prints a node without its children. */
  print(node: ts.Node): string {
    this.#root = node;
    this.#children = [];
    this.#writer.clear();
    this.#printer.writeNode(ts.EmitHint.Unspecified, node, this.#file, this.#writer);
    return this.#writer.getText();
  }

  /** The row of a node as the printer writes it. */
  items(node: ts.Node): Item[] {
    const row = new Row();
    if (ts.isSourceFile(node)) {
      for (const statement of node.statements) {
        row.items.push({ node: statement, gap: "\n", start: notInSource });
      }
    } else {
      const skeleton = this.print(node);
      row.scan(skeleton, 0, this.#children);
    }

    foldBody(node, row.items);
    row.push({ token: endOfRow, start: notInSource });
    return row.items.filter(isEmitted);
  }
}

/** The printer writes the block of a function itself, as the only braces. This makes one child of it again. */
function foldBody(node: ts.Node, items: Item[]): void {
  const { body } = node as ts.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body)) return;

  const brace = items.findIndex(({ token }) => token === "{");
  if (brace >= 0) items.splice(brace, Infinity, { node: body, gap: " ", start: notInSource });
}

function isEmitted({ node }: Item): boolean {
  return node?.kind !== ts.SyntaxKind.NotEmittedStatement && node?.kind !== ts.SyntaxKind.NotEmittedTypeElement;
}
