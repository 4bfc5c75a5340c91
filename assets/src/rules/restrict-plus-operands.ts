import * as ts from "typescript";
import { defineRule } from "tsast";
import { withoutBrackets } from "./syntax.ts";
import { alternatives, constrained, mayBe } from "./types.ts";

const { TypeFlags } = ts;

function isObject(type: ts.Type): boolean {
  return (type.isIntersection() ? type.types : [type]).every(({ flags }) => flags & TypeFlags.Object);
}

function isUnfit(type: ts.Type, other: ts.Type): boolean {
  if (mayBe(type, TypeFlags.ESSymbolLike | TypeFlags.Never | TypeFlags.Unknown)) return true;
  // A regular expression makes a useful string.
  return alternatives(type).some((part) =>
    part.getSymbol()?.name === "RegExp" ? other.flags & TypeFlags.NumberLike : isObject(part),
  );
}

export default defineRule({
  name: "restrict-plus-operands",
  description: "Adding an object gives [object Object], and adding a bigint to a number throws.",
  types: true,
  create: (context) => ({
    "BinaryExpression:has(> PlusToken, > PlusEqualsToken)"(node: ts.BinaryExpression) {
      const { checker } = context;
      const [left, right] = [node.left, node.right].map((operand) =>
        checker.getBaseTypeOfLiteralType(constrained(checker, operand)),
      ) as [ts.Type, ts.Type];
      const unfit = (
        [
          [node.left, left, right],
          [node.right, right, left],
        ] as const
      ).filter(([, type, other]) => isUnfit(type, other));
      for (const [operand, type] of unfit) {
        context.report({
          node: withoutBrackets(operand),
          message: `An operand of + cannot have the type ${checker.typeToString(type)}; convert it explicitly.`,
        });
      }
      const mixes = (one: ts.Type, other: ts.Type): boolean =>
        mayBe(one, TypeFlags.NumberLike) && mayBe(other, TypeFlags.BigIntLike);
      if (unfit.length === 0 && (mixes(left, right) || mixes(right, left)))
        context.report({ node, message: "A number and a bigint cannot be added; convert one of them." });
    },
  }),
});
