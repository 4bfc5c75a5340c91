// Doc comments are much of a library's text. indexOf passes over them many times faster than the
// compiler's loops, which look at each character.
import * as ts from "typescript";

/** The end of the closed block comment at a position, or the position if there is none. */
export function blockCommentEnd(text: string, position: number): number {
  if (position + 1 >= text.length || text.charCodeAt(position) !== 0x2f || text.charCodeAt(position + 1) !== 0x2a)
    return position;
  const close = text.indexOf("*/", position + 2);
  return close < 0 ? position : close + 2;
}

/** Equals ts.skipTrivia(text, position). */
export function skipTrivia(text: string, position: number): number {
  for (;;) {
    position = ts.skipTrivia(text, position, false, true, false);
    if (position >= text.length || text.charCodeAt(position) !== 0x2f) return position;
    const end = blockCommentEnd(text, position);
    if (end === position) return ts.skipTrivia(text, position, false, false, false);
    position = end;
  }
}
