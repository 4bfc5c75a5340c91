// Cuts from typescript.js the part that some of its exports need. The parser alone starts five
// times sooner than the whole compiler. This file only leaves code out.
//
// The compiler is divided into pieces: its top-level statements, and the parts of a few large ones. Each piece
// provides some names. The wanted exports are the first used names; a piece that provides a used name is kept, and
// every name in it is then used too, until no more pieces are kept. Names are compared as text, without regard to
// scopes, so a few pieces are kept that nothing needs.
import ts from "typescript";
import { need } from "./need.ts";

/** A piece of code that is kept only if something uses one of its names. A property's name starts with a dot. */
interface Piece {
  node: ts.Node;
  names: string[];
  /** The piece that holds this one, which has to be kept first. */
  owner?: Piece;
}

/** The declarations whose inner declarations and object properties can be left out one by one. */
const divisible = new Set([
  "Debug",
  "Diagnostics",
  "createNodeFactory",
  "factory2", // the object that createNodeFactory returns, as the compiler's bundler has named it
  "createScanner",
  "IncrementalParser",
]);

/** The function in a compiled namespace or enum: `((X2) => { ... })(X || (X = {}))`. */
function namespaceOf(node: ts.Node): { name: string; body: ts.Node } | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return undefined;

  const callee = node.expression.expression;
  if (!ts.isParenthesizedExpression(callee) || !ts.isArrowFunction(callee.expression)) return undefined;

  const [argument] = node.expression.arguments;
  if (!argument || !ts.isBinaryExpression(argument) || !ts.isIdentifier(argument.left)) return undefined;

  return { name: argument.left.text, body: callee.expression.body };
}

/** The `a.b` of a statement `a.b = c`. */
function assignedProperty(node: ts.Node): ts.PropertyAccessExpression | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isBinaryExpression(node.expression)) return undefined;
  const { left } = node.expression;
  return ts.isPropertyAccessExpression(left) ? left : undefined;
}

/**
 * The names that a node provides. With none, nothing can use it, so it is always dropped. Undefined means that the
 * node is no piece: it is there for its effect, and stays with its owner.
 */
function providedNames(node: ts.Node, isTopLevel: boolean): string[] | undefined {
  if (ts.isFunctionDeclaration(node)) return [need(node.name, "a function's name").text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(({ name }) => name.getText());
  if (ts.isObjectLiteralElement(node)) return [`.${need(node.name, "a property's name").getText()}`];

  const namespace = namespaceOf(node);
  if (namespace) return [namespace.name];

  // At the top level, `a.b = c` completes the declaration of a. In a namespace, it exports b.
  const target = assignedProperty(node);
  if (target) return [isTopLevel ? target.expression.getText() : `.${target.name.text}`];

  // The other top-level statements set up the language service and Node's file system. Without a name, they go.
  return isTopLevel ? [] : undefined;
}

/** The statements of a function or a namespace, or the properties of the object in a variable. */
function partsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isVariableStatement(node)) {
    const value = node.declarationList.declarations[0]?.initializer;
    return value && ts.isObjectLiteralExpression(value) ? value.properties : [];
  }
  const body = ts.isFunctionDeclaration(node) ? node.body : namespaceOf(node)?.body;
  return body && ts.isBlock(body) ? body.statements : [];
}

/** The pieces among some nodes and inside them, in the order of the text. */
function divide(nodes: readonly ts.Node[], owner?: Piece): Piece[] {
  const pieces: Piece[] = [];
  for (const node of nodes) {
    const names = providedNames(node, owner === undefined);
    if (!names) continue;

    const piece: Piece = { node, names, owner };
    pieces.push(piece);
    if (names.some((name) => divisible.has(name))) pieces.push(...divide(partsOf(node), piece));
  }
  return pieces;
}

/** The name that an identifier uses. The key in `{ key: value }` uses none. */
function usedName(identifier: ts.Identifier): string | undefined {
  const { parent, text } = identifier;
  const isAccessed = ts.isPropertyAccessExpression(parent) && parent.name === identifier;
  const isDestructured = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === identifier;
  if (isAccessed || isDestructured) return `.${text}`;

  const isKey = ts.isObjectLiteralElement(parent) && parent.name === identifier;
  if (isKey && !ts.isShorthandPropertyAssignment(parent)) return undefined;

  return text;
}

function isOwnerKept(piece: Piece, kept: Set<Piece>): boolean {
  return piece.owner === undefined || kept.has(piece.owner);
}

function keptPieces(pieces: Piece[], exports: string[]): Set<Piece> {
  const pieceNodes = new Set(pieces.map((piece) => piece.node));
  const used = new Set(exports);
  const kept = new Set<Piece>();

  const noteUses = (node: ts.Node): void => {
    // The names in an inner piece count only once that piece is kept.
    if (pieceNodes.has(node)) return;

    const name = ts.isIdentifier(node) ? usedName(node) : undefined;
    if (name) used.add(name);
    ts.forEachChild(node, noteUses);
  };

  let keptBefore: number;
  do {
    keptBefore = kept.size;
    for (const piece of pieces) {
      if (kept.has(piece) || !isOwnerKept(piece, kept)) continue;
      if (!piece.names.some((name) => used.has(name))) continue;

      kept.add(piece);
      // Start at the children, because noteUses stops at any piece.
      ts.forEachChild(piece.node, noteUses);
    }
  } while (kept.size > keptBefore);
  return kept;
}

function firstBlock(node: ts.Node): ts.Block | undefined {
  return ts.isBlock(node) ? node : ts.forEachChild(node, firstBlock);
}

/** Returns an ES module that exports the given names of typescript.js. */
export function cut(compiler: string, exports: string[]): string {
  // All of the compiler is in the body of one function.
  const file = ts.createSourceFile("typescript.js", compiler, ts.ScriptTarget.Latest, true);
  const { statements } = need(firstBlock(file), "the body of typescript.js");

  const pieces = divide(statements);
  const kept = keptPieces(pieces, exports);
  const outermostDropped = pieces.filter((piece) => !kept.has(piece) && isOwnerKept(piece, kept));

  let text = "";
  let position = statements.pos;
  for (const { node } of outermostDropped) {
    text += compiler.slice(position, node.pos);
    position = node.end;
    // A property takes its comma with it.
    if (compiler[position] === ",") position++;
  }
  text += compiler.slice(position, statements.end);

  return `${text}\nexport { ${exports.join(", ")} };\n`;
}
