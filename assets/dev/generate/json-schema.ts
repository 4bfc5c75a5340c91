// Writes the JSON Schema of `tsast parse --format json`.
import { categories } from "./categories.ts";
import { nodeFlags, tokenFlags, type ScalarShape } from "./corrections.ts";
import { notice } from "./go-source.ts";
import { kinds, nodes, type Child, type Kind } from "./model.ts";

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

const scalarSchemas: Record<ScalarShape, Schema> = {
  text: string,
  bool: boolean,
  kind: ref("kind"),
  tokenFlags: ref("tokenFlags"),
};

function childSchema(child: Child): Schema {
  const schema = child.list ? array(ref(child.type)) : ref(child.type);
  // The prose of a doc comment is a plain string unless it has links.
  if (child.name === "comment") return { anyOf: [string, schema] };
  return schema;
}

function nodeSchema(kind: Kind): Schema {
  const required: Record<string, Schema> = { kind: { const: kind.name }, pos: offset, ...range };
  const optional: Record<string, Schema> = { flags: ref("nodeFlags") };

  for (const { name, shape } of kind.scalars) {
    if (name === "text") required[name] = scalarSchemas[shape];
    else optional[name] = scalarSchemas[shape];
  }

  for (const child of kind.children) {
    if (child.optional) optional[child.name] = childSchema(child);
    else required[child.name] = childSchema(child);

    if (child.list && child.name !== "jsDoc") optional[`${child.name}List`] = ref("list");
    if (child.trailingComma) optional[`${child.name}TrailingComma`] = boolean;
  }
  return object(required, optional);
}

// With oneOf, validators descend into every alternative, which takes exponential time.
function unionSchema(names: string[]): Schema {
  return {
    type: "object",
    required: ["kind"],
    properties: { kind: { enum: names } },
    allOf: names.map((name) => ({ if: { properties: { kind: { const: name } } }, then: ref(name) })),
  };
}

/** A list that is not in the source has the offset -1. */
const listOffset = { type: "integer", minimum: -1 };

const definitions: Record<string, Schema> = {
  kind: { enum: kinds.map((kind) => kind.name) },
  nodeFlags: array({ enum: nodeFlags }),
  tokenFlags: array({ enum: tokenFlags }),
  list: object({ pos: listOffset, end: listOffset }, { missing: boolean }),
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
  ...Object.fromEntries(nodes.map((kind) => [kind.name, nodeSchema(kind)])),
  ...Object.fromEntries(categories.map((category) => [category.name, unionSchema(category.kinds)])),
};

/** The entries of an object as JSON, one a line, so that a change to one kind changes one line. */
function entryLines(entries: object, indent: string): string {
  return Object.entries(entries)
    .map(([key, value]) => `${indent}${JSON.stringify(key)}: ${JSON.stringify(value)}`)
    .join(",\n");
}

export function jsonSchemaFile(): string {
  const required = {
    schema: { const: 1 },
    file: string,
    diagnostics: array(ref("diagnostic")),
    root: ref("SourceFile"),
  };
  const topLevel = {
    $comment: notice,
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "One line of tsast parse --format json",
    ...object(required, fileProperties),
  };
  return `{
${entryLines(topLevel, "  ")},
  "$defs": {
${entryLines(definitions, "    ")}
  }
}
`;
}
