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
  if (!ts.canHaveModifiers(node)) return false;
  const modifiers = ts.getModifiers(node) ?? [];
  return modifiers.some((modifier) => modifier.kind === kind);
}

/** Whether a node is in a declaration file, or under a "declare". */
export function isAmbient(node: ts.Node): boolean {
  if (node.getSourceFile().isDeclarationFile) return true;
  return ts.findAncestor(node, (outer) => hasModifier(outer, ts.SyntaxKind.DeclareKeyword)) !== undefined;
}

/** Whether a node is a.b or a[b]. */
export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const operator = node.operatorToken.kind;
  return operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment;
}

const logicalAssignments = [
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
];

export function isLogicalAssignment(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && logicalAssignments.includes(node.operatorToken.kind);
}

type CommaExpression = ts.BinaryExpression & { operatorToken: ts.Token<ts.SyntaxKind.CommaToken> };

export function isComma(node: ts.Node): node is CommaExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

/** Whether a node is a for-in or a for-of. */
export function isLoopOver(node: ts.Node): node is ts.ForInOrOfStatement {
  return ts.isForInStatement(node) || ts.isForOfStatement(node);
}

/** Whether a variable gets a value where it is declared: from its initializer, or from its loop. */
export function hasValue(declaration: ts.VariableDeclaration): boolean {
  return declaration.initializer !== undefined || isLoopOver(declaration.parent.parent);
}

/** The function, or the like, whose var a node would declare. */
export function functionOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node.parent, confinesVars) as ts.Node;
}

function confinesVars(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isSourceFile(node) ||
    ts.isModuleBlock(node) ||
    ts.isClassStaticBlockDeclaration(node) ||
    ts.isPropertyDeclaration(node)
  );
}

/** The loop that is around a node in its own function. */
export function loopOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (outer) => {
    if (ts.isFunctionLike(outer)) return "quit";
    return ts.isIterationStatement(outer, false);
  });
}

/** For a name in a destructuring pattern, the variable or the parameter that has the pattern. */
export function outermost(declaration: ts.Node): ts.Node {
  return ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
}

/** In JavaScript, the compiler also counts JSDoc tags and some assignments as declarations. */
export function declarationsInCode({ declarations }: Binding): ts.Declaration[] {
  return declarations.filter((declaration) => {
    const isInADocComment = declaration.flags & ts.NodeFlags.JSDoc;
    return !isInADocComment && !declaresByAssigning(declaration);
  });
}

/** Such as a.b = 1, or Object.defineProperty(a, "b", c). */
function declaresByAssigning(node: ts.Node): boolean {
  return ts.isIdentifier(node) || ts.isBinaryExpression(node) || isAccess(node) || ts.isCallExpression(node);
}

/** The function, or the like, in which a binding lives. */
export function homeOf(binding: Binding): ts.Node {
  return functionOf(declarationsInCode(binding)[0] ?? binding.identifier);
}

/** All the names that a name or a destructuring pattern declares. */
export function namesIn(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
}

export function bindingsOf({ scopes }: RuleContext<unknown>, declaration: ts.VariableDeclaration): Binding[] {
  return namesIn(declaration.name).flatMap((name) => scopes.bindingOf(name) ?? []);
}

/** Whether code that the scopes do not show could reach a variable: another script, a namespace's user, or eval. */
export function isOpenToOthers({ scopes }: RuleContext<unknown>, { scope }: Binding): boolean {
  return scope.kind === "global" || scope.kind === "namespace" || scopes.globals.has("eval");
}

/** Which keyword a list has: Let, Const, Using or AwaitUsing, or None for var. */
export function keywordFlagsOf(list: ts.Node): ts.NodeFlags {
  return list.flags & ts.NodeFlags.BlockScoped;
}

/** The range of a list's var or let, which are equally long. */
export function keywordOf(list: ts.VariableDeclarationList): { start: number; end: number } {
  const start = list.getStart();
  return { start, end: start + "var".length };
}
