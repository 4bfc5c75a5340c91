// Writes the generated files of pkg/ast.
import ts from "typescript";
import { categories, includesAll, type Category } from "./categories.ts";
import { flagBit } from "./compiler.ts";
import { lookUp, nodeFlags, swapped, tokenFlags, type ScalarShape } from "./corrections.ts";
import { childNotes, forms, valueNotes } from "./descriptions.ts";
import { comment, elementType, goFile, goName, lines } from "./go-source.ts";
import { kinds, nodes, type Child, type Kind, type Scalar } from "./model.ts";
import { need } from "./need.ts";

const scalarTypes: Record<ScalarShape, string> = {
  text: "string",
  bool: "bool",
  kind: "Kind",
  tokenFlags: "TokenFlags",
};

/** Matches Identifier and UnknownKeyword, and not UnionType. */
const startsWithVowelSound = /^[AEIO]|^Un[^i]/;

/** The comment of a type: "A Name is ...". */
function typeComment(name: string, description: string): string {
  const article = startsWithVowelSound.test(name) ? "An" : "A";
  return comment(`${article} ${name} is ${description}.`);
}

function describeKind(kind: Kind): string {
  const spelling = ts.tokenToString(kind.value);
  if (!spelling) return need(forms[kind.name], `a description of ${kind.name}`);
  return kind.name.endsWith("Keyword") ? `the keyword ${spelling}` : `the token "${spelling}"`;
}

function structField(name: string, type: string, note?: string): string {
  const declaration = `${goName(name)} ${type}`;
  return note ? `${declaration} // ${note}` : declaration;
}

function childNote(kind: Kind, child: Child): string | undefined {
  const place = `${kind.name}.${child.name}`;
  // The notes for every kind say when a child is nil, so they do not fit one that is always there.
  if (!child.optional) return childNotes[place];
  return need(lookUp(childNotes, kind.name, child.name), `a note on when ${place} is nil`);
}

function childField(kind: Kind, child: Child): string {
  const type = child.list ? `[]${elementType(child)}` : elementType(child);
  return structField(child.name, type, childNote(kind, child));
}

function scalarField(kind: Kind, { name, shape }: Scalar): string {
  return structField(name, scalarTypes[shape], lookUp(valueNotes, kind.name, name));
}

// internal/tree/schema finds fields by their place, which is: node, children, values, trailing commas.
function nodeStruct(kind: Kind): string {
  const commaLists = kind.children.filter((child) => child.trailingComma);
  return lines(
    typeComment(kind.name, describeKind(kind)),
    `type ${kind.name} struct {`,
    "node",
    ...kind.children.map((child) => childField(kind, child)),
    ...kind.scalars.map((scalar) => scalarField(kind, scalar)),
    ...commaLists.map((list) => structField(`${list.name}TrailingComma`, "bool")),
    "}",
    "",
  );
}

export function nodesFile(): string {
  // SourceFile holds more than a node, and is written by hand.
  const generated = nodes.filter((kind) => kind.name !== "SourceFile");
  return goFile("ast", generated.map(nodeStruct));
}

function flagConstants(type: string, prefix: string, names: string[], enumeration: object): string {
  return lines(
    `// The compiler's ${type}, as far as its parser sets them.`,
    "const (",
    ...names.map((name) => `${prefix}${name} ${type} = 1 << ${flagBit(enumeration, name)}`),
    ")",
    "",
  );
}

function kindMethod({ name }: Kind): string {
  return lines(`// Kind returns [Kind${name}].`, `func (*${name}) Kind() Kind { return Kind${name} }`, "");
}

export function kindsFile(): string {
  return goFile("ast", [
    "// The kinds of nodes and tokens.",
    "const (",
    ...kinds.map((kind) => `Kind${kind.name} Kind = ${kind.value}`),
    ")",
    "",
    flagConstants("NodeFlags", "Flag", nodeFlags, ts.NodeFlags),
    flagConstants("TokenFlags", "TokenFlag", tokenFlags, ts.TokenFlags),
    ...nodes.map(kindMethod),
    "// newNode returns an empty node, or nil if no node has that kind.",
    "func newNode(kind Kind) Node {",
    "switch kind {",
    ...nodes.map(({ name }) => lines(`case Kind${name}:`, `return new(${name})`)),
    "}",
    "return nil",
    "}",
  ]);
}

/** The categories that have all kinds of another, and more. */
function widerThan(inner: Category): Category[] {
  return categories.filter((outer) => outer.kinds.length > inner.kinds.length && includesAll(outer, inner.kinds));
}

/** Embedding the wider categories lets Go assign an Expression to a ConciseBody. The nearest ones bring the rest. */
function embeddedInterfaces(category: Category): string[] {
  const wider = widerThan(category);
  const inherited = new Set(wider.flatMap(widerThan));
  const nearest = wider.filter((outer) => !inherited.has(outer));
  if (nearest.length === 0) return ["Node"];
  return nearest.map((outer) => outer.name);
}

/** The comment of a larger category does not list its kinds. */
const mostListedKinds = 16;

function describeCategory(category: Category): string {
  if (category.kinds.length > mostListedKinds) return category.doc;
  const links = category.kinds.map((kind) => `[*${kind}]`);
  return `${category.doc}. It is one of ${links.join(", ")}`;
}

function sealedInterface(category: Category): string {
  return lines(
    typeComment(category.name, describeCategory(category)),
    `type ${category.name} interface {`,
    ...embeddedInterfaces(category),
    `is${category.name}()`,
    "}",
    "",
    ...category.kinds.map((kind) => `func (*${kind}) is${category.name}() {}`),
    "",
  );
}

export function categoriesFile(): string {
  return goFile("ast", categories.map(sealedInterface));
}

function pushStatement(child: Child): string {
  const field = `n.${goName(child.name)}`;
  if (child.list) return `stack = pushList(stack, ${field})`;
  return lines(`if ${field} != nil {`, `stack = append(stack, ${field})`, "}");
}

/** Pushes the last child first, so that the first ends on top of the stack, and returns the stack. */
function pushAndReturn(children: Child[]): string {
  return lines(...children.map(pushStatement).reverse(), "return stack");
}

function pushChildrenMethod(kind: Kind): string {
  const children = kind.children.filter((child) => child.name !== "jsDoc");
  if (children.length === 0) return "";

  const signature = `func (n *${kind.name}) pushChildren(stack []Node) []Node {`;
  const swapCondition = swapped[kind.name];
  if (!swapCondition) return lines(signature, pushAndReturn(children), "}", "");

  const [tagName, second, third, ...rest] = children as [Child, Child, Child, ...Child[]];
  return lines(
    `func (n *${kind.name}) swapped() bool { return ${swapCondition} }`,
    "",
    signature,
    "if n.swapped() {",
    pushAndReturn([tagName, third, second, ...rest]),
    "}",
    pushAndReturn(children),
    "}",
    "",
  );
}

export function childrenFile(): string {
  const documented = nodes.filter((kind) => kind.children[0]?.name === "jsDoc");
  return goFile("ast", [
    ...nodes.map(pushChildrenMethod),
    ...documented.map(({ name }) => `func (n *${name}) docs() []*JSDoc { return n.JSDoc }`),
  ]);
}
