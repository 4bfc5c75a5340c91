// How a file is laid out, so that new code can look like it.
import * as ts from "typescript";
import { childrenOf } from "../../bridge/children.ts";

/** The JSON of layout.Layout in Go. */
export interface Measures {
  lineEnd: string;
  unit: string;
  header: string;
}

/** How much of a line is searched for its indentation. A minified file is all one line. */
const longestIndent = 400;

export class Layout {
  readonly lineEnd: string;
  /** One level of indentation. */
  readonly unit: string;
  /** The end of what has to stay at the top. */
  readonly headerEnd: number;
  readonly singleQuotes: boolean;
  readonly semicolons: boolean;
  readonly #file: ts.SourceFile;

  constructor(file: ts.SourceFile, { lineEnd, unit, header }: Measures) {
    this.#file = file;
    this.lineEnd = lineEnd;
    this.unit = unit;
    this.headerEnd = header.length;

    const literal = firstNode(file, showsQuotes);
    this.singleQuotes = literal !== undefined && file.text[literal.end - 1] === "'";

    const statement = firstNode(file, showsSemicolons);
    this.semicolons = statement === undefined || file.text[statement.end - 1] === ";";
  }

  /** The indentation of the line that holds an offset. */
  indentAt(offset: number): string {
    const lineStart = offset - this.#file.getLineAndCharacterOfPosition(offset).character;
    const line = this.#file.text.slice(lineStart, lineStart + longestIndent);
    return /^[ \t]*/.exec(line)?.[0] ?? "";
  }
}

/** The attributes of JSX have a style of their own. */
function showsQuotes(node: ts.Node): boolean {
  return ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent);
}

function showsSemicolons(node: ts.Node): boolean {
  return (
    ts.isVariableStatement(node) ||
    ts.isExpressionStatement(node) ||
    ts.isImportDeclaration(node) ||
    ts.isReturnStatement(node)
  );
}

/** The first node, in the order of the source, that passes a test. */
function firstNode(file: ts.SourceFile, test: (node: ts.Node) => boolean): ts.Node | undefined {
  const stack: ts.Node[] = [file];
  while (stack.length > 0) {
    const node = stack.pop() as ts.Node;
    if (test(node)) return node;

    for (const child of childrenOf(node).reverse()) {
      stack.push(child);
    }
  }
  return undefined;
}
