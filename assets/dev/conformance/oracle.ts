// Trees from the unmodified compiler under Node, which say what is right.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import ts from "typescript";

/** The tree that tsc builds for a file: that of a program, not of a bare createSourceFile. */
export function compilerTree(path: string): ts.SourceFile {
  const options: ts.CompilerOptions = {
    noLib: true,
    noResolve: true,
    allowJs: true,
    types: [],
    target: ts.ScriptTarget.Latest,
  };

  // A path under node_modules would make the program consult package.json, which a lone file does not have.
  const name = `/${basename(path)}`;
  const host = ts.createCompilerHost(options, true);
  host.readFile = (wanted) => (wanted === name ? readFileSync(path, "utf8") : undefined);

  const file = ts.createProgram([name], options, host).getSourceFile(name);
  if (!file) throw new Error(`the compiler refuses ${path}`);
  return file;
}

/** A bare createSourceFile, with parents. To compare with what tsc builds, use compilerTree. */
export function parseText(name: string, text: string): ts.SourceFile {
  return ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
}

export function parseFile(path: string): ts.SourceFile {
  return parseText(path, readFileSync(path, "utf8"));
}

/** The children that `forEachChild` visits. Unlike `getChildren`, it leaves out punctuation and doc comments. */
export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => {
    children.push(child);
  });
  return children;
}

/** Visits a node and all nodes inside it, in pre-order. */
export function forEachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => forEachNode(child, visit));
}

const kindNames = new Map<unknown, string>();
for (const [name, kind] of Object.entries(ts.SyntaxKind)) {
  if (!kindNames.has(kind)) kindNames.set(kind, name);
}

/** A kind's first name; the later ones are markers such as FirstStatement. */
export function kindName(kind: ts.SyntaxKind): string {
  return kindNames.get(kind) ?? "";
}
