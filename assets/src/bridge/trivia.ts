// Doc comments are much of a library's text. indexOf passes over them many times faster than the
// compiler's loops, which look at each character.
import * as ts from "typescript";
import { spacesEnd, startsAsciiName } from "./scanning.ts";

const enum Char {
  Star = 0x2a,
  Slash = 0x2f,
}

/** The end of the closed block comment at a position, or the position if there is none. */
export function blockCommentEnd(text: string, position: number): number {
  if (position + 1 >= text.length) return position;
  const opens = text.charCodeAt(position) === Char.Slash && text.charCodeAt(position + 1) === Char.Star;
  if (!opens) return position;

  const close = text.indexOf("*/", position + 2);
  return close < 0 ? position : close + 2;
}

/** Equals ts.skipTrivia(text, position). */
export function skipTrivia(text: string, position: number): number {
  // Most nodes start with a name, after a few spaces at most.
  position = spacesEnd(text, position, text.length);
  if (position < text.length && startsAsciiName(text.charCodeAt(position))) return position;

  for (;;) {
    // The compiler skips the white space, and is told to stop at a comment.
    position = ts.skipTrivia(text, position, false, true, false);
    if (position >= text.length || text.charCodeAt(position) !== Char.Slash) return position;

    const end = blockCommentEnd(text, position);
    // From anything but a closed block comment, the compiler does all the rest.
    if (end === position) return ts.skipTrivia(text, position, false, false, false);
    position = end;
  }
}
