// Makes the compiler's nodes from those that internal/tree/printing sends.
import * as ts from "typescript";
import { Refusal } from "../project/system.ts";

/** A node. Its children come after it, and it names them by their indexes. */
export interface Sent {
  kind: ts.SyntaxKind;
  flags: ts.NodeFlags;
  /** In UTF-16 units, if the node is from the source that came along. */
  range?: [number, number];
  /** The node still has the children with which it was parsed, so it needs no brackets. */
  intact?: boolean;
  /** The node is to be printed as this text. */
  verbatim?: string;
  /** Its doc comment, as texts and the indexes of types; for a doc comment or a tag, itself. */
  doc?: (string | number)[];
  values: Record<string, unknown>;
  children: Record<string, number | number[]>;
}

type Loose = ts.Node & Record<string, unknown>;
const { factory } = ts;

const keywordFlags: Record<string, ts.NodeFlags> = {
  var: 0,
  let: ts.NodeFlags.Let,
  const: ts.NodeFlags.Const,
  using: ts.NodeFlags.Using,
  "await using": ts.NodeFlags.AwaitUsing,
  module: 0,
  namespace: ts.NodeFlags.Namespace,
  global: ts.NodeFlags.GlobalAugmentation,
};

/** The texts that stand in for nodes when they are printed. */
export const spellings = new WeakMap<ts.Node, string>();

function scan(text: string): [ts.SyntaxKind, string] | undefined {
  let sound = true;
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    false,
    ts.LanguageVariant.Standard,
    text,
    () => (sound = false),
  );
  const kind = scanner.scan();
  return sound && scanner.getTokenEnd() === text.length ? [kind, scanner.getTokenValue()] : undefined;
}

const escapeJSX = (text: string): string => text.replace(/[{}<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A spelling counts only while it still means the node's text, which a user may have changed. */
function settleText(node: Loose, { values }: Sent): void {
  const text = values.text as string;
  const spelling = values.spelling as string | undefined;
  if (ts.isMemberName(node))
    Object.defineProperty(node, "escapedText", {
      value: ts.escapeLeadingUnderscores(text),
      enumerable: true,
      writable: true,
    });
  else node.text = ts.isJsxText(node) ? escapeJSX(text) : text;
  const scanned = spelling === undefined ? undefined : scan(spelling);
  if (spelling && (scanned?.[1] === text || spelling.slice(1, -1) === text)) spellings.set(node, spelling);
  else if ((ts.isNumericLiteral(node) || ts.isBigIntLiteral(node)) && scan(text.replace(/^-/, ""))?.[0] !== node.kind) {
    throw new Refusal(`${ts.SyntaxKind[node.kind]}.Text is ${JSON.stringify(text)}, which is not such a number`);
  }
  if (typeof values.rawText === "string" && scan(`\`${values.rawText}\``)?.[1] !== text && !values.templateFlags)
    node.rawText = undefined;
}

function isName(node: ts.Node): boolean {
  return !ts.isIdentifier(node) || ts.isIdentifierText(node.text, ts.ScriptTarget.Latest);
}

/** Quotes the names that are no identifiers where the grammar allows it, and refuses the others. */
function withValidNames(node: Loose): ts.Node {
  if (ts.isPropertyAccessExpression(node) && !isName(node.name)) {
    return factory.createElementAccessChain(
      node.expression,
      node.questionDotToken,
      factory.createStringLiteral(node.name.text),
    );
  }
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isEnumMember(node) ||
    (ts.isObjectLiteralElementLike(node) && !ts.isShorthandPropertyAssignment(node));
  const isJSX = node.kind >= ts.SyntaxKind.JsxElement && node.kind <= ts.SyntaxKind.JsxNamespacedName;
  for (const [field, child] of Object.entries(node) as [string, ts.Node | undefined][]) {
    if (child?.kind !== ts.SyntaxKind.Identifier || (child as ts.Identifier).text === "") continue;
    const { text } = child as ts.Identifier;
    const quotable =
      field === "propertyName" ||
      (field === "name" && (isMember || ts.isExportSpecifier(node) || ts.isImportAttribute(node)));
    const declares =
      field === "name" &&
      !quotable &&
      !isJSX &&
      !/Access|Meta|TupleMember|NamespaceExport$/.test(ts.SyntaxKind[node.kind]);
    const keyword = scan(text)?.[0] ?? 0;
    const reserved =
      declares &&
      text !== "this" &&
      keyword >= ts.SyntaxKind.FirstReservedWord &&
      keyword <= ts.SyntaxKind.LastReservedWord;
    if (
      !reserved &&
      (isName(child) || (isJSX && ts.isIdentifierText(text, ts.ScriptTarget.Latest, ts.LanguageVariant.JSX)))
    )
      continue;
    if (!quotable)
      throw new Refusal(
        `${ts.SyntaxKind[node.kind]}.${field.replace(/^./, (first) => first.toUpperCase())} is ${JSON.stringify(text)}, which is not a valid name there`,
      );
    (node as Loose)[field] = factory.createStringLiteral(text);
  }
  return node;
}

function endsInOpenIf(statement: ts.Node): boolean {
  const inner = ts.isIfStatement(statement)
    ? statement.elseStatement
    : !ts.isDoStatement(statement) && (statement as Loose).statement;
  return inner ? endsInOpenIf(inner as ts.Node) : ts.isIfStatement(statement);
}

/** Only the factory knows where brackets go, and it acts only on a node with new children. */
function bracketed(node: ts.Node): ts.Node {
  const originals = new Map<ts.Node, ts.Node>();
  const decoy = (child: ts.Node): ts.Node => {
    const copy = Object.create(child) as ts.Node;
    originals.set(copy, child);
    return copy;
  };
  const restore = (copy: ts.Node): ts.Node => originals.get(copy) ?? copy;
  const held = node as Loose;
  const fields = Object.entries(held).filter(([name]) => name !== "emitNode");
  for (const [name, value] of fields) {
    if (Array.isArray(value))
      held[name] = factory.createNodeArray(
        (value as ts.Node[]).map(decoy),
        (value as unknown as ts.NodeArray<ts.Node>).hasTrailingComma,
      );
    else if (typeof value === "object" && value) held[name] = decoy(value as ts.Node);
  }
  const result = ts.visitEachChild(node, restore, undefined) as Loose;
  // The factory copies the children that it does not visit, and misses two places.
  for (const [name, value] of fields)
    if (result === held || originals.has(result[name] as ts.Node)) result[name] = value;
  const isPower = ts.isBinaryExpression(result) && result.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken;
  if (isPower && !ts.isLeftHandSideExpression(result.left))
    Object.assign(result, { left: factory.createParenthesizedExpression(result.left) });
  if (ts.isIfStatement(result) && result.elseStatement && endsInOpenIf(result.thenStatement))
    Object.assign(result, { thenStatement: factory.createBlock([result.thenStatement], true) });
  return result;
}

function blank(kind: ts.SyntaxKind): Loose {
  const allocator = ts.objectAllocator;
  const isName = kind === ts.SyntaxKind.Identifier || kind === ts.SyntaxKind.PrivateIdentifier;
  const Constructor = isName ? allocator.getIdentifierConstructor() : allocator.getNodeConstructor();
  return new Constructor(kind, -1, -1) as Loose;
}

type Print = (node: ts.Node) => string;

function docText({ doc = [] }: Sent, built: ts.Node[], print: Print): string {
  const parts = doc.map((part) => (typeof part === "string" ? part : print(built[part] as ts.Node)));
  return parts.join("").trim().replaceAll("*/", "*\\/");
}

/** What stands between the slash-star and the star-slash of a doc comment. */
function docComment(text: string): string {
  if (!text.includes("\n")) return `* ${text} `;
  const lines = text.split("\n").map((line) => ` * ${line}`.trimEnd());
  return `*\n${lines.join("\n")}\n `;
}

function spelt(text: string): ts.Node {
  const node = factory.createIdentifier("");
  spellings.set(node, text);
  return node;
}

/** The printer writes a function's braces without asking for a spelling. So the body's text goes between marks inside them. */
function markedBody(text: string): ts.NodeArray<ts.Statement> {
  const statement = factory.createEmptyStatement();
  spellings.set(statement, `\uFDD0${text}\uFDD1`);
  return factory.createNodeArray([statement]);
}

/** The printer writes a colon for a mapped type even if it has no value. This marks such a colon. */
function noType(): ts.Node {
  return factory.createTypeReferenceNode(spelt("\uFDD7") as ts.Identifier);
}

/** Takes the printer's own braces from around each marked body, and each marked colon. */
export function withoutMarks(printed: string): string {
  return /[\uFDD0\uFDD7]/.test(printed) ? printed.replace(/\{\s*\uFDD0|\uFDD1\s*\}|: \uFDD7/g, "") : printed;
}

function build(sent: Sent, built: ts.Node[], distrust: boolean, print: Print): ts.Node {
  const doc = sent.doc ? docText(sent, built, print) : "";
  if (sent.kind === ts.SyntaxKind.JSDoc) return spelt(`/*${docComment(doc)}*/`);
  if (sent.kind >= ts.SyntaxKind.FirstJSDocTagNode && sent.kind <= ts.SyntaxKind.LastJSDocTagNode)
    return spelt(doc.replaceAll("\n", "\n * "));

  const { text, keyword, ...values } = sent.values;
  let node = Object.assign(blank(sent.kind), values, {
    flags: sent.flags | (sent.range ? 0 : ts.NodeFlags.Synthesized),
  });
  if (typeof keyword === "string") {
    const flag = keywordFlags[keyword];
    if (flag === undefined)
      throw new Refusal(
        `${ts.SyntaxKind[sent.kind]}.Keyword is ${JSON.stringify(keyword)}; use one of ${Object.keys(keywordFlags).join(", ")}`,
      );
    node.flags =
      (node.flags & ~(ts.NodeFlags.BlockScoped | ts.NodeFlags.Namespace | ts.NodeFlags.GlobalAugmentation)) | flag;
  }
  for (const [name, held] of Object.entries(sent.children)) {
    node[name] =
      typeof held === "number"
        ? built[held]
        : factory.createNodeArray(
            held.map((index) => built[index] as ts.Node),
            values[`${name}TrailingComma`] === true,
          );
  }
  if (typeof text === "string") settleText(node, sent);
  if (ts.isImportClause(node) && values.isTypeOnly) Object.assign(node, { phaseModifier: ts.SyntaxKind.TypeKeyword });
  if (
    node.questionDotToken ||
    (!sent.intact &&
      ((node.expression as ts.Node | undefined)?.flags ?? 0) & ts.NodeFlags.OptionalChain &&
      /Access|Call/.test(ts.SyntaxKind[node.kind]))
  ) {
    node.flags |= ts.NodeFlags.OptionalChain;
  }
  if (ts.isBlock(node) && !sent.range && node.statements.length > 0) (node as Loose).multiLine = true;
  if ((distrust || !sent.intact) && !ts.isSourceFile(node)) node = bracketed(withValidNames(node)) as typeof node;
  if (ts.isNumericLiteral(node) && node.text.startsWith("-"))
    return factory.createPrefixUnaryExpression(
      ts.SyntaxKind.MinusToken,
      factory.createNumericLiteral(node.text.slice(1)),
    );
  if (sent.range) ts.setTextRange(node, { pos: sent.range[0], end: sent.range[1] });
  // The printer drops braces with nothing in them.
  if (ts.isJsxExpression(node) && !node.expression && (!sent.range || sent.range[1] - sent.range[0] < 6))
    spellings.set(node, "{}");
  if (ts.isMappedTypeNode(node) && !node.type) Object.assign(node, { type: noType() });
  if (doc) ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, docComment(doc), true);
  if (sent.verbatim !== undefined) spellings.set(node, sent.verbatim);
  if (sent.verbatim !== undefined && ts.isBlock(node)) Object.assign(node, { statements: markedBody(sent.verbatim) });
  return node;
}

/** Returns the first of the nodes, which is the root. With distrust, even intact nodes get brackets. */
export function buildTree(nodes: Sent[], distrust: boolean, print: Print): ts.Node {
  const built = new Array<ts.Node>(nodes.length);
  for (let i = nodes.length - 1; i >= 0; i--) built[i] = build(nodes[i] as Sent, built, distrust, print);
  return built[0] as ts.Node;
}
