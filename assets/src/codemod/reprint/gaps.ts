// Chooses the gap, the white space and comments, before each item of a row that is laid over an old one.
//
// Two items that followed each other in the source keep the gap between them. A new item gets the printer's spacing, in
// the style of the old row. On the way to any other item some old ones are "passed", which were deleted or have moved,
// and what stays of their gaps is put together.
//
// A gap has a tail, which ends the line before, and a rest. A tail is about its line, so it is "pending" until the next
// line end, however many new items come before that.
import * as ts from "typescript";
import { governsOwnLine } from "../../printer/directives.ts";
import { isStatementOrMember } from "../nodes.ts";
import type { Changes } from "./changes.ts";
import { leftBeforeDeleted, leftBehindDeleted, lineBreak, splitGap, type SplitGap } from "./comments.ts";
import { endOfRow, isCloser, type Item } from "./items.ts";
import type { Layout } from "./layout.ts";
import { breakAfterMarked, markLineComment } from "./marks.ts";

/** The row of a node's model. */
export interface OldRow {
  /** Empty if there is no model. */
  items: Item[];
  isFile: boolean;
  /** Of a file: the text at its top, which stays before the row. */
  header: string;
  /** That of the line on which the row starts. */
  indent: string;
  /** Whether the row has children, and is all on one line. */
  isOneLine: boolean;
}

/** One place in the output: a fresh item and, unless it is new, the old one whose place it takes. */
export interface Place {
  item: Item;
  old: Item | undefined;
  /** That of the old item in its row. */
  index: number | undefined;
}

/** The number of spaces by which the compiler's printer indents. */
const printerIndent = 4;

const lastIndent = /[\r\n]([ \t]*)[^\r\n]*$/;

export class Gaps {
  /** The indentation of the line that is being written. */
  lineIndent: string;

  readonly #layout: Layout;
  readonly #changes: Changes;
  readonly #row: OldRow;
  /** If the old row is a list with one element a line: their indentation. New elements stand as they do. */
  readonly #elementIndent: string | undefined;

  #previous: Place | undefined;
  /** The index of the first old item that has been neither written nor passed. */
  #next = 0;
  #pending = "";

  constructor(layout: Layout, changes: Changes, row: OldRow) {
    this.#layout = layout;
    this.#changes = changes;
    this.#row = row;
    this.lineIndent = row.indent;

    const onOwnLine = row.items.find((item, i) => lineBreak.test(item.gap) && isElement(item, row.items[i - 1]));
    this.#elementIndent = onOwnLine && layout.indentAt(onOwnLine.start);
  }

  /** Goes on to the next place of the row, and returns the gap before it. */
  advanceTo(place: Place): string {
    let gap = this.#gapBefore(place);

    const endsLine = lineBreak.test(gap) || place.item.token === endOfRow;
    if (this.#pending !== "" && endsLine) {
      gap = markLineComment(this.#pending) + gap;
      this.#pending = "";
    }

    this.lineIndent = lastIndent.exec(gap)?.[1] ?? this.lineIndent;
    this.#previous = place;
    if (place.index !== undefined) this.#next = place.index + 1;
    return gap;
  }

  #gapBefore({ item, old, index }: Place): string {
    const previous = this.#previous;
    const followsNewItem = previous !== undefined && !previous.old;
    if (old && index === this.#next && !followsNewItem) return old.gap;

    const passed = this.#pass(index ?? this.#next, old);
    const gap = old ? this.#beforeOldItem(item, old, passed) : this.#beforeNewItem(item);

    // A file that gets its first statements ends with a line end.
    const wasEmptyFile = this.#row.isFile && this.#row.items.length === 1;
    const endsFirstStatements = wasEmptyFile && previous !== undefined && item.token === endOfRow;
    return endsFirstStatements && !lineBreak.test(gap) ? this.#layout.lineEnd + gap : gap;
  }

  #beforeNewItem(item: Item): string {
    if (this.#previous) return this.#spaceBefore(item);

    const { header } = this.#row;
    const isOnHeaderLine = header !== "" && !/[\r\n]$/.test(header);
    return isOnHeaderLine ? this.#layout.lineEnd : "";
  }

  #beforeOldItem(item: Item, old: Item, passed: SplitGap[]): string {
    const space = this.#spaceBefore(item);
    const oldLine = this.#layout.lineEnd + this.#layout.indentAt(old.start);
    const comments = markLineComment(this.#commentsIn(passed));
    const gap = breakAfterMarked(comments + this.#endOfGap(item, passed, space), oldLine);
    if (!this.#previous) return gap.trimStart();

    const lacksLineBreak = lineBreak.test(space) && !lineBreak.test(leadingSpace(gap));
    return lacksLineBreak ? space + gap.trimStart() : gap;
  }

  /** The printer's white space before a fresh item, in the style of the old row. */
  #spaceBefore(item: Item): string {
    const { lineEnd, unit } = this.#layout;
    if (this.#elementIndent !== undefined && isElement(item, this.#previous?.item)) {
      return lineEnd + this.#elementIndent;
    }

    const lastBreak = item.gap.lastIndexOf("\n");
    if (lastBreak < 0) return item.gap;
    if (item.token === endOfRow) return "";
    if (this.#row.isOneLine) return " ";

    const spaces = item.gap.length - lastBreak - 1;
    return lineEnd + this.#row.indent + unit.repeat(spaces / printerIndent);
  }

  /** The comments of the passed gaps, up to the rest of the last. The first tail is pending, and so not among them. */
  #commentsIn(passed: SplitGap[]): string {
    let comments = "";
    for (const [i, { tail, rest }] of passed.entries()) {
      if (i > 0 && !isBlank(tail)) comments += this.#layout.lineEnd + this.lineIndent + tail.trim();
      if (i < passed.length - 1) comments += rest.trimEnd();
    }
    return comments;
  }

  /** What stands right before an old item: the rest of its own gap, that of the first one passed, or fresh space. */
  #endOfGap(item: Item, passed: SplitGap[], space: string): string {
    const first = passed[0]?.rest ?? "";
    const own = passed.at(-1)?.rest ?? "";
    if (!isBlank(own)) return own;

    // An item that moves up keeps a blank line above those that are gone, and how the first of them opened the list.
    const movesUp = passed.length > 1 && !isCloser(item.token);
    const previous = this.#previous;
    const opensList = !previous || (!previous.item.node && previous.old !== undefined);
    if (movesUp && isBlank(first) && (first.length > own.length || opensList)) return first;

    const bothAreSpaced = own !== "" && space !== "";
    return lineBreak.test(own) || bothAreSpaced ? own : space;
  }

  /**
   * Returns what stays of the gaps from that of the next old item to that of the one at an index, and sets aside the
   * tails that have to wait for a line end. Kept is the old item at that index, if it is the one to be written.
   */
  #pass(index: number, kept: Item | undefined): SplitGap[] {
    const { items } = this.#row;
    const passed: SplitGap[] = [];

    for (const [count, item] of items.slice(this.#next, index + 1).entries()) {
      const at = this.#next + count;
      let { tail, rest } = at === 0 ? { tail: "", rest: item.gap } : splitGap(item.gap);
      if (item !== kept) rest = this.#restLeft(rest, at);

      if (count === 0) {
        if (this.#previous?.old) this.#pending += tail;
      } else {
        // A tail after a comma is about the element before that, if this is passed too.
        const followsPassedElement = count > 1 && items[at - 1]?.token === ",";
        tail = this.#tailLeft(tail, followsPassedElement ? at - 2 : at - 1);
        if (governsOwnLine(tail)) {
          this.#pending += tail;
          tail = "";
        }
      }
      passed.push({ tail, rest });
    }
    return passed;
  }

  /** What stays of the end of a line, when the old item on that line has left its place. */
  #tailLeft(tail: string, index: number): string {
    const node = this.#row.items[index]?.node;
    if (!node || isBlank(tail)) return tail;
    if (this.#changes.travels(node)) return "";
    if (this.#changes.isDeleted(node)) return leftBehindDeleted(tail, this.#hasCodeBefore(index));
    return tail;
  }

  /** What stays of the gap before an old item that has left its place. */
  #restLeft(rest: string, index: number): string {
    const node = this.#row.items[index]?.node;
    if (!node || isBlank(rest)) return rest;
    if (this.#changes.travels(node)) return leadingSpace(rest);
    if (this.#changes.isDeleted(node)) return leftBeforeDeleted(rest, this.#hasCodeAfter(index));
    return rest;
  }

  /** Whether a child that is not deleted stands before an old item, on its line. */
  #hasCodeBefore(index: number): boolean {
    for (let i = index; i > 0 && !this.#startsLine(i); i--) {
      if (this.#isLivingChild(i - 1)) return true;
    }
    return false;
  }

  /** Whether a child that is not deleted stands after an old item, on its line. */
  #hasCodeAfter(index: number): boolean {
    for (let i = index + 1; i < this.#row.items.length && !this.#startsLine(i); i++) {
      if (this.#isLivingChild(i)) return true;
    }
    return false;
  }

  #startsLine(index: number): boolean {
    return lineBreak.test(this.#row.items[index]?.gap ?? "");
  }

  #isLivingChild(index: number): boolean {
    const node = this.#row.items[index]?.node;
    return node !== undefined && !this.#changes.isDeleted(node);
  }
}

const beforeElement = new Set([",", "{", "[", "("]);

/** Whether an item is an element of a list: by its kind, or by the token before it. */
function isElement({ node }: Item, previous: Item | undefined): boolean {
  if (!node) return false;
  return isStatementOrMember(node) || ts.isJsxAttributeLike(node) || beforeElement.has(previous?.token ?? "");
}

function isBlank(text: string): boolean {
  return text.trim() === "";
}

function leadingSpace(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}
