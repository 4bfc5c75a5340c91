// The compiler treats a name that it cannot resolve as any, to which everything is assignable.
// This finds such names in all that a type is made of.
import * as ts from "typescript";
import { isReference, resolve } from "./names.ts";
import { libFolder } from "../project/system.ts";

/** Whether a child can decide the type of its parent's declaration. */
function matters(child: ts.Node): boolean {
  const parent = child.parent as ts.Node & { type?: ts.Node; initializer?: ts.Node; body?: ts.Node };
  if (ts.isDecorator(child) || ts.isClassStaticBlockDeclaration(child)) return false;
  if (child === parent.body && (ts.isConstructorDeclaration(parent) || ts.isSetAccessor(parent))) return false;
  return !parent.type || (child !== parent.initializer && child !== parent.body);
}

function isBroken(checker: ts.TypeChecker, node: ts.Node): boolean {
  const canBreak =
    ts.isTypeReferenceNode(node) ||
    ts.isImportTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isIndexedAccessTypeNode(node);
  return (
    canBreak &&
    !ts.isConstTypeReference(node) &&
    ["error", "unresolved"].includes(checker.getTypeFromTypeNode(node).intrinsicName ?? "")
  );
}

function named(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  if (ts.isIdentifier(node) && isReference(node)) return resolve(checker, node);
  const isMember = ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node);
  const name = ts.isImportTypeNode(node) ? node.qualifier : isMember ? node : undefined;
  return name && checker.getSymbolAtLocation(name);
}

/** Returns a node that does not resolve. Sound holds the declarations known to have none, and grows. */
export function findUnresolved(checker: ts.TypeChecker, root: ts.Node, sound: Set<ts.Node>): ts.Node | undefined {
  const seen = new Set<ts.Node>();
  // A broken type is the consequence of an unresolved name, if there is one, and the name says more.
  let broken: ts.Node | undefined;
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop() as ts.Node;
    const symbol = named(checker, node);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (target ? checker.isUnknownSymbol(target) : ts.isIdentifier(node) && isReference(node)) return node;
    if (isBroken(checker, node)) broken = node;
    // Of a namespace, only the member that is named after the dot counts.
    const isQualifier = ts.isQualifiedName(node.parent) || ts.isPropertyAccessExpression(node.parent);
    for (const declaration of target?.declarations ?? []) {
      const whole = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
      if (
        seen.has(whole) ||
        sound.has(whole) ||
        ts.isSourceFile(whole) ||
        (isQualifier && ts.isModuleDeclaration(whole))
      )
        continue;
      if (!whole.getSourceFile().fileName.startsWith(libFolder)) stack.push(whole);
      seen.add(whole);
    }
    ts.forEachChild(node, (child) => void (matters(child) && stack.push(child)));
  }
  if (!broken)
    for (const declaration of seen) if (declaration.getSourceFile() !== root.getSourceFile()) sound.add(declaration);
  return broken;
}
