import * as ts from "typescript";
import { defineRule } from "tsast";
import { withoutBrackets } from "./syntax.ts";

/** The type of an operand, if its syntax alone tells. */
function evidentType(operand: ts.Expression): string | undefined {
  const node = withoutBrackets(operand);
  if (ts.isTypeOfExpression(node) || ts.isStringLiteralLike(node)) return "string";
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) return "boolean";
  if (ts.isBigIntLiteral(node)) return "bigint";
  if (ts.isNumericLiteral(node)) return "number";
  return undefined;
}

/** Nothing is converted between operands of one type, so there the strict operator gives the same result. */
function haveTheSameType(left: ts.Expression, right: ts.Expression): boolean {
  const type = evidentType(left);
  return type !== undefined && type === evidentType(right);
}

function isNull(operand: ts.Expression): boolean {
  return withoutBrackets(operand).kind === ts.SyntaxKind.NullKeyword;
}

export default defineRule({
  name: "eqeqeq",
  description: "== and != convert their operands in surprising ways.",
  options: { allowNull: false },
  create: (context) => ({
    "EqualsEqualsToken, ExclamationEqualsToken"(node: ts.Node) {
      const { left, right } = node.parent as ts.BinaryExpression;
      if (context.options.allowNull && (isNull(left) || isNull(right))) return;

      const loose = node.getText();
      const strict = `${loose}=`;
      const fix = haveTheSameType(left, right) ? { node, text: strict } : undefined;
      context.report({ node, message: `Use ${strict} in place of ${loose}.`, fix });
    },
  }),
});
