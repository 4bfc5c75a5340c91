// How a file is laid out, so that new code can look like it.
import * as ts from "typescript";

/** The JSON of layout.Layout in Go. */
export interface Measures {
  lineEnd: string;
  unit: string;
  header: string;
}

export class Layout {
  readonly lineEnd: string;
  readonly unit: string;
  /** The end of what has to stay at the top. */
  readonly headerEnd: number;
  readonly singleQuotes: boolean;
  readonly semicolons: boolean;
  readonly #file: ts.SourceFile;

  constructor(file: ts.SourceFile, { lineEnd, unit, header }: Measures) {
    const { text } = file;
    this.#file = file;
    this.lineEnd = lineEnd;
    this.unit = unit;
    this.headerEnd = header.length;
    const first = (test: (node: ts.Node) => boolean): ts.Node | undefined => {
      for (const stack: ts.Node[] = [file]; stack.length > 0;) {
        const [node, children] = [stack.pop() as ts.Node, [] as ts.Node[]];
        if (test(node)) return node;
        ts.forEachChild(node, (child) => void children.push(child));
        for (const child of children.reverse()) stack.push(child);
      }
      return undefined;
    };
    this.singleQuotes =
      text[(first((node) => ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))?.end ?? 0) - 1] === "'";
    const statement = first(
      (node) =>
        ts.isVariableStatement(node) ||
        ts.isExpressionStatement(node) ||
        ts.isImportDeclaration(node) ||
        ts.isReturnStatement(node),
    );
    this.semicolons = !statement || text[statement.end - 1] === ";";
  }

  indentAt(offset: number): string {
    const start = offset - this.#file.getLineAndCharacterOfPosition(offset).character;
    return /^[ \t]*/.exec(this.#file.text.slice(start, start + 400))?.[0] ?? "";
  }
}
