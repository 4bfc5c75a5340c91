import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import { bindingsOf, contains, isLoopOver, isOpenToOthers, keywordOf } from "./syntax.ts";

function isInPattern(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || ts.isObjectLiteralElement(node) || ts.isSpreadElement(node) || ts.isParenthesizedExpression(node);
}

function targetsIn(node: ts.Node): ts.Node[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements.filter((element) => !ts.isOmittedExpression(element)).flatMap(targetsIn);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(targetsIn);
  if (ts.isPropertyAssignment(node)) return targetsIn(node.initializer);
  if (ts.isBinaryExpression(node)) return targetsIn(node.left);
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  return ts.isSpreadElement(node) || ts.isSpreadAssignment(node) || ts.isParenthesizedExpression(node) ? targetsIn(node.expression) : [node];
}

/** For a variable without an initial value: its only assignment, if that could be its declaration. */
function soleAssignment({ scopes }: RuleContext<unknown>, binding: Binding, block: ts.Node): ts.Node | undefined {
  const [write, second] = binding.uses.filter((use) => use.write);
  if (!write || second || write.read) return undefined;
  const isDefault = (node: ts.Node): boolean => ts.isBinaryExpression(node) && isInPattern(node.parent) && !ts.isParenthesizedExpression(node.parent);
  const assignment = ts.findAncestor(write.node.parent, (node) => !isInPattern(node) && !isDefault(node)) as ts.Node;
  const statement = ts.findAncestor(assignment.parent, (node) => !ts.isParenthesizedExpression(node)) as ts.Node;
  if (!ts.isBinaryExpression(assignment) || !ts.isExpressionStatement(statement) || statement.parent !== block) return undefined;
  if (!targetsIn(assignment.left).every((target) => ts.isIdentifier(target) && scopes.bindingOf(target)?.scope === binding.scope)) return undefined;
  return binding.uses[0] === write ? write.node : binding.identifier;
}

export default defineRule({
  name: "prefer-const",
  description: "A const tells the reader that the variable never changes.",
  create: (context) => ({
    ':not(ForStatement) > VariableDeclarationList[keyword="let"]'(list: ts.VariableDeclarationList) {
      const hasValue = (declaration: ts.VariableDeclaration): boolean => declaration.initializer !== undefined || isLoopOver(list.parent);
      const isConstant = (binding: Binding): boolean => !binding.uses.some((use) => use.write);
      const canFix = list.declarations.every((declaration) =>
        hasValue(declaration) && bindingsOf(context, declaration).every((binding) => isConstant(binding) && !isOpenToOthers(context, binding)));
      for (const declaration of list.declarations) {
        for (const binding of bindingsOf(context, declaration)) {
          const node = hasValue(declaration) ? isConstant(binding) && binding.declarations.map(ts.getNameOfDeclaration).find((name) => name && contains(declaration, name)) : soleAssignment(context, binding, list.parent.parent);
          if (node) context.report({ node, message: `${binding.name} is never reassigned; make it a const.`, fix: canFix ? { ...keywordOf(list), text: "const" } : undefined });
        }
      }
    },
  }),
});
