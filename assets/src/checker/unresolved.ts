// The compiler treats a name that it cannot resolve as any, to which everything is assignable.
// This finds such names in all that a type is made of: it walks the type, the declarations that its names
// lead to, and so on.
import * as ts from "typescript";
import { libFolder } from "../project/system.ts";
import { isReference, resolve } from "./names.ts";
import { rootDeclaration } from "./symbols.ts";

/** Returns a node that does not resolve. Sound holds the declarations known to have none, and grows. */
export function findUnresolved(checker: ts.TypeChecker, root: ts.Node, sound: Set<ts.Node>): ts.Node | undefined {
  const seen = new Set<ts.Node>();
  const stack = [root];
  // A broken type is the consequence of an unresolved name, if there is one, and the name says more.
  let broken: ts.Node | undefined;

  while (stack.length > 0) {
    const node = stack.pop() as ts.Node;
    const target = targetOf(checker, node);
    const isUnresolved = target ? checker.isUnknownSymbol(target) : isLookedUp(node);
    if (isUnresolved) return node;
    if (isBrokenType(checker, node)) broken = node;

    for (const part of target?.declarations ?? []) {
      const declaration = rootDeclaration(part);
      if (seen.has(declaration) || sound.has(declaration) || isOnlyAContainer(declaration, node)) continue;
      seen.add(declaration);
      const isInLib = declaration.getSourceFile().fileName.startsWith(libFolder);
      if (!isInLib) stack.push(declaration);
    }
    ts.forEachChild(node, (child) => {
      if (canDecideTheType(child)) stack.push(child);
    });
    const documented = node.flags & ts.NodeFlags.JavaScriptFile && node.jsDoc ? ts.getJSDocType(node) : undefined;
    if (documented) stack.push(documented);
  }
  if (broken) return broken;

  for (const declaration of seen) {
    if (declaration.getSourceFile() !== root.getSourceFile()) sound.add(declaration);
  }
  return undefined;
}

function isLookedUp(node: ts.Node): boolean {
  return ts.isIdentifier(node) && isReference(node);
}

function isDotted(node: ts.Node): boolean {
  return ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node);
}

/** The symbol that a node names, beyond any imports. */
function targetOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = symbolNamedBy(checker, node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function symbolNamedBy(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  if (isLookedUp(node)) return resolve(checker, node as ts.Identifier);
  if (isDotted(node)) return checker.getSymbolAtLocation(node);
  if (ts.isImportTypeNode(node) && node.qualifier) return checker.getSymbolAtLocation(node.qualifier);
  return undefined;
}

function isBrokenType(checker: ts.TypeChecker, node: ts.Node): boolean {
  // A member that does not exist has no symbol, but nor has one of any.
  if (ts.isPropertyAccessExpression(node)) {
    return !checker.getSymbolAtLocation(node) && checker.getTypeAtLocation(node).intrinsicName === "error";
  }

  const canBreak =
    ts.isTypeReferenceNode(node) ||
    ts.isImportTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isIndexedAccessTypeNode(node);
  if (!canBreak || ts.isConstTypeReference(node)) return false;

  const { intrinsicName } = checker.getTypeFromTypeNode(node);
  return intrinsicName === "error" || intrinsicName === "unresolved";
}

/** Of a file or a namespace, only the member that is named after the dot counts. */
function isOnlyAContainer(declaration: ts.Node, mention: ts.Node): boolean {
  return ts.isSourceFile(declaration) || (ts.isModuleDeclaration(declaration) && isDotted(mention.parent));
}

/** Whether a child can decide the type of its parent's declaration. */
function canDecideTheType(child: ts.Node): boolean {
  if (ts.isDecorator(child) || ts.isClassStaticBlockDeclaration(child)) return false;
  // Of a tag such as @typedef, only the type counts, and none of the names beside it.
  if (ts.isJSDocTag(child.parent)) return ts.isTypeNode(child);

  const parent = child.parent as ts.Node & { type?: ts.Node; initializer?: ts.Node; body?: ts.Node };
  const isBody = child === parent.body;
  if (isBody && (ts.isConstructorDeclaration(parent) || ts.isSetAccessor(parent))) return false;

  // A type that is written down is not inferred from the code.
  if (isBody || child === parent.initializer) return !parent.type;
  return true;
}
