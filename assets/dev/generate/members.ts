// Lists the members that the lib files give to primitives, functions and all objects.
import ts from "typescript";
import { lines, notice } from "./go-source.ts";
import { need } from "./need.ts";

const builtInTypes = ["Object", "Function", "String", "Number", "Boolean", "BigInt", "Symbol"];

/** The compiler's name for a member such as [Symbol.iterator] starts with this. */
const symbolKeyPrefix = "__@";

function memberNames(checker: ts.TypeChecker, typeName: string): string[] {
  const symbol = need(checker.resolveName(typeName, undefined, ts.SymbolFlags.Type, false), typeName);
  const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  return members
    .map((member) => member.name)
    .filter((name) => !name.startsWith(symbolKeyPrefix))
    .sort();
}

export function membersFile(): string {
  const program = ts.createProgram(["node_modules/typescript/lib/lib.esnext.d.ts"], { lib: [], types: [] });
  const checker = program.getTypeChecker();

  const entries = builtInTypes.map((name) => `  ${name}: ${JSON.stringify(memberNames(checker, name))},`);
  return lines(`// ${notice}`, "export const builtInMembers = {", ...entries, "};", "");
}
