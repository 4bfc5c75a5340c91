// Reads what the compiler declares about its nodes: typescript.d.ts and its enums.
import ts from "typescript";
import { need } from "./need.ts";

const declarationsPath = "node_modules/typescript/lib/typescript.d.ts";
const program = ts.createProgram([declarationsPath], { strict: true, types: [] });
export const checker = program.getTypeChecker();

const declarations = need(program.getSourceFile(declarationsPath), declarationsPath);
const compilerModule = need(checker.getSymbolAtLocation(declarations), "the ts module");
const compilerExports = checker.getExportsOfModule(compilerModule);

/** The members of one of the compiler's enums, in the order of declaration. */
export function enumMembers(enumeration: object): [name: string, value: number][] {
  return Object.entries(enumeration).filter((entry): entry is [string, number] => typeof entry[1] === "number");
}

/** The position of a flag's bit in one of the compiler's enums: 3 for a flag with the value 8. */
export function flagBit(enumeration: object, name: string): number {
  const values = new Map(enumMembers(enumeration));
  return Math.log2(need(values.get(name), name));
}

/** Kind names by number. Of two names for one kind, the first declared is its own and the other a marker. */
export const kindNames = new Map<number, string>();
for (const [name, value] of enumMembers(ts.SyntaxKind)) {
  if (!kindNames.has(value)) kindNames.set(value, name);
}

export function declaredType(name: string): ts.Type | undefined {
  const symbol = compilerExports.find((candidate) => candidate.name === name);
  return symbol && checker.getDeclaredTypeOfSymbol(symbol);
}

/** The members of a union. Any other type is its own only alternative. */
export function alternatives(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The kinds that a type's `kind` property names; none where it allows every kind. */
export function declaredKinds(type: ts.Type): string[] {
  return alternatives(type).flatMap((alternative) => {
    const property = alternative.getProperty("kind");
    if (!property) return [];

    const values = alternatives(checker.getTypeOfSymbol(property));
    const allowsEveryKind = values.length > kindNames.size / 2;
    if (allowsEveryKind) return [];

    return values.filter((value) => value.isNumberLiteral()).map(({ value }) => need(kindNames.get(value), "a kind"));
  });
}

function findInterfaces(): Map<string, ts.Type> {
  const found = new Map<string, ts.Type>();
  for (const symbol of compilerExports) {
    if (!(symbol.flags & ts.SymbolFlags.Interface)) continue;

    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const isNode = type.getProperty("parent") !== undefined;
    const [kind, ...otherKinds] = declaredKinds(type);
    if (!isNode || !kind || otherKinds.length > 0) continue;

    // Refinements such as CallChain are declared after the interface that they refine, so the first one wins.
    if (!found.has(kind)) found.set(kind, type);
  }
  return found;
}

/** The interface of each kind, by the kind's name. */
export const interfaces = findInterfaces();

/**
 * The names of a kind's children, in the order in which `forEachChild` visits them. No declaration states that
 * order, so `forEachChild` is given a node that notes each property that is read.
 */
export function childNames(kind: number): string[] {
  const names = new Set<string>();
  const recorder: ProxyHandler<object> = {
    get(_, name: string): unknown {
      if (name === "kind") return kind;
      names.add(name);
      return undefined;
    },
  };
  ts.forEachChild(new Proxy({}, recorder) as ts.Node, () => undefined);

  // This is read to choose the order of a tag's children, and is no child itself.
  names.delete("isNameFirst");
  return [...names];
}
