// Replaces expressions and types by ones of another precedence, and adds and drops elements of lists.
import ts from "typescript";

const f = ts.factory;

function change(node: ts.Node): ts.Node {
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) return f.createStrictEquality(node.operand, f.createFalse());
  if (ts.isConditionalExpression(node)) return f.createConditionalExpression(f.createLogicalNot(node.condition), undefined, node.whenFalse, undefined, node.whenTrue);
  if (ts.isCallExpression(node) && node.arguments.length === 3) return f.updateCallExpression(node, node.expression, undefined, [...node.arguments].reverse().slice(1));
  if (ts.isNewExpression(node)) return f.updateNewExpression(node, node.expression, node.typeArguments, [...(node.arguments ?? []), f.createStringLiteral("it's")]);
  if (ts.isObjectLiteralExpression(node)) return f.updateObjectLiteralExpression(node, [f.createPropertyAssignment("first", f.createNull()), ...node.properties.slice(0, -1)]);
  if (node.kind === ts.SyntaxKind.AnyKeyword) return f.createUnionTypeNode([f.createKeywordTypeNode(ts.SyntaxKind.StringKeyword), f.createTypeReferenceNode("Other")]);
  return node;
}

export default (context: ts.TransformationContext) => (file: ts.SourceFile) => {
  const visit = (node: ts.Node): ts.Node => change(ts.visitEachChild(node, visit, context));
  return visit(file);
};
