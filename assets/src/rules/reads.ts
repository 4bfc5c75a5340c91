// Whether anything but the binding itself depends on its value.
import * as ts from "typescript";
import type { Binding, Use } from "tsast";
import {
  around,
  contains,
  declarationsInCode,
  functionOf,
  homeOf,
  isAssignment,
  isComma,
  isLogicalAssignment,
  loopOf,
  outermost,
  withoutBrackets,
} from "./syntax.ts";

/** Whether nothing takes an expression's value. */
function isDiscarded(node: ts.Node): boolean {
  const parent = around(node);
  if (isComma(parent)) return contains(parent.left, node) || isDiscarded(parent);
  return ts.isExpressionStatement(parent);
}

/** Whether a use is the whole of a statement such as a++ or a += 1. */
function onlyUpdates({ node, write }: Use): boolean {
  const parent = around(node);
  return write && !isLogicalAssignment(parent) && isDiscarded(parent);
}

/** The values that statements assign to a binding. */
function assignedValues(binding: Binding): Set<ts.Node> {
  const values = new Set<ts.Node>();
  for (const { node, write } of binding.uses) {
    const assignment = around(node);
    if (!write || !isAssignment(assignment) || !isDiscarded(assignment)) continue;

    // In a closure or a loop, the value may be read on a later turn.
    const mayRunAgain = functionOf(node) !== homeOf(binding) || loopOf(node) !== undefined;
    if (!mayRunAgain) values.add(assignment.right);
  }
  return values;
}

/** Whether other code could get hold of a function that is part of a value. */
function mayEscape(closure: ts.Node, value: ts.Node): boolean {
  for (let node = closure; node !== value; node = node.parent) {
    const { parent } = node;
    if (isComma(parent) && parent.left === node) return false;
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;

    const handsItOn =
      isAssignment(parent) ||
      ts.isTaggedTemplateExpression(parent) ||
      ts.isYieldExpression(parent) ||
      ts.isStatement(parent);
    if (handsItOn) return true;
  }
  return false;
}

/** Whether a read only goes into the binding's next value, as in a = a + 1. */
function feedsItself(node: ts.Node, values: Set<ts.Node>): boolean {
  if (values.size === 0) return false;
  const value = ts.findAncestor(node, (outer) => values.has(outer));
  if (!value) return false;

  const closure = ts.findAncestor(node, ts.isFunctionLike);
  const isInAnEscapingClosure = closure !== undefined && contains(value, closure) && mayEscape(closure, value);
  return !isInAnEscapingClosure;
}

/** Whether a node is part of what a declaration defines, as a recursive call is. */
function isWithin(declaration: ts.Node, node: ts.Node): boolean {
  if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)) {
    const variable = outermost(declaration);
    if (!ts.isVariableDeclaration(variable) || !variable.initializer) return false;
    return ts.isFunctionLike(withoutBrackets(variable.initializer)) && contains(variable.initializer, node);
  }
  if (ts.isParameter(declaration) || ts.isTypeParameterDeclaration(declaration)) return false;
  return contains(declaration, node) && !isInADecoratorOf(declaration, node);
}

function isInADecoratorOf(declaration: ts.Node, node: ts.Node): boolean {
  if (!ts.isClassDeclaration(declaration)) return false;
  const decorators = ts.getDecorators(declaration) ?? [];
  return decorators.some((decorator) => contains(decorator, node));
}

/** Whether a use asks only for a value's type, or means a type that shares its name with a variable. */
export function isOnlyAsType(binding: Binding, { node }: Use): boolean {
  let name: ts.Node = node;
  while (ts.isQualifiedName(name.parent)) name = name.parent;
  const { parent } = name;
  if (ts.isTypeQueryNode(parent)) return true;

  const meansAType =
    ts.isTypeReferenceNode(parent) || (ts.isExpressionWithTypeArguments(parent) && ts.isPartOfTypeNode(parent));
  if (!meansAType) return false;
  return declarationsInCode(binding).some((declaration) => ts.isVariableDeclaration(outermost(declaration)));
}

export function isRead(binding: Binding): boolean {
  const declarations = declarationsInCode(binding);
  const values = assignedValues(binding);
  return binding.uses.some((use) => {
    if (!use.read || onlyUpdates(use) || feedsItself(use.node, values)) return false;
    if (binding.kind !== "import" && isOnlyAsType(binding, use)) return false;
    return !declarations.some((declaration) => isWithin(declaration, use.node));
  });
}
