// The parts of a node's record, from which the generated encoders are made.
import * as ts from "typescript";
import { number, signed, text } from "./output.ts";
import { skipTrivia } from "./trivia.ts";

export type Node = ts.Node;
export type List = ts.NodeArray<Node> & { isMissingList?: boolean };

const enum Text {
  Whole,
  Quoted,
  Copy,
  WithTrivia,
}

/** The nodes still to write, the next one last. */
export const queue: Node[] = [];
/** How many nodes of each kind were written. */
export const counts = new Int32Array(ts.SyntaxKind.Count);
/** The start and end of each literal outside doc comments. */
export let literals: number[] = [];

let source = "";
// The node being written.
let pos = 0;
let start = 0;
let end = 0;
let flags = 0;
// A node and its first descendants share their trivia, which may be long.
let triviaPos = -1;
let triviaEnd = 0;

export function reset(sourceText: string): void {
  source = sourceText;
  pos = flags = 0;
  triviaPos = -1;
  counts.fill(0);
  literals = [];
}

/** The compiler's getStart, which the parser's light nodes lack. */
function findStart(kind: ts.SyntaxKind): number {
  if (pos === end && kind !== ts.SyntaxKind.EndOfFileToken) return pos;
  if ((kind >= ts.SyntaxKind.FirstJSDocNode && kind <= ts.SyntaxKind.LastJSDocNode) || kind === ts.SyntaxKind.JsxText) {
    return ts.skipTrivia(source, pos, false, true, false);
  }
  if (flags & ts.NodeFlags.JSDoc) return ts.skipTrivia(source, pos, false, false, true);
  if (pos !== triviaPos) {
    triviaPos = pos;
    triviaEnd = skipTrivia(source, pos);
  }
  return triviaEnd;
}

export function head(kind: ts.SyntaxKind, nodePos: number, nodeEnd: number, nodeFlags: number): void {
  counts[kind] = (counts[kind] as number) + 1;
  if (nodeFlags === flags) {
    number(kind << 1);
  } else {
    number((kind << 1) | 1);
    number((flags = nodeFlags));
  }
  signed(nodePos - pos);
  pos = nodePos;
  end = nodeEnd;
  // In some broken code the compiler's start lies after the end.
  start = Math.min(findStart(kind), end);
  signed(start - pos);
  number(end - start);
}

export function child(node: Node): void {
  queue.push(node);
}

function enqueue(nodes: readonly Node[]): void {
  for (let i = nodes.length - 1; i >= 0; i--) queue.push(nodes[i] as Node);
}

export function list(nodes: List): void {
  const { length } = nodes;
  // The list of a JSDocTypeLiteral is a plain array, without a range.
  const ranged =
    (nodes.pos as number | undefined) !== undefined &&
    (length === 0 || nodes.pos !== (nodes[0] as Node).pos || nodes.end !== (nodes[length - 1] as Node).end);
  number((length << 2) | (nodes.hasTrailingComma ? 2 : 0) | (ranged ? 1 : 0));
  if (ranged) {
    signed(nodes.pos - pos);
    signed(nodes.end - nodes.pos);
    number(nodes.isMissingList ? 1 : 0);
  }
  enqueue(nodes);
}

export function docs(nodes: readonly Node[]): void {
  number(nodes.length << 2);
  enqueue(nodes);
}

export function copy(value: string): void {
  number((value.length << 2) | Text.Copy);
  if (value !== "") text(value);
}

export function identifier(escapedText: string): void {
  if (escapedText.length === end - start) number(Text.Whole);
  else copy(ts.unescapeLeadingUnderscores(escapedText as ts.__String));
}

function noteLiteral(from: number): void {
  if (!(flags & ts.NodeFlags.JSDoc)) literals.push(from, end);
}

export function quoted(value: string): void {
  noteLiteral(start);
  if (start < end && source.startsWith(value, start + 1)) number((value.length << 2) | Text.Quoted);
  else copy(value);
}

export function unquoted(value: string): void {
  noteLiteral(start);
  if (value.length === end - start && source.startsWith(value, start)) number(Text.Whole);
  else copy(value);
}

export function jsxText(): void {
  noteLiteral(pos);
  number(Text.WithTrivia);
}

/** The compiler finds the text of a link's name through its parents, which we do not have it set. */
function adopt(name: Node): void {
  (name as { parent?: object }).parent ??= { kind: ts.SyntaxKind.SourceFile, text: source };
  ts.forEachChild(name, adopt);
}

export function prose(comment: string | List | undefined): void {
  if (typeof comment === "object") comment.forEach(adopt);
  copy(ts.getTextOfJSDocComment(comment as string | ts.NodeArray<ts.JSDocComment> | undefined) ?? "");
}
