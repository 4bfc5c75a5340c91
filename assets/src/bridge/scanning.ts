// Quick ways over the commonest runs of characters. dev/generate/shortcuts.ts has the scanner of parser.js call them.
//
// The compiler's loops ask many questions about each character, and keep their position in a closure. These only
// pass over what is plain, and the compiler's own code goes on from the first character that is not.

const enum Char {
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Dollar = 0x24,
  Zero = 0x30,
  Nine = 0x39,
  At = 0x40,
  UpperA = 0x41,
  UpperZ = 0x5a,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerA = 0x61,
  LowerZ = 0x7a,
  OpenBrace = 0x7b,
  LineSeparator = 0x2028,
  ParagraphSeparator = 0x2029,
}

function isLineBreak(char: number): boolean {
  if (char > Char.CarriageReturn) return char === Char.LineSeparator || char === Char.ParagraphSeparator;
  return char === Char.LineFeed || char === Char.CarriageReturn;
}

export function startsAsciiName(char: number): boolean {
  if (char >= Char.LowerA) return char <= Char.LowerZ;
  if (char >= Char.UpperA) return char <= Char.UpperZ || char === Char.Underscore;
  return char === Char.Dollar;
}

/** Passes over the ASCII characters that a name may have. */
export function asciiNameEnd(text: string, position: number, end: number): number {
  while (position < end) {
    const char = text.charCodeAt(position);
    const isInName = startsAsciiName(char) || (char >= Char.Zero && char <= Char.Nine);
    if (!isInName) break;
    position++;
  }
  return position;
}

export function spacesEnd(text: string, position: number, end: number): number {
  while (position < end && text.charCodeAt(position) === Char.Space) position++;
  return position;
}

/** Passes over the characters that mean nothing in a line of a doc comment. */
export function proseEnd(text: string, position: number, end: number): number {
  while (position < end) {
    const char = text.charCodeAt(position);
    if (char === Char.At || char === Char.Backtick || char === Char.OpenBrace || isLineBreak(char)) break;
    position++;
  }
  return position;
}

/** From inside a block comment, goes to the star that closes it. Stays if there is none. */
export function closingStar(text: string, position: number): number {
  return Math.max(position, text.indexOf("*/", position));
}

/** From inside a block comment, goes to its last line break. Stays if there is none, or if it closes after the end. */
export function lastLineBreak(text: string, position: number, end: number): number {
  let at = closingStar(text, position);
  if (at >= end) return position;
  while (at > position && !isLineBreak(text.charCodeAt(at))) at--;
  return at;
}

interface Keyword {
  text: string;
  kind: number;
  /** Another keyword in the same bucket. */
  next: Keyword | undefined;
}

/** The first keyword of each bucket. */
type KeywordTable = (Keyword | undefined)[];

const bucketCount = 512;

/** A hash of the first character, the last one and the length, which is enough to part most keywords. */
function bucketOf(text: string, start: number, end: number): number {
  const hash = text.charCodeAt(start) * 31 + text.charCodeAt(end - 1) * 7 + (end - start) * 67;
  return hash & (bucketCount - 1);
}

export function keywordTable(kinds: Map<string, number>): KeywordTable {
  const buckets = new Array<Keyword | undefined>(bucketCount).fill(undefined);
  kinds.forEach((kind, text) => {
    const bucket = bucketOf(text, 0, text.length);
    buckets[bucket] = { text, kind, next: buckets[bucket] };
  });
  return buckets;
}

function spells(text: string, start: number, end: number, word: string): boolean {
  if (word.length !== end - start) return false;
  for (let i = 0; i < word.length; i++) {
    if (text.charCodeAt(start + i) !== word.charCodeAt(i)) return false;
  }
  return true;
}

/** The keyword in a range, if it is one. A Map would need a new string for each name, and its hash. */
export function keywordAt(buckets: KeywordTable, text: string, start: number, end: number): Keyword | undefined {
  let keyword = buckets[bucketOf(text, start, end)];
  while (keyword !== undefined && !spells(text, start, end, keyword.text)) keyword = keyword.next;
  return keyword;
}
