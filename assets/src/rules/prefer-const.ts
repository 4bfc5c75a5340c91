import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import { exportedByComment } from "./comments.ts";
import {
  around,
  bindingsOf,
  contains,
  isAssignment,
  isLoopOver,
  isOpenToOthers,
  keywordOf,
  outermost,
  withoutBrackets,
} from "./syntax.ts";

type Context = RuleContext<unknown>;

function isPartOfAPattern(node: ts.Node): boolean {
  if (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isSpreadElement(node)
  )
    return true;
  const isDefault =
    ts.isBinaryExpression(node) && (ts.isArrayLiteralExpression(node.parent) || ts.isPropertyAssignment(node.parent));
  return isDefault || ts.isParenthesizedExpression(node);
}

/** What stands for each element of a pattern, with its default. */
function elementsOf(pattern: ts.Node): readonly ts.Node[] {
  if (ts.isArrayLiteralExpression(pattern)) return pattern.elements;
  if (!ts.isObjectLiteralExpression(pattern)) return [];
  return pattern.properties.map((property) => {
    if (ts.isPropertyAssignment(property)) return property.initializer;
    if (ts.isSpreadAssignment(property)) return property.expression;
    return ts.isShorthandPropertyAssignment(property) && !property.objectAssignmentInitializer
      ? property.name
      : property;
  });
}

function setsAProperty(target: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) return true;
  return ts.isBinaryExpression(target) ? setsAProperty(target.left) : elementsOf(target).some(setsAProperty);
}

/** Whether a pattern also sets what a const beside the binding could not declare. */
function setsAStranger({ scopes }: Context, pattern: ts.Node, binding: Binding): boolean {
  return (
    setsAProperty(pattern) ||
    elementsOf(pattern).some((element) => {
      const other =
        ts.isIdentifier(element) && !ts.isSpreadAssignment(element.parent) ? scopes.bindingOf(element) : undefined;
      if (!other) return false;
      return (
        other.scope !== binding.scope ||
        other.declarations.some((declaration) => ts.isParameter(outermost(declaration)))
      );
    })
  );
}

/** The clauses of a switch share one scope. */
function blockOf({ parent }: ts.Node): ts.Node {
  return ts.isCaseOrDefaultClause(parent) ? parent.parent : parent;
}

/** For a variable without an initial value: where to report it, if its only assignment could be its declaration. */
function soleAssignment(context: Context, binding: Binding, list: ts.VariableDeclarationList): ts.Node | undefined {
  const [write, second] = binding.uses.filter((use) => use.write);
  if (!write || second) return undefined;
  const assignment = ts.findAncestor(write.node.parent, (node) => !isPartOfAPattern(node)) as ts.Node;
  if (!isAssignment(assignment)) return undefined;
  const statement = around(assignment);
  if (
    !ts.isExpressionStatement(statement) ||
    ts.isModuleBlock(statement.parent) ||
    blockOf(statement) !== blockOf(list.parent)
  )
    return undefined;
  const target = withoutBrackets(assignment.left);
  if (!contains(target, write.node) || (target !== write.node && setsAStranger(context, target, binding)))
    return undefined;
  return binding.uses[0] === write ? write.node : binding.identifier;
}

const isConstant = (binding: Binding): boolean => !binding.uses.some((use) => use.write);

function hasValue(declaration: ts.VariableDeclaration): boolean {
  return declaration.initializer !== undefined || isLoopOver(declaration.parent.parent);
}

function placeToReport(context: Context, binding: Binding, declaration: ts.VariableDeclaration): ts.Node | undefined {
  if (!hasValue(declaration)) return soleAssignment(context, binding, declaration.parent as ts.VariableDeclarationList);
  if (!isConstant(binding)) return undefined;
  return binding.declarations.map(ts.getNameOfDeclaration).find((name) => name && contains(declaration, name));
}

export default defineRule({
  name: "prefer-const",
  description: "A const tells the reader that the variable never changes.",
  create(context) {
    const isForOtherScripts = exportedByComment(context.file);
    const canBeConst = (binding: Binding): boolean => isConstant(binding) && !isOpenToOthers(context, binding);
    return {
      ':not(ForStatement) > VariableDeclarationList[keyword="let"]'(list: ts.VariableDeclarationList) {
        const canFix = list.declarations.every(
          (declaration) => hasValue(declaration) && bindingsOf(context, declaration).every(canBeConst),
        );
        const fix = canFix ? { ...keywordOf(list), text: "const" } : undefined;
        for (const declaration of list.declarations) {
          for (const binding of bindingsOf(context, declaration)) {
            const node = placeToReport(context, binding, declaration);
            if (node && !isForOtherScripts(binding))
              context.report({ node, message: `${binding.name} is never reassigned; make it a const.`, fix });
          }
        }
      },
    };
  },
});
