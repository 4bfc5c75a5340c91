// Writes the JSON Schema of `tsast parse --format json`.
import { categories } from "./categories.ts";
import { nodeFlags, tokenFlags } from "./corrections.ts";
import { notice } from "./go-source.ts";
import { kinds, nodes, type Kind } from "./model.ts";

type Schema = Record<string, unknown>;

const string = { type: "string" };
const boolean = { type: "boolean" };
const offset = { type: "integer", minimum: 0 };
const ref = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
const array = (items: Schema): Schema => ({ type: "array", items });

function object(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return {
    type: "object",
    required: Object.keys(required),
    properties: { ...required, ...optional },
    additionalProperties: false,
  };
}

const range = { start: offset, end: offset };

/** What a file holds beside its tree; pkg/ast declares the same in file.go. */
const fileProperties: Record<string, Schema> = {
  source: string,
  encoding: string,
  encodingGuessed: boolean,
  scriptKind: { enum: ["js", "jsx", "ts", "tsx", "json"] },
  languageVersion: string,
  isDeclarationFile: boolean,
  isExternalModule: boolean,
  referencedFiles: array(ref("fileReference")),
  typeReferenceDirectives: array(ref("fileReference")),
  libReferenceDirectives: array(ref("fileReference")),
  amdDependencies: array(object({ path: string }, { name: string })),
  moduleName: string,
  pragmas: array(object({ name: string, ...range }, { argument: string })),
  commentDirectives: array(object({ name: { enum: ["ts-expect-error", "ts-ignore"] }, ...range })),
  jsDocDiagnostics: array(ref("diagnostic")),
  comments: array(ref("token")),
  tokens: array(ref("token")),
};

function node(kind: Kind): Schema {
  const required: Record<string, Schema> = { kind: { const: kind.name }, pos: offset, ...range };
  const optional: Record<string, Schema> = { flags: ref("nodeFlags") };
  for (const { name, shape } of kind.scalars) {
    const schema = { text: string, bool: boolean, kind: ref("kind"), tokenFlags: ref("tokenFlags") }[shape];
    (name === "text" ? required : optional)[name] = schema;
  }
  for (const field of kind.children) {
    const schema = field.list ? array(ref(field.type)) : ref(field.type);
    (field.optional ? optional : required)[field.name] =
      field.name === "comment" ? { anyOf: [string, schema] } : schema;
    if (field.list && field.name !== "jsDoc") optional[`${field.name}List`] = ref("list");
    if (field.commas) optional[`${field.name}TrailingComma`] = boolean;
  }
  return object(required, optional);
}

// With oneOf, validators descend into every alternative, which takes exponential time.
function union(names: string[]): Schema {
  return {
    type: "object",
    required: ["kind"],
    properties: { kind: { enum: names } },
    allOf: names.map((name) => ({ if: { properties: { kind: { const: name } } }, then: ref(name) })),
  };
}

export function jsonSchemaFile(): string {
  const definitions: Record<string, Schema> = {
    kind: { enum: kinds.map((kind) => kind.name) },
    nodeFlags: array({ enum: nodeFlags }),
    tokenFlags: array({ enum: tokenFlags }),
    list: object(
      { pos: { type: "integer", minimum: -1 }, end: { type: "integer", minimum: -1 } },
      { missing: boolean },
    ),
    token: object({ kind: ref("kind"), ...range }),
    fileReference: object(
      { fileName: string, ...range },
      { resolutionMode: { enum: ["import", "require"] }, preserve: boolean },
    ),
    diagnostic: object(
      {
        file: string,
        ...range,
        line: offset,
        column: offset,
        code: { type: "integer" },
        category: { enum: ["error", "warning", "suggestion", "message"] },
        message: string,
      },
      { relatedInformation: array(ref("diagnostic")) },
    ),
    ...Object.fromEntries(nodes.map((kind) => [kind.name, node(kind)])),
    ...Object.fromEntries(categories.map((category) => [category.name, union(category.kinds)])),
  };
  const top = {
    $comment: notice,
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "One line of tsast parse --format json",
    ...object(
      { schema: { const: 1 }, file: string, diagnostics: array(ref("diagnostic")), root: ref("SourceFile") },
      fileProperties,
    ),
  };
  const lines = (entries: object, indent: string): string =>
    Object.entries(entries)
      .map(([key, value]) => `${indent}${JSON.stringify(key)}: ${JSON.stringify(value)}`)
      .join(",\n");
  return `{\n${lines(top, "  ")},\n  "$defs": {\n${lines(definitions, "    ")}\n  }\n}\n`;
}
