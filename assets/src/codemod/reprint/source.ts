import type * as ts from "typescript";
import { commentsOfElement, type ElementComments } from "./comments.ts";
import { startOf, startWithDocs } from "./items.ts";
import { Layout, type Measures } from "./layout.ts";

/** The file as it was before the change, from which pieces of text are taken. */
export class Source {
  readonly file: ts.SourceFile;
  readonly layout: Layout;

  constructor(file: ts.SourceFile, measures: Measures) {
    this.file = file;
    this.layout = new Layout(file, measures);
  }

  slice(start: number, end: number): string {
    return this.file.text.slice(start, end);
  }

  textOf(range: ts.TextRange): string {
    return this.slice(range.pos, range.end);
  }

  /** The text of an old node, without the comments before it. */
  codeOf(old: ts.Node): string {
    return this.slice(startOf(old), old.end);
  }

  startWithDocs(old: ts.Node): number {
    return startWithDocs(old, this.layout.headerEnd);
  }

  commentsOfElement(old: ts.Node): ElementComments {
    return commentsOfElement(old, this.startWithDocs(old));
  }
}
