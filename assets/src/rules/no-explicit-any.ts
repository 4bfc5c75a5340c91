import type * as ts from "typescript";
import { defineRule } from "tsast";

export default defineRule({
  name: "no-explicit-any",
  description: "The type any turns checking off.",
  create: (context) => ({
    AnyKeyword: (node: ts.Node) => context.report({ node, message: "Use a more exact type than any, or unknown." }),
  }),
});
