// How a file is laid out, so that new code can look like it.
import * as ts from "typescript";

const forTheFile = /^#!|^\/\/\/|^\/\*!|@ts-(no)?check|@jsx|@license|@file|@flow|Copyright|SPDX|eslint-disable /;

export class Layout {
  readonly lineEnd: string;
  readonly unit: string;
  readonly singleQuotes: boolean;
  readonly semicolons: boolean;
  readonly #file: ts.SourceFile;

  constructor(file: ts.SourceFile) {
    const { text } = (this.#file = file);
    this.lineEnd = /\r\n|\n|\r/.exec(text)?.[0] ?? "\n";
    this.unit = /^(?:\t| {2,8})(?=[^\s*])/m.exec(text)?.[0] ?? "    ";
    const first = (test: (node: ts.Node) => boolean): ts.Node | undefined => {
      for (const stack: ts.Node[] = [file]; stack.length > 0; ) {
        const [node, children] = [stack.pop() as ts.Node, [] as ts.Node[]];
        if (test(node)) return node;
        ts.forEachChild(node, (child) => void children.push(child));
        for (const child of children.reverse()) stack.push(child);
      }
      return undefined;
    };
    this.singleQuotes = text[(first((node) => ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))?.end ?? 0) - 1] === "'";
    const statement = first((node) => ts.isVariableStatement(node) || ts.isExpressionStatement(node) || ts.isImportDeclaration(node) || ts.isReturnStatement(node));
    this.semicolons = !statement || text[statement.end - 1] === ";";
  }

  indentAt(offset: number): string {
    const start = offset - this.#file.getLineAndCharacterOfPosition(offset).character;
    return /^[ \t]*/.exec(this.#file.text.slice(start, start + 400))?.[0] ?? "";
  }

  /** The end of what has to stay at the top: a shebang, references, a licence, and comments that stand apart. */
  headerEnd(): number {
    const { text } = this.#file;
    let end = ts.getShebang(text)?.length ?? 0;
    for (const comment of ts.getLeadingCommentRanges(text, 0) ?? []) {
      if (forTheFile.test(text.slice(comment.pos, comment.end)) || /^[ \t]*\r?\n[ \t]*\r?\n|^\s*$/.test(text.slice(comment.end, comment.end + 100))) end = comment.end;
    }
    return end === 0 ? 0 : end + (/^\s*\n/.exec(text.slice(end))?.[0].length ?? 0);
  }
}
