// Keeps two pieces of code that come to follow each other from being read as one.
import * as ts from "typescript";
import { lineBreak } from "./comments.ts";
import { needsLineEnd } from "./marks.ts";

/** Two characters that would be one token. */
const fusing = /^(?:[\w$]{2}|\+\+|--)$/;

/** Keeps two words, or two signs, from becoming one. */
export function join(text: string, next: string): string {
  const seam = text.slice(-1) + next.slice(0, 1);
  return fusing.test(seam) ? `${text} ${next}` : text + next;
}

/** How far from the end of a text its last code is looked for. The text may be most of a large file. */
const lookBehind = 400;
const lastComments = new RegExp(String.raw`(?:\s*(?:\/\/.*${needsLineEnd}|\/\*.*?\*\/))+$`);

/** The names of the kinds in which a last brace does not end the statement, as in `const a = {}`. */
const openEndedKinds = /Variable|Expression|Return|Throw|Property|ExportAssignment|TypeAlias|ExportDeclaration/;

/** After any block comments, a sign that would continue the line above, as the bracket of `[a] = b` does. */
const continuesLine = /^(?:\/\*[^]*?\*\/\s*)*(?:[([`+\-*<;]|\/(?![/*]))/;

/** Whether a statement or member, with which a text ends, needs a semicolon before a gap and the code of the next. */
export function needsSemicolon(previous: ts.Node, text: string, gap: string, next: string): boolean {
  const last = text.slice(-lookBehind).replace(lastComments, "").at(-1);
  if (last === ";" || last === ",") return false;

  const endsInBlock = last === "}" && !openEndedKinds.test(ts.SyntaxKind[previous.kind]);
  if (endsInBlock) return false;

  const sharesLine = !lineBreak.test(gap);
  if (sharesLine) return true;

  const canBeContinued = !ts.isTypeElement(previous) && !ts.isImportDeclaration(previous);
  return canBeContinued && continuesLine.test(next);
}
