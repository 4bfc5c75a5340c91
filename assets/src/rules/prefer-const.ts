import * as ts from "typescript";
import { defineRule, type Binding, type RuleContext } from "tsast";
import { exportedByComment } from "./comments.ts";
import {
  around,
  bindingsOf,
  contains,
  hasValue,
  isAccess,
  isAssignment,
  isOpenToOthers,
  keywordFlagsOf,
  keywordOf,
  outermost,
  withoutBrackets,
} from "./syntax.ts";

type Context = RuleContext<unknown>;

/** To the parser, the pattern on the left of [a, { b = 1 }] = c is made of literals and assignments. */
function isPartOfAPattern(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) {
    // It may be an element with its default.
    return ts.isArrayLiteralExpression(node.parent) || ts.isPropertyAssignment(node.parent);
  }
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isSpreadElement(node) ||
    ts.isParenthesizedExpression(node)
  );
}

/** What stands for each element of a pattern, with its default. */
function elementsOf(pattern: ts.Node): readonly ts.Node[] {
  if (ts.isArrayLiteralExpression(pattern)) return pattern.elements;
  if (ts.isObjectLiteralExpression(pattern)) return pattern.properties.map(elementIn);
  return [];
}

function elementIn(property: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  if (ts.isSpreadAssignment(property)) return property.expression;
  if (ts.isShorthandPropertyAssignment(property) && !property.objectAssignmentInitializer) return property.name;
  return property;
}

function setsAProperty(target: ts.Node): boolean {
  if (isAccess(target)) return true;
  if (ts.isBinaryExpression(target)) return setsAProperty(target.left);
  return elementsOf(target).some(setsAProperty);
}

/** Whether a pattern also sets what a const beside the binding could not declare. */
function setsAStranger({ scopes }: Context, pattern: ts.Node, binding: Binding): boolean {
  if (setsAProperty(pattern)) return true;

  return elementsOf(pattern).some((element) => {
    if (!ts.isIdentifier(element) || ts.isSpreadAssignment(element.parent)) return false;
    const other = scopes.bindingOf(element);
    if (!other) return false;
    if (other.scope !== binding.scope) return true;
    return other.declarations.some((declaration) => ts.isParameter(outermost(declaration)));
  });
}

/** The clauses of a switch share one scope. */
function blockOf({ parent }: ts.Node): ts.Node {
  return ts.isCaseOrDefaultClause(parent) ? parent.parent : parent;
}

/** Whether an assignment is a whole statement in the same block as a list of variables. */
function isStatementBeside(assignment: ts.Node, list: ts.Node): boolean {
  const statement = around(assignment);
  if (!ts.isExpressionStatement(statement) || ts.isModuleBlock(statement.parent)) return false;
  return blockOf(statement) === blockOf(list.parent);
}

/** For a variable without an initial value: where to report it, if its only assignment could be its declaration. */
function soleAssignment(context: Context, binding: Binding, list: ts.Node): ts.Node | undefined {
  const [write, secondWrite] = binding.uses.filter((use) => use.write);
  if (!write || secondWrite) return undefined;

  const assignment = ts.findAncestor(write.node.parent, (node) => !isPartOfAPattern(node)) as ts.Node;
  if (!isAssignment(assignment) || !isStatementBeside(assignment, list)) return undefined;

  const target = withoutBrackets(assignment.left);
  if (!contains(target, write.node)) return undefined;
  const isPattern = target !== write.node;
  if (isPattern && setsAStranger(context, target, binding)) return undefined;

  const isReadBefore = binding.uses[0] !== write;
  return isReadBefore ? binding.identifier : write.node;
}

function isNeverWritten(binding: Binding): boolean {
  return !binding.uses.some((use) => use.write);
}

/** Where to report a binding, if it could be a const. */
function placeToReport(context: Context, binding: Binding, declaration: ts.VariableDeclaration): ts.Node | undefined {
  if (!hasValue(declaration)) return soleAssignment(context, binding, declaration.parent);
  if (!isNeverWritten(binding)) return undefined;

  const names = binding.declarations.map(ts.getNameOfDeclaration);
  return names.find((name) => name && contains(declaration, name));
}

/** Whether to change the keyword is enough for all the names of a declaration. */
function canBeConst(context: Context, declaration: ts.VariableDeclaration): boolean {
  if (!hasValue(declaration)) return false;
  const bindings = bindingsOf(context, declaration);
  return bindings.every((binding) => isNeverWritten(binding) && !isOpenToOthers(context, binding));
}

export default defineRule({
  name: "prefer-const",
  description: "A const tells the reader that the variable never changes.",
  create(context) {
    const isForOtherScripts = exportedByComment(context.file);
    return {
      VariableDeclarationList(list: ts.VariableDeclarationList) {
        if (keywordFlagsOf(list) !== ts.NodeFlags.Let || ts.isForStatement(list.parent)) return;

        const canFix = list.declarations.every((declaration) => canBeConst(context, declaration));
        const fix = canFix ? { ...keywordOf(list), text: "const" } : undefined;

        for (const declaration of list.declarations) {
          for (const binding of bindingsOf(context, declaration)) {
            const node = placeToReport(context, binding, declaration);
            if (!node || isForOtherScripts(binding)) continue;
            context.report({ node, message: `${binding.name} is never reassigned; make it a const.`, fix });
          }
        }
      },
    };
  },
});
