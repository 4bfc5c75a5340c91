// Mends what the compiler's printer does to comments: it drops some, repeats others, and breaks lines that a directive governs.
import * as ts from "typescript";
import { commentsFrom, governsNextLine, governsOwnLine, type Comment } from "./directives.ts";
import { nodesOf } from "./shape.ts";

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

const cachedParts = new WeakMap<ts.Node, ts.Node[]>();

/** A node's children and own tokens. */
function partsOf(node: ts.Node, file: ts.SourceFile): ts.Node[] {
  const parts =
    cachedParts.get(node) ??
    node
      .getChildren(file)
      .flatMap((child) => (child.kind === ts.SyntaxKind.SyntaxList ? child.getChildren(file) : [child]));
  cachedParts.set(node, parts);
  return parts;
}

function commentsOf(file: ts.SourceFile): Placed[] {
  const comments: Placed[] = [];
  for (const open: ts.Node[] = [file]; open.length > 0;) {
    const owner = open.pop() as ts.Node;
    partsOf(owner, file).forEach((part, next) => {
      if (part.kind > ts.SyntaxKind.LastToken) open.push(part);
      if (ts.isJsxText(part) || part.pos === part.end || (part.pos === owner.pos && owner !== file)) return;
      const start = part.pos === 0 ? (ts.getShebang(file.text)?.length ?? 0) : part.pos;
      for (const comment of commentsFrom(file.text, start)) comments.push({ ...comment, owner, next });
    });
  }
  return comments.sort((a, b) => a.pos - b.pos);
}

/** The printer indents a comment's lines anew. */
const wording = ({ text }: Comment): string => text.replace(/\s+/g, "");

/** With the spaces around it. */
const longestSign = 5;

const keyOf = ({ kind, pos, end }: ts.Node): string =>
  kind === ts.SyntaxKind.SourceFile ? "file" : `${kind}:${pos}:${end}`;

class Mending {
  readonly #source: ts.SourceFile;
  readonly #printed: ts.SourceFile;
  /** The printed nodes, by the keys of the source's. */
  readonly #twins = new Map<string, ts.Node>();
  readonly #patches: Patch[] = [];

  constructor(source: ts.SourceFile, tree: ts.SourceFile, printed: ts.SourceFile) {
    this.#source = source;
    this.#printed = printed;
    const printedNodes = nodesOf(printed);
    nodesOf(tree).forEach(({ node }, i) => this.#twins.set(keyOf(node), printedNodes[i]?.node as ts.Node));
  }

  #twinOfPart(owner: ts.Node, index: number): ts.Node | undefined {
    const parts = partsOf(owner, this.#source);
    const part = parts[index];
    const twin = this.#twins.get(keyOf(owner));
    if (!part || !twin) return undefined;
    if (part.kind > ts.SyntaxKind.LastToken || this.#twins.has(keyOf(part))) return this.#twins.get(keyOf(part));
    const earlier = parts.slice(0, index).filter(({ kind }) => kind === part.kind).length;
    return partsOf(twin, this.#printed).filter(({ kind }) => kind === part.kind)[earlier];
  }

  #lineStart(position: number): string {
    const { text } = this.#printed;
    return `\n${/^ */.exec(text.slice(text.lastIndexOf("\n", position - 1) + 1, position))?.[0] ?? ""}`;
  }

  /** Returns where a comment belongs in the printed text, unless the code that it is about is gone. */
  #patchFor(comment: Placed): Patch | undefined {
    const parts = partsOf(comment.owner, this.#source);
    const isSign = (index: number): boolean =>
      parts[index]?.kind === ts.SyntaxKind.CommaToken || parts[index]?.kind === ts.SyntaxKind.SemicolonToken;
    const startsLine = /[\r\n]/.test(this.#source.text.slice(parts[comment.next]?.pos, comment.pos));
    const previous = comment.next - (isSign(comment.next - 1) ? 2 : 1);
    if (!startsLine && previous >= 0 && !this.#twinOfPart(comment.owner, previous)) return undefined;
    const isLast = isSign(comment.next) && comment.next === parts.length - 1;
    const next =
      this.#twinOfPart(comment.owner, comment.next) ??
      (isSign(comment.next) && !isLast ? this.#twinOfPart(comment.owner, comment.next + 1) : undefined);
    if (!next) return undefined;

    const { text } = this.#printed;
    const end = next.getStart(this.#printed);
    const start = end - (/\s*$/.exec(text.slice(next.pos, end))?.[0].length ?? 0);
    const space = text.slice(start, end);
    const endsLine =
      comment.text.startsWith("//") || /^[ \t]*[\r\n]/.test(this.#source.text.slice(comment.end, comment.end + 200));
    const followsLineComment = commentsFrom(text, next.pos).at(-1)?.text.startsWith("//") ?? false;
    const isCloser = /[)\]}]/.test(text.charAt(end));
    const ownLine = this.#lineStart(end) + (isCloser ? "    " : "");
    const before = startsLine || followsLineComment ? ownLine : /[([]/.test(text.charAt(start - 1)) ? "" : " ";
    const after = endsLine && !space.includes("\n") ? this.#lineStart(end) : space;
    return { start, end, text: before + comment.text + after };
  }

  /** Makes each comment of the source stand once in the printed text. */
  balance(comments: Placed[]): void {
    const printed = commentsOf(this.#printed);
    const lacking = new Map<string, number>();
    for (const comment of comments) lacking.set(wording(comment), (lacking.get(wording(comment)) ?? 0) + 1);
    for (const comment of printed) lacking.set(wording(comment), (lacking.get(wording(comment)) ?? 0) - 1);
    this.#dropRepeats(printed, lacking);
    this.#restore(comments, lacking);
  }

  /** The printer may write a comment twice in a row: after one token, and before the next. */
  #dropRepeats(printed: Placed[], lacking: Map<string, number>): void {
    const space = /\s*/y;
    const inGap = new Set<string>();
    printed.forEach((comment, i) => {
      const previous = printed[i - 1];
      const followsItself =
        previous !== undefined && wording(previous) === wording(comment) && comment.pos - previous.end < longestSign;
      if (previous?.owner !== comment.owner || previous.next !== comment.next) inGap.clear();
      const count = lacking.get(wording(comment)) ?? 0;
      if (count < 0 && (followsItself || inGap.has(wording(comment)))) {
        lacking.set(wording(comment), count + 1);
        space.lastIndex = comment.end;
        space.exec(this.#printed.text);
        this.#patches.push({ start: comment.pos, end: space.lastIndex, text: "" });
      }
      inGap.add(wording(comment));
    });
  }

  #restore(comments: Placed[], lacking: Map<string, number>): void {
    for (const comment of comments) {
      const count = lacking.get(wording(comment)) ?? 0;
      const patch = count > 0 ? this.#patchFor(comment) : undefined;
      if (!patch || this.#isAlreadyAt(comment, patch)) continue;
      lacking.set(wording(comment), count - 1);
      this.#patches.push(patch);
    }
  }

  /** Several comments may have one wording. */
  #isAlreadyAt(comment: Comment, { end }: Patch): boolean {
    const token = ts.getTokenAtPosition(this.#printed, end);
    return commentsFrom(this.#printed.text, token.pos).some((other) => wording(other) === wording(comment));
  }

  /** Keeps on one line the code that a directive ends. */
  joinOwnLine({ owner, next, pos }: Placed): void {
    const lineStart = this.#source.text.lastIndexOf("\n", pos);
    const parts = partsOf(owner, this.#source);
    let first = next;
    while (first > 0 && (parts[first - 1] as ts.Node).getStart(this.#source) > lineStart) first--;
    if (first < next) this.joinLineFrom(owner, first);
  }

  /** Keeps on one line what the source has on one, from a part of a node on. */
  joinLineFrom(owner: ts.Node, next: number): void {
    const first = partsOf(owner, this.#source)[next] as ts.Node;
    const lineEnd = this.#source.getLineEndOfPosition(first.getStart(this.#source));
    const edges: number[] = [];
    for (const open = partsOf(owner, this.#source).slice(next).reverse(); open.length > 0;) {
      const node = open.pop() as ts.Node;
      if (node.getStart(this.#source) >= lineEnd) break;
      const twin = this.#twins.get(keyOf(node));
      if (twin) edges.push(twin.getStart(this.#printed));
      if (twin && node.end <= lineEnd) edges.push(twin.end - 1);
      if (node.kind > ts.SyntaxKind.LastToken) open.push(...[...partsOf(node, this.#source)].reverse());
    }
    const start = edges[0] ?? 0;
    const line = this.#printed.text.slice(
      start,
      edges.reduce((a, b) => Math.max(a, b), 0),
    );
    // The source has no line break here, so each one is the printer's own.
    for (const { index, 0: space } of line.matchAll(/\n */g)) {
      const token = ts.getTokenAtPosition(this.#printed, start + index);
      const endsAComment = commentsFrom(this.#printed.text, token.pos).length > 0;
      if (!endsAComment && token.getStart(this.#printed) > start + index)
        this.#patches.push({ start: start + index, end: start + index + space.length, text: " " });
    }
  }

  text(): string {
    const { text } = this.#printed;
    let result = "";
    let at = 0;
    for (const patch of this.#patches.sort((a, b) => a.start - b.start)) {
      // Two comments for one place follow each other.
      const sharesPlace = patch.start < at || (patch.start === at && at > 0);
      result += sharesPlace ? patch.text.trimStart() : text.slice(at, patch.start) + patch.text;
      at = Math.max(at, patch.end);
    }
    return result + text.slice(at);
  }
}

/** Returns the printed text with its comments mended. Tree is what was printed; its ranges point into the source. */
export function withComments(source: ts.SourceFile, tree: ts.SourceFile, printed: ts.SourceFile): string {
  const comments = commentsOf(source);
  const mending = new Mending(source, tree, printed);
  mending.balance(comments);
  for (const comment of comments) {
    if (governsNextLine(comment.text)) mending.joinLineFrom(comment.owner, comment.next);
    else if (governsOwnLine(comment.text)) mending.joinOwnLine(comment);
  }
  return mending.text();
}
