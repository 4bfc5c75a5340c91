// Finds a file's scopes, bindings and uses, with the compiler's binder and its own look-up of names.
// It makes no checker, which would take longer than all the rest.
import * as ts from "typescript";
import type { Binding, Scope, Scopes, Use } from "../scripts/tsast.ts";
import { withShortChains } from "./chains.ts";
import { symbolKind } from "./handles.ts";
import { isReference, meaningOf } from "./names.ts";

type OpenScope = Scope & { bindings: Binding[]; names: Map<string, Binding>; parent: OpenScope | undefined };

function scopeKind(node: ts.Node): string | undefined {
  if (ts.isSourceFile(node))
    return ts.isExternalModule(node) || node.locals?.has("module" as ts.__String) ? "module" : "global";
  if (ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node)) return "function";
  if (ts.isClassLike(node)) return "class";
  if (ts.isModuleDeclaration(node)) return "namespace";
  if (ts.isEnumDeclaration(node)) return "enum";
  if (ts.isCatchClause(node)) return "catch";
  if (ts.isInterfaceDeclaration(node)) return node.typeParameters && "type";
  if (!node.locals?.size) return undefined;
  return ts.isTypeNode(node) || ts.isTypeAliasDeclaration(node) ? "type" : "block";
}

const exported = (symbol: ts.Symbol): ts.Symbol => symbol.exportSymbol ?? symbol;

/** The symbols that names find in a scope. The binder keeps a few of them outside its locals. */
function symbolsOf(node: ts.Node): ts.Symbol[] {
  const declarations: ts.Node[] = [];
  if ((ts.isFunctionExpression(node) || ts.isClassExpression(node)) && node.name) declarations.push(node);
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) declarations.push(...(node.typeParameters ?? []));
  if (ts.isEnumDeclaration(node)) declarations.push(...node.members);
  return [...declarations.flatMap(({ symbol }) => symbol ?? []), ...(node.locals?.values() ?? [])];
}

/** A name can be exported as a type and stay local as a value, or the other way round. */
function declarationsOf(local: ts.Symbol): ts.Declaration[] {
  if (!local.exportSymbol) return local.declarations ?? [];
  const both = new Set([...(local.exportSymbol.declarations ?? []), ...(local.declarations ?? [])]);
  return [...both].sort((a, b) => a.pos - b.pos);
}

/** The binder also has locals for a "this" parameter and for "declare global". */
function isBindingName(name: ts.Node | undefined): name is ts.Identifier {
  return (
    name !== undefined &&
    ts.isIdentifier(name) &&
    name.text !== "this" &&
    !(name.parent.flags & ts.NodeFlags.GlobalAugmentation)
  );
}

/** Whether a node is gone when the code runs. */
function isTransparent(node: ts.Node): node is ts.Node & { expression: ts.Node } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

const compilerOptions = { target: ts.ScriptTarget.Latest };
const argumentsSymbol = {};

/** With no more than these, a chain costs less than looking for one. */
const fewReferences = 2000;

/** Gives the nodes their parents and symbols, unless they have them. */
export function bind(file: ts.SourceFile): void {
  ts.bindSourceFile(file, compilerOptions);
}

export class Analysis implements Scopes {
  readonly all: Scope[] = [];
  readonly globals = new Map<string, Use[]>();
  readonly #bySymbol = new Map<ts.Symbol | undefined, Binding>();
  readonly #byName = new Map<ts.Node | undefined, Binding>();

  constructor(file: ts.SourceFile) {
    bind(file);
    const resolve = ts.createNameResolver({
      compilerOptions,
      argumentsSymbol,
      globals: (!ts.isExternalModule(file) && file.locals) || new Map<ts.__String, ts.Symbol>(),
      error: () => undefined,
      getSymbolOfDeclaration: (node) => node.symbol,
      // Without following an import, it may mean anything.
      lookup: (symbols, name, meaning) =>
        meaning && (symbols.get(name)?.flags ?? 0) & (meaning | ts.SymbolFlags.Alias) ? symbols.get(name) : undefined,
    });
    const references = this.#walk(file).map(([node, scope]) => ({ node, scope, meaning: meaningOf(node) }));
    const resolveAll = (): void => {
      for (const { node, scope, meaning } of references) {
        const symbol = resolve(node, node.escapedText, meaning, undefined, false);
        if (symbol !== argumentsSymbol) this.#use(node, scope, this.#bySymbol.get(symbol && exported(symbol)));
      }
    };
    if (references.length > fewReferences) withShortChains(file, resolveAll);
    else resolveAll();
  }

  bindingOf(identifier: ts.Identifier): Binding | undefined {
    return this.#byName.get(identifier);
  }

  /** Enters every scope, and returns the references. */
  #walk(file: ts.SourceFile): [ts.Identifier, Scope][] {
    const references: [ts.Identifier, Scope][] = [];
    const open: OpenScope[] = [];
    const stack: (ts.Node | undefined)[] = [file]; // undefined closes a scope
    const push = (child: ts.Node): void => void stack.push(child);
    while (stack.length > 0) {
      const node = stack.pop();
      if (!node) open.pop();
      else if (ts.isIdentifier(node)) {
        if (isReference(node)) references.push([node, open.at(-1) as Scope]);
      } else if (node.kind > ts.SyntaxKind.LastToken) {
        const kind = scopeKind(node);
        if (kind) stack.push(void open.push(this.#enter(node, kind, open.at(-1))));
        let first = stack.length;
        ts.forEachChild(node, push);
        for (let last = stack.length - 1; first < last; first++, last--)
          [stack[first], stack[last]] = [stack[last], stack[first]];
      }
    }
    return references;
  }

  #enter(node: ts.Node, kind: string, parent: OpenScope | undefined): OpenScope {
    const scope: OpenScope = { kind, node, parent, bindings: [], names: new Map() };
    for (const local of symbolsOf(node)) {
      const symbol = exported(local);
      const declarations = declarationsOf(local);
      const names = declarations.map(ts.getNameOfDeclaration);
      const identifier = names.find(isBindingName);
      if (!identifier || this.#bySymbol.has(symbol) || symbol.flags & ts.SymbolFlags.ModuleExports) continue;
      let outer = parent;
      while (outer && !outer.names.has(identifier.text)) outer = outer.parent;
      const binding: Binding = {
        name: identifier.text,
        kind: symbolKind(symbol),
        identifier,
        declarations,
        scope,
        uses: [],
        shadows: outer?.names.get(identifier.text),
      };
      this.#bySymbol.set(symbol, binding);
      for (const name of names) this.#byName.set(name, binding);
      scope.names.set(binding.name, binding);
      scope.bindings.push(binding);
    }
    scope.bindings.sort((a, b) => a.identifier.pos - b.identifier.pos);
    this.all.push(scope);
    return scope;
  }

  #use(node: ts.Identifier, scope: Scope, binding: Binding | undefined): void {
    // The compiler's two tests miss the targets in (a as any) = b and in [...a] = b.
    let target: ts.Node = node;
    while (isTransparent(target.parent) && target.parent.expression === target) target = target.parent;
    const isRest =
      (ts.isSpreadElement(target.parent) || ts.isSpreadAssignment(target.parent)) && ts.isAssignmentTarget(target);
    const use = {
      node,
      scope,
      read: !isRest && !ts.isWriteOnlyAccess(target),
      write: isRest || ts.isWriteAccess(target),
    };
    if (binding) this.#byName.set(node, binding);
    const uses = binding?.uses ?? this.globals.get(node.text) ?? this.globals.set(node.text, []).get(node.text);
    (uses as Use[]).push(use);
  }
}
