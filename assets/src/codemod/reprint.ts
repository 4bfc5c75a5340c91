// Writes the result of a transformer with as much of the original text as can stay.
//
// A node that was left alone is its source. One with only other children is its source around them.
// For any other, the compiler prints the node without its children, and that row of tokens is laid over
// the row in the source: what is in both keeps its white space and comments.
import * as ts from "typescript";
import { commentsFrom, governsNextLine, isAnnotation } from "../printer/directives.ts";
import { align } from "./align.ts";
import { Skeletons, childrenOf, itemsInSource, startOf, startWithDocs, type Item } from "./items.ts";
import { Layout, type Measures } from "./layout.ts";
import { isSameToken, outline } from "./unchanged.ts";

/** One place in the output: a new item, and the index of the old one if it takes that one's place. */
interface Place {
  item: Item;
  index: number | undefined;
}

const isItem = (node?: ts.Node): boolean => node !== undefined && (ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node));
const isListed = ({ parent }: ts.Node): boolean => "statements" in parent || "members" in parent;
const standsAlone = (node?: ts.Node): boolean => isItem(node) || (node !== undefined && ts.isJsxAttributeLike(node));
const isCloser = (token?: string): boolean => token !== undefined && /^[)\]}>]?$/.test(token);
const lineBreak = /\r?\n|\r/;

/** Follows a line comment that has moved, and becomes a line end unless there is one anyway. */
const needsLineEnd = "\uFDD4";
const closed = (comments: string): string => comments + (/\/\/.*$/.test(comments) ? needsLineEnd : "");

/** Splits a gap into what ends the line before, and the rest. */
function split(gap: string): [tail: string, rest: string] {
  const at = /^(?:[ \t]+|\/\/.*|\/\*[^]*?\*\/)*/.exec(gap)?.[0].length ?? 0;
  return at === gap.length ? ["", gap] : [gap.slice(0, at), gap.slice(at)];
}

/** Stand around comments that end a line, before an expression. After return, they have to move up. */
const aboveStart = "\uFDD5";
const aboveEnd = "\uFDD6";
const marked = (comments: string): string => (lineBreak.test(comments) ? aboveStart + comments + aboveEnd : comments);

function withoutMarks(text: string): string {
  return text
    .replace(/\b((?:return|throw|yield) +)\uFDD5([^\uFDD6]*)\uFDD6/g, "$2$1")
    .replace(/[\uFDD5\uFDD6]/g, "");
}

/** A gap without the directives that are for the code after it. */
function withoutDirectives(gap: string): string {
  const directives = commentsFrom(gap, 0).filter(({ text }) => governsNextLine(text) || isAnnotation(text));
  return directives.reduceRight((rest, { pos, end }) => rest.slice(0, pos) + rest.slice(end).trimStart(), gap);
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
    interface Step { node: ts.Node; from?: Step }
    for (const stack: Step[] = [{ node: result }]; stack.length > 0; ) {
      const step = stack.pop() as Step;
      const { node } = step;
      for (const child of childrenOf(node).reverse()) stack.push({ node: child, from: step });
      if (ts.isGeneratedIdentifier(node)) names.push(node);
      if (this.#isOriginal(node) && !ts.getSyntheticLeadingComments(node) && !ts.getSyntheticTrailingComments(node)) continue;
      this.#touched.add(node);
      for (let outer = step.from; outer && !this.#touched.has(outer.node); outer = outer.from) this.#touched.add(outer.node);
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
    const { text } = this.#file;
    const gap = old.pos === old.parent.pos || ts.isJsxText(old) ? "" : text.slice(old.pos, this.#startWithDocs(old));
    const before = text[old.pos - 1] === "," ? split(gap)[1] : gap;
    if (old.end === old.parent.end || ts.isJsxElement(old.parent) || ts.isJsxFragment(old.parent)) return [before.trimStart(), ""];
    const behind = /^(?:[ \t]*\/\*.*?\*\/)+(?=\s*[,)\]}])|^,?(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))+(?=[ \t]*[\r\n])/.exec(text.slice(old.end, old.end + 1000))?.[0] ?? "";
    return [before.trimStart(), behind.replace(/^,/, "")];
  }

  /** The comments that an old node brings to a new place. */
  #carried(original: ts.Node, parent?: ts.Node): [above: string, behind: string] {
    if (this.#travels(original)) return this.#commentsAround(original);
    const isChild = parent !== undefined && (ts.isJsxElement(parent) || ts.isJsxFragment(parent));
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
    const docText = documented && isMoved ? this.#file.text.slice(this.#startWithDocs(documented), startOf(documented)) : "";
    const doc = ts.isExpression(node) ? marked(docText.replace(/(\r?\n)[ \t]*$/, `$1${indent}`)) : docText;
    let body: string;
    if (!this.#touched.has(node) || (this.#isOriginal(node) && childrenOf(node).length === 0)) body = this.#file.text.slice(startOf(node), node.end);
    else if (old && isSameToken(node, old)) body = this.#file.text.slice(startOf(old), old.end);
    else if (node.kind <= ts.SyntaxKind.LastToken) body = this.#leaf(node, parent);
    else body = (model && this.#refilled(node, model)) ?? this.#laidOver(node, model, indent);
    const [above, behind] = inherits && original !== old ? this.#carried(original, parent) : ["", ""];
    const [leading, trailing] = [this.#comments(ts.getSyntheticLeadingComments(node), indent, true), this.#comments(ts.getSyntheticTrailingComments(node), indent, false)];
    return above.replace(/(\r?\n)[ \t]*(?=\/|\uFDD6|$)/g, `$1${indent}`) + doc + leading + body + trailing + closed(behind);
  }

  /** Whether an old node takes its comments along if it leaves its place: a statement or a member that lives on. */
  #travels(old?: ts.Node): boolean {
    return isItem(old) && isListed(old as ts.Node) && this.#lives(old as ts.Node);
  }

  #commentsAround(old: ts.Node): [above: string, behind: string] {
    const { text } = this.#file;
    const gap = text.slice(old.pos || this.#layout.headerEnd, this.#startWithDocs(old));
    return [(old.pos > 0 ? split(gap)[1] : gap).trimStart(), /^(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))+(?=[ \t]*(?:[\r\n]|$))/.exec(text.slice(old.end))?.[0] ?? ""];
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
    return comments.map(({ kind, text, hasTrailingNewLine }) => {
      const isLine = kind === ts.SyntaxKind.SingleLineCommentTrivia;
      const comment = isLine ? `//${text}` : `/*${text.split(lineBreak).join(newLine)}*/`;
      return leading ? comment + (isLine || hasTrailingNewLine ? newLine : " ") : ` ${comment}${isLine ? needsLineEnd : ""}`;
    }).join("");
  }

  #leaf(node: ts.Node, parent?: ts.Node): string {
    if (!ts.isStringLiteral(node)) return this.#generated.get(node) ?? this.#skeletons.print(node);
    if (parent && ts.isJsxAttribute(parent)) return `"${node.text.replaceAll('"', "&quot;")}"`;
    const stated = (node as { singleQuote?: boolean }).singleQuote;
    return this.#skeletons.print(ts.factory.createStringLiteral(node.text, stated ?? this.#layout.singleQuotes));
  }

  /** The source of old with other children in it, if nothing else differs and no child has moved. */
  #refilled(node: ts.Node, old: ts.Node): string | undefined {
    if (outline(node) !== outline(old)) return undefined;
    const [children, places] = [childrenOf(node), childrenOf(old)];
    const own = new Set(places);
    if (children.some((child, i) => own.has(ts.getOriginalNode(child)) && ts.getOriginalNode(child) !== places[i]) || places.some(isItem)) return undefined;
    // A lone parameter may come to need brackets.
    if (ts.isArrowFunction(node) && node.parameters.length === 1 && this.#touched.has(node.parameters[0] as ts.Node)) return undefined;
    let [text, at] = ["", startOf(old)];
    for (const [i, child] of children.entries()) {
      const place = places[i] as ts.Node;
      if (!this.#touched.has(child) && child === place) continue;
      const start = Math.max(this.#startWithDocs(place), at);
      // The block that an arrow gets opens on the arrow's line.
      const opensBlock = ts.isBlock(child) && !ts.isBlock(place) && start < startOf(place) && !this.#file.text.slice(place.pos, start).trim();
      const gap = opensBlock ? `${this.#file.text.slice(at, place.pos)} ` : this.#file.text.slice(at, start);
      text = this.#joined(text + gap, this.#render(child, this.#layout.indentAt(opensBlock ? place.pos : start), place, node));
      at = place.end;
    }
    return this.#joined(text, this.#file.text.slice(at, old.end));
  }

  /** Keeps two words, or two signs, from becoming one. */
  #joined(text: string, next: string): string {
    return text + (/^(?:[\w$]{2}|\+\+|--)$/.test(text.slice(-1) + next.slice(0, 1)) ? " " : "") + next;
  }

  /** The new row of a node, without the differences that are only the printer's habits. */
  #places(node: ts.Node, old: Item[]): Place[] {
    const fresh = this.#skeletons.items(node);
    const [last, oldLast] = [fresh.at(-2), old.at(-2)];
    if (last?.token === ";" && fresh.length > 2 && (old.length > 0 ? oldLast?.token !== ";" : !this.#layout.semicolons && !ts.isTypeElement(node))) {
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
    const isOneLine = model && !isFile && childrenOf(model).length > 0 && !lineBreak.test(this.#file.text.slice(start, model.end));
    // New elements of a list with one element a line stand as the old ones do.
    const stacked = old.find((item, i) => item.node && lineBreak.test(item.gap) && (standsAlone(item.node) || /^[,{[(]$/.test(old[i - 1]?.token ?? "")));
    const stackedIndent = stacked && this.#layout.indentAt(stacked.start);
    const spaceFor = ({ gap, node: child, token }: Item, previous?: Item): string => {
      if (child && stackedIndent !== undefined && (standsAlone(child) || /^[,{[(]$/.test(previous?.token ?? ""))) return lineEnd + stackedIndent;
      if (!gap.includes("\n")) return gap;
      return isOneLine || token === "" ? " ".repeat(token === "" ? 0 : 1) : lineEnd + indent + unit.repeat((gap.length - gap.lastIndexOf("\n") - 1) / 4);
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
          const behind = old[next + i - 1]?.token === "," && i > 1 ? old[next + i - 2]?.node : old[next + i - 1]?.node;
          const losesTail = i > 0 && behind !== undefined && (this.#travels(behind) || this.#isDeleted(behind));
          if (other === own || !other.node) return [losesTail ? "" : tail, rest];
          if (this.#travels(other.node)) return [losesTail ? "" : tail, /^\s*/.exec(rest)?.[0] ?? ""];
          return [losesTail ? "" : tail, this.#isDeleted(other.node) ? withoutDirectives(rest) : rest];
        });
        if (previous?.index !== undefined) pending += passed[0]?.[0] ?? "";
        const comments = passed.map(([tail = "", rest = ""], i) => (i > 0 && tail.trim() ? lineEnd + lineIndent + tail.trim() : "") + (i < passed.length - 1 ? rest.trimEnd() : "")).join("");
        const [first, rest] = [passed[0]?.[1] ?? "", passed.at(-1)?.[1] ?? ""];
        const keepsBlank = passed.length > 1 && !first.trim() && !rest.trim() && !isCloser(item.token) && (first.length > rest.length || !previous || (!previous.item.node && previous.index !== undefined));
        const space = spaceFor(item, previous?.item);
        gap = !own ? space : closed(comments) + (keepsBlank ? first : rest.trim() || lineBreak.test(rest) || (rest && space) ? rest : space);
        if (own && !previous) gap = gap.trimStart();
        else if (own && !lineBreak.test(gap.trim() ? (/^\s*/.exec(gap)?.[0] ?? "") : gap) && lineBreak.test(space)) gap = space + gap.trimStart();
        else if (!previous) gap = isFile && start > 0 && !/[\r\n]$/.test(text) ? lineEnd : "";
        if (isFile && item.token === "" && previous && old.length === 1 && !lineBreak.test(gap)) gap = lineEnd + gap;
      }
      if (pending && (lineBreak.test(gap) || item.token === "")) [gap, pending] = [closed(pending) + gap, ""];
      lineIndent = /[\r\n]([ \t]*)[^\r\n]*$/.exec(gap)?.[1] ?? lineIndent;
      const body = item.node ? this.#render(item.node, lineIndent, own?.node, node) : (item.token as string);
      if (isItem(item.node) && isItem(previous?.item.node) && needsSemicolon(previous?.item.node as ts.Node, text, gap, body)) text += ";";
      text = gap || item.token !== undefined && previous?.item.token !== undefined && !/\w/.test(body) ? text + gap + body : this.#joined(text, body);
      next = index === undefined ? next : index + 1;
      previous = place;
    }
    return isFile ? text.replace(/\uFDD4(?=[ \t]*([\r\n]|$))/g, "").replaceAll(needsLineEnd, lineEnd) : text;
  }
}

function needsSemicolon(previous: ts.Node, text: string, gap: string, next: string): boolean {
  const last = text.slice(-400).replace(/(?:\s*(?:\/\/.*\uFDD4|\/\*.*?\*\/))+$/, "").at(-1);
  if (last === ";" || last === ",") return false;
  const endsInBlock = last === "}" && !/Variable|Expression|Return|Throw|Property|ExportAssignment|TypeAlias|ExportDeclaration/.test(ts.SyntaxKind[previous.kind]);
  return !endsInBlock && (!lineBreak.test(gap) || (/^(?:\/\*[^]*?\*\/\s*)*(?:[([`+\-*<;]|\/(?![/*]))/.test(next) && !ts.isTypeElement(previous) && !ts.isImportDeclaration(previous)));
}
