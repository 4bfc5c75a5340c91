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
