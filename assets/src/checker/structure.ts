// One level of a type's structure, under the JSON names of types.Structure.
import * as ts from "typescript";
import { documentationOf } from "./describe.ts";
import type { Handles } from "./handles.ts";
import { nameOf, parameterOf } from "./symbols.ts";

export function describeStructure(handles: Handles, type: ts.Type): object {
  const { checker, number } = handles;
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  // The members that a string or an array inherits from the lib files are not its structure.
  const hasMembers = !isList && isObject(type);
  return {
    name: declaredName(checker, type),
    members: type.isUnionOrIntersection() ? type.types.map(number) : undefined,
    elements: isList ? argumentsOfReference(checker, type).map(number) : undefined,
    typeArguments: typeArgumentsOf(checker, type)?.map(number),
    baseTypes: isList ? undefined : baseTypesOf(checker, type)?.map(number),
    constraint: number(constraintOf(checker, type)),
    properties: hasMembers ? describeProperties(handles, type) : [],
    indexes: hasMembers ? describeIndexes(handles, type) : [],
    calls: type.getCallSignatures().map((signature) => describeSignature(handles, signature)),
    constructs: type.getConstructSignatures().map((signature) => describeSignature(handles, signature)),
  };
}

function isObject(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.every(isObject);
  return Boolean(type.flags & ts.TypeFlags.Object);
}

/** A default export goes by the name in its declaration, and a module has none. */
function declaredName(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (!symbol) return undefined;

  const declaration = symbol.declarations?.[0];
  if (declaration && ts.isSourceFile(declaration)) return "";
  if (symbol.escapedName === ts.InternalSymbolName.Default) {
    const name = ts.getNameOfDeclaration(declaration);
    if (name) return name.getText();
  }
  return nameOf(checker, symbol);
}

/** The types between the angle brackets after a type's name. */
function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined {
  if (type.aliasSymbol) return type.aliasTypeArguments;
  if (checker.isTupleType(type)) return undefined;
  return argumentsOfReference(checker, type);
}

/** The compiler keeps an instance of a generic class or interface as a reference, and an array or a tuple too. */
function argumentsOfReference(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const reference = type as ts.TypeReference;
  const isReference = type.flags & ts.TypeFlags.Object && reference.objectFlags & ts.ObjectFlags.Reference;
  if (!isReference) return [];

  // After the declared ones comes the type of "this".
  const declared = reference.target.typeParameters?.length ?? 0;
  return checker.getTypeArguments(reference).slice(0, declared);
}

function baseTypesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] | undefined {
  const declared = (type as Partial<ts.TypeReference>).target ?? type;
  return declared.isClassOrInterface() ? checker.getBaseTypes(declared) : undefined;
}

function constraintOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  return type.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : undefined;
}

function describeProperties({ checker, number }: Handles, type: ts.Type): object[] {
  return type.getProperties().map((property) => ({
    name: nameOf(checker, property),
    type: number(checker.getTypeOfSymbol(property)),
    optional: Boolean(property.flags & ts.SymbolFlags.Optional),
    readonly: isReadonly(property),
    documentation: documentationOf(checker, property),
  }));
}

function isReadonly(property: ts.Symbol): boolean {
  const isGetterOnly = (property.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
  if (isGetterOnly) return true;
  if (ts.getCheckFlags(property) & ts.CheckFlags.Readonly) return true;
  return Boolean(ts.getDeclarationModifierFlagsFromSymbol(property) & ts.ModifierFlags.Readonly);
}

function describeIndexes({ checker, number }: Handles, type: ts.Type): object[] {
  return checker.getIndexInfosOfType(type).map((info) => ({
    key: number(info.keyType),
    type: number(info.type),
    readonly: info.isReadonly,
  }));
}

function describeSignature(handles: Handles, signature: ts.Signature): object {
  const { checker, number } = handles;
  return {
    typeParameters: signature.typeParameters?.map(number),
    parameters: signature.parameters.map((parameter) => describeParameter(handles, parameter)),
    returnType: number(signature.getReturnType()),
    documentation: documentationOf(checker, signature),
  };
}

function describeParameter({ checker, number }: Handles, parameter: ts.Symbol): object {
  const declaration = parameterOf(parameter);
  return {
    name: nameOf(checker, parameter),
    type: number(checker.getTypeOfSymbol(parameter)),
    optional: declaration && checker.isOptionalParameter(declaration),
    rest: Boolean(declaration?.dotDotDotToken),
  };
}
