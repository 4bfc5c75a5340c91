// The compiler looks a name up by walking from parent to parent. In a chain such as a + b + c or a().b().c()
// each link is one level deeper, so that would take time in the square of its length. No link has a scope,
// so deep ones can borrow a parent near the top, and every name still finds what it found.
import * as ts from "typescript";

const longestWalk = 32;

/** In an assignment, a node's parents say whether it is written to. */
function isLink(node: ts.Node): boolean {
  switch (node.kind) {
    case ts.SyntaxKind.BinaryExpression:
      return !ts.isAssignmentOperator((node as ts.BinaryExpression).operatorToken.kind);
    case ts.SyntaxKind.CallExpression:
    case ts.SyntaxKind.PropertyAccessExpression:
    case ts.SyntaxKind.ElementAccessExpression:
    case ts.SyntaxKind.TaggedTemplateExpression:
    case ts.SyntaxKind.ConditionalExpression:
    case ts.SyntaxKind.NonNullExpression:
    case ts.SyntaxKind.AsExpression:
    case ts.SyntaxKind.IfStatement:
      return true;
    default:
      return false;
  }
}

type Changeable = ts.Node & { parent: ts.Node; flowNode?: unknown };

/** A node to visit, in a row of so many links, whose first few end at an anchor. */
interface Visit {
  node: Changeable;
  links: number;
  anchor: ts.Node | undefined;
}

/** Runs some work on a bound file in which no chain is deep. That keeps the meaning of names, and not all types. */
export function withShortChains<T>(file: ts.SourceFile, work: () => T): T {
  const originals: { node: Changeable; parent: ts.Node; flowNode: unknown }[] = [];
  const stack: Visit[] = [{ node: file, links: 0, anchor: undefined }];
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { node } = visit;
    const links = isLink(node) ? visit.links + 1 : 0;
    const anchor = links === longestWalk ? node : visit.anchor;
    if (anchor && anchor !== node) {
      originals.push({ node, parent: node.parent, flowNode: node.flowNode });
      // Narrowing a name would walk back through the whole chain too.
      node.flowNode = undefined;
      if (links > longestWalk) node.parent = anchor;
    }
    ts.forEachChild(node, (child) => void stack.push({ node: child, links, anchor }));
  }

  try {
    return work();
  } finally {
    for (const { node, parent, flowNode } of originals) Object.assign(node, { parent, flowNode });
  }
}
