// Gives types and symbols the numbers by which Go refers to them.
//
// A session has one TypeTable, and one Handles for each of its checkers. A type means nothing to another checker,
// yet Go may compare types of two projects. So each type remembers the question that first gave it, and its index
// among that question's types. Another checker adopts it by answering the same question, and taking its own type
// at that index.
import * as ts from "typescript";
import type { Opened } from "../project/programs.ts";
import { Refusal } from "../project/system.ts";
import { describeSymbol, describeType } from "./describe.ts";
import { throughAliases } from "./symbols.ts";

/** A type, with the handles of the checker that it belongs to. */
interface Numbered {
  handles: Handles;
  type: ts.Type;
  /** The question that first gave it. */
  asked: Asked | undefined;
  /** Which of that question's types it was. */
  index: number;
}

/** A question that any program can be asked, and the types that it has given in one. */
interface Asked {
  question: (handles: Handles) => unknown;
  types: (ts.Type | undefined)[];
}

/** A symbol, with the numbers of its types. */
interface NumberedSymbol {
  handles: Handles;
  symbol: ts.Symbol;
  type: number;
  declaredType: number;
}

/** The numbers start at 1. */
const none = 0;

/** The types or the symbols of all a session's checkers, by their numbers. */
class Table<Entry extends { handles: Handles }> {
  readonly #describe: (entry: Entry) => object;
  readonly #entries: (Entry | undefined)[] = [];
  readonly #owners = new Set<Handles>();
  /** How many entries Go has heard of. */
  #sent = 0;

  constructor(describe: (entry: Entry) => object) {
    this.#describe = describe;
  }

  /** Returns the new entry's number. */
  add(entry: Entry): number {
    this.#owners.add(entry.handles);
    this.#entries.push(entry);
    return this.#entries.length;
  }

  get(number: number): Entry {
    const entry = this.#entries[number - 1];
    if (!entry) throw new Refusal("the type or symbol is from a project that has been closed since; get it again");
    return entry;
  }

  /** Lets go of the entries of all other checkers. */
  keepOnly(open: (Handles | undefined)[]): void {
    for (const owner of this.#owners) {
      if (!open.includes(owner)) this.#drop(owner);
    }
  }

  #drop(owner: Handles): void {
    this.#owners.delete(owner);
    for (let i = 0; i < this.#sent; i++) {
      if (this.#entries[i]?.handles === owner) this.#entries[i] = undefined;
    }
  }

  /** Describes the entries that got their numbers since the last time. Each is described only once. */
  news(): object[] {
    const unsent = this.#entries.slice(this.#sent) as Entry[];
    const described = unsent.map(this.#describe);
    this.#sent = this.#entries.length;
    return described;
  }
}

export class TypeTable extends Table<Numbered> {
  constructor() {
    super(({ handles, type }) => describeType(handles, type));
  }
}

export class SymbolTable extends Table<NumberedSymbol> {
  constructor() {
    super(({ handles, symbol, type, declaredType }) => ({ ...describeSymbol(handles, symbol), type, declaredType }));
  }
}

/** The numbers of one checker's types and symbols. */
export class Handles {
  readonly opened: Opened;
  readonly checker: ts.TypeChecker;
  /** The paths in the texts of types are relative to this. */
  readonly folder: string;
  readonly #table: TypeTable;
  readonly #symbols: SymbolTable;
  readonly #numbers = new Map<ts.Type, number>();
  readonly #symbolNumbers = new Map<ts.Symbol, number>();
  /** The question that is being answered. */
  #asked: Asked | undefined;

  constructor(table: TypeTable, symbols: SymbolTable, opened: Opened, folder: string) {
    this.opened = opened;
    this.checker = opened.checker;
    this.folder = folder;
    this.#table = table;
    this.#symbols = symbols;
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

  /** Returns a type's number, and counts the type among those of the current question. */
  number = (type: ts.Type | undefined): number => {
    const asked = this.#asked;
    const index = asked?.types.length ?? 0;
    asked?.types.push(type);
    if (!type) return none;

    const regular = regularType(type);
    let number = this.#numbers.get(regular);
    if (number === undefined) {
      number = this.#table.add({ handles: this, type: regular, asked, index });
      this.#numbers.set(regular, number);
    }
    return number;
  };

  /** Returns the number of a symbol, or for an import, of what it stands for. Its types count as for number. */
  numberOfSymbol(alias: ts.Symbol | undefined): number {
    if (!alias) return none;
    const { checker } = this;
    const symbol = throughAliases(checker, alias);

    const isValue = symbol.flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Alias);
    const isType = symbol.flags & ts.SymbolFlags.Type;
    const type = this.number(isValue ? checker.getTypeOfSymbol(symbol) : undefined);
    const declaredType = this.number(isType ? checker.getDeclaredTypeOfSymbol(symbol) : undefined);

    let number = this.#symbolNumbers.get(symbol);
    if (number === undefined) {
      number = this.#symbols.add({ handles: this, symbol, type, declaredType });
      this.#symbolNumbers.set(symbol, number);
    }
    return number;
  }
}

/** A literal has a second, "fresh" type where it is written down. */
function regularType(type: ts.Type): ts.Type {
  if (!(type.flags & ts.TypeFlags.Freshable)) return type;
  return (type as ts.FreshableType).regularType ?? type;
}
