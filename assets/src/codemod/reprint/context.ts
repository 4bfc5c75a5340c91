import type * as ts from "typescript";
import type { Changes } from "./changes.ts";
import type { Skeletons } from "./items.ts";
import type { Source } from "./source.ts";

/** What the ways of writing a node share, while one file is written. */
export interface Context {
  readonly source: Source;
  readonly changes: Changes;
  readonly skeletons: Skeletons;

  /**
   * Returns the text of a child, with its comments. Indent is that of the line on which it starts, and old is the node
   * whose place it takes.
   */
  render(child: ts.Node, indent: string, old: ts.Node | undefined, parent: ts.Node): string;
}
