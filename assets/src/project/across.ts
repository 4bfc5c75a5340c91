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

/** Whether no other file can mention a symbol, so that no other project has to be loaded. */
export function isLocal(symbol: ts.Symbol | undefined): boolean {
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !(symbol.flags & ts.SymbolFlags.Variable) || ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return false;
  return ts.findAncestor(declaration, ts.isFunctionLike) !== undefined;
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
