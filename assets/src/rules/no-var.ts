import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import { bindingsOf, contains, functionOf, hasModifier, isAmbient, isLoopOver, isOpenToOthers, keywordOf, loopOf } from "./syntax.ts";

/** Whether let would give every use the value that var gives it. */
function canBeLet(context: RuleContext<unknown>, list: ts.VariableDeclarationList): boolean {
  const block = ts.isVariableStatement(list.parent) ? list.parent.parent : list.parent;
  if (isAmbient(list) || !(ts.isBlock(block) || ts.isSourceFile(block) || ts.isIterationStatement(list.parent, false))) return false;
  const [home, inLoop] = [functionOf(list), loopOf(list) !== undefined];
  // A function declaration can be called before the variable is reached.
  const isHoisted = (node: ts.Node): boolean => ts.findAncestor(node, (outer) => (outer === home ? "quit" : ts.isFunctionDeclaration(outer))) !== undefined;
  return list.declarations.every((declaration) => {
    if (inLoop && !declaration.initializer && !isLoopOver(list.parent)) return false;
    const ready = isLoopOver(list.parent) ? list.parent.expression.end : declaration.end;
    const isSafe = (binding: Binding): boolean =>
      binding.declarations.length === 1 && binding.name !== "let" && !isOpenToOthers(context, binding) &&
      !context.scopes.all.some(({ kind, node, bindings }) => kind === "catch" && contains(node, list) && bindings.some(({ name }) => name === binding.name)) &&
      binding.uses.every(({ node }) => contains(block, node) && node.pos >= ready && !isHoisted(node) && (!inLoop || functionOf(node) === home));
    return bindingsOf(context, declaration).every(isSafe) && !hasModifier(list.parent, ts.SyntaxKind.ExportKeyword);
  });
}

export default defineRule({
  name: "no-var",
  description: "A var is visible in its whole function, even before it is set.",
  create: (context) => ({
    'VariableDeclarationList[keyword="var"]'(list: ts.VariableDeclarationList) {
      // Only var can add to globalThis.
      if (ts.isModuleBlock(list.parent.parent) && list.parent.parent.parent.flags & ts.NodeFlags.GlobalAugmentation) return;
      const declare = (list.parent as ts.VariableStatement).modifiers?.find(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
      const fix = canBeLet(context, list) ? { ...keywordOf(list), text: "let" } : undefined;
      context.report({ node: { start: (declare ?? list).getStart(), end: list.end }, message: "Use let or const in place of var.", fix });
    },
  }),
});
