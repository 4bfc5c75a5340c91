import * as ts from "typescript";
import { defineRule } from "tsast";
import { around } from "./syntax.ts";

export default defineRule({
  name: "no-console",
  description: "Calls to console are mostly left over from debugging.",
  options: { allow: [] as string[] },
  create: (context) => ({
    'Identifier[text="console"]'(name: ts.Identifier) {
      const access = around(name);
      if (!ts.isPropertyAccessExpression(access) && !ts.isElementAccessExpression(access)) return;
      if (name.end > access.expression.end || context.scopes.bindingOf(name)) return;
      const member = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
      if (!context.options.allow.includes((member as ts.Identifier).text)) context.report({ node: access, message: "Remove this use of console, or use a logger." });
    },
  }),
});
