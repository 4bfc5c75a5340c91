import * as ts from "typescript";
import { defineRule } from "tsast";
import { around, isAccess, withoutBrackets } from "./syntax.ts";

function memberName(access: ts.AccessExpression): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = withoutBrackets(access.argumentExpression);
  return ts.isStringLiteralLike(key) ? key.text : undefined;
}

function isTagName({ parent }: ts.Node): boolean {
  return ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent);
}

export default defineRule({
  name: "no-console",
  description: "Calls to console are mostly left over from debugging.",
  options: { allow: [] as string[] },
  create: (context) => ({
    Identifier(name: ts.Identifier) {
      if (name.text !== "console") return;
      const access = around(name);
      if (!isAccess(access)) return;

      const isTheObject = name.end <= access.expression.end;
      if (!isTheObject) return;
      const isGlobal = context.scopes.bindingOf(name) === undefined;
      if (!isGlobal || isTagName(access)) return;

      const member = memberName(access);
      if (member !== undefined && context.options.allow.includes(member)) return;
      context.report({ node: access, message: "Remove this use of console, or use a logger." });
    },
  }),
});
