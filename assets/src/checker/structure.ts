// One level of a type's structure, under the JSON names of types.Structure.
import * as ts from "typescript";
import { describeConstant } from "./constants.ts";
import { describeTag, documentationOf } from "./describe.ts";
import type { Handles } from "./handles.ts";
import { isReadonly, nameOf, parameterOf } from "./symbols.ts";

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
    origin: handles.numberOfSymbol(originOf(checker, type)),
    readonly: isList && isReadonlyList(type as ts.TypeReference),
    tuple: checker.isTupleType(type) ? describeTuple(handles, type as ts.TupleTypeReference) : undefined,
    enumMembers: describeEnumMembers(handles, type),
    template: describeTemplate(handles, type),
  };
}

function isObject(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.every(isObject);
  return Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive));
}

/** The symbol by whose name a type goes. */
export function symbolOfType(checker: ts.TypeChecker, type: ts.Type): ts.Symbol | undefined {
  const symbol = type.aliasSymbol ?? enumOf(checker, type) ?? type.getSymbol();
  return symbol && nameOf(checker, symbol) !== "" ? symbol : undefined;
}

/** The enum that a type is. To the checker, one with a single member is the same type as that member. */
function enumOf(checker: ts.TypeChecker, type: ts.Type): ts.Symbol | undefined {
  if (!(type.flags & ts.TypeFlags.EnumLike)) return undefined;
  if (checker.getBaseTypeOfLiteralType(type) !== type) return undefined;

  const declaration = type.symbol.valueDeclaration;
  const isMember = declaration && ts.isEnumMember(declaration);
  return isMember ? checker.getSymbolAtLocation(declaration.parent.name) : type.symbol;
}

function originOf(checker: ts.TypeChecker, type: ts.Type): ts.Symbol | undefined {
  const declared = (type as Partial<ts.TypeReference>).target ?? type;
  return declared.isClassOrInterface() ? declared.symbol : enumOf(checker, type);
}

function isReadonlyList({ target }: ts.TypeReference): boolean {
  return (target as Partial<ts.TupleType>).readonly ?? target.symbol.name === "ReadonlyArray";
}

function describeTuple({ checker, number }: Handles, type: ts.TupleTypeReference): object[] {
  const { elementFlags, labeledElementDeclarations } = type.target;
  const types = checker.getTypeArguments(type);
  return elementFlags.map((flags, i) => {
    const label = labeledElementDeclarations?.[i]?.name;
    return {
      name: label && ts.isIdentifier(label) ? label.text : "",
      type: number(types[i]),
      optional: Boolean(flags & ts.ElementFlags.Optional),
      rest: Boolean(flags & ts.ElementFlags.Variable),
    };
  });
}

function describeEnumMembers(handles: Handles, type: ts.Type): object[] {
  const { checker } = handles;
  const declarations = enumOf(checker, type)?.declarations?.filter(ts.isEnumDeclaration) ?? [];
  const members = declarations.flatMap((declaration) => [...declaration.members]);
  return members.map((member) => ({
    symbol: handles.numberOfSymbol(member.symbol),
    value: describeConstant(checker.getConstantValue(member)),
  }));
}

function describeTemplate({ number }: Handles, type: ts.Type): object | undefined {
  if (!(type.flags & ts.TypeFlags.TemplateLiteral)) return undefined;
  const { texts, types } = type as ts.TemplateLiteralType;
  return { texts, types: types.map(number) };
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
  if (type.flags & ts.TypeFlags.StringMapping) return [(type as ts.StringMappingType).type];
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

function describeProperties(handles: Handles, type: ts.Type): object[] {
  const { checker, number } = handles;
  return type.getProperties().map((property) => ({
    name: nameOf(checker, property),
    type: number(checker.getTypeOfSymbol(property)),
    optional: Boolean(property.flags & ts.SymbolFlags.Optional),
    readonly: isReadonly(property),
    documentation: documentationOf(checker, property),
    visibility: visibilityOf(property),
    symbolKeyed: (property.escapedName as string).startsWith("__@"),
    retyped: isRetyped(property),
    symbol: handles.numberOfSymbol(property),
  }));
}

/** Whether some mapped type has taken just the key of a property, as { [K in keyof T]: string } does. */
function isRetyped({ links }: ts.Symbol): boolean {
  const origin = links?.syntheticOrigin;
  if (!origin) return false;
  const template = links.mappedType?.declaration.type;
  return (template !== undefined && !hasIndexedAccess(template)) || isRetyped(origin);
}

function hasIndexedAccess(node: ts.Node): boolean {
  return ts.isIndexedAccessTypeNode(node) || ts.forEachChild(node, hasIndexedAccess) === true;
}

function visibilityOf(property: ts.Symbol): string {
  const flags = ts.getDeclarationModifierFlagsFromSymbol(property);
  const hasPrivateName = (property.escapedName as string).startsWith("__#");
  if (hasPrivateName || flags & ts.ModifierFlags.Private) return "private";
  return flags & ts.ModifierFlags.Protected ? "protected" : "public";
}

function describeIndexes({ checker, number }: Handles, type: ts.Type): object[] {
  return checker.getIndexInfosOfType(type).map((info) => ({
    key: number(info.keyType),
    type: number(info.type),
    readonly: info.isReadonly,
  }));
}

export function describeSignature(handles: Handles, signature: ts.Signature): object {
  const { checker, number } = handles;
  return {
    typeParameters: signature.typeParameters?.map(number),
    parameters: signature.parameters.map((parameter) => describeParameter(handles, parameter)),
    returnType: number(signature.getReturnType()),
    documentation: documentationOf(checker, signature),
    tags: signature.getJsDocTags().map(describeTag),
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
