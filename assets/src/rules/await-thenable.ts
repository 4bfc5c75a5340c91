import * as ts from "typescript";
import { defineRule } from "tsast";
import { withoutBrackets } from "./syntax.ts";
import { alternatives, constrained, isBuiltIn, isCallable, mayBe } from "./types.ts";

function mayBeThenable(checker: ts.TypeChecker, type: ts.Type): boolean {
  const known = type.flags & ts.TypeFlags.TypeParameter ? checker.getBaseConstraintOfType(type) : type;
  if (!known || known.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
  const takesCallback = ({ parameters: [first] }: ts.Signature): boolean => {
    const parameter = first && checker.getApparentType(checker.getTypeOfSymbol(first));
    return parameter !== undefined && isCallable(parameter.getNumberIndexType() ?? parameter);
  };
  return alternatives(checker.getApparentType(known)).some((part) => {
    const then = part.getProperty("then");
    return then && alternatives(checker.getTypeOfSymbol(then)).some((method) => method.getCallSignatures().some(takesCallback));
  });
}

export default defineRule({
  name: "await-thenable",
  description: "Awaiting what is no promise is mostly a missing call or a misunderstanding.",
  types: true,
  create(context) {
    const { checker, program } = context;
    const lacks = (node: ts.Node, symbol: string): boolean => {
      const type = checker.getTypeAtLocation(node);
      return !mayBe(type, ts.TypeFlags.Any) && !alternatives(type).some((part) => part.getProperties().some(({ name }) => name.startsWith(`__@${symbol}@`)));
    };
    return {
      AwaitExpression(node: ts.AwaitExpression) {
        if (!mayBeThenable(checker, checker.getTypeAtLocation(node.expression))) context.report({ node, message: "This is no promise, so there is nothing to await." });
      },
      "ForOfStatement[awaitModifier]"(loop: ts.ForOfStatement) {
        const node = { start: loop.getStart(), end: loop.statement.pos };
        if (lacks(loop.expression, "asyncIterator")) context.report({ node, message: "This is no async iterable; leave out the await." });
      },
      'VariableDeclarationList[keyword="await using"] > * > .initializer'(node: ts.Expression) {
        if (lacks(node, "asyncDispose")) context.report({ node, message: "This has no asyncDispose; leave out the await." });
      },
      "CallExpression[expression.name.text=/^(all|allSettled|any|race)$/][arguments.length>0]"(call: ts.CallExpression) {
        if (!ts.isPropertyAccessExpression(call.expression) || !isBuiltIn(program, constrained(checker, call.expression.expression), "PromiseConstructor")) return;
        const argument = withoutBrackets(call.arguments[0] as ts.Expression);
        const elementsOf = (node: ts.Node): ts.Type[] => alternatives(constrained(checker, node)).flatMap((part) => {
          const held = (part as ts.TypeReference).target ? checker.getTypeArguments(part as ts.TypeReference) : [];
          return checker.isTupleType(part) ? held : held.slice(0, 1);
        });
        const isPlain = (type: ts.Type): boolean => !mayBeThenable(checker, type);
        const wrong = ts.isArrayLiteralExpression(argument)
          ? argument.elements.filter((element) => !ts.isOmittedExpression(element) && (ts.isSpreadElement(element) ? elementsOf(element.expression) : [constrained(checker, element)]).some(isPlain))
          : [argument].filter((node) => elementsOf(node).flatMap(alternatives).some(isPlain));
        for (const node of wrong) context.report({ node, message: "This is, or holds, what is no promise." });
      },
    };
  },
});
