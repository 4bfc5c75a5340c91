import type * as ts from "typescript";
import { defineRule } from "tsast";

export default defineRule({
  name: "no-debugger",
  description: "A debugger statement stops the program for whoever has a debugger open.",
  create: (context) => ({
    DebuggerStatement: (node: ts.Node) => context.report({ node, message: "Remove this debugger statement." }),
  }),
});
