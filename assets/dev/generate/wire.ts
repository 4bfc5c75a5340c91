// Writes both ends of a node's record: the encoder for V8 and the decoder for Go.
// internal/tree/wire specifies the format.
//
// A record is a head, a mask if the kind needs one, and the scalars. Each end then puts the children on a stack,
// the last one first, so that their records follow in order. The two ends are in one file because they have to agree.
import { elementType, goFile, goName, lines, notice } from "./go-source.ts";
import { nodes, type Child, type Kind, type Scalar } from "./model.ts";

/** The values that the decoder works out for itself. */
const derived = new Set(["spelling", "keyword"]);

/** The bit of each field that is sent in the mask: optional children, then booleans. */
function maskBits(kind: Kind): Map<string, number> {
  const optionalChildren = kind.children.filter((child) => child.optional);
  const booleans = kind.scalars.filter((scalar) => scalar.shape === "bool");
  return new Map([...optionalChildren, ...booleans].map((field, index) => [field.name, 1 << index]));
}

/** Reports whether the compiler keeps a kind's text in escapedText. */
function isIdentifier(kind: Kind): boolean {
  return kind.name.endsWith("Identifier");
}

/** Booleans are in the mask, and derived values are not sent at all. */
function isSentAlone(scalar: Scalar): boolean {
  return scalar.shape !== "bool" && !derived.has(scalar.name);
}

function encodeScalar(kind: Kind, { name, shape }: Scalar): string {
  if (shape !== "text") return `number(n.${name} ?? 0);`;
  if (name === "commentText") return "prose(n.comment);";
  if (isIdentifier(kind)) return "identifier(n.escapedText);";
  if (kind.name.startsWith("JSDoc")) return `copy(n.${name});`;
  if (kind.name === "JsxText") return "jsxText();";
  if (kind.name === "StringLiteral" || kind.name.includes("Template")) return `quoted(n.${name});`;
  return `unquoted(n.${name});`;
}

/** The encoder's condition for a field's bit in the mask. A comment that is a plain string has no children. */
function presenceTest(name: string): string {
  return name === "comment" ? `typeof n.comment === "object"` : `n.${name}`;
}

/** The function of record.ts that queues a child. */
function queueingFunction(child: Child): string {
  if (!child.list) return "child";
  return child.name === "jsDoc" ? "docs" : "list";
}

function encodeChild(child: Child): string {
  const call = `${queueingFunction(child)}(n.${child.name});`;
  return child.optional ? `if (${presenceTest(child.name)}) ${call}` : call;
}

function childProperty({ name, list, optional }: Child): string {
  const key = optional ? `${name}?` : name;
  const type = list ? "List" : "Node";
  return name === "comment" ? `${key}: string | ${type}` : `${key}: ${type}`;
}

function scalarProperty(kind: Kind, { name, shape }: Scalar): string {
  if (isIdentifier(kind)) return "escapedText: string";
  if (shape === "text") return `${name}: string`;
  if (shape === "bool") return `${name}?: boolean`;
  return `${name}?: number`;
}

/** The type of an encoder's parameter. It declares all that the encoder reads, internal properties too. */
function parameterType(kind: Kind): string {
  const compilerScalars = kind.scalars.filter(({ name }) => !derived.has(name) && name !== "commentText");
  const properties = [
    ...kind.children.map(childProperty),
    ...compilerScalars.map((scalar) => scalarProperty(kind, scalar)),
  ];
  return `Node & { ${properties.join("; ")} }`;
}

// One function a kind keeps each property access monomorphic, and lets V8 optimise each kind alone.
function encoder(kind: Kind): string {
  const body = [`head(${kind.value}, n.pos, n.end, n.flags);`];

  const bits = [...maskBits(kind)].map(([name, bit]) => `(${presenceTest(name)} ? ${bit} : 0)`);
  if (bits.length > 0) body.push(`number(${bits.join(" | ")});`);

  body.push(...kind.scalars.filter(isSentAlone).map((scalar) => encodeScalar(kind, scalar)));
  body.push(...kind.children.map(encodeChild).reverse());

  return lines(
    `// ${kind.name}`,
    `encoders[${kind.value}] = (n: ${parameterType(kind)}): void => {`,
    ...body.map((statement) => `  ${statement}`),
    "};",
    "",
  );
}

function hasFields(kind: Kind): boolean {
  return kind.children.length + kind.scalars.length > 0;
}

export function encoderFile(): string {
  const tableSize = Math.max(...nodes.map((kind) => kind.value)) + 1;
  const recordFunctions = "child, copy, docs, head, identifier, jsxText, list, prose, quoted, unquoted";
  return lines(
    `// ${notice}`,
    `import { ${recordFunctions}, type List, type Node } from "./record.ts";`,
    `import { number } from "./output.ts";`,
    "",
    "const bare = (n: Node): void => head(n.kind, n.pos, n.end, n.flags);",
    "",
    "/** For each kind, the function that writes a node's record and queues its children. */",
    `export const encoders = new Array<(node: never) => void>(${tableSize}).fill(bare);`,
    "",
    ...nodes.filter(hasFields).map(encoder),
  );
}

/** The decoder's condition for a field's bit in the mask. */
function maskTest(kind: Kind, name: string): string {
  return `mask&${maskBits(kind).get(name)} != 0`;
}

/** The Go expression for a scalar's value. */
function decodeScalar(kind: Kind, { name, shape }: Scalar): string {
  switch (shape) {
    case "text":
      return derived.has(name) ? `d.${name}()` : "d.text()";
    case "bool":
      return maskTest(kind, name);
    case "kind":
      return "d.kind()";
    case "tokenFlags":
      return "ast.TokenFlags(d.number())";
  }
}

/** The Go statement that makes a field wait for its node or its nodes. */
function expectChild(child: Child, index: number): string {
  const field = `n.${goName(child.name)}`;
  if (!child.list) return `d.expect(&${field})`;

  const call = `list(d, &${field}, ${index})`;
  return child.trailingComma ? `${field}TrailingComma = ${call}` : call;
}

function decodeChild(kind: Kind, child: Child, index: number): string {
  const statement = expectChild(child, index);
  if (!child.optional) return statement;
  return lines(`if ${maskTest(kind, child.name)} {`, statement, "}");
}

function decoderCase(kind: Kind): string {
  const body = [`n := take(d, &d.slabs.${kind.name}, kind)`, "d.head(n)"];
  if (maskBits(kind).size > 0) body.push("mask := d.number()");

  body.push(...kind.scalars.map((scalar) => `n.${goName(scalar.name)} = ${decodeScalar(kind, scalar)}`));
  body.push(...kind.children.map((child, index) => decodeChild(kind, child, index)).reverse());

  return lines(`case ast.Kind${kind.name}:`, ...body);
}

export function decoderFile(): string {
  const children = nodes.flatMap((kind) => kind.children);
  const childTypes = new Set(children.map((child) => elementType(child, "ast.")));
  return goFile("wire", [
    `import "github.com/tsast/tsast/pkg/ast"`,
    "",
    "// slabs holds the unused nodes of each kind.",
    "type slabs struct {",
    ...nodes.map(({ name }) => `${name} []ast.${name}`),
    "}",
    "",
    "// record reads one node of the given kind into d.node, and reports whether nodes have that kind.",
    "func (d *decoder) record(kind ast.Kind) bool {",
    "switch kind {",
    ...nodes.map(decoderCase),
    "default:",
    "return false",
    "}",
    "return true",
    "}",
    "",
    "// assign stores n through a pointer to a field, and reports whether the field's type allows it.",
    "func assign(field any, n ast.Node) (ok bool) {",
    "switch field := field.(type) {",
    ...[...childTypes].sort().map((type) => lines(`case *${type}:`, `*field, ok = n.(${type})`)),
    "}",
    "return ok",
    "}",
  ]);
}
