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

export function keyOf({ fileName, position }: Place): string {
  return `${position}:${fileName}`;
}

/** Whether a name is the one in a declaration, other than that of an import or a re-export. */
export function declares(name: ts.Node): boolean {
  const { parent } = name;
  const isAlias = Boolean((parent.symbol?.flags ?? 0) & ts.SymbolFlags.Alias);
  const isName = ts.isDeclarationName(name) || name.kind === ts.SyntaxKind.DefaultKeyword;
  return isName && !isAlias && !ts.isJsxAttribute(parent);
}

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
  const file = declaration.getSourceFile();
  const isPlainModule =
    ts.isExternalModule(file) && !file.isDeclarationFile && !(file.flags & ts.NodeFlags.JavaScriptFile);
  return !isShared && isPlainModule && !ts.findAncestor(declaration, ts.isModuleBlock);
}

/** Whether a name also stands for an export or for a property, as in export { a } and in { a }. */
function leadsFurther({ parent }: ts.Node): boolean {
  if (ts.isBindingElement(parent)) return !parent.propertyName && ts.isObjectBindingPattern(parent.parent);
  return ts.isExportSpecifier(parent) || ts.isExportAssignment(parent) || ts.isShorthandPropertyAssignment(parent);
}

/** Whether no other file can mention a symbol, so that no other project has to be loaded. */
export function isLocal(symbol: ts.Symbol | undefined): boolean {
  const [first] = symbol?.declarations ?? [];
  if (!symbol || !first || !(symbol.flags & localKinds) || !symbol.declarations?.every(isHiddenInItsFile)) return false;
  const home = ts.findAncestor(first.parent, ts.isFunctionLike) ?? first.getSourceFile();
  return !namesIn(home, [symbol.name]).some(leadsFurther);
}

/** The names below a node that have one of some texts, in the order of the source. */
export function namesIn(root: ts.Node, texts: string[]): ts.Node[] {
  const names: ts.Node[] = [];
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop() as ts.Node;
    if (ts.isMemberName(node) && texts.includes(node.text)) names.push(node);
    ts.forEachChild(node, (child) => void stack.push(child));
  }
  return names.reverse();
}

/**
 * Searches each project from the start, and from each declaration that any project finds, unless its own
 * search has come by there. So a member leads to what it implements, and on to projects that know only that.
 */
export function searchAcross<T extends Mention>(searchers: Searcher<T>[], starts: Place[]): T[] {
  const found = new Map<string, T>();
  const origins = new Map(starts.map((start) => [keyOf(start), start]));
  const covered = searchers.map(() => new Set<string>());
  for (const [key, origin] of origins) {
    searchers.forEach((searcher, i) => {
      const seen = covered[i] as Set<string>;
      const isDone = seen.has(key) && !starts.includes(origin);
      if (isDone || !searcher.has(origin.fileName)) return;
      for (const mention of searcher.search(origin)) {
        const at = keyOf(mention);
        seen.add(at);
        if (!found.has(at)) found.set(at, mention);
        if (mention.declares && !origins.has(at)) origins.set(at, mention);
      }
    });
  }
  return [...found.values()];
}
