// Describes types and symbols for Go, which refers to a type by its number here.
import * as ts from "typescript";
import type { Opened } from "../project/programs.ts";
import { Refusal } from "../project/system.ts";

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

const format =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.AllowUniqueESSymbolType |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** The compiler stops after about this many characters, since a type can double with each line. Its text then ends as project.TooLong in Go. */
const longestText = 1_000_000;
const tooLong = " /* too long to print */";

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

const symbolKinds: [ts.SymbolFlags, string][] = [
  [ts.SymbolFlags.Class, "class"],
  [ts.SymbolFlags.Function, "function"],
  [ts.SymbolFlags.Enum, "enum"],
  [ts.SymbolFlags.Variable, "variable"],
  [ts.SymbolFlags.Method, "method"],
  [ts.SymbolFlags.Property | ts.SymbolFlags.Accessor, "property"],
  [ts.SymbolFlags.EnumMember, "member"],
  [ts.SymbolFlags.Interface, "interface"],
  [ts.SymbolFlags.TypeAlias, "type"],
  [ts.SymbolFlags.TypeParameter, "type parameter"],
  [ts.SymbolFlags.Module, "namespace"],
  [ts.SymbolFlags.Alias, "import"],
];

export function symbolKind({ flags, valueDeclaration }: ts.Symbol): string {
  if (valueDeclaration && ts.isSourceFile(valueDeclaration)) return "module";
  const isParameter =
    flags & ts.SymbolFlags.Variable && valueDeclaration && ts.isParameter(rootDeclaration(valueDeclaration));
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
  const name =
    ts.isCallLikeExpression(node) || ts.isSourceFile(node)
      ? undefined
      : ts.getNameOfDeclaration(node as ts.Declaration);
  if (ts.isIdentifier(node) && ts.isShorthandPropertyAssignment(node.parent))
    return checker.getShorthandAssignmentValueSymbol(node.parent);
  if (!name && isDefaultExport(node)) return node.symbol;
  return (
    checker.getSymbolAtLocation(ts.isTypeReferenceNode(node) ? node.typeName : node) ??
    (name && checker.getSymbolAtLocation(name))
  );
}

/** Whether a node is "export default ..." or "export = ...". */
export function isDefaultExport(node: ts.Node): boolean {
  return (
    ts.isExportAssignment(node) || (node.symbol?.escapedName === ts.InternalSymbolName.Default && ts.isStatement(node))
  );
}

/** The name that users know a symbol by. The compiler's own for what has none, such as __type, is "". */
export function nameOf(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  // A user's name that starts with two underscores is stored with three.
  const stored = symbol.escapedName as string;
  const declaration = symbol.valueDeclaration;
  const pattern =
    declaration && ts.isParameter(declaration) ? (declaration.name as ts.BindingName | undefined) : undefined;
  if (pattern && !ts.isIdentifier(pattern)) return pattern.getText();
  if (stored.startsWith("__@") || stored === "__computed") return checker.symbolToString(symbol);
  if (stored === "__global") return "global";
  if (stored === "__constructor") return "constructor";
  const name = ts.symbolName(symbol);
  return /^__[a-z]/.test(stored) && name === stored ? "" : name;
}

/** A type, with the handles of the checker that it belongs to. */
export interface Numbered {
  handles: Handles;
  type: ts.Type;
  /** The question that first gave it, and which of that one's types it was. */
  asked: Asked | undefined;
  index: number;
}

/** A question that any program can be asked, and the types that it has given in one. */
interface Asked {
  question: (handles: Handles) => unknown;
  types: (ts.Type | undefined)[];
}

/** The types of all a session's checkers, by their numbers. Those start at 1, and 0 is no type. */
export class TypeTable {
  readonly #entries: (Numbered | undefined)[] = [];
  readonly #owners = new Set<Handles>();
  #sent = 0;

  add(entry: Numbered): number {
    this.#owners.add(entry.handles);
    return this.#entries.push(entry);
  }

  get(number: number): Numbered {
    const entry = this.#entries[number - 1];
    if (!entry) throw new Refusal("the type is from a project that has been closed since; get it again");
    return entry;
  }

  /** Lets go of the types of all other checkers. */
  keepOnly(open: (Handles | undefined)[]): void {
    for (const owner of this.#owners) {
      if (open.includes(owner)) continue;
      this.#owners.delete(owner);
      for (let i = 0; i < this.#sent; i++) if (this.#entries[i]?.handles === owner) this.#entries[i] = undefined;
    }
  }

  /** Describes the types that got their numbers since the last time. Each is described only once. */
  news(): object[] {
    const news = (this.#entries.slice(this.#sent) as Numbered[]).map(({ handles, type }) => handles.describe(type));
    this.#sent = this.#entries.length;
    return news;
  }
}

export class Handles {
  readonly opened: Opened;
  readonly checker: ts.TypeChecker;
  #asked: Asked | undefined;
  readonly #table: TypeTable;
  readonly #folder: string;
  readonly #numbers = new Map<ts.Type, number>();

  constructor(table: TypeTable, opened: Opened, folder: string) {
    this.#table = table;
    this.opened = opened;
    this.checker = opened.checker;
    this.#folder = folder;
  }

  /** Asks a question, and remembers it with the types that it numbers. */
  ask<T>(question: (handles: Handles) => T, types: Asked["types"] = []): T {
    const outer = this.#asked;
    this.#asked = { question, types };
    try {
      return question(this);
    } finally {
      this.#asked = outer;
    }
  }

  /** A type as this checker has it. One from another project is found by asking here what was asked there. */
  adopt({ handles, type, asked, index }: Numbered): ts.Type | undefined {
    if (handles === this) return type;
    if (!asked) return undefined;
    const types: Asked["types"] = [];
    this.ask(asked.question, types);
    return types.length === asked.types.length ? types[index] : undefined;
  }

  number = (type: ts.Type | undefined): number => {
    const asked = this.#asked;
    const index = asked ? asked.types.push(type) - 1 : 0;
    if (!type) return 0;
    // A literal has a second, "fresh" type where it is written down.
    const regular = (type.flags & ts.TypeFlags.Freshable && (type as ts.FreshableType).regularType) || type;
    const number = this.#numbers.get(regular) ?? this.#table.add({ handles: this, type: regular, asked, index });
    this.#numbers.set(regular, number);
    return number;
  };

  describe(type: ts.Type): object {
    return { text: this.#text(type), kind: this.#kind(type), ...this.#value(type) };
  }

  #text(type: ts.Type): string {
    const writer = ts.createTextWriter("");
    const outcome = { truncated: false };
    const whole = this.checker.writeType(type, undefined, format, writer, undefined, undefined, outcome);
    const isCut = outcome.truncated || whole.length > longestText;
    return withoutAbsolutePaths(isCut ? this.checker.typeToString(type) + tooLong : whole, this.#folder);
  }

  #kind(type: ts.Type): string {
    if (this.checker.isArrayType(type)) return "array";
    if (this.checker.isTupleType(type)) return "tuple";
    return typeKinds.find(([mask]) => type.flags & mask)?.[1] ?? "other";
  }

  #value(type: ts.Type): object {
    if (type.isStringLiteral()) return { string: type.value };
    if (type.isNumberLiteral()) return { number: String(type.value) };
    return {};
  }

  symbol(alias: ts.Symbol): object {
    const { checker } = this;
    const symbol = throughAliases(checker, alias);
    const kind = symbolKind(symbol);
    return {
      name:
        kind === "module"
          ? withoutAbsolutePaths(`import(${symbol.name})`, this.#folder).slice(7, -1)
          : nameOf(checker, symbol),
      kind,
      declarations: symbol.declarations?.map((declaration) => locate(nameOrSelf(declaration))),
      documentation: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags: symbol.getJsDocTags(checker).map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
      type: this.number(
        symbol.flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Alias) ? checker.getTypeOfSymbol(symbol) : undefined,
      ),
      declaredType: this.number(
        symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined,
      ),
    };
  }
}
