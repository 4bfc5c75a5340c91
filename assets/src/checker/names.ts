// Tells the identifiers that are looked up in scopes from those that name members, labels and the like.
import * as ts from "typescript";

export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (name.text === "" || name.text === "this" || ts.isConstTypeReference(parent)) return false;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && name === (parent.propertyName ?? parent.name);
  if (ts.isJsxOpeningLikeElement(parent)) return !/^[a-z]|-/.test(name.text);
  if (ts.isJsxClosingElement(parent) || ts.isJsxNamespacedName(parent) || ts.isTypePredicateNode(parent)) return false;
  const holder = parent as Partial<Record<"name" | "propertyName" | "label" | "right", ts.Node>>;
  if (
    name === holder.name ||
    name === holder.propertyName ||
    name === holder.label ||
    (ts.isQualifiedName(parent) && name === holder.right)
  )
    return false;
  const outer = outside(name);
  return !ts.isImportTypeNode(outer) && !ts.isJsxClosingElement(outer);
}

/** The node that holds the whole of a dotted name. */
function outside(name: ts.Node): ts.Node {
  let node = name.parent;
  while (ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node)) node = node.parent;
  return node;
}

export function meaningOf(name: ts.Identifier): ts.SymbolFlags {
  const value = ts.SymbolFlags.Value | ts.SymbolFlags.ExportValue;
  const outer = outside(name);
  if (ts.isImportEqualsDeclaration(outer) || ts.isExportSpecifier(outer) || ts.isExportAssignment(name.parent)) {
    return value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  }
  const inType =
    ts.isTypeReferenceNode(outer) || (ts.isExpressionWithTypeArguments(outer) && ts.isPartOfTypeNode(outer));
  if (!inType) return value;
  return outer === name.parent ? ts.SymbolFlags.Type : ts.SymbolFlags.Namespace;
}

/** The symbol that a reference finds in its scopes. An import stays an import. */
export function resolve(checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined {
  const symbol = checker.resolveName(name.text, name, meaningOf(name), false);
  return symbol && checker.getExportSymbolOfSymbol(symbol);
}
