// Marks in the text for decisions that have to wait until what stands around a comment is known.
// They are among Unicode's noncharacters, which are set aside for a program's own use.
import { lineBreak } from "./comments.ts";

/** Follows a line comment that has moved, and becomes a line end unless there is one anyway. */
export const needsLineEnd = "\uFDD4";

const endsInLineComment = /\/\/.*$/;
const markAtLineEnd = new RegExp(String.raw`${needsLineEnd}(?=[ \t]*([\r\n]|$))`, "g");
const markBeforeLastSpace = new RegExp(String.raw`${needsLineEnd}[ \t]+$`);

/** Sees to it that no code comes to stand in the last of some comments. */
export function markLineComment(comments: string): string {
  return endsInLineComment.test(comments) ? comments + needsLineEnd : comments;
}

/** If a gap ends in a marked comment and spaces, starts a new line in place of those spaces. */
export function breakAfterMarked(gap: string, newLine: string): string {
  return gap.replace(markBeforeLastSpace, newLine);
}

/** Ends the line of each marked comment, and takes the marks away. */
export function endMarkedLines(text: string, lineEnd: string): string {
  return text.replace(markAtLineEnd, "").replaceAll(needsLineEnd, lineEnd);
}

/** These two stand around comments that end a line, before an expression. */
const hoistStart = "\uFDD5";
const hoistEnd = "\uFDD6";

const markedAfterKeyword = new RegExp(
  String.raw`\b((?:return|throw|yield) +)${hoistStart}([^${hoistEnd}]*)${hoistEnd}`,
  "g",
);
const hoistMarks = new RegExp(`[${hoistStart}${hoistEnd}]`, "g");

/** Marks the comments before an expression, if they have a line break. */
export function markForHoisting(comments: string): string {
  return lineBreak.test(comments) ? hoistStart + comments + hoistEnd : comments;
}

/** No line break may follow return, throw or yield. So marked comments move up, before the keyword. */
export function hoistMarked(text: string): string {
  return text.replace(markedAfterKeyword, "$2$1").replace(hoistMarks, "");
}

/** The indentation before a comment, or before the code after the last one. */
const outerIndent = new RegExp(String.raw`(\r?\n)[ \t]*(?=\/|${hoistEnd}|$)`, "g");

/** Indents comments, which may be marked, for a new place. The inner lines of a block comment stay as they are. */
export function reindent(comments: string, indent: string): string {
  return comments.replace(outerIndent, `$1${indent}`);
}
