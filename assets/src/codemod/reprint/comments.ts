// Which of the comments in a file's text belong to a node, when the node moves or goes.
import * as ts from "typescript";
import {
  commentsFrom,
  governsNextLine,
  governsOwnLine,
  governsRange,
  declaresType,
  isAnnotation,
  type Comment,
} from "../printer/directives.ts";

export const lineBreak = /\r?\n|\r/;

const blockComment = String.raw`\/\*(?:(?!\*\/).)*\*\/`;
const beforeSign = new RegExp(String.raw`(?:[ \t]*${blockComment})+(?=\s*[,|&)\]}])`, "y");
const toLineEnd = new RegExp(String.raw`(?:[ \t]*(?:\/\/.*|${blockComment}))+(?=[ \t]*(?:[\r\n]|$))`, "y");
const comma = /[ \t]*,/y;

/** The range that a sticky pattern matches at a position, which is empty if it does not. */
function rangeAt(pattern: RegExp, text: string, pos: number): ts.TextRange {
  pattern.lastIndex = pos;
  return { pos, end: pattern.test(text) ? pattern.lastIndex : pos };
}

/** The comments from a position on, if nothing else follows on their line. */
export function commentsToLineEnd(text: string, pos: number): string {
  return text.slice(pos, rangeAt(toLineEnd, text, pos).end);
}

/** Splits a gap into what ends the line before, and the rest. */
export function split(gap: string): [tail: string, rest: string] {
  const at = /^(?:[ \t]+|\/\/.*|\/\*[^]*?\*\/)*/.exec(gap)?.[0].length ?? 0;
  return at === gap.length ? ["", gap] : [gap.slice(0, at), gap.slice(at)];
}

/** Where the comments about an element of a list stand. Each range may be empty. */
export interface ElementComments {
  before: ts.TextRange;
  beforeComma: ts.TextRange;
  endOfLine: ts.TextRange;
}

/** In a union with one member a line, the comments stand above the bar. */
function gapBefore(element: ts.Node, start: number): ts.TextRange {
  const { parent } = element;
  if (!ts.isUnionTypeNode(parent) && !ts.isIntersectionTypeNode(parent)) return { pos: element.pos, end: start };
  const { text } = element.getSourceFile();
  const previous = parent.types[parent.types.indexOf(element as ts.TypeNode) - 1];
  const aboveSign = { pos: previous?.end ?? parent.pos, end: element.pos - 1 };
  const signStartsLine =
    aboveSign.pos < aboveSign.end && /[\r\n][ \t]*$/.test(text.slice(aboveSign.pos, aboveSign.end));
  return signStartsLine ? aboveSign : { pos: element.pos, end: start };
}

/** Start is that of the element with its doc comment. */
export function commentsOfElement(element: ts.Node, start: number): ElementComments {
  const { text } = element.getSourceFile();
  const gap = gapBefore(element, start);
  const [, rest] = split(text.slice(gap.pos, gap.end));
  const before = { pos: gap.end - rest.trimStart().length, end: gap.end };

  const none = { pos: element.end, end: element.end };
  if (element.end === element.parent.end) return { before, beforeComma: none, endOfLine: none };
  const beforeComma = rangeAt(beforeSign, text, element.end);
  const endOfLine = rangeAt(toLineEnd, text, rangeAt(comma, text, beforeComma.end).end);
  return { before, beforeComma, endOfLine };
}

const standsApart = (comment: string): boolean => governsRange(comment) || declaresType(comment);

function without(gap: string, comments: Comment[]): string {
  return comments.reduceRight((rest, { pos, end }) => rest.slice(0, pos) + rest.slice(end).trimStart(), gap);
}

/** What stays of the gap before a deleted node: the plain comments above it, and the directives if other code is left on its line. */
export function leftBeforeDeleted(gap: string, lineLivesOn: boolean): string {
  const goes = ({ text, end }: Comment): boolean => {
    if (governsNextLine(text)) return !lineLivesOn;
    const isOnItsLine = !lineBreak.test(gap.slice(end));
    return isAnnotation(text) || (isOnItsLine && !standsApart(text));
  };
  return without(gap, commentsFrom(gap, 0).filter(goes));
}

/** What stays of the comments that end the line of a deleted node. */
export function leftBehindDeleted(tail: string, lineLivesOn: boolean): string {
  const stays = ({ text }: Comment): boolean =>
    standsApart(text) || governsNextLine(text) || (governsOwnLine(text) && lineLivesOn);
  return commentsFrom(tail, 0)
    .filter(stays)
    .map(({ text }) => ` ${text}`)
    .join("");
}

/** The comments of a block that are about none of its statements: after its opening brace, and before its closing one. */
export function commentsAtBraces(block: ts.Block): [opening: string, closing: string] {
  const { text } = block.getSourceFile();
  const [, closing] = split(text.slice(block.statements.end, block.end - 1));
  return [commentsToLineEnd(text, block.statements.pos).trim(), closing.trimEnd()];
}
