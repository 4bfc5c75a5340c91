// Compares our JSON with the compiler's nodes. It knows nothing of the generator's tables: it looks
// at every property that the parser has set, so one that we lose is a difference.
//
// Both sides of a node are brought into one flat form, its summary, in which a child is the word "node", a list is
// its length, and flags are a number. Then come the order of the children, and the children themselves.
import assert from "node:assert/strict";
import ts from "typescript";
import { byteOffsets, type ToBytes } from "./offsets.ts";
import { childrenOf, kindName } from "./oracle.ts";

export type Json = Record<string, unknown>;

type List = ts.NodeArray<ts.Node> & { isMissingList?: boolean };
type Property = [name: string, value: unknown];
type ChildProperty = [name: string, value: ts.Node | List];

/** Bookkeeping of the binder and the emitter, and second names for a child. */
const notSyntax = new Set([
  "id",
  "parent",
  "modifierFlagsCache",
  "transformFlags",
  "assertClause",
  "assertions",
  "possiblyExhaustive",
]);

/** The flags in which a program remembers whether a node contains errors. */
const memoFlags = ts.NodeFlags.HasAggregatedChildData | ts.NodeFlags.ThisNodeOrAnySubNodesHasError;

/** The properties whose value is the kind of a token. */
const kindValued = new Set(["operator", "token", "keywordToken", "phaseModifier"]);

const tokenFlagsValued = ["numericLiteralFlags", "templateFlags"];

export class TreeComparison {
  /** How many nodes have been compared. */
  count = 0;
  readonly #file: ts.SourceFile;
  readonly #toBytes: ToBytes;

  constructor(file: ts.SourceFile) {
    this.#file = file;
    this.#toBytes = byteOffsets(file.text);
  }

  /** Throws at the first difference in a node or inside it. */
  compare(node: ts.Node, ours: Json): void {
    this.count++;
    const properties = syntaxProperties(node);
    const children = properties.filter(isChildProperty);

    assertSameSummary(ourSummary(ours, children), this.#expectedSummary(node, properties, children));
    assertSameOrder(node, ours);

    for (const [name, value] of children) {
      if (isNode(value)) {
        this.compare(value, ours[name] as Json);
      } else {
        const ourList = ours[name] as Json[];
        value.forEach((element, i) => this.compare(element, ourList[i] as Json));
      }
    }
  }

  #expectedSummary(node: ts.Node, properties: Property[], children: ChildProperty[]): Json {
    const start = Math.min(node.getStart(this.#file), node.end);
    const summary: Json = {
      ...expectedValues(node, properties),
      ...this.#derivedValues(node),
      kind: kindName(node.kind),
      pos: this.#toBytes(node.pos),
      start: this.#toBytes(start),
      end: this.#toBytes(node.end),
      flags: node.flags & ~memoFlags,
    };

    for (const [name, value] of children) {
      if (isNode(value)) {
        summary[name] = "node";
        continue;
      }
      summary[name] = value.length;
      if (value.hasTrailingComma) summary[`${name}TrailingComma`] = true;
      if (hasOwnRange(value)) summary[`${name}List`] = this.#listRange(value);
    }
    return summary;
  }

  /** The values that tsast adds to those of the compiler. */
  #derivedValues(node: ts.Node): Json {
    if (ts.isVariableDeclarationList(node)) return { keyword: keywordOfList(node.flags) };
    if (ts.isModuleDeclaration(node)) return { keyword: keywordOfModule(node.flags) };

    const hasSpelling = ts.isNumericLiteral(node) || ts.isBigIntLiteral(node) || ts.isStringLiteral(node);
    if (hasSpelling && node.getWidth(this.#file) > 0) return { spelling: node.getText(this.#file) };
    return {};
  }

  #listRange(list: List): Json {
    const range: Json = { pos: this.#toBytes(list.pos), end: this.#toBytes(list.end) };
    if (list.isMissingList) range.missing = true;
    return range;
  }
}

function isNode(value: unknown): value is ts.Node {
  return typeof value === "object" && value !== null && "kind" in value;
}

function isChildProperty(property: Property): property is ChildProperty {
  const [, value] = property;
  return typeof value === "object";
}

/** The properties that the parser has set, and that say something of the source. */
function syntaxProperties(node: ts.Node): Property[] {
  // The other facts of a file are compared in parse.ts.
  if (ts.isSourceFile(node)) {
    return [
      ["statements", node.statements],
      ["endOfFileToken", node.endOfFileToken],
    ];
  }

  const nameRepeatsFullName = ts.isJSDocTypedefTag(node) || ts.isJSDocCallbackTag(node);
  return Object.entries(node).filter(([name, value]) => {
    if (value === undefined || value === false || notSyntax.has(name)) return false;
    return !(name === "name" && nameRepeatsFullName);
  });
}

/** The properties that are not children, as our JSON has them. It leaves out all empty values but a node's text. */
function expectedValues(node: ts.Node, properties: Property[]): Json {
  const values: Json = {};
  for (const [name, value] of properties) {
    const isScalar = typeof value !== "object";
    if (name === "escapedText") {
      values.text = ts.idText(node as ts.Identifier);
    } else if (kindValued.has(name)) {
      values[name] = kindName(value as ts.SyntaxKind);
    } else if (name === "comment" && !isScalar) {
      const text = ts.getTextOfJSDocComment(value as ts.NodeArray<ts.JSDocComment>);
      if (text !== "") values.commentText = text;
    } else if (isScalar && (value || name === "text")) {
      values[name] = value;
    }
  }
  return values;
}

/** Our JSON has a list's range only where it is not that of the list's elements. */
function hasOwnRange(list: List): boolean {
  if (!Object.hasOwn(list, "pos")) return false;
  return list.pos !== list[0]?.pos || list.end !== list.at(-1)?.end;
}

const listKeywords = new Map<number, string>([
  [ts.NodeFlags.Let, "let"],
  [ts.NodeFlags.Const, "const"],
  [ts.NodeFlags.Using, "using"],
  [ts.NodeFlags.AwaitUsing, "await using"],
]);

function keywordOfList(flags: ts.NodeFlags): string {
  return listKeywords.get(flags & ts.NodeFlags.BlockScoped) ?? "var";
}

function keywordOfModule(flags: ts.NodeFlags): string {
  if (flags & ts.NodeFlags.GlobalAugmentation) return "global";
  return flags & ts.NodeFlags.Namespace ? "namespace" : "module";
}

/** The number for our list of the names of flags. */
function flagsNamed(names: unknown, enumeration: object): number {
  const values = enumeration as Record<string, number>;
  let flags = 0;
  for (const name of (names ?? []) as string[]) {
    const value = values[name];
    if (value === undefined) throw new Error(`the compiler has no flag ${name}`);
    flags |= value;
  }
  return flags;
}

function ourSummary(ours: Json, children: ChildProperty[]): Json {
  const summary: Json = { ...ours, flags: flagsNamed(ours.flags, ts.NodeFlags) };
  for (const [name] of children) {
    if (!(name in ours)) continue;

    const child = ours[name];
    summary[name] = Array.isArray(child) ? child.length : "node";
  }
  for (const name of tokenFlagsValued) {
    if (name in ours) summary[name] = flagsNamed(ours[name], ts.TokenFlags);
  }
  return summary;
}

function assertSameSummary(ours: Json, expected: Json): void {
  // deepEqual is slow for millions of nodes, and most summaries hold only primitives.
  const keys = Object.keys(expected);
  const isIdentical = keys.length === Object.keys(ours).length && keys.every((key) => expected[key] === ours[key]);
  if (!isIdentical) assert.deepEqual(ours, expected);
}

/** Asserts that the keys of our JSON name the children in the order in which the compiler visits them. */
function assertSameOrder(node: ts.Node, ours: Json): void {
  const inTheirOrder = childrenOf(node);
  const inOurOrder = Object.keys(ours)
    .filter((name) => name !== "jsDoc" && name !== "flags")
    .flatMap((name) => (node as unknown as Json)[name])
    .filter(isNode);

  const isSame = inTheirOrder.length === inOurOrder.length && inTheirOrder.every((child, i) => child === inOurOrder[i]);
  assert.ok(isSame, `order of children in ${kindName(node.kind)}`);
}
