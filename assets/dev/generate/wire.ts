// Writes both ends of a node's record: the encoder for V8 and the decoder for Go.
// internal/tree/wire specifies the format.
import { elementType, goFile, notice } from "./go-source.ts";
import { goName, maskBits, nodes, type Child, type Kind, type Scalar } from "./model.ts";

/** The values that the decoder works out for itself. */
const derived = new Set(["spelling", "keyword"]);

function encodeValue(kind: Kind, { name, shape }: Scalar): string[] {
  if (shape === "bool" || derived.has(name)) return [];
  if (shape !== "text") return [`number(n.${name} ?? 0);`];
  if (name === "commentText") return ["prose(n.comment);"];
  if (kind.name.endsWith("Identifier")) return ["identifier(n.escapedText);"];
  if (kind.name.startsWith("JSDoc")) return [`copy(n.${name});`];
  if (kind.name === "JsxText") return ["jsxText();"];
  return [`${/Template|StringLiteral/.test(kind.name) ? "quoted" : "unquoted"}(n.${name});`];
}

function present(name: string): string {
  return name === "comment" ? `typeof n.comment === "object"` : `n.${name}`;
}

function encodeChild({ name, list, optional }: Child): string {
  const call = `${list ? (name === "jsDoc" ? "docs" : "list") : "child"}(n.${name});`;
  return optional ? `if (${present(name)}) ${call}` : call;
}

function properties(kind: Kind): string {
  const children = kind.children.map(
    ({ name, list, optional }) =>
      `${name}${optional ? "?" : ""}: ${name === "comment" ? "string | " : ""}${list ? "List" : "Node"}`,
  );
  const values = kind.scalars.flatMap(({ name, shape }) => {
    if (derived.has(name) || name === "commentText") return [];
    if (kind.name.endsWith("Identifier")) return ["escapedText: string"];
    return [shape === "text" ? `${name}: string` : `${name}?: ${shape === "bool" ? "boolean" : "number"}`];
  });
  return [...children, ...values].join("; ");
}

// One function a kind keeps each property access monomorphic, and lets V8 optimise each kind alone.
function encoder(kind: Kind): string {
  const mask = [...maskBits(kind)].map(([name, bit]) => `(${present(name)} ? ${bit} : 0)`);
  const lines = [
    `head(${kind.value}, n.pos, n.end, n.flags);`,
    ...(mask.length > 0 ? [`number(${mask.join(" | ")});`] : []),
    ...kind.scalars.flatMap((scalar) => encodeValue(kind, scalar)),
    ...kind.children.map(encodeChild).reverse(),
  ];
  return `// ${kind.name}\nencoders[${kind.value}] = (n: Node & { ${properties(kind)} }): void => {\n  ${lines.join("\n  ")}\n};\n`;
}

function hasFields(kind: Kind): boolean {
  return kind.children.length + kind.scalars.length > 0;
}

export function encoderFile(): string {
  const size = Math.max(...nodes.map((kind) => kind.value)) + 1;
  return [
    `// ${notice}`,
    `import { child, copy, docs, head, identifier, jsxText, list, prose, quoted, unquoted, type List, type Node } from "./record.ts";`,
    `import { number } from "./output.ts";\n`,
    "const bare = (n: Node): void => head(n.kind, n.pos, n.end, n.flags);\n",
    "/** For each kind, the function that writes a node's record and queues its children. */",
    `export const encoders = new Array<(node: never) => void>(${size}).fill(bare);\n`,
    ...nodes.filter(hasFields).map(encoder),
  ].join("\n");
}

function decodeValue(kind: Kind, { name, shape }: Scalar): string {
  const value = {
    text: derived.has(name) ? `d.${name}()` : "d.text()",
    bool: `mask&${maskBits(kind).get(name)} != 0`,
    kind: "d.kind()",
    tokenFlags: "ast.TokenFlags(d.number())",
  }[shape];
  return `n.${goName(name)} = ${value}`;
}

function decodeChild(kind: Kind, field: Child, index: number): string {
  const target = `n.${goName(field.name)}`;
  const call = field.list
    ? `${field.commas ? `${target}TrailingComma = ` : ""}list(d, &${target}, ${index})`
    : `d.expect(&${target})`;
  return field.optional ? `if mask&${maskBits(kind).get(field.name)} != 0 {\n${call}\n}` : call;
}

function decoder(kind: Kind): string {
  return [
    `case ast.Kind${kind.name}:`,
    `n := take(d, &d.slabs.${kind.name}, kind)`,
    "d.head(n)",
    ...(maskBits(kind).size > 0 ? ["mask := d.number()"] : []),
    ...kind.scalars.map((scalar) => decodeValue(kind, scalar)),
    ...kind.children.map((field, index) => decodeChild(kind, field, index)).reverse(),
  ].join("\n");
}

export function decoderFile(): string {
  const slotTypes = new Set(nodes.flatMap((kind) => kind.children.map((field) => elementType(field, "ast."))));
  return goFile("wire", [
    `import "github.com/tsast/tsast/pkg/ast"\n`,
    "// slabs holds the unused nodes of each kind.\ntype slabs struct {",
    ...nodes.map(({ name }) => `${name} []ast.${name}`),
    "}\n",
    "// record reads one node of the given kind into d.node, and reports whether nodes have that kind.",
    "func (d *decoder) record(kind ast.Kind) bool {\nswitch kind {",
    ...nodes.map(decoder),
    "default:\nreturn false\n}\nreturn true\n}\n",
    "// assign stores n through a pointer to a field, and reports whether the field's type allows it.",
    "func assign(field any, n ast.Node) (ok bool) {\nswitch field := field.(type) {",
    ...[...slotTypes].sort().map((type) => `case *${type}:\n*field, ok = n.(${type})`),
    "}\nreturn ok\n}",
  ]);
}
