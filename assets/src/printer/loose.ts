import type * as ts from "typescript";

/** A node that is being built, whose fields can be read and set by their names. */
export type Loose = ts.Node & Record<string, unknown>;
