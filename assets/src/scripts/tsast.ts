// The module "tsast" that users' scripts import. Its declarations are what tsast script-types writes.
import type * as ts from "typescript";

/** The options from the command line or from tsast.json. */
export type Options = Readonly<Record<string, unknown>>;

export interface TransformerTools<O = Options> {
  readonly options: O;
  /** Only with `types: true`. */
  readonly program: ts.Program;
  /** Only with `types: true`. */
  readonly checker: ts.TypeChecker;
}

export interface Transformer<O = Options> {
  /** Load each file's project, so that the checker is at hand. */
  readonly types?: boolean;
  create(tools: TransformerTools<O>): ts.TransformerFactory<ts.SourceFile>;
}

/** For a transformer that needs options or types. Any other can be a plain `ts.TransformerFactory`. */
export function defineTransformer<O = Options>(transformer: Transformer<O>): Transformer<O> {
  return transformer;
}

/** A mention of a name. In `a += 1` it both reads and writes. A declaration is no use. */
export interface Use {
  readonly node: ts.Identifier;
  readonly read: boolean;
  readonly write: boolean;
  readonly scope: Scope;
}

/** A name that a scope declares. */
export interface Binding {
  readonly name: string;
  /** "variable", "parameter", "function", "class", "import", "interface", "type", "type parameter", "enum", "member" or "namespace". */
  readonly kind: string;
  /** The name in the first declaration. */
  readonly identifier: ts.Identifier;
  readonly declarations: readonly ts.Declaration[];
  readonly scope: Scope;
  readonly uses: readonly Use[];
  /** The binding of the same name in a scope around this one. */
  readonly shadows: Binding | undefined;
}

export interface Scope {
  /** "module", "global", "function", "class", "namespace", "enum", "block", "catch" or "type". */
  readonly kind: string;
  readonly node: ts.Node;
  readonly parent: Scope | undefined;
  readonly bindings: readonly Binding[];
}

/** What the compiler's binder finds in one file. It needs no types. */
export interface Scopes {
  /** The file's own scope first. A block without bindings has none. */
  readonly all: readonly Scope[];
  /** The uses of names that the file does not declare. */
  readonly globals: ReadonlyMap<string, readonly Use[]>;
  /** The binding that an identifier declares or uses; none for a global or a property. */
  bindingOf(identifier: ts.Identifier): Binding | undefined;
}

/**
 * New text for a node, or for a range in UTF-16 units. Text for a node gets the brackets and the
 * indentation that its place needs; an empty one deletes the node with its comma or its line.
 */
export type Edit =
  | { readonly node: ts.Node; readonly text: string }
  | { readonly start: number; readonly end: number; readonly text: string };

export interface Problem {
  /** Where the problem is: a node, or a range in UTF-16 units. */
  readonly node: ts.Node | { readonly start: number; readonly end: number };
  readonly message: string;
  /** Edits that are applied together or not at all. */
  readonly fix?: Edit | readonly Edit[] | undefined;
}

/** By a metavariable's name: a node for `$A`, and a list of nodes for `$$$A`. */
export type Captures = Readonly<Record<string, ts.Node | readonly ts.Node[] | undefined>>;

export interface RuleContext<O = Options> extends TransformerTools<O> {
  readonly file: ts.SourceFile;
  readonly scopes: Scopes;
  /** While a listener runs, those of the `:code("…")` in its selector. */
  readonly captures: Captures;
  report(problem: Problem): void;
}

/** Functions by selector, each called with the nodes that match. With `:exit` at its end, it is called on leaving them. */
export type Listeners = Readonly<Record<string, (node: never) => void>>;

export interface Rule<O = Options> {
  readonly name: string;
  readonly description?: string;
  /** Load each file's project, so that the checker is at hand. */
  readonly types?: boolean;
  /** Each option with its default. tsast.json may set only these. */
  readonly options?: O;
  /** Called once for each file. */
  create(context: RuleContext<O>): Listeners;
}

export function defineRule<O = Options>(rule: Rule<O>): Rule<O> {
  // The stack tells where the rule is, if it should hang.
  return Object.defineProperty({ ...rule }, "stack", { value: new Error().stack });
}
