// Makes every name and literal anew, with the value that it has, and so every node around them.
import ts from "typescript";

export default (context: ts.TransformationContext) => (file: ts.SourceFile) => {
  const visit = (node: ts.Node): ts.Node => {
    if (ts.isIdentifier(node)) return ts.factory.createIdentifier(node.text);
    if (ts.isStringLiteral(node)) return ts.factory.createStringLiteral(node.text);
    if (ts.isNumericLiteral(node)) return ts.factory.createNumericLiteral(node.text);
    return ts.visitEachChild(node, visit, context);
  };
  return visit(file);
};
