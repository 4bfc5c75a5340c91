// Questions about types that several rules ask.
import * as ts from "typescript";
import { withoutBrackets } from "./syntax.ts";

/** The members of a union, or else the type itself. */
export function alternatives(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function mayBe(type: ts.Type, flags: ts.TypeFlags): boolean {
  return alternatives(type).some((part) => part.flags & flags);
}

/** The type of a node. A type parameter stands for its constraint. */
export function constrained(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  const type = checker.getTypeAtLocation(node);
  return checker.getBaseConstraintOfType(type) ?? type;
}

export function isCallable(type: ts.Type): boolean {
  return alternatives(type).some((part) => part.getCallSignatures().length > 0);
}

interface Method {
  object: ts.Expression;
  name: string;
}

/** The method that a call calls, if its name is known: a.b(), a["b"](), or a[key]() with a constant key. */
export function methodCalled(checker: ts.TypeChecker, call: ts.CallExpression): Method | undefined {
  const callee = withoutBrackets(call.expression);
  if (ts.isPropertyAccessExpression(callee)) return { object: callee.expression, name: callee.name.text };
  if (!ts.isElementAccessExpression(callee)) return undefined;

  const key = checker.getTypeAtLocation(callee.argumentExpression);
  return key.isStringLiteral() ? { object: callee.expression, name: key.value } : undefined;
}

/** Whether a type is one that the lib files declare under a name, or extends it. */
export function isBuiltIn(program: ts.Program, type: ts.Type, name: string): boolean {
  const qualifies = (other: ts.Type): boolean => isBuiltIn(program, other, name);
  if (type.isIntersection()) return type.types.some(qualifies);
  if (type.isUnion()) return type.types.every(qualifies);
  if (type.flags & ts.TypeFlags.TypeParameter) {
    const constraint = type.getConstraint();
    return constraint !== undefined && qualifies(constraint);
  }

  const symbol = type.getSymbol();
  if (!symbol) return false;
  if (symbol.name === name && isDeclaredInLib(program, symbol)) return true;

  const canExtend = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  if (!canExtend) return false;
  const declared = program.getTypeChecker().getDeclaredTypeOfSymbol(symbol);
  const baseTypes = declared.getBaseTypes() ?? [];
  return baseTypes.some(qualifies);
}

function isDeclaredInLib(program: ts.Program, { declarations = [] }: ts.Symbol): boolean {
  return declarations.some((declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile()));
}
