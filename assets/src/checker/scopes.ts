// The scopes of a lone file, as the binder makes them, under the JSON names of types.Scopes.
import * as ts from "typescript";
import { describeDiagnostic } from "../bridge/diagnostics.ts";
import { createSourceFile, type Syntax } from "../bridge/source-file.ts";
import { symbolKind } from "./handles.ts";
import { Trees, createHost } from "./host.ts";
import { isReference, resolve } from "./names.ts";

interface Range {
  start: number;
  end: number;
}

interface Use extends Range {
  read: boolean;
  write: boolean;
}

interface Binding extends Range {
  name: string;
  kind: string;
  uses: Use[];
  unused?: boolean;
  shadows?: Range;
}

interface Scope extends Range {
  kind: string;
  name: string | undefined;
  parent: number;
  bindings: Binding[];
}

function scopeKind(node: ts.Node): string | undefined {
  if (ts.isSourceFile(node)) return ts.isExternalModule(node) || node.locals?.has("module" as ts.__String) ? "module" : "global";
  if (ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node)) return "function";
  if (ts.isClassLike(node)) return "class";
  if (ts.isModuleDeclaration(node)) return "namespace";
  if (ts.isEnumDeclaration(node)) return "enum";
  if (ts.isCatchClause(node)) return "catch";
  if (ts.isInterfaceDeclaration(node)) return node.typeParameters && "type";
  if (!node.locals?.size) return undefined;
  return ts.isTypeNode(node) || ts.isTypeAliasDeclaration(node) ? "type" : "block";
}

/** The symbols that names find in a scope. The binder keeps a few of them outside its locals. */
function symbolsOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol[] {
  const names: (ts.Node | undefined)[] = [];
  if (ts.isFunctionExpression(node) || ts.isClassExpression(node)) names.push(node.name);
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) names.push(...(node.typeParameters ?? []).map(({ name }) => name));
  if (ts.isEnumDeclaration(node)) names.push(...node.members.map(({ name }) => name));
  const others = names.flatMap((name) => (name && checker.getSymbolAtLocation(name)) ?? []);
  return [...others, ...(node.locals?.values() ?? [])].map((symbol) => checker.getExportSymbolOfSymbol(symbol));
}

/** The binder also has locals for a "this" parameter and for "declare global". */
function isBindingName(name: ts.Node): name is ts.Identifier {
  return ts.isIdentifier(name) && name.text !== "this" && !(name.parent.flags & ts.NodeFlags.GlobalAugmentation);
}

const unusedCodes = [6133, 6192, 6196, 6198, 6199, 6205];

class Analysis {
  readonly scopes: Scope[] = [];
  readonly globals = new Map<string, Use[]>();
  readonly #file: ts.SourceFile;
  readonly #checker: ts.TypeChecker;
  readonly #bindings = new Map<ts.Symbol, Binding>();
  readonly #declared: { binding: Binding; scope: Scope }[] = [];
  /** For each scope, its bindings by name. */
  readonly #names: Map<string, Binding>[] = [];

  constructor(file: ts.SourceFile, checker: ts.TypeChecker) {
    this.#file = file;
    this.#checker = checker;
    const references: ts.Identifier[] = [];
    for (const stack: [ts.Node, number][] = [[file, -1]]; stack.length > 0; ) {
      const [node, outer] = stack.pop() as [ts.Node, number];
      const scope = this.#enter(node, outer);
      if (ts.isIdentifier(node) && isReference(node)) references.push(node);
      const children: ts.Node[] = [];
      ts.forEachChild(node, (child) => void children.push(child));
      for (const child of children.reverse()) stack.push([child, scope]);
    }
    for (const name of references) this.#use(name);
    this.#markUnused();
  }

  #range(node: ts.Node): Range {
    return { start: node === this.#file ? 0 : node.getStart(this.#file), end: node.end };
  }

  #enter(node: ts.Node, parent: number): number {
    const kind = scopeKind(node);
    if (!kind) return parent;
    const name = ts.getNameOfDeclaration(node as ts.Declaration)?.getText(this.#file);
    const scope: Scope = { kind, name, parent, ...this.#range(node), bindings: [] };
    const names = new Map<string, Binding>();
    for (const symbol of symbolsOf(this.#checker, node)) {
      const declared = symbol.declarations?.map(ts.getNameOfDeclaration).find((candidate) => candidate && candidate.getSourceFile() === this.#file);
      if (!declared || !isBindingName(declared) || this.#bindings.has(symbol) || symbol.flags & ts.SymbolFlags.ModuleExports) continue;
      const binding: Binding = { name: declared.text, kind: symbolKind(symbol), ...this.#range(declared), uses: [], shadows: this.#visible(declared.text, parent) };
      this.#bindings.set(symbol, binding);
      this.#declared.push({ binding, scope });
      names.set(binding.name, binding);
      scope.bindings.push(binding);
    }
    scope.bindings.sort((a, b) => a.start - b.start);
    this.#names.push(names);
    return this.scopes.push(scope) - 1;
  }

  #visible(name: string, from: number): Range | undefined {
    for (let scope = from; scope >= 0; scope = this.scopes[scope]?.parent ?? -1) {
      const binding = this.#names[scope]?.get(name);
      if (binding) return { start: binding.start, end: binding.end };
    }
    return undefined;
  }

  #use(name: ts.Identifier): void {
    const symbol = resolve(this.#checker, name);
    if (symbol && this.#checker.isArgumentsSymbol(symbol)) return;
    // The compiler's two tests miss the target in [...a] = b.
    const isRest = (ts.isSpreadElement(name.parent) || ts.isSpreadAssignment(name.parent)) && ts.isAssignmentTarget(name);
    const use = { ...this.#range(name), read: !isRest && !ts.isWriteOnlyAccess(name), write: isRest || ts.isWriteAccess(name) };
    const uses = (symbol && this.#bindings.get(symbol)?.uses) ?? this.globals.set(name.text, this.globals.get(name.text) ?? []).get(name.text);
    uses?.push(use);
  }

  /** The checker decides, as for noUnusedLocals. One diagnostic may cover a whole statement. */
  #markUnused(): void {
    const declared = this.#declared.sort((a, b) => a.binding.start - b.binding.start);
    let next = 0;
    for (const { code, start = 0, length = 0 } of this.#checker.getDiagnostics(this.#file)) {
      if (!unusedCodes.includes(code)) continue;
      while ((declared[next]?.binding.start ?? Infinity) < start) next++;
      for (let i = next; (declared[i]?.binding.end ?? Infinity) <= start + length; i++) {
        const { binding, scope } = declared[i] as (typeof declared)[number];
        if (scope === declared[next]?.scope) binding.unused = true;
      }
    }
  }
}

export function scopes(name: string, text: string, syntax: Syntax): object {
  const options: ts.CompilerOptions = {
    noLib: true, noResolve: true, types: [], allowJs: true, checkJs: true, allowNonTsExtensions: true, jsx: ts.JsxEmit.React,
    noUnusedLocals: true, noUnusedParameters: true, target: ts.ScriptTarget.Latest,
  };
  const file = createSourceFile(`/${name}`, text, syntax, false);
  file.checkJsDirective = undefined;
  const host = createHost({ cwd: "/", caseSensitive: true }, options, new Trees(), ts.JSDocParsingMode.ParseAll);
  host.getSourceFile = (path) => (path === file.fileName ? file : undefined);
  const analysis = new Analysis(file, ts.createProgram([file.fileName], options, host).getTypeChecker());
  return {
    scopes: analysis.scopes,
    globals: [...analysis.globals].map(([global, uses]) => ({ name: global, uses })),
    diagnostics: file.parseDiagnostics.map(describeDiagnostic),
  };
}
