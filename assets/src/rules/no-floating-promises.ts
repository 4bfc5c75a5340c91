import * as ts from "typescript";
import { defineRule, type RuleContext } from "tsast";
import { isAssignment, withoutBrackets } from "./syntax.ts";
import { alternatives, isBuiltIn, isCallable } from "./types.ts";

const logical = [ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken];

/** The method of a promise that an expression calls, with the promise. */
function methodCalled({ expression }: ts.CallExpression): [string, ts.Expression] | [] {
  if (ts.isPropertyAccessExpression(expression)) return [expression.name.text, expression.expression];
  return ts.isElementAccessExpression(expression) && ts.isStringLiteralLike(expression.argumentExpression) ? [expression.argumentExpression.text, expression.expression] : [];
}

function floats(context: RuleContext<unknown>, expression: ts.Expression): boolean {
  const { checker, program } = context;
  const node = withoutBrackets(expression);
  if (isAssignment(node) || ts.isVoidExpression(node)) return false;
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) return floats(context, node.left) || floats(context, node.right);
  const parts = (type: ts.Type): readonly ts.Type[] => alternatives(checker.getApparentType(type));
  const isPromise = (type: ts.Type): boolean => parts(type).some((part) => isBuiltIn(program, part, "Promise"));
  const holdsPromises = (type: ts.Type): boolean =>
    (checker.isArrayType(type) || checker.isTupleType(type)) && checker.getTypeArguments(type as ts.TypeReference).some(isPromise);
  const type = checker.getTypeAtLocation(node);
  if (parts(type).some(holdsPromises)) return true;
  if (ts.isAwaitExpression(node) || !isPromise(type)) return false;
  if (ts.isCallExpression(node)) {
    const [method, promise] = methodCalled(node);
    const handler = method === "catch" ? node.arguments[0] : method === "then" ? node.arguments[1] : undefined;
    if (handler) return !isCallable(checker.getTypeAtLocation(handler));
    return method === "finally" && promise ? floats(context, promise) : true;
  }
  if (ts.isConditionalExpression(node)) return floats(context, node.whenTrue) || floats(context, node.whenFalse);
  return ts.isBinaryExpression(node) && logical.includes(node.operatorToken.kind) ? floats(context, node.left) || floats(context, node.right) : true;
}

export default defineRule({
  name: "no-floating-promises",
  description: "Nobody hears of it when a promise that nothing waits for is rejected.",
  types: true,
  create: (context) => ({
    ExpressionStatement(node: ts.ExpressionStatement) {
      if (floats(context, node.expression)) context.report({ node, message: "Await this promise, handle its rejection, or mark it with void." });
    },
  }),
});
