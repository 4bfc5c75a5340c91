import * as ts from "typescript";
import { defineRule, type RuleContext } from "tsast";
import { isAssignment, isComma, withoutBrackets } from "./syntax.ts";
import { alternatives, isBuiltIn, methodCalled } from "./types.ts";

type Context = RuleContext<unknown>;

const logicalOperators = [
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
];

/** Which argument of a promise's method is called on a rejection. */
const handlerIndexes = new Map([
  ["catch", 0],
  ["then", 1],
]);

function mayBePromise({ checker, program }: Context, type: ts.Type): boolean {
  return alternatives(checker.getApparentType(type)).some((part) => isBuiltIn(program, part, "Promise"));
}

function mayHoldPromises(context: Context, type: ts.Type): boolean {
  const { checker } = context;
  return alternatives(type).some((alternative) => {
    const part = checker.getApparentType(alternative);
    if (!checker.isArrayType(part) && !checker.isTupleType(part)) return false;
    return checker.getTypeArguments(part as ts.TypeReference).some((element) => mayBePromise(context, element));
  });
}

/** Whether a call gives its promise a function to call on a rejection. */
function isHandled(context: Context, call: ts.CallExpression): boolean {
  const method = methodCalled(context.checker, call);
  if (!method) return false;
  if (method.name === "finally") return !floats(context, method.object);

  const index = handlerIndexes.get(method.name);
  if (index === undefined) return false;
  const handler = call.arguments[index];
  if (!handler) return false;

  // After a spread, nobody knows which parameter an argument is for.
  const upToHandler = call.arguments.slice(0, index + 1);
  if (upToHandler.some(ts.isSpreadElement)) return false;

  const handlerType = context.checker.getTypeAtLocation(handler);
  return handlerType.getCallSignatures().length > 0;
}

/** Types that stay what they are, whatever the type arguments of a call. */
const settledTypes = ts.TypeFlags.VoidLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike | ts.TypeFlags.String;

function isNeverAPromise(context: Context, type: ts.Type): boolean {
  if (type.flags & settledTypes) return true;
  const isNamed = ((type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
  const isInstance = isNamed && (type.flags & ts.TypeFlags.Object) !== 0;
  return isInstance && !context.checker.isArrayLikeType(type) && !mayBePromise(context, type);
}

/** Whether no overload can give a promise. Then the checker need not choose one, which has it check the arguments. */
function neverGivesAPromise(context: Context, call: ts.CallExpression): boolean {
  const signatures = context.checker.getTypeAtLocation(call.expression).getCallSignatures();
  const results = signatures.flatMap((signature) => alternatives(signature.getReturnType()));
  return results.length > 0 && results.every((result) => isNeverAPromise(context, result));
}

/** Whether to drop an expression's value may drop a promise whose rejection nothing handles. */
function floats(context: Context, expression: ts.Expression): boolean {
  const node = withoutBrackets(expression);
  if (isComma(node)) return floats(context, node.left) || floats(context, node.right);
  if (isAssignment(node) || ts.isVoidExpression(node)) return false;
  if (ts.isCallExpression(node) && neverGivesAPromise(context, node)) return false;

  const type = context.checker.getTypeAtLocation(node);
  if (mayHoldPromises(context, type)) return true;
  if (ts.isAwaitExpression(node) || !mayBePromise(context, type)) return false;

  if (ts.isCallExpression(node)) return !isHandled(context, node);
  if (ts.isConditionalExpression(node)) return floats(context, node.whenTrue) || floats(context, node.whenFalse);
  if (ts.isBinaryExpression(node) && logicalOperators.includes(node.operatorToken.kind)) {
    return floats(context, node.left) || floats(context, node.right);
  }
  return true;
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

export default defineRule({
  name: "no-floating-promises",
  description: "Nobody hears of it when a promise that nothing waits for is rejected.",
  types: true,
  create: (context) => ({
    ExpressionStatement(node: ts.ExpressionStatement) {
      try {
        if (!floats(context, node.expression)) return;
        context.report({ node, message: "Await this promise, handle its rejection, or mark it with void." });
      } catch (error) {
        // Some recursive types overflow the checker's stack. The other statements can still be judged.
        if (!isStackOverflow(error)) throw error;
      }
    },
  }),
});
