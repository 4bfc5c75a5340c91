// Carries a search for the mentions of a name from one project to the others of its solution.
import * as ts from "typescript";

/** A place from which a search can start. */
export interface Place {
  fileName: string;
  position: number;
}

export interface Mention extends Place {
  /** Whether it declares the thing itself, and no other name for it. */
  declares: boolean;
}

export interface Searcher<T extends Mention> {
  has(fileName: string): boolean;
  search(from: Place): T[];
}

function keyOf({ fileName, position }: Place): string {
  return `${position}:${fileName}`;
}

/** Whether a name is the one in a declaration, other than that of an import or a re-export. */
export function declares(name: ts.Node): boolean {
  const { parent } = name;
  const isAlias = Boolean((parent.symbol?.flags ?? 0) & ts.SymbolFlags.Alias);
  const isName = ts.isDeclarationName(name) || name.kind === ts.SyntaxKind.DefaultKeyword;
  return isName && !isAlias && !ts.isJsxAttribute(parent);
}

/** The kinds of symbol that are reached by their names alone, unlike members. */
const localKinds =
  ts.SymbolFlags.Variable |
  ts.SymbolFlags.Function |
  ts.SymbolFlags.Class |
  ts.SymbolFlags.Interface |
  ts.SymbolFlags.TypeAlias |
  ts.SymbolFlags.Enum |
  ts.SymbolFlags.TypeParameter;

function isHiddenInItsFile(declaration: ts.Declaration): boolean {
  if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return false;
  if (ts.findAncestor(declaration.parent, ts.isFunctionLike)) return true;

  const isShared = ts.getCombinedModifierFlags(declaration) & (ts.ModifierFlags.Export | ts.ModifierFlags.Ambient);
  if (isShared || !isPlainModule(declaration.getSourceFile())) return false;
  return !ts.findAncestor(declaration, ts.isModuleBlock);
}

/** Whether a file shares only what it marks as exported. */
function isPlainModule(file: ts.SourceFile): boolean {
  const isJavaScript = file.flags & ts.NodeFlags.JavaScriptFile;
  return ts.isExternalModule(file) && !file.isDeclarationFile && !isJavaScript;
}

/** Whether a name also stands for an export or for a property, as in export { a } and in { a }. */
function leadsFurther({ parent }: ts.Node): boolean {
  if (ts.isBindingElement(parent)) return !parent.propertyName && ts.isObjectBindingPattern(parent.parent);
  return ts.isExportSpecifier(parent) || ts.isExportAssignment(parent) || ts.isShorthandPropertyAssignment(parent);
}

/** Whether no other file can mention a symbol, so that no other project has to be loaded. */
export function isLocal(symbol: ts.Symbol | undefined): boolean {
  if (!symbol || !(symbol.flags & localKinds)) return false;

  const declarations = symbol.declarations ?? [];
  const [first] = declarations;
  if (!first || !declarations.every(isHiddenInItsFile)) return false;

  const home = ts.findAncestor(first.parent, ts.isFunctionLike) ?? first.getSourceFile();
  return !namesIn(home, [symbol.name]).some(leadsFurther);
}

/** The names below a node that have one of some texts, in the order of the source. */
export function namesIn(root: ts.Node, texts: string[]): ts.Node[] {
  const names: ts.Node[] = [];
  const stack = [root];
  while (stack.length > 0) {
    const node = stack.pop() as ts.Node;
    if (ts.isMemberName(node) && texts.includes(node.text)) names.push(node);
    ts.forEachChild(node, (child) => {
      stack.push(child);
    });
  }
  // The stack gave the last child first.
  return names.reverse();
}

/**
 * Searches each project from the start, and from each declaration that any project finds, unless its own
 * search has come by there. So a member leads to what it implements, and on to projects that know only that.
 */
export function searchAcross<T extends Mention>(searchers: Searcher<T>[], starts: Place[]): T[] {
  const found = new Map<string, T>();
  const origins = new Map(starts.map((start) => [keyOf(start), start]));
  const searches = searchers.map((searcher) => ({ searcher, seen: new Set<string>() }));

  // The loop also comes to the origins that it adds.
  for (const [originKey, origin] of origins) {
    for (const { searcher, seen } of searches) {
      const isDone = seen.has(originKey) && !starts.includes(origin);
      if (isDone || !searcher.has(origin.fileName)) continue;

      for (const mention of searcher.search(origin)) {
        const key = keyOf(mention);
        seen.add(key);
        if (!found.has(key)) found.set(key, mention);
        if (mention.declares && !origins.has(key)) origins.set(key, mention);
      }
    }
  }
  return [...found.values()];
}
