// The entry point of parser.js.
import { sendTree } from "./send.ts";
import { createSourceFile, type Syntax } from "./source-file.ts";

/** Sends the tree of a text to Go, and returns the JSON of its facts. */
export function parse(name: string, text: string, options: string): string {
  const syntax = JSON.parse(options) as Syntax;
  const file = createSourceFile(name, text, syntax, false);
  return sendTree(file, syntax.tokens ?? false);
}
