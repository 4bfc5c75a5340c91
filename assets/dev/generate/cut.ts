// Cuts from typescript.js the part that some of its exports need. The parser alone starts five
// times sooner than the whole compiler. This file only leaves code out.
import ts from "typescript";
import { need } from "./compiler.ts";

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
  "factory2",
  "createScanner",
  "IncrementalParser",
]);

/** The function in a compiled namespace or enum: `((X2) => { ... })(X || (X = {}))`. */
function namespaceOf(node: ts.Node): { name: string; body: ts.Node } | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return undefined;
  const {
    expression: callee,
    arguments: [argument],
  } = node.expression;
  if (!ts.isParenthesizedExpression(callee) || !ts.isArrowFunction(callee.expression)) return undefined;
  if (!argument || !ts.isBinaryExpression(argument) || !ts.isIdentifier(argument.left)) return undefined;
  return { name: argument.left.text, body: callee.expression.body };
}

/** The `a.b` of a statement `a.b = c`. */
function assigned(node: ts.Node): ts.PropertyAccessExpression | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isBinaryExpression(node.expression)) return undefined;
  const { left } = node.expression;
  return ts.isPropertyAccessExpression(left) ? left : undefined;
}

/** The names that a node provides, or undefined if it is there for its effect. */
function provides(node: ts.Node, topLevel: boolean): string[] | undefined {
  if (ts.isFunctionDeclaration(node)) return [need(node.name, "a function's name").text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(({ name }) => name.getText());
  if (ts.isObjectLiteralElement(node)) return [`.${need(node.name, "a property's name").getText()}`];
  const namespace = namespaceOf(node);
  if (namespace) return [namespace.name];
  const target = assigned(node);
  if (target) return [topLevel ? target.expression.getText() : `.${target.name.text}`];
  // At the top level, these set up the language service and Node's file system.
  return topLevel ? [] : undefined;
}

function parts(node: ts.Node): readonly ts.Node[] {
  const body = ts.isFunctionDeclaration(node) ? node.body : namespaceOf(node)?.body;
  if (body && ts.isBlock(body)) return body.statements;
  const value = ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.initializer : undefined;
  return value && ts.isObjectLiteralExpression(value) ? value.properties : [];
}

function divide(nodes: readonly ts.Node[], owner?: Piece): Piece[] {
  return nodes.flatMap((node) => {
    const names = provides(node, !owner);
    if (!names) return [];
    const piece: Piece = { node, names, owner };
    return [piece, ...(names.some((name) => divisible.has(name)) ? divide(parts(node), piece) : [])];
  });
}

function usedName(identifier: ts.Identifier): string | undefined {
  const { parent, text } = identifier;
  if (ts.isPropertyAccessExpression(parent) && parent.name === identifier) return `.${text}`;
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === identifier) return `.${text}`;
  const isKey =
    ts.isObjectLiteralElement(parent) && !ts.isShorthandPropertyAssignment(parent) && parent.name === identifier;
  return isKey ? undefined : text;
}

function reachable(pieces: Piece[], roots: string[]): Set<Piece> {
  const boundaries = new Set(pieces.map((piece) => piece.node));
  const used = new Set(roots);
  const kept = new Set<Piece>();
  const visit = (node: ts.Node): void => {
    if (boundaries.has(node)) return;
    if (ts.isIdentifier(node)) used.add(usedName(node) ?? "");
    ts.forEachChild(node, visit);
  };
  for (let size = -1; size !== kept.size;) {
    size = kept.size;
    for (const piece of pieces) {
      if (kept.has(piece) || (piece.owner && !kept.has(piece.owner)) || !piece.names.some((name) => used.has(name)))
        continue;
      kept.add(piece);
      ts.forEachChild(piece.node, visit);
    }
  }
  return kept;
}

/** Returns an ES module that exports the given names of typescript.js. */
export function cut(compiler: string, exports: string[]): string {
  const file = ts.createSourceFile("typescript.js", compiler, ts.ScriptTarget.Latest, true);
  const findBody = (node: ts.Node): ts.Block | undefined => (ts.isBlock(node) ? node : ts.forEachChild(node, findBody));
  const { statements } = need(findBody(file), "the body of typescript.js");
  const pieces = divide(statements);
  const kept = reachable(pieces, exports);
  let text = "";
  let position = statements.pos;
  for (const { node } of pieces.filter((piece) => !kept.has(piece) && (!piece.owner || kept.has(piece.owner)))) {
    text += compiler.slice(position, node.pos);
    position = compiler[node.end] === "," ? node.end + 1 : node.end;
  }
  return `${text}${compiler.slice(position, statements.end)}\nexport { ${exports.join(", ")} };\n`;
}
