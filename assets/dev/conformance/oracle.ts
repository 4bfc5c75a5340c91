import { readFileSync } from "node:fs";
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
  const host = ts.createCompilerHost(options, true);
  // A path under node_modules would make the program consult package.json, which a lone file does not have.
  const name = `/${path.slice(path.lastIndexOf("/") + 1)}`;
  host.readFile = (wanted) => (wanted === name ? readFileSync(path, "utf8") : undefined);
  const file = ts.createProgram([name], options, host).getSourceFile(name);
  if (!file) throw new Error(`the compiler refuses ${path}`);
  return file;
}

const names = new Map<unknown, string>();
for (const [name, kind] of Object.entries(ts.SyntaxKind)) if (!names.has(kind)) names.set(kind, name);

/** A kind's first name; the later ones are markers such as FirstStatement. */
export function kindName(kind: ts.SyntaxKind): string {
  return names.get(kind) ?? "";
}
