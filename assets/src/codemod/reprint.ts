// Writes the result of a transformer with as much of the original text as can stay.
//
// A node that was left alone is its source. One with only other children is its source around them.
// For any other, the compiler prints the node without its children, and that row of tokens is laid over
// the row in the source: what is in both keeps its white space and comments.
import * as ts from "typescript";
import { governsOwnLine } from "../printer/directives.ts";
import { align } from "./align.ts";
import {
  commentsAtBraces,
  commentsOfElement,
  commentsToLineEnd,
  leftBeforeDeleted,
  leftBehindDeleted,
  lineBreak,
  split,
  type ElementComments,
} from "./comments.ts";
import { Skeletons, childrenOf, itemsInSource, startOf, startWithDocs, type Item } from "./items.ts";
import { Layout, type Measures } from "./layout.ts";
import { isSameToken, outline } from "./unchanged.ts";

/** One place in the output: a new item, and the index of the old one if it takes that one's place. */
interface Place {
  item: Item;
  index: number | undefined;
}

const isItem = (node?: ts.Node): boolean =>
  node !== undefined && (ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node));
const isListed = ({ parent }: ts.Node): boolean => "statements" in parent || "members" in parent;
const standsAlone = (node?: ts.Node): boolean => isItem(node) || (node !== undefined && ts.isJsxAttributeLike(node));
const isCloser = (token?: string): boolean => token !== undefined && /^[)\]}>]?$/.test(token);
const hasJSXChildren = (node: ts.Node): boolean => ts.isJsxElement(node) || ts.isJsxFragment(node);

/** Follows a line comment that has moved, and becomes a line end unless there is one anyway. */
const needsLineEnd = "\uFDD4";
const closed = (comments: string): string => comments + (/\/\/.*$/.test(comments) ? needsLineEnd : "");

/** Stand around comments that end a line, before an expression. After return, they have to move up. */
const aboveStart = "\uFDD5";
const aboveEnd = "\uFDD6";
const marked = (comments: string): string => (lineBreak.test(comments) ? aboveStart + comments + aboveEnd : comments);

function withoutMarks(text: string): string {
  return text.replace(/\b((?:return|throw|yield) +)\uFDD5([^\uFDD6]*)\uFDD6/g, "$2$1").replace(/[\uFDD5\uFDD6]/g, "");
}

/** The list of its parent in which a child stands. */
function listOf(child: ts.Node): readonly ts.Node[] | undefined {
  return ts.forEachChild(
    child.parent,
    () => undefined,
    (list) => (list.pos <= child.pos && child.end <= list.end ? list : undefined),
  );
}

/** Whether some children only trade places with others of their list. Among JSX children, the comments are children too. */
function isReordering(moves: { from: ts.Node; to: ts.Node }[]): boolean {
  const taken = new Set(moves.map(({ to }) => to));
  const left = new Set(moves.map(({ from }) => from));
  const staysInItsList = (from: ts.Node, to: ts.Node): boolean =>
    listOf(from) !== undefined && listOf(from) === listOf(to) && !hasJSXChildren(to.parent);
  return left.size === taken.size && moves.every(({ from, to }) => taken.has(from) && staysInItsList(from, to));
}

export class Reprinter {
  readonly #file: ts.SourceFile;
  readonly #layout: Layout;
  readonly #skeletons: Skeletons;
  readonly #touched = new Set<ts.Node>();
  readonly #generated = new Map<ts.Node, string>();
  readonly #result: ts.SourceFile;
  /** The old nodes whose own text is written, with the comments between their children. */
  readonly #models = new Set<ts.Node>();
  /** The old nodes that have comments beside them, and that have left their place. */
  readonly #strays = new Set<ts.Node>();
  #carriers = new Set<ts.Node>();

  constructor(file: ts.SourceFile, result: ts.SourceFile, measures: Measures) {
    this.#file = file;
    this.#result = result;
    this.#layout = new Layout(file, measures);
    this.#skeletons = new Skeletons(file);
    const names: ts.Node[] = [];
    interface Step {
      node: ts.Node;
      from?: Step;
    }
    for (const stack: Step[] = [{ node: result }]; stack.length > 0;) {
      const step = stack.pop() as Step;
      const { node } = step;
      for (const child of childrenOf(node).reverse()) stack.push({ node: child, from: step });
      if (ts.isGeneratedIdentifier(node)) names.push(node);
      if (this.#isOriginal(node) && !ts.getSyntheticLeadingComments(node) && !ts.getSyntheticTrailingComments(node))
        continue;
      this.#touched.add(node);
      for (let outer = step.from; outer && !this.#touched.has(outer.node); outer = outer.from)
        this.#touched.add(outer.node);
    }
    // The printer keeps generated names apart only within one call.
    const list = ts.createPrinter().printList(ts.ListFormat.CommaDelimited, ts.factory.createNodeArray(names), file);
    list.split(",").forEach((name, i) => this.#generated.set(names[i] as ts.Node, name.trim()));
  }

  #isOriginal(node: ts.Node): boolean {
    return !(node.flags & ts.NodeFlags.Synthesized) && node.pos >= 0 && node.end <= this.#file.end;
  }

  text(): string {
    if (this.#touched.size === 0) return this.#file.text;
    const text = this.#laidOver(this.#result, this.#file, "");
    // Only now is it known whose text is gone. A child of such a node takes its comments along.
    this.#carriers = new Set([...this.#strays].filter(({ parent }) => !this.#models.has(parent)));
    return withoutMarks(this.#carriers.size > 0 ? this.#laidOver(this.#result, this.#file, "") : text);
  }

  #startWithDocs(old: ts.Node): number {
    return startWithDocs(old, this.#layout.headerEnd);
  }

  /** The comments about an old node that is no statement or member, within its parent. */
  #commentsBeside(old: ts.Node): [before: string, behind: string] {
    if (hasJSXChildren(old.parent)) return ["", ""];
    const gap = old.pos === old.parent.pos ? "" : this.#file.text.slice(old.pos, this.#startWithDocs(old));
    const before = this.#file.text[old.pos - 1] === "," ? split(gap)[1] : gap;
    const { beforeComma, endOfLine } = this.#commentsOfElement(old);
    return [before.trimStart(), this.#slice(beforeComma) + this.#slice(endOfLine)];
  }

  #commentsOfElement(old: ts.Node): ElementComments {
    return commentsOfElement(old, this.#startWithDocs(old));
  }

  #slice({ pos, end }: ts.TextRange): string {
    return this.#file.text.slice(pos, end);
  }

  /** The comments of a statement that leaves its block. If the block goes, its first and last statements take over the block's own. */
  #commentsOutOfBlock(old: ts.Node, block: ts.Block): [above: string, behind: string] {
    const [above, behind] = this.#commentsAround(old);
    const isFirst = block.statements[0] === old;
    const isLast = block.statements.at(-1) === old;
    const [opening, closing] = isFirst || isLast ? commentsAtBraces(block) : ["", ""];
    if (opening + closing !== "") this.#strays.add(old);
    if (!this.#carriers.has(old)) return [above, behind];
    return [isFirst && opening ? opening + this.#layout.lineEnd + above : above, isLast ? behind + closing : behind];
  }

  /** The comments that an old node brings to a new place. */
  #carried(original: ts.Node, parent?: ts.Node): [above: string, behind: string] {
    if (this.#travels(original))
      return ts.isBlock(original.parent)
        ? this.#commentsOutOfBlock(original, original.parent)
        : this.#commentsAround(original);
    const isChild = parent !== undefined && hasJSXChildren(parent);
    const comments = this.#commentsBeside(original);
    if (isChild || comments.join("") === "") return ["", ""];
    this.#strays.add(original);
    return this.#carriers.has(original) ? [marked(comments[0]), comments[1]] : ["", ""];
  }

  /** Indent is that of the line on which the node starts; old is the node whose place it takes. */
  #render(node: ts.Node, indent: string, old?: ts.Node, parent?: ts.Node): string {
    const original = ts.getOriginalNode(node);
    const inherits = this.#isOriginal(original) && original.kind === node.kind;
    // A node that lives on, as inside a wrapper, keeps its comments to itself.
    const replaced = old && !this.#lives(old) ? old : undefined;
    const model = inherits ? original : replaced?.kind === node.kind ? replaced : undefined;
    if (model) this.#models.add(model);
    // A doc comment follows its node, and stays where it is for a node that is wholly new.
    const documented = inherits ? original : replaced;
    const isMoved = documented?.parent === parent || !parent || isItem(node) || documented?.pos !== parent.pos;
    const docText =
      documented && isMoved ? this.#file.text.slice(this.#startWithDocs(documented), startOf(documented)) : "";
    const doc = ts.isExpression(node) ? marked(docText.replace(/(\r?\n)[ \t]*$/, `$1${indent}`)) : docText;
    let body: string;
    if (!this.#touched.has(node) || (this.#isOriginal(node) && childrenOf(node).length === 0))
      body = this.#file.text.slice(startOf(node), node.end);
    else if (old && isSameToken(node, old)) body = this.#file.text.slice(startOf(old), old.end);
    else if (node.kind <= ts.SyntaxKind.LastToken) body = this.#leaf(node, parent);
    else body = (model && this.#refilled(node, model)) ?? this.#laidOver(node, model, indent);
    const [above, behind] = inherits && original !== old ? this.#carried(original, parent) : ["", ""];
    const [leading, trailing] = [
      this.#comments(ts.getSyntheticLeadingComments(node), indent, true),
      this.#comments(ts.getSyntheticTrailingComments(node), indent, false),
    ];
    const indented = (comments: string): string => comments.replace(/(\r?\n)[ \t]*(?=\/|\uFDD6|$)/g, `$1${indent}`);
    return indented(above) + doc + leading + body + trailing + closed(indented(behind));
  }

  /** Whether an old node takes its comments along if it leaves its place: a statement or a member that lives on. */
  #travels(old?: ts.Node): boolean {
    return isItem(old) && isListed(old as ts.Node) && this.#lives(old as ts.Node);
  }

  #commentsAround(old: ts.Node): [above: string, behind: string] {
    const { text } = this.#file;
    const gap = text.slice(old.pos || this.#layout.headerEnd, this.#startWithDocs(old));
    return [(old.pos > 0 ? split(gap)[1] : gap).trimStart(), commentsToLineEnd(text, old.end)];
  }

  #survivors: Set<ts.Node> | undefined;

  /** Whether an old node is somewhere in the result, as the child of a node that changed. */
  #lives(old: ts.Node): boolean {
    this.#survivors ??= new Set([...this.#touched].flatMap(childrenOf).map((node) => ts.getOriginalNode(node)));
    return this.#survivors.has(old);
  }

  /** Whether nothing of an old node is in the result. */
  #isDeleted(old: ts.Node): boolean {
    const nodes = [old];
    for (const node of nodes) {
      if (this.#lives(node)) return false;
      ts.forEachChild(node, (child) => void nodes.push(child));
    }
    return true;
  }

  #comments(comments: ts.SynthesizedComment[] = [], indent: string, leading: boolean): string {
    const newLine = this.#layout.lineEnd + indent;
    return comments
      .map(({ kind, text, hasTrailingNewLine }) => {
        const isLine = kind === ts.SyntaxKind.SingleLineCommentTrivia;
        const comment = isLine ? `//${text}` : `/*${text.split(lineBreak).join(newLine)}*/`;
        return leading
          ? comment + (isLine || hasTrailingNewLine ? newLine : " ")
          : ` ${comment}${isLine ? needsLineEnd : ""}`;
      })
      .join("");
  }

  #leaf(node: ts.Node, parent?: ts.Node): string {
    if (!ts.isStringLiteral(node)) return this.#generated.get(node) ?? this.#skeletons.print(node);
    if (parent && ts.isJsxAttribute(parent)) return `"${node.text.replaceAll('"', "&quot;")}"`;
    const stated = (node as { singleQuote?: boolean }).singleQuote;
    return this.#skeletons.print(ts.factory.createStringLiteral(node.text, stated ?? this.#layout.singleQuotes));
  }

  /** The source of old with other children in it, if nothing else differs and children have moved only within their lists. */
  #refilled(node: ts.Node, old: ts.Node): string | undefined {
    if (outline(node) !== outline(old)) return undefined;
    const [children, places] = [childrenOf(node), childrenOf(old)];
    const own = new Set(places);
    const hasMoved = (child: ts.Node, i: number): boolean =>
      own.has(ts.getOriginalNode(child)) && ts.getOriginalNode(child) !== places[i];
    const moves = children.flatMap((child, i) =>
      hasMoved(child, i) ? [{ from: ts.getOriginalNode(child), to: places[i] as ts.Node }] : [],
    );
    const hasItems = places.some(isItem) && !(ts.isObjectLiteralExpression(old) && moves.length > 0);
    if (hasItems || !isReordering(moves)) return undefined;
    // A lone parameter may come to need brackets.
    if (ts.isArrowFunction(node) && node.parameters.length === 1 && this.#touched.has(node.parameters[0] as ts.Node))
      return undefined;
    let [text, at] = ["", startOf(old)];
    for (const [i, child] of children.entries()) {
      const place = places[i] as ts.Node;
      if (!this.#touched.has(child) && child === place) continue;
      if (hasMoved(child, i)) {
        const slot = this.#commentsOfElement(place);
        text = this.#joined(
          text + this.#file.text.slice(at, Math.max(slot.before.pos, at)),
          this.#reordered(child, place, node),
        );
        at = slot.endOfLine.end;
        continue;
      }
      const start = Math.max(this.#startWithDocs(place), at);
      // The block that an arrow gets opens on the arrow's line.
      const opensBlock =
        ts.isBlock(child) &&
        !ts.isBlock(place) &&
        start < startOf(place) &&
        !this.#file.text.slice(place.pos, start).trim();
      const gap = opensBlock
        ? `${this.#file.text.slice(at, place.pos)} `
        : this.#gapBefore(child, place, { pos: at, end: start });
      text = this.#joined(
        text + gap,
        this.#render(child, this.#layout.indentAt(opensBlock ? place.pos : start), place, node),
      );
      at = place.end;
    }
    return this.#joined(text, this.#file.text.slice(at, old.end));
  }

  /** An element, with its comments, in the place of another of its list and of that one's comments. */
  #reordered(element: ts.Node, place: ts.Node, parent: ts.Node): string {
    const old = ts.getOriginalNode(element);
    const own = this.#commentsOfElement(old);
    const slot = this.#commentsOfElement(place);
    const start = this.#startWithDocs(place);
    const sign = this.#slice({ pos: slot.before.end, end: start });
    const comma = this.#slice({ pos: slot.beforeComma.end, end: slot.endOfLine.pos });
    const code = this.#render(element, this.#layout.indentAt(start), old, parent);
    return (
      this.#slice(own.before) + sign + code + this.#slice(own.beforeComma) + comma + closed(this.#slice(own.endOfLine))
    );
  }

  /** A list without brackets has the comments of its first element before its own start. They go if that element does. */
  #gapBefore(list: ts.Node, old: ts.Node, gap: ts.TextRange): string {
    const isBare = ts.isJsxAttributes(old) || ts.isUnionTypeNode(old) || ts.isIntersectionTypeNode(old);
    const [oldFirst] = isBare && list.kind === old.kind ? childrenOf(old) : [];
    const [first] = childrenOf(list).map((element) => ts.getOriginalNode(element));
    const isNew = first !== undefined && first.parent !== old;
    if (!oldFirst || oldFirst === first || isNew) return this.#slice(gap);

    if (this.#isDeleted(oldFirst))
      return (
        this.#slice({ pos: gap.pos, end: old.pos }) +
        leftBeforeDeleted(this.#slice({ pos: old.pos, end: gap.end }), false)
      );
    const isReordered =
      outline(list) === outline(old) && childrenOf(list).every((element) => ts.getOriginalNode(element).parent === old);
    return this.#slice(
      isReordered ? { pos: gap.pos, end: Math.min(this.#commentsOfElement(oldFirst).before.pos, gap.end) } : gap,
    );
  }

  /** Whether a child that is not deleted stands on the line of an old item: before it if step is -1, or after it if step is 1. */
  #sharesLine(old: Item[], index: number, step: number): boolean {
    for (let i = index + step; old[i] && !lineBreak.test(old[Math.max(i, i - step)]?.gap ?? ""); i += step) {
      const node = old[i]?.node;
      if (node && !this.#isDeleted(node)) return true;
    }
    return false;
  }

  /** What stays of the end of the line before an old item, when the node on that line has left its place. */
  #tailLeft(tail: string, old: Item[], index: number): string {
    const node = old[index]?.node;
    if (!node || tail.trim() === "") return tail;
    if (this.#travels(node)) return "";
    return this.#isDeleted(node) ? leftBehindDeleted(tail, this.#sharesLine(old, index, -1)) : tail;
  }

  /** What stays of the gap before an old item that has left its place. */
  #restLeft(rest: string, old: Item[], index: number): string {
    const node = old[index]?.node;
    if (!node || rest.trim() === "") return rest;
    if (this.#travels(node)) return /^\s*/.exec(rest)?.[0] ?? "";
    return this.#isDeleted(node) ? leftBeforeDeleted(rest, this.#sharesLine(old, index, 1)) : rest;
  }

  /** Keeps two words, or two signs, from becoming one. */
  #joined(text: string, next: string): string {
    return text + (/^(?:[\w$]{2}|\+\+|--)$/.test(text.slice(-1) + next.slice(0, 1)) ? " " : "") + next;
  }

  /** The new row of a node, without the differences that are only the printer's habits. */
  #places(node: ts.Node, old: Item[]): Place[] {
    const fresh = this.#skeletons.items(node);
    const [last, oldLast] = [fresh.at(-2), old.at(-2)];
    if (
      last?.token === ";" &&
      fresh.length > 2 &&
      (old.length > 0 ? oldLast?.token !== ";" : !this.#layout.semicolons && !ts.isTypeElement(node))
    ) {
      fresh.splice(-2, 1, ...(oldLast?.token === "," ? [oldLast] : []));
    }
    if (old.at(-3)?.token === "," && isCloser(oldLast?.token) && last?.token === oldLast?.token && fresh.at(-3)?.node) {
      fresh.splice(-2, 0, { token: ",", gap: "", start: -1 });
    }
    const indexes = old.length > 0 ? align(old, fresh, (child) => this.#travels(child)) : [];
    return fresh.map((item, j) => ({ item, index: indexes[j] }));
  }

  #laidOver(node: ts.Node, model: ts.Node | undefined, indent: string): string {
    const { lineEnd, unit } = this.#layout;
    const isFile = ts.isSourceFile(node);
    const start = !model ? 0 : isFile ? this.#layout.headerEnd : startOf(model);
    const old = model ? itemsInSource(model, this.#file.text, start, this.#layout.headerEnd) : [];
    const places = this.#places(node, old);
    if (model) indent = isFile ? "" : this.#layout.indentAt(start);
    const isOneLine =
      model && !isFile && childrenOf(model).length > 0 && !lineBreak.test(this.#file.text.slice(start, model.end));
    // New elements of a list with one element a line stand as the old ones do.
    const stacked = old.find(
      (item, i) =>
        item.node && lineBreak.test(item.gap) && (standsAlone(item.node) || /^[,{[(]$/.test(old[i - 1]?.token ?? "")),
    );
    const stackedIndent = stacked && this.#layout.indentAt(stacked.start);
    const spaceFor = ({ gap, node: child, token }: Item, previous?: Item): string => {
      if (child && stackedIndent !== undefined && (standsAlone(child) || /^[,{[(]$/.test(previous?.token ?? "")))
        return lineEnd + stackedIndent;
      if (!gap.includes("\n")) return gap;
      return isOneLine || token === ""
        ? " ".repeat(token === "" ? 0 : 1)
        : lineEnd + indent + unit.repeat((gap.length - gap.lastIndexOf("\n") - 1) / 4);
    };

    let text = isFile ? this.#file.text.slice(0, start) : "";
    let [next, pending, previous, lineIndent] = [0, "", undefined as Place | undefined, indent];
    for (const place of places) {
      const { item, index } = place;
      const own = index === undefined ? undefined : (old[index] as Item);
      let gap: string;
      if (own && index === next && (previous?.index !== undefined || !previous)) gap = own.gap;
      else {
        // Each comment at the end of a line waits for the next line end. Of a deleted item, only plain comments above it stay.
        const passed = old.slice(next, (index ?? next) + 1).map((other, i) => {
          const [tail, rest] = next + i === 0 ? ["", other.gap] : split(other.gap);
          const behind = next + i - (old[next + i - 1]?.token === "," && i > 1 ? 2 : 1);
          return [
            i > 0 ? this.#tailLeft(tail, old, behind) : tail,
            other === own ? rest : this.#restLeft(rest, old, next + i),
          ];
        });
        if (previous?.index !== undefined) pending += passed[0]?.[0] ?? "";
        for (const parts of passed.slice(1).filter(([tail = ""]) => governsOwnLine(tail))) {
          pending += parts[0] ?? "";
          parts[0] = "";
        }
        const comments = passed
          .map(
            ([tail = "", rest = ""], i) =>
              (i > 0 && tail.trim() ? lineEnd + lineIndent + tail.trim() : "") +
              (i < passed.length - 1 ? rest.trimEnd() : ""),
          )
          .join("");
        const [first, rest] = [passed[0]?.[1] ?? "", passed.at(-1)?.[1] ?? ""];
        const keepsBlank =
          passed.length > 1 &&
          !first.trim() &&
          !rest.trim() &&
          !isCloser(item.token) &&
          (first.length > rest.length || !previous || (!previous.item.node && previous.index !== undefined));
        const space = spaceFor(item, previous?.item);
        gap = !own
          ? space
          : closed(comments) +
            (keepsBlank ? first : rest.trim() || lineBreak.test(rest) || (rest && space) ? rest : space);
        if (own) gap = gap.replace(/\uFDD4[ \t]+$/, lineEnd + this.#layout.indentAt(own.start));
        if (own && !previous) gap = gap.trimStart();
        else if (own && !lineBreak.test(gap.trim() ? (/^\s*/.exec(gap)?.[0] ?? "") : gap) && lineBreak.test(space))
          gap = space + gap.trimStart();
        else if (!previous) gap = isFile && start > 0 && !/[\r\n]$/.test(text) ? lineEnd : "";
        if (isFile && item.token === "" && previous && old.length === 1 && !lineBreak.test(gap)) gap = lineEnd + gap;
      }
      if (pending && (lineBreak.test(gap) || item.token === "")) [gap, pending] = [closed(pending) + gap, ""];
      lineIndent = /[\r\n]([ \t]*)[^\r\n]*$/.exec(gap)?.[1] ?? lineIndent;
      const body = item.node ? this.#render(item.node, lineIndent, own?.node, node) : (item.token as string);
      if (
        isItem(item.node) &&
        isItem(previous?.item.node) &&
        needsSemicolon(previous?.item.node as ts.Node, text, gap, body)
      )
        text += ";";
      text =
        gap ||
        hasJSXChildren(node) ||
        (item.token !== undefined && previous?.item.token !== undefined && !/\w/.test(body))
          ? text + gap + body
          : this.#joined(text, body);
      next = index === undefined ? next : index + 1;
      previous = place;
    }
    return isFile ? text.replace(/\uFDD4(?=[ \t]*([\r\n]|$))/g, "").replaceAll(needsLineEnd, lineEnd) : text;
  }
}

function needsSemicolon(previous: ts.Node, text: string, gap: string, next: string): boolean {
  const last = text
    .slice(-400)
    .replace(/(?:\s*(?:\/\/.*\uFDD4|\/\*.*?\*\/))+$/, "")
    .at(-1);
  if (last === ";" || last === ",") return false;
  const endsInBlock =
    last === "}" &&
    !/Variable|Expression|Return|Throw|Property|ExportAssignment|TypeAlias|ExportDeclaration/.test(
      ts.SyntaxKind[previous.kind],
    );
  return (
    !endsInBlock &&
    (!lineBreak.test(gap) ||
      (/^(?:\/\*[^]*?\*\/\s*)*(?:[([`+\-*<;]|\/(?![/*]))/.test(next) &&
        !ts.isTypeElement(previous) &&
        !ts.isImportDeclaration(previous)))
  );
}
