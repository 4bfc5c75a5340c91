// Finds the symbol and the type of a node, and the name and the kind of a symbol.
import * as ts from "typescript";

export function nameOrSelf(declaration: ts.Declaration): ts.Node {
  return ts.getNameOfDeclaration(declaration) ?? declaration;
}

/** For a name in a destructuring pattern, the variable or the parameter that has the pattern. */
export function rootDeclaration(node: ts.Node): ts.Node {
  return ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
}

/** Whether a declaration is that of a const, also inside a pattern. */
export function isConstant(declaration: ts.Declaration): boolean {
  if (!ts.isVariableDeclaration(rootDeclaration(declaration))) return false;
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant) !== 0;
}

export function isReadonly(property: ts.Symbol): boolean {
  const isGetterOnly = (property.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
  if (isGetterOnly) return true;
  if (ts.getCheckFlags(property) & ts.CheckFlags.Readonly) return true;
  return Boolean(ts.getDeclarationModifierFlagsFromSymbol(property) & ts.ModifierFlags.Readonly);
}

/** Whether a node is "export default ..." or "export = ...". */
export function isDefaultExport(node: ts.Node): boolean {
  if (ts.isExportAssignment(node)) return true;
  return node.symbol?.escapedName === ts.InternalSymbolName.Default && ts.isStatement(node);
}

export function typeAt(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  if (ts.isSourceFile(node)) {
    const module = checker.getSymbolAtLocation(node);
    if (module) return checker.getTypeOfSymbol(module);
  }

  // The compiler throws when asked for the type of a file, or of import type { A }, which has none.
  // The end of the file has none either, and is safe to ask about.
  const hasNoType = ts.isSourceFile(node) || (ts.isImportClause(node) && !node.name);
  return checker.getTypeAtLocation(hasNoType ? node.getSourceFile().endOfFileToken : node);
}

/** The symbol that a node mentions or declares. */
export function symbolAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  if (ts.isIdentifier(node) && ts.isShorthandPropertyAssignment(node.parent)) {
    return checker.getShorthandAssignmentValueSymbol(node.parent);
  }

  const name = nameDeclaredBy(node);
  if (!name && isDefaultExport(node)) return node.symbol;

  const mention = ts.isTypeReferenceNode(node) ? node.typeName : node;
  return checker.getSymbolAtLocation(mention) ?? (name && checker.getSymbolAtLocation(name));
}

/** The likes of undefined and arguments have a symbol too, which no code declares. */
export function declaredSymbolAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = symbolAt(checker, node);
  return symbol?.declarations ? symbol : undefined;
}

function nameDeclaredBy(node: ts.Node): ts.Node | undefined {
  if (ts.isCallLikeExpression(node) || ts.isSourceFile(node)) return undefined;
  return ts.getNameOfDeclaration(node as ts.Declaration);
}

/** What an import or a re-export stands for, or the symbol itself if that is not found. */
export function throughAliases(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker.isUnknownSymbol(target) ? symbol : checker.getExportSymbolOfSymbol(target);
}

/** The declaration of a symbol that is a parameter. */
export function parameterOf({ valueDeclaration }: ts.Symbol): ts.ParameterDeclaration | undefined {
  return valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;
}

/** The compiler's own names for what has none, such as __type and __function. */
const internalName = /^__[a-z]/;

/** The name that users know a symbol by, or "" if it has none. */
export function nameOf(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  const parameterName = parameterOf(symbol)?.name;
  const isDestructured = parameterName && !ts.isIdentifier(parameterName);
  if (isDestructured) return parameterName.getText();

  // A user's name that starts with two underscores is stored with three, so it is none of these.
  const stored = symbol.escapedName as string;
  const isComputed = stored.startsWith("__@") || stored === "__computed";
  if (isComputed) return checker.symbolToString(symbol);
  if (stored === "__global") return "global";
  if (stored === "__constructor") return "constructor";

  const name = ts.symbolName(symbol);
  return internalName.test(stored) && name === stored ? "" : name;
}

/** The first that applies is a symbol's kind. */
const symbolKinds: [ts.SymbolFlags, string][] = [
  [ts.SymbolFlags.Class, "class"],
  [ts.SymbolFlags.Function, "function"],
  [ts.SymbolFlags.Enum, "enum"],
  [ts.SymbolFlags.Variable, "variable"],
  [ts.SymbolFlags.Method, "method"],
  [ts.SymbolFlags.Property | ts.SymbolFlags.Accessor, "property"],
  [ts.SymbolFlags.EnumMember, "member"],
  [ts.SymbolFlags.Interface, "interface"],
  [ts.SymbolFlags.TypeAlias, "type"],
  [ts.SymbolFlags.TypeParameter, "type parameter"],
  [ts.SymbolFlags.Module, "namespace"],
  [ts.SymbolFlags.Alias, "import"],
];

export function symbolKind({ flags, valueDeclaration }: ts.Symbol): string {
  if (valueDeclaration) {
    if (ts.isSourceFile(valueDeclaration)) return "module";
    if (flags & ts.SymbolFlags.Variable && ts.isParameter(rootDeclaration(valueDeclaration))) return "parameter";
  }
  for (const [mask, kind] of symbolKinds) {
    if (flags & mask) return kind;
  }
  return "other";
}
