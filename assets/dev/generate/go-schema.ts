// Writes the tables of internal/tree/schema.
import ts from "typescript";
import { categories, type Category } from "./categories.ts";
import { enumMembers, flagBit } from "./compiler.ts";
import { nodeFlags, tokenFlags, type ScalarShape } from "./corrections.ts";
import { goFile, lines } from "./go-source.ts";
import { kinds, nodes, type Child, type Kind } from "./model.ts";

const scalarShapes: Record<ScalarShape, string> = {
  text: "Text",
  bool: "Bool",
  kind: "TokenKind",
  tokenFlags: "TokenFlags",
};

/** Matches es5, es2020 and esnext. The enum also has members that the option does not take, such as JSON. */
const targetName = /^es(5|next|\d{4})$/;

const targets = enumMembers(ts.ScriptTarget)
  .map(([name]) => name.toLowerCase())
  .filter((name) => targetName.test(name));

function childFacts({ name, type, list, optional }: Child): string {
  const shape = list ? "List" : "Child";
  const facts = `Name: "${name}", Shape: ${shape}, Type: "${type}"`;
  return optional ? `${facts}, Optional: true` : facts;
}

/** An entry for each field, in the order in which go-ast.ts declares them. */
function fieldEntries(kind: Kind): string[] {
  const commaLists = kind.children.filter((child) => child.trailingComma);
  const fields = [
    ...kind.children.map(childFacts),
    ...kind.scalars.map(({ name, shape }) => `Name: "${name}", Shape: ${scalarShapes[shape]}`),
    ...commaLists.map(({ name }) => `Name: "${name}TrailingComma", Shape: Bool`),
  ];
  // Place 0 is the embedded node.
  return fields.map((facts, index) => `{${facts}, Place: ${index + 1}},`);
}

function kindEntry(kind: Kind): string {
  const facts = [`Name: "${kind.name}"`];

  const spelling = ts.tokenToString(kind.value);
  if (spelling) facts.push(`Spelling: "${spelling}"`);
  if (nodes.includes(kind)) facts.push("IsNode: true");

  const fields = fieldEntries(kind);
  if (fields.length > 0) {
    facts.push(`Children: ${kind.children.length}`);
    facts.push(lines("Fields: []Field{", ...fields, "}"));
  }
  return `${kind.value}: {${facts.join(", ")}},`;
}

function categoryEntry(category: Category): string {
  const values = kinds.filter((kind) => category.kinds.includes(kind.name)).map((kind) => kind.value);
  return `{Name: "${category.name}", Kinds: []uint16{${values.join(", ")}}},`;
}

function flagNames(type: string, names: string[], enumeration: object): string {
  return lines(
    `// ${type}Names names the bits of an ast.${type}.`,
    `var ${type}Names = FlagNames{`,
    ...names.map((name) => `${flagBit(enumeration, name)}: "${name}",`),
    "}",
    "",
  );
}

export function schemaFile(): string {
  const quotedTargets = targets.map((name) => `"${name}"`);
  return goFile("schema", [
    "// CompilerVersion is the version of the embedded TypeScript.",
    `const CompilerVersion = "${ts.version}"`,
    "",
    "// Targets lists the values of the compiler's target option.",
    `var Targets = []string{${quotedTargets.join(", ")}}`,
    "",
    "// Kinds describes each kind, by its number.",
    "var Kinds = [...]Kind{",
    ...kinds.map(kindEntry),
    "}",
    "",
    "// Categories lists the sealed interfaces.",
    "var Categories = [...]Category{",
    ...categories.map(categoryEntry),
    "}",
    "",
    flagNames("NodeFlags", nodeFlags, ts.NodeFlags),
    flagNames("TokenFlags", tokenFlags, ts.TokenFlags),
  ]);
}

export function optionsFile(): string {
  const options = ts.optionDeclarations.filter((option) => !option.isCommandLineOnly && option.type !== "object");
  const entries = options.map(({ name, shortName, type }) => {
    // An option that takes one of several words has a map of them in place of a type's name.
    const typeName = typeof type === "string" ? type : "string";
    return `{"${name}", "${shortName ?? ""}", "${typeName}"},`;
  });
  return goFile("schema", [
    "// CompilerOptions lists the options that tsc takes both as flags and in tsconfig.json.",
    "var CompilerOptions = []CompilerOption{",
    ...entries,
    "}",
  ]);
}
