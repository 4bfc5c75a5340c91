// Compares our JSON with the compiler's nodes. It knows nothing of the generator's tables: it looks
// at every property that the parser has set, so one that we lose is a difference.
import assert from "node:assert/strict";
import ts from "typescript";
import { byteOffsets } from "./harness.ts";
import { kindName } from "./oracle.ts";

export type Json = Record<string, unknown>;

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
const memos = ts.NodeFlags.HasAggregatedChildData | ts.NodeFlags.ThisNodeOrAnySubNodesHasError;
const kindValued = new Set(["operator", "token", "keywordToken", "phaseModifier"]);

function isNode(value: unknown): value is ts.Node {
  return typeof value === "object" && value !== null && "kind" in value;
}

function bits(names: unknown, enumeration: object): number {
  return ((names ?? []) as string[]).reduce(
    (all, name) => all | ((enumeration as Record<string, number>)[name] ?? NaN),
    0,
  );
}

export class TreeComparison {
  nodes = 0;
  readonly #file: ts.SourceFile;
  readonly #bytes: (unit: number) => number;

  constructor(file: ts.SourceFile) {
    this.#file = file;
    this.#bytes = byteOffsets(file.text);
  }

  node(node: ts.Node, ours: Json): void {
    this.nodes++;
    const expected: Json = {
      ...this.#values(node),
      kind: kindName(node.kind),
      ...this.#range(node),
      flags: node.flags & ~memos,
    };
    const actual: Json = { ...ours, flags: bits(ours.flags, ts.NodeFlags) };
    const children = this.#properties(node).filter(([, value]) => typeof value === "object");
    for (const [name, value] of children) {
      expected[name] = isNode(value) ? "node" : (value as ts.Node[]).length;
      if (name in ours) actual[name] = Array.isArray(ours[name]) ? ours[name].length : "node";
      if (!isNode(value)) Object.assign(expected, this.#list(name, value as ts.NodeArray<ts.Node>));
    }
    for (const name of ["numericLiteralFlags", "templateFlags"])
      if (name in ours) actual[name] = bits(ours[name], ts.TokenFlags);
    const keys = Object.keys(expected);
    if (keys.length !== Object.keys(actual).length || keys.some((key) => expected[key] !== actual[key])) {
      assert.deepEqual(actual, expected);
    }
    this.#order(node, ours);
    for (const [name, value] of children) {
      if (isNode(value)) this.node(value, ours[name] as Json);
      else (value as ts.Node[]).forEach((element, i) => this.node(element, (ours[name] as Json[])[i] as Json));
    }
  }

  #properties(node: ts.Node): [string, unknown][] {
    if (ts.isSourceFile(node))
      return [
        ["statements", node.statements],
        ["endOfFileToken", node.endOfFileToken],
      ];
    const repeatsFullName = ts.isJSDocTypedefTag(node) || ts.isJSDocCallbackTag(node);
    return Object.entries(node).filter(
      ([name, value]) =>
        value !== undefined && value !== false && !notSyntax.has(name) && !(repeatsFullName && name === "name"),
    );
  }

  #range(node: ts.Node): Json {
    const start = Math.min(node.getStart(this.#file), node.end);
    return { pos: this.#bytes(node.pos), start: this.#bytes(start), end: this.#bytes(node.end) };
  }

  #values(node: ts.Node): Json {
    const values: Json = {};
    for (const [name, value] of this.#properties(node)) {
      if (name === "escapedText") values.text = ts.idText(node as ts.Identifier);
      else if (kindValued.has(name)) values[name] = kindName(value as ts.SyntaxKind);
      else if (name === "comment" && typeof value === "object")
        values.commentText = ts.getTextOfJSDocComment(value as never);
      else if (typeof value !== "object" && (value || name === "text")) values[name] = value;
    }
    if (values.commentText === "") delete values.commentText;
    const isSpelt = ts.isNumericLiteral(node) || ts.isBigIntLiteral(node) || ts.isStringLiteral(node);
    if (isSpelt && node.getWidth(this.#file) > 0) values.spelling = node.getText(this.#file);
    if (ts.isVariableDeclarationList(node)) values.keyword = keywordOfList(node.flags);
    if (ts.isModuleDeclaration(node)) values.keyword = keywordOfModule(node.flags);
    return values;
  }

  #list(name: string, list: ts.NodeArray<ts.Node> & { isMissingList?: boolean }): Json {
    const facts: Json = list.hasTrailingComma ? { [`${name}TrailingComma`]: true } : {};
    if (Object.hasOwn(list, "pos") && (list.pos !== list[0]?.pos || list.end !== list.at(-1)?.end)) {
      facts[`${name}List`] = {
        pos: this.#bytes(list.pos),
        end: this.#bytes(list.end),
        ...(list.isMissingList && { missing: true }),
      };
    }
    return facts;
  }

  #order(node: ts.Node, ours: Json): void {
    const theirs: unknown[] = [];
    ts.forEachChild(node, (child) => void theirs.push(child));
    const inOurOrder = Object.keys(ours)
      .filter((name) => name !== "jsDoc" && name !== "flags")
      .flatMap((name) => (node as unknown as Json)[name])
      .filter(isNode);
    assert.ok(
      theirs.length === inOurOrder.length && theirs.every((child, i) => child === inOurOrder[i]),
      `order of children in ${kindName(node.kind)}`,
    );
  }
}

function keywordOfList(flags: ts.NodeFlags): string {
  const keywords = new Map<number, string>([
    [ts.NodeFlags.Let, "let"],
    [ts.NodeFlags.Const, "const"],
    [ts.NodeFlags.Using, "using"],
    [ts.NodeFlags.AwaitUsing, "await using"],
  ]);
  return keywords.get(flags & ts.NodeFlags.BlockScoped) ?? "var";
}

function keywordOfModule(flags: ts.NodeFlags): string {
  if (flags & ts.NodeFlags.GlobalAugmentation) return "global";
  return flags & ts.NodeFlags.Namespace ? "namespace" : "module";
}
