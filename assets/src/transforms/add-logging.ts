// Starts each function, method and arrow with console.log("Entering NAME").
import * as ts from "typescript";
import { isDirective, withInserted } from "./statements.ts";

const addLogging: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { factory } = context;

  function createLog(name: string): ts.Statement {
    const callee = factory.createPropertyAccessExpression(factory.createIdentifier("console"), "log");
    const message = factory.createStringLiteral(`Entering ${name}`);
    return factory.createExpressionStatement(factory.createCallExpression(callee, undefined, [message]));
  }

  function withLog(body: ts.ConciseBody, name: string): ts.Block {
    const log = createLog(name);
    if (!ts.isBlock(body)) return factory.createBlock([log, factory.createReturnStatement(body)], true);

    // "use strict" and its like count only at the very start.
    return factory.updateBlock(body, withInserted(body.statements, [log], isDirective));
  }

  function visit(node: ts.Node): ts.Node {
    const visited = ts.visitEachChild(node, visit, context);
    if (ts.isSourceFile(node)) return visited;

    const { parent } = node;
    const isBody = ts.isFunctionLike(parent) && "body" in parent && parent.body === node;
    return isBody ? withLog(visited as ts.ConciseBody, nameOf(parent)) : visited;
  }

  return (file) => visit(file) as ts.SourceFile;
};

export default addLogging;

/** A function without a name takes that of the variable or the property that holds it. */
function nameOf(node: ts.FunctionLikeDeclaration): string {
  if (ts.isConstructorDeclaration(node)) return "constructor";

  let name = ts.getNameOfDeclaration(node);
  if (!name && ts.isPropertyDeclaration(node.parent)) name = node.parent.name;
  if (!name) return "anonymous";

  return ts.isStringLiteral(name) ? name.text : name.getText();
}
