// Writes the tables of internal/tree/schema.
import ts from "typescript";
import { categories } from "./categories.ts";
import { members, need } from "./compiler.ts";
import { nodeFlags, tokenFlags } from "./corrections.ts";
import { goFile } from "./go-source.ts";
import { kinds, nodes, type Kind } from "./model.ts";

const shapes = { text: "Text", bool: "Bool", kind: "TokenKind", tokenFlags: "TokenFlags" };

const targets = members(ts.ScriptTarget)
  .map(([name]) => name.toLowerCase())
  .filter((name) => /^es(5|next|\d{4})$/.test(name));

function fields(kind: Kind): string[] {
  let place = 1;
  const children = kind.children.map(
    ({ name, type, list, optional }) =>
      `{Name: "${name}", Shape: ${list ? "List" : "Child"}, Type: "${type}", ${optional ? "Optional: true, " : ""}Place: ${place++}},`,
  );
  const values = kind.scalars.map(
    ({ name, shape }) => `{Name: "${name}", Shape: ${shapes[shape]}, Place: ${place++}},`,
  );
  const commas = kind.children
    .filter((field) => field.commas)
    .map(({ name }) => `{Name: "${name}TrailingComma", Shape: Bool, Place: ${place++}},`);
  return [...children, ...values, ...commas];
}

function entry(kind: Kind): string {
  const all = fields(kind);
  const node = nodes.includes(kind) ? ", IsNode: true" : "";
  const listing = all.length > 0 ? `, Children: ${kind.children.length}, Fields: []Field{\n${all.join("\n")}\n}` : "";
  const spelling = ts.tokenToString(kind.value);
  return `${kind.value}: {Name: "${kind.name}"${spelling ? `, Spelling: "${spelling}"` : ""}${node}${listing}},`;
}

function flagNames(variable: string, names: string[], enumeration: object): string {
  const values = new Map(members(enumeration));
  const lines = names.map((name) => `${Math.log2(need(values.get(name), name))}: "${name}",`);
  return `// ${variable}Names names the bits of an ast.${variable}.\nvar ${variable}Names = FlagNames{\n${lines.join("\n")}\n}\n`;
}

export function schemaFile(): string {
  return goFile("schema", [
    `// CompilerVersion is the version of the embedded TypeScript.\nconst CompilerVersion = "${ts.version}"\n`,
    `// Targets lists the values of the compiler's target option.\nvar Targets = []string{${targets.map((name) => `"${name}"`).join(", ")}}\n`,
    "// Kinds describes each kind, by its number.\nvar Kinds = [...]Kind{",
    ...kinds.map(entry),
    "}\n",
    "// Categories lists the sealed interfaces.\nvar Categories = [...]Category{",
    ...categories.map(
      ({ name, kinds: names }) =>
        `{Name: "${name}", Kinds: []uint16{${kinds
          .filter((kind) => names.includes(kind.name))
          .map((kind) => kind.value)
          .join(", ")}}},`,
    ),
    "}\n",
    flagNames("NodeFlags", nodeFlags, ts.NodeFlags),
    flagNames("TokenFlags", tokenFlags, ts.TokenFlags),
  ]);
}

export function optionsFile(): string {
  const options = ts.optionDeclarations.filter((option) => !option.isCommandLineOnly && option.type !== "object");
  return goFile("schema", [
    "// CompilerOptions lists the options that tsc takes both as flags and in tsconfig.json.\nvar CompilerOptions = []CompilerOption{",
    ...options.map(
      ({ name, shortName, type }) =>
        `{"${name}", "${shortName ?? ""}", "${typeof type === "string" ? type : "string"}"},`,
    ),
    "}",
  ]);
}
