// Questions about types that several rules ask.
import * as ts from "typescript";
import { withoutBrackets } from "./syntax.ts";

export function alternatives(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function mayBe(type: ts.Type, flags: ts.TypeFlags): boolean {
  return alternatives(type).some((part) => part.flags & flags);
}

/** A type parameter stands for its constraint. */
export function constrained(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  const type = checker.getTypeAtLocation(node);
  return checker.getBaseConstraintOfType(type) ?? type;
}

export function isCallable(type: ts.Type): boolean {
  return alternatives(type).some((part) => part.getCallSignatures().length > 0);
}

/** The method that a call calls, if its name is known: a.b(), a["b"](), or a[key]() with a constant key. */
export function methodCalled(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): { object: ts.Expression; name: string } | undefined {
  const callee = withoutBrackets(call.expression);
  if (ts.isPropertyAccessExpression(callee)) return { object: callee.expression, name: callee.name.text };
  if (!ts.isElementAccessExpression(callee)) return undefined;
  const key = checker.getTypeAtLocation(callee.argumentExpression);
  return key.isStringLiteral() ? { object: callee.expression, name: key.value } : undefined;
}

/** Whether a type is one that the lib files declare under a name, or extends it. */
export function isBuiltIn(program: ts.Program, type: ts.Type, name: string): boolean {
  const is = (part: ts.Type): boolean => isBuiltIn(program, part, name);
  if (type.isIntersection()) return type.types.some(is);
  if (type.isUnion()) return type.types.every(is);
  if (type.flags & ts.TypeFlags.TypeParameter) return [type.getConstraint() ?? []].flat().some(is);
  const symbol = type.getSymbol();
  if (
    symbol?.name === name &&
    symbol.declarations?.some((declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile()))
  )
    return true;
  const extensible = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return extensible
    ? (program.getTypeChecker().getDeclaredTypeOfSymbol(symbol).getBaseTypes()?.some(is) ?? false)
    : false;
}
