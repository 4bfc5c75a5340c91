// Decides which comments an old node brings to a new place.
//
// A statement or a member always brings those around it. The comments beside any other node are part of its parent's
// text, and stay there if that text is written. Whether it is shows only when the whole file has been written once.
// So the first pass notes the "strays", which have left their place and their comments. Those whose parent's text
// turns out to be gone become "carriers", and bring their comments in a second pass.
import * as ts from "typescript";
import { hasJSXChildren } from "../nodes.ts";
import type { Changes } from "./changes.ts";
import { commentsAtBraces, commentsToLineEnd, splitGap } from "./comments.ts";
import { markForHoisting } from "./marks.ts";
import type { Source } from "./source.ts";

/** The comments on either side of a node. */
export interface Carried {
  readonly before: string;
  readonly behind: string;
}

export const noComments: Carried = { before: "", behind: "" };

export class Carrier {
  readonly #source: Source;
  readonly #changes: Changes;
  /** The old nodes whose own text is written, with the comments between their children. */
  readonly #models = new Set<ts.Node>();
  readonly #strays = new Set<ts.Node>();
  #carriers = new Set<ts.Node>();

  constructor(source: Source, changes: Changes) {
    this.#source = source;
    this.#changes = changes;
  }

  noteModel(old: ts.Node): void {
    this.#models.add(old);
  }

  /** Ends the first pass, and returns the number of carriers. */
  chooseCarriers(): number {
    const carriers = [...this.#strays].filter((stray) => !this.#models.has(stray.parent));
    this.#carriers = new Set(carriers);
    return carriers.length;
  }

  /** The comments that an old node brings to its place in a new parent. */
  commentsOf(old: ts.Node, parent: ts.Node): Carried {
    if (this.#changes.travels(old)) {
      return ts.isBlock(old.parent) ? this.#outOfBlock(old, old.parent) : this.#aroundStatement(old);
    }

    // Among JSX children, a comment is text.
    if (hasJSXChildren(old.parent) || hasJSXChildren(parent)) return noComments;

    const { before, behind } = this.#withinParent(old);
    if (before === "" && behind === "") return noComments;

    this.#strays.add(old);
    if (!this.#carriers.has(old)) return noComments;
    return { before: markForHoisting(before), behind };
  }

  /** The comments above a statement or a member, and at the end of its last line. */
  #aroundStatement(old: ts.Node): Carried {
    const source = this.#source;
    const start = source.startWithDocs(old);
    const startsFile = old.pos === 0;
    const above = startsFile
      ? source.slice(source.layout.headerEnd, start)
      : splitGap(source.slice(old.pos, start)).rest;

    return { before: above.trimStart(), behind: commentsToLineEnd(source.file.text, old.end) };
  }

  /**
   * The comments of a statement that leaves its block. If the block goes, its first and last statements take over the
   * block's own.
   */
  #outOfBlock(old: ts.Node, block: ts.Block): Carried {
    const own = this.#aroundStatement(old);
    const isFirst = block.statements[0] === old;
    const isLast = block.statements.at(-1) === old;
    if (!isFirst && !isLast) return own;

    const { opening, closing } = commentsAtBraces(block);
    if (opening !== "" || closing !== "") this.#strays.add(old);
    if (!this.#carriers.has(old)) return own;

    let { before, behind } = own;
    if (isFirst && opening !== "") before = opening + this.#source.layout.lineEnd + before;
    if (isLast) behind += closing;
    return { before, behind };
  }

  /** The comments about an old node that is no statement or member, as far as they are within its parent. */
  #withinParent(old: ts.Node): Carried {
    const source = this.#source;
    const startsParent = old.pos === old.parent.pos;
    const gap = startsParent ? "" : source.slice(old.pos, source.startWithDocs(old));

    // What ends the line of a comma is about the element before it.
    const followsComma = source.file.text[old.pos - 1] === ",";
    const before = followsComma ? splitGap(gap).rest : gap;

    const { beforeComma, endOfLine } = source.commentsOfElement(old);
    return { before: before.trimStart(), behind: source.textOf(beforeComma) + source.textOf(endOfLine) };
  }
}
