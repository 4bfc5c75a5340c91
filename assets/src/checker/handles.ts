// Describes types and symbols for Go, which refers to a type by its number here.
import * as ts from "typescript";

export interface Location {
  file: string;
  start: number;
  end: number;
}

export function locate(node: ts.Node): Location {
  const file = node.getSourceFile();
  return { file: file.fileName, start: node.getStart(file), end: node.end };
}

export function nameOrSelf(declaration: ts.Declaration): ts.Node {
  return ts.getNameOfDeclaration(declaration) ?? declaration;
}

/** A file that a type's text mentions, as an import in the project's folder would name it. */
export function withoutAbsolutePaths(text: string, folder: string): string {
  return text.replace(/import\("(\/[^"]*)"/g, (_, path: string) => {
    const relative = ts.getRelativePathFromDirectory(folder, path, false);
    const inPackage = /.*node_modules\/(.*)/.exec(relative)?.[1];
    return `import("${inPackage ?? (relative.startsWith("../") ? relative : `./${relative}`)}"`;
  });
}

const format = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.AllowUniqueESSymbolType | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** The first that applies is a type's kind. */
const typeKinds: [ts.TypeFlags, string][] = [
  [ts.TypeFlags.Any, "any"], [ts.TypeFlags.Unknown, "unknown"], [ts.TypeFlags.Never, "never"], [ts.TypeFlags.Void, "void"],
  [ts.TypeFlags.Undefined, "undefined"], [ts.TypeFlags.Null, "null"], [ts.TypeFlags.Literal, "literal"], [ts.TypeFlags.Boolean, "boolean"],
  [ts.TypeFlags.String, "string"], [ts.TypeFlags.Number, "number"], [ts.TypeFlags.BigInt, "bigint"], [ts.TypeFlags.ESSymbolLike, "symbol"],
  [ts.TypeFlags.EnumLike, "enum"], [ts.TypeFlags.Union, "union"], [ts.TypeFlags.Intersection, "intersection"],
  [ts.TypeFlags.TypeParameter, "parameter"], [ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive, "object"],
];

const symbolKinds: [ts.SymbolFlags, string][] = [
  [ts.SymbolFlags.Class, "class"], [ts.SymbolFlags.Function, "function"], [ts.SymbolFlags.Enum, "enum"], [ts.SymbolFlags.Variable, "variable"],
  [ts.SymbolFlags.Method, "method"], [ts.SymbolFlags.Property | ts.SymbolFlags.Accessor, "property"], [ts.SymbolFlags.EnumMember, "member"],
  [ts.SymbolFlags.Interface, "interface"], [ts.SymbolFlags.TypeAlias, "type"], [ts.SymbolFlags.TypeParameter, "type parameter"],
  [ts.SymbolFlags.Module, "namespace"], [ts.SymbolFlags.Alias, "import"],
];

export function symbolKind({ flags, valueDeclaration }: ts.Symbol): string {
  if (valueDeclaration && ts.isSourceFile(valueDeclaration)) return "module";
  const isParameter = flags & ts.SymbolFlags.Variable && valueDeclaration && ts.isParameter(rootDeclaration(valueDeclaration));
  return isParameter ? "parameter" : (symbolKinds.find(([mask]) => flags & mask)?.[1] ?? "other");
}

function rootDeclaration(node: ts.Node): ts.Node {
  return ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
}

/** The compiler throws when asked for the type of a file, or of import type { A }, which has none. */
export function typeAt(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  const module = ts.isSourceFile(node) && checker.getSymbolAtLocation(node);
  if (module) return checker.getTypeOfSymbol(module);
  const hasNone = ts.isSourceFile(node) || (ts.isImportClause(node) && !node.name);
  return checker.getTypeAtLocation(hasNone ? node.getSourceFile().endOfFileToken : node);
}

/** What an import or a re-export stands for, or the symbol itself if that is not found. */
export function throughAliases(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker.isUnknownSymbol(target) ? symbol : checker.getExportSymbolOfSymbol(target);
}

export function symbolAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const name = ts.isCallLikeExpression(node) || ts.isSourceFile(node) ? undefined : ts.getNameOfDeclaration(node as ts.Declaration);
  if (ts.isIdentifier(node) && ts.isShorthandPropertyAssignment(node.parent)) return checker.getShorthandAssignmentValueSymbol(node.parent);
  return checker.getSymbolAtLocation(ts.isTypeReferenceNode(node) ? node.typeName : node) ?? (name && checker.getSymbolAtLocation(name));
}

export class Handles {
  readonly #checker: ts.TypeChecker;
  readonly #folder: string;
  readonly #types: ts.Type[] = [];
  readonly #numbers = new Map<ts.Type, number>();
  #sent = 0;

  constructor(checker: ts.TypeChecker, folder: string) {
    this.#checker = checker;
    this.#folder = folder;
  }

  /** Numbers start at 1, and 0 is no type. */
  number = (type: ts.Type | undefined): number => {
    if (!type) return 0;
    // A literal has a second, "fresh" type where it is written down.
    const regular = (type.flags & ts.TypeFlags.Freshable && (type as ts.FreshableType).regularType) || type;
    let number = this.#numbers.get(regular);
    if (number === undefined) this.#numbers.set(regular, (number = this.#types.push(regular)));
    return number;
  };

  type(number: number): ts.Type {
    return this.#types[number - 1] as ts.Type;
  }

  /** Describes the types that got their numbers since the last time. Each is described only once. */
  news(): object[] {
    const news = this.#types.slice(this.#sent).map((type) => ({ text: this.#text(type), kind: this.#kind(type), ...this.#value(type) }));
    this.#sent = this.#types.length;
    return news;
  }

  #text(type: ts.Type): string {
    return withoutAbsolutePaths(this.#checker.typeToString(type, undefined, format, undefined, 2 ** 29), this.#folder);
  }

  #kind(type: ts.Type): string {
    if (this.#checker.isArrayType(type)) return "array";
    if (this.#checker.isTupleType(type)) return "tuple";
    return typeKinds.find(([mask]) => type.flags & mask)?.[1] ?? "other";
  }

  #value(type: ts.Type): object {
    if (type.isStringLiteral()) return { string: type.value };
    if (type.isNumberLiteral()) return { number: String(type.value) };
    return {};
  }

  symbol(alias: ts.Symbol): object {
    const checker = this.#checker;
    const symbol = throughAliases(checker, alias);
    const kind = symbolKind(symbol);
    return {
      name: kind === "module" ? withoutAbsolutePaths(`import(${symbol.name})`, this.#folder).slice(7, -1) : ts.symbolName(symbol),
      kind,
      declarations: symbol.declarations?.map((declaration) => locate(nameOrSelf(declaration))),
      documentation: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags: symbol.getJsDocTags(checker).map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
      type: this.number(symbol.flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Alias) ? checker.getTypeOfSymbol(symbol) : undefined),
      declaredType: this.number(symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined),
    };
  }
}
