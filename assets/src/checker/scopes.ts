// The scopes of a lone file, under the JSON names of types.Scopes.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { createSourceFile, type Syntax } from "../bridge/source-file.ts";
import { createHost } from "../project/host.ts";
import type { Binding, Scope, Use } from "../scripts/tsast.ts";
import { Analysis } from "./bindings.ts";
import { withShortChains } from "./chains.ts";
import { Code } from "./codes.ts";

const noParent = -1;

export function scopes(name: string, text: string, syntax: Syntax): object {
  const file = createSourceFile(`/${name}`, text, syntax, false);
  // A comment that turns checking off would hide what is unused.
  file.checkJsDirective = undefined;
  const checker = checkerFor(file);

  const { all, globals } = new Analysis(file);
  const unused = withShortChains(file, () => unusedIn(file, checker, all));
  const indexes = new Map(all.map((scope, index) => [scope, index]));

  const range = (node: ts.Node): object => ({ start: node === file ? 0 : node.getStart(file), end: node.end });
  const describeUse = ({ node, read, write }: Use): object => ({ ...range(node), read, write });
  const describeBinding = (binding: Binding): object => ({
    name: binding.name,
    kind: binding.kind,
    ...range(binding.identifier),
    uses: binding.uses.map(describeUse),
    unused: unused.has(binding),
    shadows: binding.shadows && range(binding.shadows.identifier),
  });
  const describeScope = ({ kind, node, parent, bindings }: Scope): object => ({
    kind,
    name: ts.getNameOfDeclaration(node as ts.Declaration)?.getText(file),
    parent: parent ? indexes.get(parent) : noParent,
    ...range(node),
    bindings: bindings.map(describeBinding),
  });

  return {
    scopes: all.map(describeScope),
    globals: [...globals].map(([global, uses]) => ({ name: global, uses: uses.map(describeUse) })),
    diagnostics: file.parseDiagnostics.map(describeDiagnostic),
  };
}

/** A checker that sees one file and nothing else, and reports what is unused. */
function checkerFor(file: ts.SourceFile): ts.TypeChecker {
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
  const host = createHost({ cwd: "/", caseSensitive: true }, options, { jsDoc: ts.JSDocParsingMode.ParseAll });
  host.getSourceFile = (path) => (path === file.fileName ? file : undefined);
  return ts.createProgram([file.fileName], options, host).getTypeChecker();
}

const unusedCodes = [
  Code.UnusedValue,
  Code.UnusedImports,
  Code.UnusedType,
  Code.UnusedDestructuring,
  Code.UnusedVariables,
  Code.UnusedTypeParameters,
];

/** The checker decides, as for noUnusedLocals. Its diagnostics and the bindings are both in the order of the source. */
function unusedIn(file: ts.SourceFile, checker: ts.TypeChecker, all: readonly Scope[]): Set<Binding> {
  const declared = all.flatMap(({ bindings }) => bindings);
  declared.sort((a, b) => a.identifier.pos - b.identifier.pos);
  const endOf = (index: number): number => declared[index]?.identifier.end ?? Infinity;

  const unused = new Set<Binding>();
  let first = 0;
  for (const { code, start = 0, length = 0 } of checker.getDiagnostics(file)) {
    if (!unusedCodes.includes(code)) continue;
    while (endOf(first) <= start) first++;

    // One diagnostic may cover a whole statement. It says nothing of the scopes inside that.
    const scope = declared[first]?.scope;
    for (let i = first; endOf(i) <= start + length; i++) {
      const binding = declared[i] as Binding;
      if (binding.scope === scope) unused.add(binding);
    }
  }
  return unused;
}
