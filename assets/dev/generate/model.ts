// The one description of every node, from which all generated files come.
import ts from "typescript";
import { categories, findCategory, includes } from "./categories.ts";
import { alternatives, checker, childNames, declaredKinds, interfaces, kindNames, need } from "./compiler.ts";
import * as corrections from "./corrections.ts";

export interface Child {
  name: string;
  /** A kind or a category. */
  type: string;
  list: boolean;
  optional: boolean;
  /** A comma may follow the last element. */
  commas: boolean;
}

export interface Scalar {
  name: string;
  shape: corrections.ScalarShape;
}

export interface Kind {
  name: string;
  value: number;
  scalars: Scalar[];
  /** In the order of `forEachChild`, after `jsDoc`. */
  children: Child[];
}

const { listed, lookUp } = corrections;

/** The name of the narrowest Go type that holds a declared type. */
function typeName(type: ts.Type, place: string): string {
  const name = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
  if (findCategory(name)) return name;
  const kinds = [...new Set(declaredKinds(type))];
  // LeftHandSideExpression and its like only state precedence, which the printer restores.
  if (kinds.length === 0 && name.endsWith("Expression")) return "Expression";
  if (kinds.length === 1) return need(kinds[0], place);
  const exact = categories.find((category) => category.kinds.length === kinds.length && includes(category, kinds));
  return need(exact, `a category for ${place} (${checker.typeToString(type)})`).name;
}

function child(kind: string, name: string): Child {
  const place = `${kind}.${name}`;
  const property = interfaces.get(kind)?.getProperty(name);
  const declared = property && checker.getTypeOfSymbol(property);
  const declaredOptional = !declared || alternatives(declared).some((part) => part.flags & ts.TypeFlags.Undefined);
  let type = lookUp(corrections.childTypes, kind, name);
  if (!type) {
    const present = need(declared, `the type of ${place}`).getNonNullableType();
    const element = present.getNumberIndexType();
    type = element ? `${typeName(element, place)}[]` : typeName(present, place);
  }
  return {
    name,
    type: type.replace("[]", ""),
    list: type.endsWith("[]"),
    optional: (declaredOptional || corrections.alsoOptional.has(place)) && !corrections.alwaysPresent.has(place),
    commas: listed(corrections.commaLists, kind, name) && !corrections.notCommaLists.has(place),
  };
}

function scalars(kind: string, children: string[]): Scalar[] {
  const found: Scalar[] = [];
  for (const property of interfaces.get(kind)?.getProperties() ?? []) {
    const { name } = property;
    if (kind === "SourceFile" || listed(corrections.omitted, kind, name)) continue;
    const { flags } = checker.getTypeOfSymbol(property).getNonNullableType();
    if (flags & ts.TypeFlags.String) found.push({ name, shape: "text" });
    else if (flags & ts.TypeFlags.Boolean) found.push({ name, shape: "bool" });
    else if (/^(operator|token|keywordToken|phaseModifier)$/.test(name)) found.push({ name, shape: "kind" });
  }
  if (children.includes("comment")) found.push({ name: "commentText", shape: "text" });
  for (const [name, shape] of Object.entries(corrections.extraScalars[kind] ?? {})) found.push({ name, shape });
  // Go structs are smallest with their wide fields first.
  const rank = (scalar: Scalar): number =>
    scalar.name === "text" ? -1 : ["text", "tokenFlags", "kind", "bool"].indexOf(scalar.shape);
  return found.sort((a, b) => rank(a) - rank(b));
}

function takesDocs(kind: string): boolean {
  const holders = ["Statement", "ClassElement", "TypeElement", "ObjectLiteralElementLike"];
  if (kind === "MissingDeclaration") return false;
  return corrections.documented.has(kind) || holders.some((name) => findCategory(name)?.kinds.includes(kind));
}

function describe(value: number, name: string): Kind {
  const names = childNames(value).filter((property) => !listed(corrections.omitted, name, property));
  if (takesDocs(name)) names.unshift("jsDoc");
  return { name, value, scalars: scalars(name, names), children: names.map((property) => child(name, property)) };
}

/** Every kind that a node or a token can have. */
export const kinds: Kind[] = [...kindNames]
  .filter(([, name]) => !corrections.neverParsed.has(name))
  .map(([value, name]) => describe(value, name));

/** The kinds that can stand in a field. */
export function kindsOf(type: string): string[] {
  return findCategory(type)?.kinds ?? [type];
}

const inTrees = new Set([
  "SourceFile",
  ...kinds.flatMap((kind) => kind.children.flatMap((field) => kindsOf(field.type))),
]);

/** The kinds that occur in trees. The others are only ever tokens, such as OpenBraceToken. */
export const nodes: Kind[] = kinds.filter((kind) => inTrees.has(kind.name));

export function goName(name: string): string {
  return name.startsWith("jsDoc") ? `JSDoc${name.slice(5)}` : name.charAt(0).toUpperCase() + name.slice(1);
}

/** The fields that are sent as bits of one number: optional children, then booleans. */
export function maskBits(kind: Kind): Map<string, number> {
  const fields = [
    ...kind.children.filter((field) => field.optional),
    ...kind.scalars.filter((field) => field.shape === "bool"),
  ];
  return new Map(fields.map((field, index) => [field.name, 1 << index]));
}
