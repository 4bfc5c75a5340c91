// Deletes, moves and wraps statements and members, and changes keywords, modifiers and annotations.
import ts from "typescript";

const f = ts.factory;

function change(node: ts.Node): ts.VisitResult<ts.Node | undefined> {
  if (ts.isTypeAliasDeclaration(node) && node.name.text.length % 3 === 0) return undefined;
  if (ts.isThrowStatement(node)) return [f.createExpressionStatement(f.createArrayLiteralExpression([f.createUniqueName("mark")])), node];
  if (ts.isReturnStatement(node) && node.expression && ts.isIdentifier(node.expression)) return f.createTryStatement(f.createBlock([node], true), undefined, f.createBlock([]));
  if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Let) return f.createVariableDeclarationList(node.declarations, ts.NodeFlags.None);
  if (ts.isInterfaceDeclaration(node)) return f.updateInterfaceDeclaration(node, undefined, node.name, node.typeParameters, node.heritageClauses, [...node.members].reverse());
  if (ts.isClassDeclaration(node)) return f.updateClassDeclaration(node, node.modifiers, node.name, undefined, node.heritageClauses, [...node.members.slice(1), ...node.members.slice(0, 1)]);
  if (ts.isParameter(node) && !node.type) return f.updateParameterDeclaration(node, node.modifiers, node.dotDotDotToken, node.name, node.questionToken, f.createTypeReferenceNode("T"), node.initializer);
  if (ts.isFunctionDeclaration(node) && !node.modifiers?.[1]) return f.replaceModifiers(node, [...(ts.getModifiers(node) ?? []), f.createModifier(ts.SyntaxKind.AsyncKeyword)]);
  if (ts.isIfStatement(node)) return ts.addSyntheticLeadingComment(node, ts.SyntaxKind.SingleLineCommentTrivia, " checked");
  return node;
}

export default (context: ts.TransformationContext) => (file: ts.SourceFile) => {
  const visit = (node: ts.Node): ts.VisitResult<ts.Node | undefined> => change(ts.visitEachChild(node, visit, context));
  return visit(file);
};
