// Describes types and symbols for Go.
import * as ts from "typescript";
import { isLib } from "../project/libs.ts";
import { describeConstant, valueOfLiteral } from "./constants.ts";
import type { Handles } from "./handles.ts";
import { nameOf, nameOrSelf, symbolKind } from "./symbols.ts";

/** The start of import("/home/me/a") in a type's text, with the path. */
const absoluteImport = /import\("(\/[^"]*)"/g;

/** Rewrites each file that a type's text mentions as an import in the project's folder would name it. */
export function withoutAbsolutePaths(text: string, folder: string): string {
  return text.replace(absoluteImport, (_, path: string) => `import("${specifierOf(path, folder)}"`);
}

/** What follows the last node_modules in a path. */
const pathInPackages = /.*node_modules\/(.*)/;

function specifierOf(path: string, folder: string): string {
  const relative = ts.getRelativePathFromDirectory(folder, path, false);
  const inPackages = pathInPackages.exec(relative)?.[1];
  if (inPackages !== undefined) return inPackages;
  return relative.startsWith("../") ? relative : `./${relative}`;
}

export function describeType(handles: Handles, type: ts.Type): object {
  const { checker } = handles;
  const value = describeConstant(valueOfLiteral(checker, type));
  return { text: typeText(handles, type), kind: typeKind(checker, type), value };
}

const typeFormat =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.AllowUniqueESSymbolType |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** The compiler stops after about this many characters, since a type can double with each line. */
const longestText = 1_000_000;

/** The end of a text that is cut short: project.TooLong in Go. */
const tooLong = " /* too long to print */";

function typeText({ checker, folder }: Handles, type: ts.Type): string {
  const writer = ts.createTextWriter("");
  const outcome = { truncated: false };
  let text = checker.writeType(type, undefined, typeFormat, writer, undefined, undefined, outcome);
  if (outcome.truncated || text.length > longestText) text = checker.typeToString(type) + tooLong;
  return withoutAbsolutePaths(text, folder);
}

/** The first that applies is a type's kind. */
const typeKinds: [ts.TypeFlags, string][] = [
  [ts.TypeFlags.Any, "any"],
  [ts.TypeFlags.Unknown, "unknown"],
  [ts.TypeFlags.Never, "never"],
  [ts.TypeFlags.Void, "void"],
  [ts.TypeFlags.Undefined, "undefined"],
  [ts.TypeFlags.Null, "null"],
  [ts.TypeFlags.Literal, "literal"],
  [ts.TypeFlags.Boolean, "boolean"],
  [ts.TypeFlags.String, "string"],
  [ts.TypeFlags.Number, "number"],
  [ts.TypeFlags.BigInt, "bigint"],
  [ts.TypeFlags.ESSymbolLike, "symbol"],
  [ts.TypeFlags.EnumLike, "enum"],
  [ts.TypeFlags.Union, "union"],
  [ts.TypeFlags.Intersection, "intersection"],
  [ts.TypeFlags.TypeParameter, "parameter"],
  [ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive, "object"],
];

function typeKind(checker: ts.TypeChecker, type: ts.Type): string {
  if (checker.isArrayType(type)) return "array";
  if (checker.isTupleType(type)) return "tuple";
  // The checker finds only when asked that the members of an intersection contradict each other.
  if (type.isIntersection() && checker.isTypeAssignableTo(type, checker.getNeverType())) return "never";
  for (const [mask, kind] of typeKinds) {
    if (type.flags & mask) return kind;
  }
  return "other";
}

/** The symbol must be no import that can be resolved. */
export function describeSymbol({ checker, folder }: Handles, symbol: ts.Symbol): object {
  const kind = symbolKind(symbol);
  return {
    name: kind === "module" ? moduleName(symbol, folder) : nameOf(checker, symbol),
    kind,
    declarations: symbol.declarations?.map(locate),
    documentation: documentationOf(checker, symbol),
    tags: symbol.getJsDocTags(checker).map(describeTag),
    builtIn: symbol.declarations?.some((declaration) => isLib(declaration.getSourceFile().fileName)),
  };
}

/** The compiler names a module by its absolute path, in quotes. */
function moduleName(symbol: ts.Symbol, folder: string): string {
  const asImport = withoutAbsolutePaths(`import(${symbol.name})`, folder);
  return asImport.slice("import(".length, -")".length);
}

/** The place of a declaration's name. */
function locate(declaration: ts.Declaration): object {
  const node = nameOrSelf(declaration);
  const file = node.getSourceFile();
  return { file: file.fileName, start: node.getStart(file), end: node.end };
}

export function documentationOf(checker: ts.TypeChecker, documented: ts.Symbol | ts.Signature): string {
  return ts.displayPartsToString(documented.getDocumentationComment(checker));
}

export function describeTag({ name, text }: ts.JSDocTagInfo): object {
  return { name, text: ts.displayPartsToString(text) };
}
