// Puts brackets around those children of a node that need them.
//
// Only the compiler's factory knows where brackets go, and it acts only on a node with new children. So each child is
// swapped for a decoy, and the compiler's visitor swaps it back. To the factory, all children are then new.
import * as ts from "typescript";
import type { Loose } from "./loose.ts";

const { factory } = ts;

export function withBrackets(node: ts.Node): ts.Node {
  const result = throughFactory(node as Loose);

  // The factory misses two places: the left of **, as in (-a) ** b, and an if that would take another's else.
  const isPower = ts.isBinaryExpression(result) && result.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken;
  if (isPower && !ts.isLeftHandSideExpression(result.left)) {
    Object.assign(result, { left: factory.createParenthesizedExpression(result.left) });
  }
  if (ts.isIfStatement(result) && result.elseStatement && takesElse(result.thenStatement)) {
    Object.assign(result, { thenStatement: factory.createBlock([result.thenStatement], true) });
  }
  return result;
}

function throughFactory(node: Loose): ts.Node {
  const childOfDecoy = new Map<unknown, ts.Node>();
  function decoyFor(child: ts.Node): ts.Node {
    const decoy = Object.create(child) as ts.Node;
    childOfDecoy.set(decoy, child);
    return decoy;
  }

  const fields = Object.entries(node).filter(([name]) => name !== "emitNode");
  for (const [name, value] of fields) {
    if (Array.isArray(value)) {
      const list = value as unknown as ts.NodeArray<ts.Node>;
      node[name] = factory.createNodeArray(list.map(decoyFor), list.hasTrailingComma);
    } else if (typeof value === "object" && value !== null) {
      node[name] = decoyFor(value as ts.Node);
    }
  }

  const result = ts.visitEachChild(node, (decoy) => childOfDecoy.get(decoy) ?? decoy, undefined);

  // The factory copies the children that it does not visit, which are still decoys.
  for (const [name, value] of fields) {
    if (result === node || childOfDecoy.has(result[name])) result[name] = value;
  }
  return result;
}

/** Whether an else after a statement would go to an if inside it. */
export function takesElse(statement: ts.Node): boolean {
  if (ts.isIfStatement(statement)) return !statement.elseStatement || takesElse(statement.elseStatement);
  if (ts.isDoStatement(statement)) return false;

  // Any other loop, a label and a with end in their body.
  const { statement: body } = statement as { statement?: ts.Node };
  return body ? takesElse(body) : false;
}
