// Starts each function, method and arrow with console.log("Entering NAME").
import * as ts from "typescript";

/** A function without a name takes that of the variable or the property that holds it. */
function nameOf(node: ts.FunctionLikeDeclaration): string {
  if (ts.isConstructorDeclaration(node)) return "constructor";
  const name = ts.getNameOfDeclaration(node) ?? (ts.isPropertyDeclaration(node.parent) ? node.parent.name : undefined);
  if (!name) return "anonymous";
  return ts.isStringLiteral(name) ? name.text : name.getText();
}

const addLogging: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { factory } = context;

  function logged(body: ts.ConciseBody, name: string): ts.Block {
    const callee = factory.createPropertyAccessExpression(factory.createIdentifier("console"), "log");
    const log = factory.createExpressionStatement(
      factory.createCallExpression(callee, undefined, [factory.createStringLiteral(`Entering ${name}`)]),
    );
    if (!ts.isBlock(body)) return factory.createBlock([log, factory.createReturnStatement(body)], true);
    // "use strict" and its like count only at the very start.
    const first = body.statements.findIndex(
      (statement) => !ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression),
    );
    const statements = [...body.statements];
    statements.splice(first < 0 ? statements.length : first, 0, log);
    return factory.updateBlock(body, statements);
  }

  function visit(node: ts.Node): ts.Node {
    const visited = ts.visitEachChild(node, visit, context);
    const { parent } = node;
    const isBody = !ts.isSourceFile(node) && ts.isFunctionLike(parent) && "body" in parent && parent.body === node;
    return isBody ? logged(visited as ts.ConciseBody, nameOf(parent)) : visited;
  }

  return (file) => visit(file) as ts.SourceFile;
};

export default addLogging;
