// One level of a type's structure, under the JSON names of types.Structure.
import * as ts from "typescript";
import { nameOf, type Handles } from "./handles.ts";

function isReadonly(symbol: ts.Symbol): boolean {
  const isGetterOnly = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
  return (
    isGetterOnly ||
    Boolean(
      ts.getCheckFlags(symbol) & ts.CheckFlags.Readonly ||
      ts.getDeclarationModifierFlagsFromSymbol(symbol) & ts.ModifierFlags.Readonly,
    )
  );
}

function typeArguments(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!(type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference)) return [];
  // After the declared ones comes the type of "this".
  const reference = type as ts.TypeReference;
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

/** A default export goes by the name in its declaration, and a module has none. */
function declaredName(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  const declaration = symbol.declarations?.[0];
  if (declaration && ts.isSourceFile(declaration)) return "";
  const name = symbol.escapedName === ts.InternalSymbolName.Default ? ts.getNameOfDeclaration(declaration) : undefined;
  return name?.getText() ?? nameOf(checker, symbol);
}

export function structure({ checker, number }: Handles, type: ts.Type): object {
  const documentation = (of: ts.Symbol | ts.Signature): string =>
    ts.displayPartsToString(of.getDocumentationComment(checker));
  const signature = (s: ts.Signature): object => ({
    typeParameters: s.typeParameters?.map(number),
    parameters: s.parameters.map((parameter) => {
      const declaration =
        parameter.valueDeclaration && ts.isParameter(parameter.valueDeclaration)
          ? parameter.valueDeclaration
          : undefined;
      return {
        name: nameOf(checker, parameter),
        type: number(checker.getTypeOfSymbol(parameter)),
        optional: declaration && checker.isOptionalParameter(declaration),
        rest: Boolean(declaration?.dotDotDotToken),
      };
    }),
    returnType: number(s.getReturnType()),
    documentation: documentation(s),
  });
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  // The members that a string or an array inherits from the lib files are not its structure.
  const isObject = (part: ts.Type): boolean =>
    part.isUnionOrIntersection() ? part.types.every(isObject) : Boolean(part.flags & ts.TypeFlags.Object);
  const hasMembers = !isList && isObject(type);
  const target = ((type as ts.TypeReference).target as ts.Type | undefined) ?? type;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  return {
    name: symbol && declaredName(checker, symbol),
    members: type.isUnionOrIntersection() ? type.types.map(number) : undefined,
    elements: isList ? typeArguments(checker, type).map(number) : undefined,
    typeArguments: (type.aliasSymbol
      ? type.aliasTypeArguments
      : checker.isTupleType(type)
        ? undefined
        : typeArguments(checker, type)
    )?.map(number),
    baseTypes: !isList && target.isClassOrInterface() ? checker.getBaseTypes(target).map(number) : undefined,
    constraint: number(type.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : undefined),
    properties: (hasMembers ? type.getProperties() : []).map((property) => ({
      name: nameOf(checker, property),
      type: number(checker.getTypeOfSymbol(property)),
      optional: Boolean(property.flags & ts.SymbolFlags.Optional),
      readonly: isReadonly(property),
      documentation: documentation(property),
    })),
    indexes: (hasMembers ? checker.getIndexInfosOfType(type) : []).map((info) => ({
      key: number(info.keyType),
      type: number(info.type),
      readonly: info.isReadonly,
    })),
    calls: type.getCallSignatures().map(signature),
    constructs: type.getConstructSignatures().map(signature),
  };
}
