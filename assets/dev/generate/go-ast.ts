// Writes the generated files of pkg/ast.
import ts from "typescript";
import { categories, includes, type Category } from "./categories.ts";
import { members, need } from "./compiler.ts";
import { lookUp, nodeFlags, swapped, tokenFlags } from "./corrections.ts";
import { forms, notes, valueNotes } from "./descriptions.ts";
import { comment, elementType, goFile } from "./go-source.ts";
import { goName, kinds, nodes, type Child, type Kind } from "./model.ts";

const scalarTypes = { text: "string", bool: "bool", kind: "Kind", tokenFlags: "TokenFlags" };

function sentence(name: string, rest: string): string {
  return comment(`${/^[AEIO]|^Un[^i]/.test(name) ? "An" : "A"} ${name} is ${rest}.`);
}

function form(kind: Kind): string {
  const spelling = ts.tokenToString(kind.value);
  if (!spelling) return need(forms[kind.name], `a description of ${kind.name}`);
  return kind.name.endsWith("Keyword") ? `the keyword ${spelling}` : `the token "${spelling}"`;
}

function childLine(kind: Kind, field: Child): string {
  const note = field.optional
    ? need(lookUp(notes, kind.name, field.name), `a note on when ${kind.name}.${field.name} is nil`)
    : notes[`${kind.name}.${field.name}`];
  return `${goName(field.name)} ${field.list ? "[]" : ""}${elementType(field)}${note ? ` // ${note}` : ""}`;
}

// internal/tree/schema finds fields by their place, which is: node, children, values, trailing commas.
function struct(kind: Kind): string {
  const values = kind.scalars.map(({ name, shape }) => {
    const note = lookUp(valueNotes, kind.name, name);
    return `${goName(name)} ${scalarTypes[shape]}${note ? ` // ${note}` : ""}`;
  });
  const commas = kind.children
    .filter((field) => field.commas)
    .map((field) => `${goName(field.name)}TrailingComma bool`);
  const fields = ["node", ...kind.children.map((field) => childLine(kind, field)), ...values, ...commas];
  return `${sentence(kind.name, form(kind))}\ntype ${kind.name} struct {\n${fields.join("\n")}\n}\n`;
}

export function nodesFile(): string {
  return goFile("ast", nodes.filter((kind) => kind.name !== "SourceFile").map(struct));
}

function flagConstants(type: string, prefix: string, names: string[], enumeration: object): string {
  const values = new Map(members(enumeration));
  const lines = names.map((name) => `${prefix}${name} ${type} = 1 << ${Math.log2(need(values.get(name), name))}`);
  return `// The compiler's ${type}, as far as its parser sets them.\nconst (\n${lines.join("\n")}\n)\n`;
}

export function kindsFile(): string {
  return goFile("ast", [
    "// The kinds of nodes and tokens.\nconst (",
    ...kinds.map((kind) => `Kind${kind.name} Kind = ${kind.value}`),
    ")\n",
    flagConstants("NodeFlags", "Flag", nodeFlags, ts.NodeFlags),
    flagConstants("TokenFlags", "TokenFlag", tokenFlags, ts.TokenFlags),
    ...nodes.map(({ name }) => `// Kind returns [Kind${name}].\nfunc (*${name}) Kind() Kind { return Kind${name} }\n`),
    "// newNode returns an empty node, or nil if no node has that kind.\nfunc newNode(kind Kind) Node {\nswitch kind {",
    ...nodes.map(({ name }) => `case Kind${name}:\nreturn new(${name})`),
    "}\nreturn nil\n}",
  ]);
}

function sealed(category: Category): string {
  // Embedding the wider categories lets Go assign an Expression to a ConciseBody.
  const wider = (inner: Category): Category[] =>
    categories.filter((outer) => outer.kinds.length > inner.kinds.length && includes(outer, inner.kinds));
  const nearest = wider(category).filter((outer, _, all) => !all.some((between) => wider(between).includes(outer)));
  const embedded = nearest.length > 0 ? nearest.map((outer) => outer.name) : ["Node"];
  const listing =
    category.kinds.length > 16 ? "" : `. It is one of ${category.kinds.map((kind) => `[*${kind}]`).join(", ")}`;
  return [
    sentence(category.name, category.doc + listing),
    `type ${category.name} interface {\n${embedded.join("\n")}\nis${category.name}()\n}\n`,
    ...category.kinds.map((kind) => `func (*${kind}) is${category.name}() {}`),
    "",
  ].join("\n");
}

export function categoriesFile(): string {
  return goFile("ast", categories.map(sealed));
}

function pushes(fields: Child[]): string {
  return fields
    .map((field) => {
      const value = `n.${goName(field.name)}`;
      return field.list
        ? `stack = pushList(stack, ${value})`
        : `if ${value} != nil {\nstack = append(stack, ${value})\n}`;
    })
    .reverse()
    .join("\n");
}

function pushChildren(kind: Kind): string {
  const fields = kind.children.filter((field) => field.name !== "jsDoc");
  if (fields.length === 0) return "";
  let body = pushes(fields);
  let swap = "";
  const condition = swapped[kind.name];
  if (condition) {
    const [tagName, second, third, ...rest] = fields as [Child, Child, Child, ...Child[]];
    body = `if n.swapped() {\n${pushes([tagName, third, second, ...rest])}\nreturn stack\n}\n${body}`;
    swap = `func (n *${kind.name}) swapped() bool { return ${condition} }\n\n`;
  }
  return `${swap}func (n *${kind.name}) pushChildren(stack []Node) []Node {\n${body}\nreturn stack\n}\n`;
}

export function childrenFile(): string {
  const documented = nodes.filter((kind) => kind.children[0]?.name === "jsDoc");
  return goFile("ast", [
    ...nodes.map(pushChildren),
    ...documented.map(({ name }) => `func (n *${name}) docs() []*JSDoc { return n.JSDoc }`),
  ]);
}
