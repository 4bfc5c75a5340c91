// Lists the members that the lib files give to primitives, functions and all objects.
import ts from "typescript";
import { need } from "./compiler.ts";
import { notice } from "./go-source.ts";

export function membersFile(): string {
  const checker = ts
    .createProgram(["node_modules/typescript/lib/lib.esnext.d.ts"], { lib: [], types: [] })
    .getTypeChecker();
  const lines = ["Object", "Function", "String", "Number", "Boolean", "BigInt", "Symbol"].map((name) => {
    const type = checker.getDeclaredTypeOfSymbol(
      need(checker.resolveName(name, undefined, ts.SymbolFlags.Type, false), name),
    );
    const members = type
      .getProperties()
      .map((member) => member.name)
      .filter((member) => !member.startsWith("__@"));
    return `  ${name}: ${JSON.stringify(members.sort())},`;
  });
  return `// ${notice}\nexport const builtInMembers = {\n${lines.join("\n")}\n};\n`;
}
