// The one description of every node, from which all generated files come. It is what the compiler declares
// (compiler.ts), corrected to what its parser really builds (corrections.ts).
import ts from "typescript";
import { categories, findCategory, includesAll } from "./categories.ts";
import { alternatives, checker, childNames, declaredKinds, interfaces, kindNames } from "./compiler.ts";
import * as corrections from "./corrections.ts";
import { need } from "./need.ts";

/** A field that holds a node, or a list of nodes. */
export interface Child {
  name: string;
  /** A kind or a category. */
  type: string;
  list: boolean;
  optional: boolean;
  /** A comma may follow the last element. */
  trailingComma: boolean;
}

/** A field that holds a value, such as a text or an operator. */
export interface Scalar {
  name: string;
  shape: corrections.ScalarShape;
}

export interface Kind {
  name: string;
  /** Its number in ts.SyntaxKind. */
  value: number;
  scalars: Scalar[];
  /** In the order of `forEachChild`, after `jsDoc`. */
  children: Child[];
}

const { isListed, lookUp } = corrections;

/** The name of the narrowest Go type that holds a declared type. The place, "Kind.property", is for errors. */
function narrowestType(type: ts.Type, place: string): string {
  const name = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
  if (findCategory(name)) return name;

  const possible = [...new Set(declaredKinds(type))];
  // LeftHandSideExpression and its like declare no kinds. They only state precedence, which the printer restores.
  if (possible.length === 0 && name.endsWith("Expression")) return "Expression";
  if (possible.length === 1) return need(possible[0], place);

  const exact = categories.find(
    (category) => category.kinds.length === possible.length && includesAll(category, possible),
  );
  return need(exact, `a category for ${place} (${checker.typeToString(type)})`).name;
}

/** The type of a child as corrections.ts spells it: "Expression", or "Expression[]" for a list. */
function declaredChildType(declared: ts.Type | undefined, place: string): string {
  const type = need(declared, `the type of ${place}`).getNonNullableType();
  const element = type.getNumberIndexType();
  if (element) return `${narrowestType(element, place)}[]`;
  return narrowestType(type, place);
}

function isOptional(declared: ts.Type | undefined, place: string): boolean {
  if (corrections.alwaysPresent.has(place)) return false;
  if (corrections.alsoOptional.has(place)) return true;
  if (!declared) return true;
  return alternatives(declared).some((alternative) => alternative.flags & ts.TypeFlags.Undefined);
}

function describeChild(kind: string, name: string): Child {
  const place = `${kind}.${name}`;
  const property = interfaces.get(kind)?.getProperty(name);
  const declared = property && checker.getTypeOfSymbol(property);
  const type = lookUp(corrections.childTypes, kind, name) ?? declaredChildType(declared, place);
  return {
    name,
    type: type.replace("[]", ""),
    list: type.endsWith("[]"),
    optional: isOptional(declared, place),
    trailingComma: isListed(corrections.commaLists, kind, name) && !corrections.notCommaLists.has(place),
  };
}

/** The properties whose value is the kind of a token. */
const kindValued = new Set(["operator", "token", "keywordToken", "phaseModifier"]);

/** The shape of a declared property, or undefined if it is no scalar. */
function scalarShape(property: ts.Symbol): corrections.ScalarShape | undefined {
  const { flags } = checker.getTypeOfSymbol(property).getNonNullableType();
  if (flags & ts.TypeFlags.String) return "text";
  if (flags & ts.TypeFlags.Boolean) return "bool";
  if (kindValued.has(property.name)) return "kind";
  return undefined;
}

function declaredScalars(kind: string): Scalar[] {
  // What a file holds beside its children is declared by hand in pkg/ast.
  if (kind === "SourceFile") return [];

  const scalars: Scalar[] = [];
  for (const property of interfaces.get(kind)?.getProperties() ?? []) {
    if (isListed(corrections.omitted, kind, property.name)) continue;

    const shape = scalarShape(property);
    if (shape) scalars.push({ name: property.name, shape });
  }
  return scalars;
}

/** Go structs are smallest with their wide fields first. */
const widestFirst: corrections.ScalarShape[] = ["text", "tokenFlags", "kind", "bool"];

/** Orders the scalars of a struct. The one that is called text comes before all others. */
function rank(scalar: Scalar): number {
  return scalar.name === "text" ? -1 : widestFirst.indexOf(scalar.shape);
}

function describeScalars(kind: string, children: string[]): Scalar[] {
  const scalars = declaredScalars(kind);
  // Beside the parts of a doc comment, Go gets its whole prose as one text.
  if (children.includes("comment")) scalars.push({ name: "commentText", shape: "text" });
  for (const [name, shape] of Object.entries(corrections.extraScalars[kind] ?? {})) {
    scalars.push({ name, shape });
  }
  return scalars.sort((a, b) => rank(a) - rank(b));
}

const documentedCategories = ["Statement", "ClassElement", "TypeElement", "ObjectLiteralElementLike"];

function takesDocComments(kind: string): boolean {
  // This one counts as a statement, and is only what error recovery makes of modifiers without a declaration.
  if (kind === "MissingDeclaration") return false;
  if (corrections.documented.has(kind)) return true;
  return documentedCategories.some((category) => kindsOf(category).includes(kind));
}

function describeKind(value: number, name: string): Kind {
  const children = childNames(value).filter((child) => !isListed(corrections.omitted, name, child));
  if (takesDocComments(name)) children.unshift("jsDoc");
  return {
    name,
    value,
    scalars: describeScalars(name, children),
    children: children.map((child) => describeChild(name, child)),
  };
}

/** The kinds that can stand in a field of some type. */
function kindsOf(type: string): string[] {
  return findCategory(type)?.kinds ?? [type];
}

/** Every kind that a node or a token can have. */
export const kinds: Kind[] = [...kindNames]
  .filter(([, name]) => !corrections.neverParsed.has(name))
  .map(([value, name]) => describeKind(value, name));

const childKinds = new Set(kinds.flatMap((kind) => kind.children).flatMap((child) => kindsOf(child.type)));

/** The kinds that occur in trees. The others are only ever tokens, such as OpenBraceToken. */
export const nodes: Kind[] = kinds.filter((kind) => kind.name === "SourceFile" || childKinds.has(kind.name));
