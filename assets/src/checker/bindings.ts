// Finds a file's scopes, bindings and uses, with the compiler's binder and its own look-up of names.
// It makes no checker, which would take longer than all the rest.
//
// One walk enters each scope, makes a binding of each symbol that the binder has put there, and collects the
// references. Each reference is then resolved to a symbol, and becomes a use of that symbol's binding, or of a global.
import * as ts from "typescript";
import type { Binding, Scope, Scopes, Use } from "../scripts/tsast.ts";
import { withShortChains } from "./chains.ts";
import { isReference, meaningOf } from "./names.ts";
import { symbolKind } from "./symbols.ts";
import { reverseFrom } from "./walk.ts";

/** A scope while its bindings are collected. */
interface OpenScope extends Scope {
  parent: OpenScope | undefined;
  bindings: Binding[];
  names: Map<string, Binding>;
}

/** An identifier to look up, with the scope that it stands in. */
interface Reference {
  node: ts.Identifier;
  scope: Scope;
  meaning: ts.SymbolFlags;
}

const compilerOptions = { target: ts.ScriptTarget.Latest };

/** What the resolver answers for a function's "arguments", which is neither a binding nor a global. */
const argumentsSymbol = {};

/** With no more references than these, a long chain costs less than looking for one. */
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
    const references = this.#walk(file);
    if (references.length > fewReferences) {
      withShortChains(file, () => this.#resolve(file, references));
    } else {
      this.#resolve(file, references);
    }
  }

  bindingOf(identifier: ts.Identifier): Binding | undefined {
    return this.#byName.get(identifier);
  }

  /** Enters every scope, and returns the references. */
  #walk(file: ts.SourceFile): Reference[] {
    const references: Reference[] = [];
    const open: OpenScope[] = [];
    const endOfScope = undefined;
    const stack: (ts.Node | typeof endOfScope)[] = [file];
    const push = (child: ts.Node): void => {
      stack.push(child);
    };

    while (stack.length > 0) {
      const node = stack.pop();
      if (node === endOfScope) {
        open.pop();
        continue;
      }
      if (ts.isIdentifier(node) && isReference(node)) {
        references.push({ node, scope: open.at(-1) as Scope, meaning: meaningOf(node) });
      }
      if (node.kind <= ts.SyntaxKind.LastToken) continue;

      const kind = scopeKind(node);
      if (kind) {
        open.push(this.#enter(node, kind, open.at(-1)));
        stack.push(endOfScope);
      }

      const firstChild = stack.length;
      ts.forEachChild(node, push);
      reverseFrom(stack, firstChild);
    }
    return references;
  }

  #enter(node: ts.Node, kind: string, parent: OpenScope | undefined): OpenScope {
    const scope: OpenScope = { kind, node, parent, bindings: [], names: new Map() };
    for (const local of symbolsOf(node)) this.#declare(local, scope);
    scope.bindings.sort((a, b) => a.identifier.pos - b.identifier.pos);
    this.all.push(scope);
    return scope;
  }

  #declare(local: ts.Symbol, scope: OpenScope): void {
    const symbol = exportedOrSelf(local);
    const declarations = declarationsOf(local);
    const names = declarations.map(ts.getNameOfDeclaration);
    const identifier = names.find(isBindingName);
    if (!identifier || this.#bySymbol.has(symbol)) return;
    if (symbol.flags & ts.SymbolFlags.ModuleExports) return;

    const binding: Binding = {
      name: identifier.text,
      kind: symbolKind(symbol),
      identifier,
      declarations,
      scope,
      uses: [],
      shadows: findBinding(scope.parent, identifier.text),
    };
    this.#bySymbol.set(symbol, binding);
    for (const name of names) this.#byName.set(name, binding);
    scope.names.set(binding.name, binding);
    scope.bindings.push(binding);
  }

  #resolve(file: ts.SourceFile, references: Reference[]): void {
    const resolveName = ts.createNameResolver({
      compilerOptions,
      argumentsSymbol,
      globals: globalsOf(file),
      error: () => undefined,
      getSymbolOfDeclaration: (node) => node.symbol,
      lookup: lookUp,
    });
    for (const { node, scope, meaning } of references) {
      const symbol = resolveName(node, node.escapedText, meaning, undefined, false);
      if (symbol === argumentsSymbol) continue;
      const binding = this.#bySymbol.get(symbol && exportedOrSelf(symbol));
      this.#addUse(useOf(node, scope), binding);
    }
  }

  #addUse(use: Use, binding: Binding | undefined): void {
    if (binding) {
      this.#byName.set(use.node, binding);
      (binding.uses as Use[]).push(use);
      return;
    }

    const uses = this.globals.get(use.node.text);
    if (uses) uses.push(use);
    else this.globals.set(use.node.text, [use]);
  }
}

/** The kind of the scope that a node opens, if it opens one. */
function scopeKind(node: ts.Node): string | undefined {
  if (ts.isSourceFile(node)) return isModule(node) ? "module" : "global";
  if (ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node)) return "function";
  if (ts.isClassLike(node)) return "class";
  if (ts.isModuleDeclaration(node)) return "namespace";
  if (ts.isEnumDeclaration(node)) return "enum";
  if (ts.isCatchClause(node)) return "catch";
  if (ts.isInterfaceDeclaration(node)) return node.typeParameters ? "type" : undefined;
  if (!node.locals?.size) return undefined;
  return ts.isTypeNode(node) || ts.isTypeAliasDeclaration(node) ? "type" : "block";
}

/** In a CommonJS file, the binder declares a local named "module". */
function isModule(file: ts.SourceFile): boolean {
  return ts.isExternalModule(file) || Boolean(file.locals?.has("module" as ts.__String));
}

/** The symbols that names find in a scope. The binder keeps a few of them outside its locals. */
function symbolsOf(node: ts.Node): ts.Symbol[] {
  const declarations: ts.Node[] = [];
  const isNamedExpression = (ts.isFunctionExpression(node) || ts.isClassExpression(node)) && node.name;
  if (isNamedExpression) declarations.push(node);
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) declarations.push(...(node.typeParameters ?? []));
  if (ts.isEnumDeclaration(node)) declarations.push(...node.members);

  const outsideLocals = declarations.flatMap(({ symbol }) => symbol ?? []);
  const locals = node.locals?.values() ?? [];
  return [...outsideLocals, ...locals];
}

/** The binder gives an exported declaration two symbols: a local one, which points to the exported one. */
function exportedOrSelf(symbol: ts.Symbol): ts.Symbol {
  return symbol.exportSymbol ?? symbol;
}

/** A name can be exported as a type and stay local as a value, or the other way round. */
function declarationsOf(local: ts.Symbol): ts.Declaration[] {
  const own = local.declarations ?? [];
  if (!local.exportSymbol) return own;

  const exported = local.exportSymbol.declarations ?? [];
  const both = new Set([...exported, ...own]);
  return [...both].sort((a, b) => a.pos - b.pos);
}

/** The binder also has locals for a "this" parameter and for "declare global", which are no bindings. */
function isBindingName(name: ts.Node | undefined): name is ts.Identifier {
  if (name === undefined || !ts.isIdentifier(name)) return false;
  return name.text !== "this" && !(name.parent.flags & ts.NodeFlags.GlobalAugmentation);
}

/** The nearest binding of a name, in a scope or around it. */
function findBinding(innermost: OpenScope | undefined, name: string): Binding | undefined {
  for (let scope = innermost; scope; scope = scope.parent) {
    const binding = scope.names.get(name);
    if (binding) return binding;
  }
  return undefined;
}

/** The resolver looks for a script's top-level names among the globals. */
function globalsOf(file: ts.SourceFile): ts.SymbolTable {
  if (!ts.isExternalModule(file) && file.locals) return file.locals;
  return new Map<ts.__String, ts.Symbol>();
}

function lookUp(symbols: ts.SymbolTable, name: ts.__String, meaning: ts.SymbolFlags): ts.Symbol | undefined {
  if (!meaning) return undefined;
  const symbol = symbols.get(name);
  // An import is not followed, so it may mean anything.
  const fitting = meaning | ts.SymbolFlags.Alias;
  return symbol && symbol.flags & fitting ? symbol : undefined;
}

/** The compiler's two tests of access miss the targets in (a as any) = b and in [...a] = b. */
function useOf(node: ts.Identifier, scope: Scope): Use {
  let target: ts.Node = node;
  while (isTransparent(target.parent) && target.parent.expression === target) target = target.parent;

  const isSpread = ts.isSpreadElement(target.parent) || ts.isSpreadAssignment(target.parent);
  if (isSpread && ts.isAssignmentTarget(target)) return { node, scope, read: false, write: true };
  return { node, scope, read: !ts.isWriteOnlyAccess(target), write: ts.isWriteAccess(target) };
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
