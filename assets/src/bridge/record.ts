// The parts of a node's record, from which the generated encoders are made. internal/tree/wire specifies them.
//
// An encoder calls head first, which notes the node's range and flags here, and then one function for each field.
// Most texts are not sent, because Go has the source: the record only says where in the node's range they are.
import * as ts from "typescript";
import { number, signed, text } from "./output.ts";
import { skipTrivia } from "./trivia.ts";

export type Node = ts.Node;
export type List = ts.NodeArray<Node> & { isMissingList?: boolean };

/** Where Go finds a text. */
const enum Text {
  /** It is the node's source text. */
  Whole,
  /** It follows the node's first character. */
  Quoted,
  /** It is the next in the section of texts. */
  Copy,
  /** It is the node's source text, from its pos. */
  WithTrivia,
}

/** What the two bits below a list's length say. */
const enum ListBit {
  HasRange = 1,
  HasTrailingComma = 2,
}

/** The length of a text or of a list shares its number with two more bits. */
const enum Length {
  Shift = 2,
}

/** The nodes still to write, the next one last. */
export const queue: Node[] = [];
/** How many nodes of each kind are in the chunk being written. */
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
  pos = 0;
  flags = 0;
  triviaPos = -1;
  counts.fill(0);
  literals = [];
}

/** The compiler's getStart, which the parser's light nodes lack. */
function findStart(kind: ts.SyntaxKind): number {
  const isMissing = pos === end && kind !== ts.SyntaxKind.EndOfFileToken;
  if (isMissing) return pos;

  // These may start with what looks like a comment, so the search stops at one.
  const isDocNode = kind >= ts.SyntaxKind.FirstJSDocNode && kind <= ts.SyntaxKind.LastJSDocNode;
  if (isDocNode || kind === ts.SyntaxKind.JsxText) return ts.skipTrivia(source, pos, false, true, false);

  // Inside a doc comment, the star at the start of a line is trivia too.
  if (flags & ts.NodeFlags.JSDoc) return ts.skipTrivia(source, pos, false, false, true);

  if (pos !== triviaPos) {
    triviaPos = pos;
    triviaEnd = skipTrivia(source, pos);
  }
  return triviaEnd;
}

export function head(kind: ts.SyntaxKind, nodePos: number, nodeEnd: number, nodeFlags: number): void {
  counts[kind] = (counts[kind] as number) + 1;

  // The lowest bit says whether new flags follow.
  if (nodeFlags === flags) {
    number(kind << 1);
  } else {
    number((kind << 1) | 1);
    number(nodeFlags);
    flags = nodeFlags;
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

/** Whether a list's range is another than that from its first node to its last. */
function hasOwnRange(nodes: List): boolean {
  // The list of a JSDocTypeLiteral is a plain array, without a range.
  if ((nodes.pos as number | undefined) === undefined) return false;
  if (nodes.length === 0) return true;

  const first = nodes[0] as Node;
  const last = nodes[nodes.length - 1] as Node;
  return nodes.pos !== first.pos || nodes.end !== last.end;
}

export function list(nodes: List): void {
  const hasRange = hasOwnRange(nodes);
  let header = nodes.length << Length.Shift;
  if (nodes.hasTrailingComma) header |= ListBit.HasTrailingComma;
  if (hasRange) header |= ListBit.HasRange;
  number(header);

  if (hasRange) {
    signed(nodes.pos - pos);
    signed(nodes.end - nodes.pos);
    number(nodes.isMissingList ? 1 : 0);
  }
  enqueue(nodes);
}

/** A node's doc comments are a list without a range. */
export function docs(nodes: readonly Node[]): void {
  number(nodes.length << Length.Shift);
  enqueue(nodes);
}

/** V8 has many shapes of strings, and looks up the length of each unless it can tell that a value is a string. */
function lengthOf(value: string): number {
  return `${value}`.length;
}

/** Sends a text that is not in the source. */
export function copy(value: string): void {
  number((value.length << Length.Shift) | Text.Copy);
  if (value !== "") text(value);
}

export function identifier(escapedText: string): void {
  const isAsInSource = lengthOf(escapedText) === end - start;
  if (isAsInSource) number(Text.Whole);
  else copy(ts.unescapeLeadingUnderscores(escapedText as ts.__String));
}

function noteLiteral(from: number): void {
  if (!(flags & ts.NodeFlags.JSDoc)) literals.push(from, end);
}

export function quoted(value: string): void {
  noteLiteral(start);
  const isAsInSource = start < end && source.startsWith(value, start + 1);
  if (isAsInSource) number((value.length << Length.Shift) | Text.Quoted);
  else copy(value);
}

export function unquoted(value: string): void {
  noteLiteral(start);
  const isAsInSource = value.length === end - start && source.startsWith(value, start);
  if (isAsInSource) number(Text.Whole);
  else copy(value);
}

export function jsxText(): void {
  noteLiteral(pos);
  number(Text.WithTrivia);
}

/** The compiler finds the text of a link's name through its parents, which we do not have it set. */
function giveParents(node: Node): void {
  const orphan = node as { parent?: object };
  orphan.parent ??= { kind: ts.SyntaxKind.SourceFile, text: source };
  ts.forEachChild(node, giveParents);
}

/** Sends the words of a doc comment or of a tag as one text. With links in them, they come as a list. */
export function prose(comment: string | List | undefined): void {
  if (typeof comment === "object") comment.forEach(giveParents);
  const words = ts.getTextOfJSDocComment(comment as string | ts.NodeArray<ts.JSDocComment> | undefined);
  copy(words ?? "");
}
