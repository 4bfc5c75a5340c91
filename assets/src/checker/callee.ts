// Finds what a call reaches.
import * as ts from "typescript";
import { isConstant, symbolAt, throughAliases } from "./symbols.ts";

/** A call, a new, a tagged template, a decorator or a JSX element. */
export type Call = Exclude<ts.CallLikeExpression, ts.InstanceofExpression | ts.JsxOpeningFragment>;

export function isCall(node: ts.Node): node is Call {
  return ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node) && !ts.isJsxOpeningFragment(node);
}

/** Follows imports, re-exports, and constants that only give something a second name. */
export function calleeOf(checker: ts.TypeChecker, call: Call): ts.Symbol | undefined {
  const seen = new Set<ts.Symbol>();
  let callee: ts.Symbol | undefined;
  let next = symbolNamedBy(checker, invokedIn(call));
  while (next?.declarations && !seen.has(next)) {
    seen.add(next);
    callee = next;
    next = originalOf(checker, callee);
  }
  return callee;
}

function invokedIn(call: Call): ts.Node {
  if (ts.isTaggedTemplateExpression(call)) return call.tag;
  return ts.isJsxOpeningLikeElement(call) ? call.tagName : call.expression;
}

/** The symbol of a name, of a.b, or of a["b"]. */
export function symbolNamedBy(checker: ts.TypeChecker, expression: ts.Node): ts.Symbol | undefined {
  const symbol = aliasNamedBy(checker, ts.skipOuterExpressions(expression));
  return symbol && throughAliases(checker, symbol);
}

function aliasNamedBy(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  if (ts.isElementAccessExpression(node)) {
    const key = checker.getTypeAtLocation(node.argumentExpression);
    if (!key.isStringLiteral() && !key.isNumberLiteral()) return undefined;
    return propertyOf(checker, node.expression, String(key.value));
  }
  const isName =
    ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || node.kind === ts.SyntaxKind.SuperKeyword;
  return isName ? symbolAt(checker, node) : undefined;
}

function propertyOf(checker: ts.TypeChecker, holder: ts.Node, name: string): ts.Symbol | undefined {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(holder));
  return checker.getApparentType(type).getProperty(name);
}

/** For the a of const a = b, or of const { a } = b, what it stands for. */
function originalOf(checker: ts.TypeChecker, { valueDeclaration: declaration }: ts.Symbol): ts.Symbol | undefined {
  if (!declaration || !isConstant(declaration)) return undefined;
  if (ts.isVariableDeclaration(declaration)) {
    return declaration.initializer && symbolNamedBy(checker, declaration.initializer);
  }

  // With a default, it may be either of two.
  if (!ts.isBindingElement(declaration) || declaration.initializer || declaration.dotDotDotToken) return undefined;
  const name = declaration.propertyName ?? declaration.name;
  if (!ts.isObjectBindingPattern(declaration.parent) || !ts.isIdentifier(name)) return undefined;
  const property = propertyOf(checker, declaration.parent, name.text);
  return property && throughAliases(checker, property);
}
