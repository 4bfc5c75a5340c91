// Which of the comments in a file's text belong to a node, when the node moves or goes.
// A "gap" is the white space and comments between two tokens.
import * as ts from "typescript";
import {
  commentsFrom,
  declaresType,
  governsNextLine,
  governsOwnLine,
  governsRange,
  isAnnotation,
  type Comment,
} from "../../printer/directives.ts";

export const lineBreak = /\r?\n|\r/;

const lineComment = String.raw`\/\/.*`;
const oneLineBlockComment = String.raw`\/\*(?:(?!\*\/).)*\*\/`;

/** Block comments that a separator or a closing bracket follows. */
const beforeSign = new RegExp(String.raw`(?:[ \t]*${oneLineBlockComment})+(?=\s*[,|&)\]}])`, "y");

/** Comments that nothing else follows on their line. */
const toLineEnd = new RegExp(
  String.raw`(?:[ \t]*(?:${lineComment}|${oneLineBlockComment}))+(?=[ \t]*(?:[\r\n]|$))`,
  "y",
);

/** All of a gap up to its first line break outside a comment. */
const firstLine = new RegExp(String.raw`^(?:[ \t]+|${lineComment}|\/\*[^]*?\*\/)*`);

const comma = /[ \t]*,/y;
const endsInIndent = /[\r\n][ \t]*$/;

/** The range that a sticky pattern matches at a position, which is empty if it does not. */
function rangeAt(pattern: RegExp, text: string, pos: number): ts.TextRange {
  pattern.lastIndex = pos;
  const matches = pattern.test(text);
  return { pos, end: matches ? pattern.lastIndex : pos };
}

/** The comments from a position on, if nothing else follows on their line. */
export function commentsToLineEnd(text: string, pos: number): string {
  const { end } = rangeAt(toLineEnd, text, pos);
  return text.slice(pos, end);
}

export interface SplitGap {
  /** What ends the line of the token before. It is empty if the gap does not end that line. */
  tail: string;
  rest: string;
}

export function splitGap(gap: string): SplitGap {
  const tail = firstLine.exec(gap)?.[0] ?? "";
  if (tail.length === gap.length) return { tail: "", rest: gap };
  return { tail, rest: gap.slice(tail.length) };
}

/** Where the comments about an element of a list stand. Each range may be empty. */
export interface ElementComments {
  before: ts.TextRange;
  beforeComma: ts.TextRange;
  endOfLine: ts.TextRange;
}

/** Start is that of the element with its doc comment. */
export function commentsOfElement(element: ts.Node, start: number): ElementComments {
  const { text } = element.getSourceFile();
  const gap = gapAboveBar(element) ?? { pos: element.pos, end: start };
  const { rest } = splitGap(text.slice(gap.pos, gap.end));
  const before = { pos: gap.end - rest.trimStart().length, end: gap.end };

  const endsParent = element.end === element.parent.end;
  if (endsParent) {
    const none = { pos: element.end, end: element.end };
    return { before, beforeComma: none, endOfLine: none };
  }

  const beforeComma = rangeAt(beforeSign, text, element.end);
  const afterComma = rangeAt(comma, text, beforeComma.end).end;
  const endOfLine = rangeAt(toLineEnd, text, afterComma);
  return { before, beforeComma, endOfLine };
}

/** In a union or an intersection with one member a line, the comments stand above the sign that starts the line. */
function gapAboveBar(element: ts.Node): ts.TextRange | undefined {
  const { parent } = element;
  if (!ts.isUnionTypeNode(parent) && !ts.isIntersectionTypeNode(parent)) return undefined;

  const index = parent.types.indexOf(element as ts.TypeNode);
  const pos = parent.types[index - 1]?.end ?? parent.pos;
  const bar = element.pos - 1;

  const { text } = element.getSourceFile();
  const barStartsLine = pos < bar && endsInIndent.test(text.slice(pos, bar));
  return barStartsLine ? { pos, end: bar } : undefined;
}

/** Whether a comment is about none of the code beside it. */
function standsApart(comment: string): boolean {
  return governsRange(comment) || declaresType(comment);
}

/**
 * What stays of the gap before a deleted node: the plain comments above it, and the directives if other code is left on
 * its line.
 */
export function leftBeforeDeleted(gap: string, lineLivesOn: boolean): string {
  function goes({ text, end }: Comment): boolean {
    if (governsNextLine(text)) return !lineLivesOn;
    if (isAnnotation(text)) return true;

    const isOnItsLine = !lineBreak.test(gap.slice(end));
    return isOnItsLine && !standsApart(text);
  }

  // They are cut from the last to the first, so that the positions of the others hold.
  const deleted = commentsFrom(gap, 0).filter(goes);
  let left = gap;
  for (const { pos, end } of deleted.reverse()) {
    left = left.slice(0, pos) + left.slice(end).trimStart();
  }
  return left;
}

/** What stays of the comments that end the line of a deleted node. */
export function leftBehindDeleted(tail: string, lineLivesOn: boolean): string {
  let left = "";
  for (const { text } of commentsFrom(tail, 0)) {
    const stillGoverns = governsNextLine(text) || (governsOwnLine(text) && lineLivesOn);
    if (standsApart(text) || stillGoverns) left += ` ${text}`;
  }
  return left;
}

/** A block's comments that are about none of its statements: after its opening brace, and before its closing one. */
export function commentsAtBraces(block: ts.Block): { opening: string; closing: string } {
  const { text } = block.getSourceFile();
  const lastGap = text.slice(block.statements.end, block.end - 1);
  return {
    opening: commentsToLineEnd(text, block.statements.pos).trim(),
    closing: splitGap(lastGap).rest.trimEnd(),
  };
}
