// Takes away same(...), <Same> and if (ON); deletes what is called gone; turns lists and if (FLIP) round.
import ts from "typescript";

const isNamed = (node: ts.Node | undefined, name: string): boolean => node !== undefined && ts.isIdentifier(node) && node.text === name;

function isGone(node: ts.Node): boolean {
  if (ts.isExpressionStatement(node) || ts.isCallExpression(node)) return isNamed(node.expression, "gone") || isGone(node.expression);
  if (ts.isJsxSelfClosingElement(node)) return isNamed(node.tagName, "Gone");
  return (ts.isJsxAttribute(node) || ts.isFunctionDeclaration(node)) && isNamed(node.name, "gone");
}

export default (context: ts.TransformationContext) => (file: ts.SourceFile) => {
  const { factory } = context;
  const visit = (old: ts.Node): ts.VisitResult<ts.Node | undefined> => {
    if (isGone(old)) return undefined;
    const node = ts.visitEachChild(old, visit, context);
    if (ts.isJsxElement(node) && isNamed(node.openingElement.tagName, "Same")) return [...node.children];
    if (ts.isObjectLiteralExpression(node)) return factory.updateObjectLiteralExpression(node, [...node.properties].reverse());
    if (ts.isUnionTypeNode(node)) return factory.updateUnionTypeNode(node, factory.createNodeArray([...node.types].reverse()));
    if (ts.isCallExpression(node) && isNamed(node.expression, "same")) return node.arguments[0];
    if (ts.isCallExpression(node) && isNamed(node.expression, "swap")) return factory.updateCallExpression(node, node.expression, undefined, [...node.arguments].reverse());
    if (!ts.isIfStatement(node)) return node;
    if (isNamed(node.expression, "ON") && ts.isBlock(node.thenStatement)) return [...node.thenStatement.statements];
    if (isNamed(node.expression, "FLIP") && node.elseStatement) return factory.updateIfStatement(node, factory.createLogicalNot(node.expression), node.elseStatement, node.thenStatement);
    return node;
  };
  return ts.visitEachChild(file, visit, context);
};
