// The entry point of parser.js.
import { sendTree } from "./send.ts";
import { createSourceFile, type Syntax } from "./source-file.ts";

export function parse(name: string, text: string, options: string): string {
  const syntax = JSON.parse(options) as Syntax;
  return sendTree(createSourceFile(name, text, syntax, false), syntax.tokens ?? false);
}
