// Questions about syntax that several rules ask.
import * as ts from "typescript";
import type { Binding, RuleContext } from "tsast";

export function withoutBrackets(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? withoutBrackets(node.expression) : node;
}

/** The parent of a node, beyond any brackets. */
export function around(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node.parent) ? around(node.parent) : node.parent;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false);
}

export function isAmbient(node: ts.Node): boolean {
  return (
    node.getSourceFile().isDeclarationFile ||
    ts.findAncestor(node, (outer) => hasModifier(outer, ts.SyntaxKind.DeclareKeyword)) !== undefined
  );
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    node.operatorToken.kind <= ts.SyntaxKind.LastAssignment
  );
}

export function isLogicalAssignment(node: ts.Node): boolean {
  const operators = [
    ts.SyntaxKind.BarBarEqualsToken,
    ts.SyntaxKind.AmpersandAmpersandEqualsToken,
    ts.SyntaxKind.QuestionQuestionEqualsToken,
  ];
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

export function isComma(
  node: ts.Node,
): node is ts.BinaryExpression & { operatorToken: ts.Token<ts.SyntaxKind.CommaToken> } {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

export function isLoopOver(node: ts.Node): node is ts.ForInOrOfStatement {
  return ts.isForInStatement(node) || ts.isForOfStatement(node);
}

/** The function, or the like, whose var a node would declare. */
export function functionOf(node: ts.Node): ts.Node {
  const isOne = (outer: ts.Node): boolean =>
    ts.isFunctionLike(outer) ||
    ts.isSourceFile(outer) ||
    ts.isModuleBlock(outer) ||
    ts.isClassStaticBlockDeclaration(outer) ||
    ts.isPropertyDeclaration(outer);
  return ts.findAncestor(node.parent, isOne) as ts.Node;
}

/** The loop that is around a node in its own function. */
export function loopOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (outer) => (ts.isFunctionLike(outer) ? "quit" : ts.isIterationStatement(outer, false)));
}

/** For a name in a destructuring pattern, the variable or the parameter that has the pattern. */
export function outermost(declaration: ts.Node): ts.Node {
  return ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
}

/** In JavaScript, the compiler also counts JSDoc tags and some assignments as declarations. */
export function declarationsInCode({ declarations }: Binding): ts.Declaration[] {
  const isAssigned = (node: ts.Node): boolean =>
    ts.isIdentifier(node) ||
    ts.isBinaryExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node);
  return declarations.filter((declaration) => !(declaration.flags & ts.NodeFlags.JSDoc) && !isAssigned(declaration));
}

/** The function, or the like, in which a binding lives. */
export function homeOf(binding: Binding): ts.Node {
  return functionOf(declarationsInCode(binding)[0] ?? binding.identifier);
}

export function namesIn(name: ts.BindingName): ts.Identifier[] {
  return ts.isIdentifier(name)
    ? [name]
    : name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
}

export function bindingsOf({ scopes }: RuleContext<unknown>, declaration: ts.VariableDeclaration): Binding[] {
  return namesIn(declaration.name).flatMap((name) => scopes.bindingOf(name) ?? []);
}

/** Whether code that the scopes do not show could reach a variable: another script, a namespace's user, or eval. */
export function isOpenToOthers({ scopes }: RuleContext<unknown>, { scope }: Binding): boolean {
  return scope.kind === "global" || scope.kind === "namespace" || scopes.globals.has("eval");
}

/** The three letters of a list's var or let. */
export function keywordOf(list: ts.VariableDeclarationList): { start: number; end: number } {
  return { start: list.getStart(), end: list.getStart() + 3 };
}
