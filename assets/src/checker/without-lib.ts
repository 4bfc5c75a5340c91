// Without the lib files, arrays are empty objects and strings have no members, and the compiler
// answers wrongly without a word. This finds what in a pair of types needs them.
import * as ts from "typescript";
import { builtInMembers } from "./members.generated.ts";

type Owner = keyof typeof builtInMembers;

/** The interface of the lib files from which a value of each kind of type gets its members. */
const owners = new Map<ts.SyntaxKind, Owner>([
  [ts.SyntaxKind.StringKeyword, "String"],
  [ts.SyntaxKind.StringLiteral, "String"],
  [ts.SyntaxKind.NoSubstitutionTemplateLiteral, "String"],
  [ts.SyntaxKind.TemplateLiteralType, "String"],
  [ts.SyntaxKind.NumberKeyword, "Number"],
  [ts.SyntaxKind.NumericLiteral, "Number"],
  [ts.SyntaxKind.BooleanKeyword, "Boolean"],
  [ts.SyntaxKind.TrueKeyword, "Boolean"],
  [ts.SyntaxKind.FalseKeyword, "Boolean"],
  [ts.SyntaxKind.BigIntKeyword, "BigInt"],
  [ts.SyntaxKind.BigIntLiteral, "BigInt"],
  [ts.SyntaxKind.SymbolKeyword, "Symbol"],
  [ts.SyntaxKind.FunctionType, "Function"],
  [ts.SyntaxKind.ConstructorType, "Function"],
  [ts.SyntaxKind.MethodSignature, "Function"],
  [ts.SyntaxKind.CallSignature, "Function"],
  [ts.SyntaxKind.ConstructSignature, "Function"],
]);

const kindsNeedingLib = new Set([
  ts.SyntaxKind.ArrayType,
  ts.SyntaxKind.TupleType,
  ts.SyntaxKind.DotDotDotToken,
  ts.SyntaxKind.TypeOperator,
  ts.SyntaxKind.IndexedAccessType,
  ts.SyntaxKind.MappedType,
  ts.SyntaxKind.IndexSignature,
  ts.SyntaxKind.ComputedPropertyName,
]);

const startsWithADigit = /^\d/;

export function needingLib(types: ts.TypeNode[]): ts.Node | undefined {
  const nodes = breadthFirst(types);
  const mentionedOwners = nodes.flatMap((node) => owners.get(node.kind) ?? []);
  const presentOwners = [...new Set<Owner>(["Object", ...mentionedOwners])];
  return nodes.find((node) => needsLib(node, presentOwners));
}

function breadthFirst(roots: ts.Node[]): ts.Node[] {
  const nodes = [...roots];
  // The loop also comes to the nodes that it adds.
  for (const node of nodes) {
    ts.forEachChild(node, (child) => {
      nodes.push(child);
    });
  }
  return nodes;
}

function needsLib(node: ts.Node, presentOwners: Owner[]): boolean {
  if (ts.isTypeLiteralNode(node)) {
    // A type whose members are all optional refuses a source with only other members, such as a string.
    return node.members.length > 0 && node.members.every((member) => member.questionToken);
  }
  if (ts.isPropertySignature(node) || ts.isMethodSignature(node)) {
    if (!("text" in node.name)) return false;
    const name = node.name.text;
    const isBuiltIn = presentOwners.some((owner) => builtInMembers[owner].includes(name));
    return isBuiltIn || startsWithADigit.test(name);
  }
  return kindsNeedingLib.has(node.kind);
}
