// Tells the identifiers that are looked up in scopes from those that name members, labels and the like.
import * as ts from "typescript";

/** Tags such as <div> and <My-Element> are strings to JSX, and no variables. */
const intrinsicTag = /^[a-z]|-/;

export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (name.text === "" || name.text === "this" || ts.isConstTypeReference(parent)) return false;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) return isExportedLocal(name, parent);
  if (ts.isJsxOpeningLikeElement(parent)) return !intrinsicTag.test(name.text);
  if (ts.isJsxClosingElement(parent) || ts.isJsxNamespacedName(parent) || ts.isTypePredicateNode(parent)) return false;
  if (namesAPartOfItsParent(name)) return false;

  const holder = holderOfDottedName(name);
  return !ts.isImportTypeNode(holder) && !ts.isJsxClosingElement(holder);
}

/** Whether a name is the a in export { a } or in export { a as b }, without a "from". */
function isExportedLocal(name: ts.Identifier, specifier: ts.ExportSpecifier): boolean {
  const declaration = specifier.parent.parent;
  if (declaration.moduleSpecifier) return false;
  return name === (specifier.propertyName ?? specifier.name);
}

/** Whether a name is that of a declaration, a member or a label. */
function namesAPartOfItsParent(name: ts.Identifier): boolean {
  if (ts.isQualifiedName(name.parent)) return name === name.parent.right;
  const parent = name.parent as Partial<Record<"name" | "propertyName" | "label", ts.Node>>;
  return name === parent.name || name === parent.propertyName || name === parent.label;
}

/** The node that holds the whole of a name such as a.b.c. */
function holderOfDottedName(name: ts.Node): ts.Node {
  let node = name.parent;
  while (ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node)) node = node.parent;
  return node;
}

const valueMeaning = ts.SymbolFlags.Value | ts.SymbolFlags.ExportValue;
const anyMeaning = valueMeaning | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** Which symbols a reference can find: values, types, namespaces, or all. */
export function meaningOf(name: ts.Identifier): ts.SymbolFlags {
  const holder = holderOfDottedName(name);
  const isPassedOn =
    ts.isImportEqualsDeclaration(holder) || ts.isExportSpecifier(holder) || ts.isExportAssignment(name.parent);
  if (isPassedOn) return anyMeaning;

  const isInAType =
    ts.isTypeReferenceNode(holder) || (ts.isExpressionWithTypeArguments(holder) && ts.isPartOfTypeNode(holder));
  if (!isInAType) return valueMeaning;

  const isDotted = holder !== name.parent;
  return isDotted ? ts.SymbolFlags.Namespace : ts.SymbolFlags.Type;
}

/** The symbol that a reference finds in its scopes. An import stays an import. */
export function resolve(checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined {
  const symbol = checker.resolveName(name.text, name, meaningOf(name), false);
  return symbol && checker.getExportSymbolOfSymbol(symbol);
}
