import * as ts from "typescript";
import { defineRule } from "tsast";
import { withoutBrackets } from "./syntax.ts";

/** The type of an operand, if its syntax alone tells. */
function evidentType(operand: ts.Expression): string | undefined {
  const node = withoutBrackets(operand);
  if (ts.isTypeOfExpression(node) || ts.isStringLiteralLike(node)) return "string";
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) return "boolean";
  if (ts.isBigIntLiteral(node)) return "bigint";
  return ts.isNumericLiteral(node) ? "number" : undefined;
}

export default defineRule({
  name: "eqeqeq",
  description: "== and != convert their operands in surprising ways.",
  options: { allowNull: false },
  create: (context) => ({
    "BinaryExpression > :is(EqualsEqualsToken, ExclamationEqualsToken)"(node: ts.Node) {
      const { left, right } = node.parent as ts.BinaryExpression;
      if (
        context.options.allowNull &&
        [left, right].map(withoutBrackets).some(({ kind }) => kind === ts.SyntaxKind.NullKeyword)
      )
        return;
      const text = `${node.getText()}=`;
      const isSafe = evidentType(left) !== undefined && evidentType(left) === evidentType(right);
      context.report({
        node,
        message: `Use ${text} in place of ${node.getText()}.`,
        fix: isSafe ? { node, text } : undefined,
      });
    },
  }),
});
