// The scopes of a lone file, under the JSON names of types.Scopes.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { createSourceFile, type Syntax } from "../bridge/source-file.ts";
import { createHost } from "../project/host.ts";
import type { Binding, Scope, Use } from "../scripts/tsast.ts";
import { Analysis } from "./bindings.ts";
import { withShortChains } from "./chains.ts";

const unusedCodes = [6133, 6192, 6196, 6198, 6199, 6205];

/** The checker decides, as for noUnusedLocals. One diagnostic may cover a whole statement. */
function unusedIn(file: ts.SourceFile, checker: ts.TypeChecker, all: readonly Scope[]): Set<Binding> {
  const declared = all.flatMap(({ bindings }) => bindings).sort((a, b) => a.identifier.pos - b.identifier.pos);
  const unused = new Set<Binding>();
  let next = 0;
  for (const { code, start = 0, length = 0 } of checker.getDiagnostics(file)) {
    if (!unusedCodes.includes(code)) continue;
    while ((declared[next]?.identifier.end ?? Infinity) <= start) next++;
    for (let i = next; (declared[i]?.identifier.end ?? Infinity) <= start + length; i++) {
      if (declared[i]?.scope === declared[next]?.scope) unused.add(declared[i] as Binding);
    }
  }
  return unused;
}

export function scopes(name: string, text: string, syntax: Syntax): object {
  const options: ts.CompilerOptions = {
    noLib: true,
    noResolve: true,
    types: [],
    allowJs: true,
    checkJs: true,
    allowNonTsExtensions: true,
    jsx: ts.JsxEmit.React,
    noUnusedLocals: true,
    noUnusedParameters: true,
    target: ts.ScriptTarget.Latest,
  };
  const file = createSourceFile(`/${name}`, text, syntax, false);
  file.checkJsDirective = undefined;
  const host = createHost({ cwd: "/", caseSensitive: true }, options, { jsDoc: ts.JSDocParsingMode.ParseAll });
  host.getSourceFile = (path) => (path === file.fileName ? file : undefined);
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  const { all, globals } = new Analysis(file);
  const unused = withShortChains(file, () => unusedIn(file, checker, all));
  const indexes = new Map(all.map((scope, index) => [scope, index]));
  const range = (node: ts.Node): object => ({ start: node === file ? 0 : node.getStart(file), end: node.end });
  const describeUse = ({ node, read, write }: Use): object => ({ ...range(node), read, write });
  return {
    scopes: all.map(({ kind, node, parent, bindings }) => ({
      kind,
      name: ts.getNameOfDeclaration(node as ts.Declaration)?.getText(file),
      parent: parent ? indexes.get(parent) : -1,
      ...range(node),
      bindings: bindings.map((binding) => ({
        name: binding.name,
        kind: binding.kind,
        ...range(binding.identifier),
        uses: binding.uses.map(describeUse),
        unused: unused.has(binding),
        shadows: binding.shadows && range(binding.shadows.identifier),
      })),
    })),
    globals: [...globals].map(([global, uses]) => ({ name: global, uses: uses.map(describeUse) })),
    diagnostics: file.parseDiagnostics.map(describeDiagnostic),
  };
}
