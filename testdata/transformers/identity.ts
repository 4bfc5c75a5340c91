// Visits every node, and changes none.
import ts from "typescript";

export default (context: ts.TransformationContext) => (file: ts.SourceFile) => {
  const visit = (node: ts.Node): ts.Node => ts.visitEachChild(node, visit, context);
  return visit(file);
};
