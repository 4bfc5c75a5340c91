// Makes the compiler's nodes from those that internal/tree/printing sends.
import * as ts from "typescript";
import { Refusal } from "../project/system.ts";
import { withBrackets } from "./brackets.ts";
import type { Loose } from "./loose.ts";
import { markedBody, markedMissingType, spellings, spelt } from "./spellings.ts";
import { setText, withValidNames } from "./texts.ts";

const { factory } = ts;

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

interface BuildOptions {
  /** Even intact nodes get brackets. */
  distrust: boolean;
  /** Prints a type within a doc comment. */
  print: (node: ts.Node) => string;
}

/** Returns the first of the nodes, which is the root. */
export function buildTree(nodes: Sent[], options: BuildOptions): ts.Node {
  // Going backwards builds the children before their parent, without recursion.
  const built = new Array<ts.Node>(nodes.length);
  for (let i = nodes.length - 1; i >= 0; i--) {
    built[i] = build(nodes[i] as Sent, built, options);
  }
  return built[0] as ts.Node;
}

function build(sent: Sent, built: ts.Node[], options: BuildOptions): ts.Node {
  const doc = docText(sent, built, options);
  if (sent.kind === ts.SyntaxKind.JSDoc) return spelt(`/*${docComment(doc)}*/`);

  const isTag = sent.kind >= ts.SyntaxKind.FirstJSDocTagNode && sent.kind <= ts.SyntaxKind.LastJSDocTagNode;
  if (isTag) return spelt(doc.replaceAll("\n", "\n * "));

  const assembled = assemble(sent, built);
  const mayBeChanged = options.distrust || !sent.intact;
  const node = mayBeChanged && !ts.isSourceFile(assembled) ? withBrackets(withValidNames(assembled)) : assembled;

  // The compiler has no negative literals.
  if (ts.isNumericLiteral(node) && node.text.startsWith("-")) {
    const magnitude = factory.createNumericLiteral(node.text.slice(1));
    return factory.createPrefixUnaryExpression(ts.SyntaxKind.MinusToken, magnitude);
  }

  if (sent.range) ts.setTextRange(node, { pos: sent.range[0], end: sent.range[1] });
  if (doc) ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, docComment(doc), true);
  overrulePrinter(node, sent);
  return node;
}

/** Makes a node with the values and children that were sent, and with what the parser would derive from them. */
function assemble(sent: Sent, built: ts.Node[]): Loose {
  const { text, keyword, ...values } = sent.values;
  const flags = sent.range ? sent.flags : sent.flags | ts.NodeFlags.Synthesized;
  const node: Loose = Object.assign(blank(sent.kind), values, { flags });
  if (typeof keyword === "string") setKeyword(node, keyword);

  for (const [name, indexes] of Object.entries(sent.children)) {
    if (typeof indexes === "number") {
      node[name] = built[indexes];
    } else {
      const children = indexes.map((index) => built[index] as ts.Node);
      node[name] = factory.createNodeArray(children, values[`${name}TrailingComma`] === true);
    }
  }
  if (typeof text === "string") setText(node, sent.values);

  if (ts.isImportClause(node) && values.isTypeOnly) Object.assign(node, { phaseModifier: ts.SyntaxKind.TypeKeyword });

  const isInChain = node.questionDotToken || (!sent.intact && continuesOptionalChain(node));
  if (isInChain) Object.assign(node, { flags: node.flags | ts.NodeFlags.OptionalChain });

  const isNewBlock = ts.isBlock(node) && !sent.range;
  if (isNewBlock && node.statements.length > 0) node.multiLine = true;

  return node;
}

function blank(kind: ts.SyntaxKind): Loose {
  const allocator = ts.objectAllocator;
  const isName = kind === ts.SyntaxKind.Identifier || kind === ts.SyntaxKind.PrivateIdentifier;
  const Constructor = isName ? allocator.getIdentifierConstructor() : allocator.getNodeConstructor();
  return new Constructor(kind, -1, -1) as Loose;
}

/** The compiler keeps the keyword of a variable or of a namespace in the node's flags. */
const keywordFlags: Record<string, ts.NodeFlags> = {
  var: ts.NodeFlags.None,
  let: ts.NodeFlags.Let,
  const: ts.NodeFlags.Const,
  using: ts.NodeFlags.Using,
  "await using": ts.NodeFlags.AwaitUsing,
  module: ts.NodeFlags.None,
  namespace: ts.NodeFlags.Namespace,
  global: ts.NodeFlags.GlobalAugmentation,
};
const allKeywordFlags = ts.NodeFlags.BlockScoped | ts.NodeFlags.Namespace | ts.NodeFlags.GlobalAugmentation;

function setKeyword(node: ts.Node, keyword: string): void {
  const flag = keywordFlags[keyword];
  if (flag === undefined || !Object.hasOwn(keywordFlags, keyword)) {
    const keywords = Object.keys(keywordFlags).join(", ");
    throw new Refusal(`${ts.SyntaxKind[node.kind]}.Keyword is ${JSON.stringify(keyword)}; use one of ${keywords}`);
  }

  const otherFlags = node.flags & ~allKeywordFlags;
  Object.assign(node, { flags: otherFlags | flag });
}

/** Whether a node is an access or a call on a link of an optional chain, as the .c of a?.b.c is. */
function continuesOptionalChain(node: Loose): boolean {
  const operand = node.expression as ts.Node | undefined;
  if (!operand || !(operand.flags & ts.NodeFlags.OptionalChain)) return false;

  return /Access|Call/.test(ts.SyntaxKind[node.kind]);
}

const shortestCommentInBraces = "{/**/}".length;

/** Gives a spelling to a node that has a text of its own, or that the printer would get wrong. */
function overrulePrinter(node: ts.Node, { range, verbatim }: Sent): void {
  // The printer drops braces with nothing in them.
  if (ts.isJsxExpression(node) && !node.expression) {
    const mayHoldComment = range && range[1] - range[0] >= shortestCommentInBraces;
    if (!mayHoldComment) spellings.set(node, "{}");
  }

  if (ts.isMappedTypeNode(node) && !node.type) Object.assign(node, { type: markedMissingType() });

  if (verbatim !== undefined) {
    spellings.set(node, verbatim);
    if (ts.isBlock(node)) Object.assign(node, { statements: markedBody(verbatim) });
  }
}

/** The text of a node's doc comment, without stars, and with nothing in it that would end the comment. */
function docText({ doc }: Sent, built: ts.Node[], { print }: BuildOptions): string {
  if (!doc) return "";

  const parts = doc.map((part) => (typeof part === "string" ? part : print(built[part] as ts.Node)));
  return parts.join("").trim().replaceAll("*/", "*\\/");
}

/** What stands between the slash-star and the star-slash of a doc comment. */
function docComment(text: string): string {
  if (!text.includes("\n")) return `* ${text} `;

  const lines = text.split("\n").map((line) => ` * ${line}`.trimEnd());
  return `*\n${lines.join("\n")}\n `;
}
