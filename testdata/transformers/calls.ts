// Takes away same(...), deletes gone(...), and puts track(...) around any other call.
import ts from "typescript";

export default (context: ts.TransformationContext) => (file: ts.SourceFile) => {
  const { factory } = context;
  const calls = (node: ts.Node, name: string): boolean => ts.isCallExpression(node) && node.expression.getText() === name;
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (calls(ts.isExpressionStatement(node) ? node.expression : node, "gone")) return undefined;
    if (!ts.isCallExpression(node)) return ts.visitEachChild(node, visit, context);
    return calls(node, "same") ? node.arguments[0] : factory.createCallExpression(factory.createIdentifier("track"), undefined, [node]);
  };
  return visit(file);
};
