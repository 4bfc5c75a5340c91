// Without the lib files, arrays are empty objects and strings have no members, and the compiler
// answers wrongly without a word. This finds what in a pair of types needs them.
import * as ts from "typescript";
import { builtInMembers } from "./members.generated.ts";

type Owner = keyof typeof builtInMembers;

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

const needy = new Set([
  ts.SyntaxKind.ArrayType,
  ts.SyntaxKind.TupleType,
  ts.SyntaxKind.DotDotDotToken,
  ts.SyntaxKind.TypeOperator,
  ts.SyntaxKind.IndexedAccessType,
  ts.SyntaxKind.MappedType,
  ts.SyntaxKind.IndexSignature,
  ts.SyntaxKind.ComputedPropertyName,
]);

export function needingLib(types: ts.TypeNode[]): ts.Node | undefined {
  const nodes: ts.Node[] = [...types];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  const present = new Set<Owner>(["Object", ...nodes.flatMap((node) => owners.get(node.kind) ?? [])]);
  const isBuiltIn = (name: string): boolean => [...present].some((owner) => builtInMembers[owner].includes(name));
  return nodes.find((node) => {
    // A type whose members are all optional refuses a source with only other members, such as a string.
    if (ts.isTypeLiteralNode(node))
      return node.members.length > 0 && node.members.every((member) => member.questionToken);
    if (ts.isPropertySignature(node) || ts.isMethodSignature(node))
      return "text" in node.name && (isBuiltIn(node.name.text) || /^\d/.test(node.name.text));
    return needy.has(node.kind);
  });
}
