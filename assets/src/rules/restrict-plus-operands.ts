import * as ts from "typescript";
import { defineRule, type RuleContext } from "tsast";
import { withoutBrackets } from "./syntax.ts";
import { alternatives, constrained, mayBe } from "./types.ts";

/** Types that no operand may have, whatever the other is. */
const alwaysUnfit = ts.TypeFlags.ESSymbolLike | ts.TypeFlags.Never | ts.TypeFlags.Unknown;

function isAddition({ operatorToken }: ts.BinaryExpression): boolean {
  return operatorToken.kind === ts.SyntaxKind.PlusToken || operatorToken.kind === ts.SyntaxKind.PlusEqualsToken;
}

/** The type of an operand, in which a literal stands for its primitive. */
function operandType(checker: ts.TypeChecker, operand: ts.Expression): ts.Type {
  return checker.getBaseTypeOfLiteralType(constrained(checker, operand));
}

function isObject(type: ts.Type): boolean {
  const parts = type.isIntersection() ? type.types : [type];
  return parts.every(({ flags }) => flags & ts.TypeFlags.Object);
}

function isUnfit(type: ts.Type, other: ts.Type): boolean {
  if (mayBe(type, alwaysUnfit)) return true;
  return alternatives(type).some((part) => {
    // A regular expression makes a useful string, and no useful number.
    if (part.getSymbol()?.name === "RegExp") return Boolean(other.flags & ts.TypeFlags.NumberLike);
    return isObject(part);
  });
}

function mayBeNumberAndBigInt(first: ts.Type, second: ts.Type): boolean {
  return mayBe(first, ts.TypeFlags.NumberLike) && mayBe(second, ts.TypeFlags.BigIntLike);
}

function reportUnfit(context: RuleContext<unknown>, operand: ts.Expression, type: ts.Type): void {
  context.report({
    node: withoutBrackets(operand),
    message: `An operand of + cannot have the type ${context.checker.typeToString(type)}; convert it explicitly.`,
  });
}

export default defineRule({
  name: "restrict-plus-operands",
  description: "Adding an object gives [object Object], and adding a bigint to a number throws.",
  types: true,
  create: (context) => ({
    BinaryExpression(node: ts.BinaryExpression) {
      if (!isAddition(node)) return;

      const left = operandType(context.checker, node.left);
      const right = operandType(context.checker, node.right);

      const isLeftUnfit = isUnfit(left, right);
      const isRightUnfit = isUnfit(right, left);
      if (isLeftUnfit) reportUnfit(context, node.left, left);
      if (isRightUnfit) reportUnfit(context, node.right, right);
      if (isLeftUnfit || isRightUnfit) return;

      if (mayBeNumberAndBigInt(left, right) || mayBeNumberAndBigInt(right, left)) {
        context.report({ node, message: "A number and a bigint cannot be added; convert one of them." });
      }
    },
  }),
});
