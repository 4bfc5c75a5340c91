// Reads what the compiler declares about its nodes: typescript.d.ts and its enums.
import ts from "typescript";

const declarationsPath = "node_modules/typescript/lib/typescript.d.ts";
const program = ts.createProgram([declarationsPath], { strict: true, types: [] });
export const checker = program.getTypeChecker();

export function need<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`${what} is missing`);
  return value;
}

const declarations = need(program.getSourceFile(declarationsPath), declarationsPath);
const exported = checker.getExportsOfModule(need(checker.getSymbolAtLocation(declarations), "the ts module"));

/** The members of one of the compiler's enums, in the order of declaration. */
export function members(enumeration: object): [name: string, value: number][] {
  return Object.entries(enumeration).filter((entry): entry is [string, number] => typeof entry[1] === "number");
}

/** Kind names by number. Of two names for one kind, the first declared is its own and the other a marker. */
export const kindNames = new Map<number, string>();
for (const [name, value] of members(ts.SyntaxKind)) {
  if (!kindNames.has(value)) kindNames.set(value, name);
}

export function declaredType(name: string): ts.Type | undefined {
  const symbol = exported.find((candidate) => candidate.name === name);
  return symbol && checker.getDeclaredTypeOfSymbol(symbol);
}

export function alternatives(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The kinds that a type's `kind` property names; none where it allows every kind. */
export function declaredKinds(type: ts.Type): string[] {
  return alternatives(type).flatMap((part) => {
    const property = part.getProperty("kind");
    const values = property ? alternatives(checker.getTypeOfSymbol(property)) : [];
    if (values.length > kindNames.size / 2) return [];
    return values.flatMap((value) => (value.isNumberLiteral() ? [need(kindNames.get(value.value), "a kind")] : []));
  });
}

/** The interface of each kind. Refinements such as CallChain are declared after the one they refine. */
export const interfaces = new Map<string, ts.Type>();
for (const symbol of exported) {
  if (!(symbol.flags & ts.SymbolFlags.Interface)) continue;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const [kind, ...others] = declaredKinds(type);
  if (kind && others.length === 0 && type.getProperty("parent") && !interfaces.has(kind)) interfaces.set(kind, type);
}

/** The names of a kind's children, in the order in which `forEachChild` visits them. */
export function childNames(kind: number): string[] {
  const names = new Set<string>();
  const probe = new Proxy(
    { kind },
    {
      get(_, name: string): unknown {
        if (name === "kind") return kind;
        names.add(name);
        return undefined;
      },
    },
  );
  ts.forEachChild(probe as unknown as ts.Node, () => undefined);
  names.delete("isNameFirst");
  return [...names];
}
