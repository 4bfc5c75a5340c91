// Names a type in such a way that two checkers give the same name only to types that behave alike in every respect.
// That works for the types that are declared somewhere, and those made of them. An object literal has no identity.
import * as ts from "typescript";
import type { FunctionWithBody } from "./outline.ts";

/** Real return types have far fewer parts. It also ends the walk through one that contains itself. */
const mostParts = 200;

export function returnIdentity(checker: ts.TypeChecker, declaration: FunctionWithBody): string | undefined {
  const signature = checker.getSignatureFromDeclaration(declaration);
  if (!signature) return undefined;
  const returnType = signature.getReturnType();
  if (checker.getTypePredicateOfSignature(signature)) return undefined;

  const parts = [returnType];
  const names: string[] = [];
  // The loop also comes to the parts that it adds.
  for (const part of parts) {
    const identity = identityOf(checker, part, declaration);
    if (!identity || parts.length > mostParts) return undefined;
    names.push(`${identity.name} ${identity.parts.length}`);
    parts.push(...identity.parts);
  }
  return JSON.stringify(names);
}

interface Identity {
  name: string;
  parts: readonly ts.Type[];
}

function identityOf(checker: ts.TypeChecker, type: ts.Type, owner: FunctionWithBody): Identity | undefined {
  const declared = (
    symbol: ts.Symbol | undefined,
    more: string,
    parts: readonly ts.Type[] = [],
  ): Identity | undefined => {
    const place = placeOf(symbol, owner);
    return place === undefined ? undefined : { name: `${place} ${more}`, parts };
  };

  // A literal that is "fresh" widens where it is assigned.
  const isFresh = (type as Partial<ts.FreshableType>).freshType === type;
  const sort = `${type.flags} ${isFresh}`;
  if (type.aliasSymbol) return declared(type.aliasSymbol, sort, type.aliasTypeArguments);
  if (type.intrinsicName) return { name: `${type.intrinsicName} ${sort}`, parts: [] };
  if (type.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.TypeParameter)) return declared(type.symbol, sort);
  if (type.isLiteral()) return { name: `${JSON.stringify(type.value)} ${sort}`, parts: [] };
  if (type.isUnion()) return { name: sort, parts: type.origin ? [type.origin, ...type.types] : type.types };

  const { target } = type as Partial<ts.TypeReference>;
  if (!(type.flags & ts.TypeFlags.Object) || !(target ?? type).isClassOrInterface()) return undefined;
  const isArrayLiteral = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.ArrayLiteral) !== 0;
  return declared(
    type.symbol,
    `${sort} ${isArrayLiteral}`,
    target && checker.getTypeArguments(type as ts.TypeReference),
  );
}

/** Says where a symbol is declared, in a way that an edit of bodies does not change. One inside a body has no place. */
function placeOf(symbol: ts.Symbol | undefined, owner: FunctionWithBody): string | undefined {
  const declaration = symbol?.declarations?.[0];
  if (!declaration) return undefined;
  const file = declaration.getSourceFile();
  if (file !== owner.getSourceFile()) return `${file.fileName} ${declaration.pos} ${symbol.name}`;

  const { parent } = declaration;
  if (ts.isEnumMember(declaration))
    return parent.parent === file ? `${declaration.parent.name.text}.${symbol.name}` : undefined;
  if (parent === owner) return `function ${symbol.name}`;
  if (parent === owner.parent && ts.isClassDeclaration(parent)) return `class ${symbol.name}`;
  return parent === file ? `file ${symbol.name}` : undefined;
}
