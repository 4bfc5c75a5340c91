// Mends what the compiler's printer does to comments: it drops some, repeats others, and breaks lines that a directive
// governs.
//
// The comments of the source and of the printed text are counted by their wording. One that is printed too often is
// dropped where it repeats itself. One that is lacking goes back before the twin (twins.ts) of the part that it stood
// before. Each such step is a patch to the printed text, and all are applied at the end.
import * as ts from "typescript";
import { commentsFrom, governsNextLine, governsOwnLine, type Comment } from "./directives.ts";
import { Twins, hasParts, partsOf } from "./twins.ts";

/** A comment, with the node in whose own text it stands, and the index of the part after it. */
interface Placed extends Comment {
  owner: ts.Node;
  next: number;
}

interface Patch {
  start: number;
  end: number;
  text: string;
}

/** For each wording, how many comments the printed text has too few. It is negative if there are too many. */
type Lacking = Map<string, number>;

/** Returns the printed text with its comments mended. Tree is what was printed; its ranges point into the source. */
export function withComments(source: ts.SourceFile, tree: ts.SourceFile, printed: ts.SourceFile): string {
  const comments = commentsOf(source);
  const mending = new Mending(source, tree, printed);
  mending.balance(comments);

  for (const comment of comments) {
    if (governsNextLine(comment.text)) {
      mending.joinLineFrom(comment.owner, comment.next);
    } else if (governsOwnLine(comment.text)) {
      mending.joinOwnLine(comment);
    }
  }
  return mending.text();
}

/** All comments of a file, in their order. */
function commentsOf(file: ts.SourceFile): Placed[] {
  const comments: Placed[] = [];
  const stack: ts.Node[] = [file];
  while (stack.length > 0) {
    const owner = stack.pop() as ts.Node;
    for (const [next, part] of partsOf(owner, file).entries()) {
      if (hasParts(part)) stack.push(part);

      // The comments before a node's first part are in the text of a node further out.
      const startsOwner = part.pos === owner.pos && owner !== file;
      const isEmpty = part.pos === part.end;
      if (startsOwner || isEmpty || ts.isJsxText(part)) continue;

      const start = part.pos === 0 ? shebangLength(file) : part.pos;
      for (const comment of commentsFrom(file.text, start)) {
        comments.push({ ...comment, owner, next });
      }
    }
  }
  return comments.sort((a, b) => a.pos - b.pos);
}

function shebangLength(file: ts.SourceFile): number {
  return ts.getShebang(file.text)?.length ?? 0;
}

/** A comment without its white space, because the printer indents its lines anew. */
function wordingOf(comment: Comment): string {
  return comment.text.replace(/\s+/g, "");
}

function lackOf(lacking: Lacking, comment: Comment): number {
  return lacking.get(wordingOf(comment)) ?? 0;
}

function addLack(lacking: Lacking, comment: Comment, count: number): void {
  lacking.set(wordingOf(comment), lackOf(lacking, comment) + count);
}

function isSeparator(part: ts.Node | undefined): boolean {
  return part?.kind === ts.SyntaxKind.CommaToken || part?.kind === ts.SyntaxKind.SemicolonToken;
}

/** The end of the white space that starts at a position. */
function endOfSpace(text: string, position: number): number {
  const space = /\s*/y;
  space.lastIndex = position;
  space.exec(text);
  return space.lastIndex;
}

/** Two comments that are closer than this have at most a sign, with the spaces around it, between them. */
const longestSign = 5;

/** How far after a comment the end of its line is looked for. */
const lookAhead = 200;

/** One level of the printer's indentation. */
const indentUnit = "    ";

const startsWithLineEnd = /^[ \t]*[\r\n]/;
const openingBracket = /[([]/;
const closingBracket = /[)\]}]/;

class Mending {
  readonly #source: ts.SourceFile;
  readonly #printed: ts.SourceFile;
  readonly #twins: Twins;
  readonly #patches: Patch[] = [];

  constructor(source: ts.SourceFile, tree: ts.SourceFile, printed: ts.SourceFile) {
    this.#source = source;
    this.#printed = printed;
    this.#twins = new Twins(source, tree, printed);
  }

  /** Makes each comment of the source stand once in the printed text. */
  balance(comments: Placed[]): void {
    const printed = commentsOf(this.#printed);
    const lacking: Lacking = new Map();
    for (const comment of comments) addLack(lacking, comment, 1);
    for (const comment of printed) addLack(lacking, comment, -1);

    this.#dropRepeats(printed, lacking);
    this.#restore(comments, lacking);
  }

  /** The printer may write a comment twice in a row: after one token, and before the next. */
  #dropRepeats(printed: Placed[], lacking: Lacking): void {
    const wordingsInGap = new Set<string>();
    for (const [i, comment] of printed.entries()) {
      const wording = wordingOf(comment);
      const previous = printed[i - 1];

      const sharesGap = previous?.owner === comment.owner && previous.next === comment.next;
      if (!sharesGap) wordingsInGap.clear();

      const isClose = previous !== undefined && comment.pos - previous.end < longestSign;
      const isRepeat = wordingsInGap.has(wording) || (isClose && wordingOf(previous) === wording);
      if (isRepeat && lackOf(lacking, comment) < 0) {
        addLack(lacking, comment, 1);
        this.#patches.push({ start: comment.pos, end: endOfSpace(this.#printed.text, comment.end), text: "" });
      }
      wordingsInGap.add(wording);
    }
  }

  #restore(comments: Placed[], lacking: Lacking): void {
    for (const comment of comments) {
      if (lackOf(lacking, comment) <= 0) continue;

      const next = this.#twinAfter(comment);
      if (!next) continue;

      const patch = this.#patchBefore(next, comment);
      if (this.#isAlreadyAt(comment, patch)) continue;

      addLack(lacking, comment, -1);
      this.#patches.push(patch);
    }
  }

  /** Whether a line break comes before a comment, in its gap of the source. */
  #startsLine({ owner, next, pos }: Placed): boolean {
    const gapStart = partsOf(owner, this.#source)[next]?.pos;
    return /[\r\n]/.test(this.#source.text.slice(gapStart, pos));
  }

  #endsLine({ text, end }: Placed): boolean {
    return text.startsWith("//") || startsWithLineEnd.test(this.#source.text.slice(end, end + lookAhead));
  }

  /** The printed part before which a comment belongs, unless the code that it is about is gone. */
  #twinAfter(comment: Placed): ts.Node | undefined {
    const { owner, next } = comment;
    const parts = partsOf(owner, this.#source);

    // A comment that follows code on its line is about that code.
    const previous = isSeparator(parts[next - 1]) ? next - 2 : next - 1;
    const isAboutPrevious = previous >= 0 && !this.#startsLine(comment);
    if (isAboutPrevious && !this.#twins.ofPart(owner, previous)) return undefined;

    const twin = this.#twins.ofPart(owner, next);
    if (twin) return twin;

    // The printer may have left a separator out.
    const isInnerSeparator = isSeparator(parts[next]) && next < parts.length - 1;
    return isInnerSeparator ? this.#twins.ofPart(owner, next + 1) : undefined;
  }

  /** Puts a comment into the white space right before a printed part. */
  #patchBefore(next: ts.Node, comment: Placed): Patch {
    const { text } = this.#printed;
    const end = next.getStart(this.#printed);
    const start = next.pos + text.slice(next.pos, end).trimEnd().length;
    const space = text.slice(start, end);
    const newLine = this.#newLineAt(end);

    const lastComment = commentsFrom(text, next.pos).at(-1);
    const followsLineComment = lastComment?.text.startsWith("//") ?? false;

    let before = " ";
    if (this.#startsLine(comment) || followsLineComment) {
      before = closingBracket.test(text.charAt(end)) ? newLine + indentUnit : newLine;
    } else if (openingBracket.test(text.charAt(start - 1))) {
      before = "";
    }

    const lacksLineEnd = this.#endsLine(comment) && !space.includes("\n");
    const after = lacksLineEnd ? newLine : space;
    return { start, end, text: before + comment.text + after };
  }

  /** A line break, with the indentation of the printed line that holds a position. */
  #newLineAt(position: number): string {
    const { text } = this.#printed;
    const lineStart = text.lastIndexOf("\n", position - 1) + 1;
    const indent = /^ */.exec(text.slice(lineStart, position))?.[0] ?? "";
    return `\n${indent}`;
  }

  /** Several comments may have one wording, and this may be one of those that were printed. */
  #isAlreadyAt(comment: Comment, { end }: Patch): boolean {
    const token = ts.getTokenAtPosition(this.#printed, end);
    return commentsFrom(this.#printed.text, token.pos).some((other) => wordingOf(other) === wordingOf(comment));
  }

  /** Keeps on one line the code that a directive ends. */
  joinOwnLine({ owner, next, pos }: Placed): void {
    const lineStart = this.#source.text.lastIndexOf("\n", pos);
    const parts = partsOf(owner, this.#source);
    const isOnLine = (index: number): boolean => (parts[index] as ts.Node).getStart(this.#source) > lineStart;

    let first = next;
    while (first > 0 && isOnLine(first - 1)) first--;
    if (first < next) this.joinLineFrom(owner, first);
  }

  /** Keeps on one line what the source has on one, from the part of a node at an index on. */
  joinLineFrom(owner: ts.Node, index: number): void {
    const { text } = this.#printed;
    const { pos, end } = this.#printedRangeOfLine(owner, index);

    // The source has no line break here, so each one is the printer's own.
    for (const lineBreak of text.slice(pos, end).matchAll(/\n */g)) {
      const start = pos + lineBreak.index;
      const token = ts.getTokenAtPosition(this.#printed, start);
      const isBesideComment = commentsFrom(text, token.pos).length > 0;
      const isWithinToken = token.getStart(this.#printed) <= start;
      if (isBesideComment || isWithinToken) continue;

      this.#patches.push({ start, end: start + lineBreak[0].length, text: " " });
    }
  }

  /** Where the rest of a line of the source is printed, from the part of a node at an index on. */
  #printedRangeOfLine(owner: ts.Node, index: number): ts.TextRange {
    const source = this.#source;
    const parts = partsOf(owner, source).slice(index);
    const lineEnd = source.getLineEndOfPosition((parts[0] as ts.Node).getStart(source));

    let pos: number | undefined;
    let end = 0;
    const stack = parts.reverse();
    while (stack.length > 0) {
      const node = stack.pop() as ts.Node;
      if (node.getStart(source) >= lineEnd) break;

      const twin = this.#twins.of(node);
      if (twin) {
        const start = twin.getStart(this.#printed);
        pos ??= start;
        end = Math.max(end, start);
        if (node.end <= lineEnd) end = Math.max(end, twin.end - 1);
      }

      if (hasParts(node)) {
        const lastToFirst = [...partsOf(node, source)].reverse();
        stack.push(...lastToFirst);
      }
    }
    return { pos: pos ?? 0, end };
  }

  /** The printed text with all patches. */
  text(): string {
    const { text } = this.#printed;
    this.#patches.sort((a, b) => a.start - b.start);

    let result = "";
    let copiedTo = 0;
    for (const patch of this.#patches) {
      // Two comments for one place follow each other.
      const sharesPlace = copiedTo > 0 && patch.start <= copiedTo;
      if (sharesPlace) {
        result += patch.text.trimStart();
      } else {
        result += text.slice(copiedTo, patch.start) + patch.text;
      }
      copiedTo = Math.max(copiedTo, patch.end);
    }
    return result + text.slice(copiedTo);
  }
}
