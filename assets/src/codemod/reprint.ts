// Writes the result of a transformer with as much of the original text as can stay.
//
// Each node of the result is written in the first of three ways that fits:
//
//   - A node that was left alone is its source.
//   - A node that only has other children is its source around them (reprint/refill.ts).
//   - For any other, the compiler prints the node without its children, and that row of tokens is laid over the row in
//     the source. What is in both rows keeps its white space and comments (reprint/overlay.ts).
//
// An "old" node is one of the file as it was parsed. The "model" of a node is the old one whose text is reused for it:
// the one that it was made from, or else the one of its kind whose place it takes.
import * as ts from "typescript";
import { childrenOf } from "../bridge/children.ts";
import { isLeaf, isStatementOrMember } from "./nodes.ts";
import { Carrier, noComments } from "./reprint/carry.ts";
import { Changes } from "./reprint/changes.ts";
import { lineBreak } from "./reprint/comments.ts";
import type { Context } from "./reprint/context.ts";
import { Skeletons, startOf } from "./reprint/items.ts";
import type { Measures } from "./reprint/layout.ts";
import { hoistMarked, markForHoisting, markLineComment, needsLineEnd, reindent } from "./reprint/marks.ts";
import { layOver } from "./reprint/overlay.ts";
import { refill } from "./reprint/refill.ts";
import { Source } from "./reprint/source.ts";
import { isSameToken } from "./unchanged.ts";

/** Returns the text of a result, which a transformer has made from a file. */
export function reprint(file: ts.SourceFile, result: ts.SourceFile, measures: Measures): string {
  return new Reprinter(file, result, measures).text();
}

class Reprinter implements Context {
  readonly source: Source;
  readonly changes: Changes;
  readonly skeletons: Skeletons;
  readonly #carrier: Carrier;
  readonly #result: ts.SourceFile;

  constructor(file: ts.SourceFile, result: ts.SourceFile, measures: Measures) {
    this.source = new Source(file, measures);
    this.changes = new Changes(file, result);
    this.skeletons = new Skeletons(file);
    this.#carrier = new Carrier(this.source, this.changes);
    this.#result = result;
  }

  text(): string {
    const { file } = this.source;
    if (this.changes.isEmpty()) return file.text;

    let text = layOver(this, this.#result, file, "");

    // Only now is it known whose text is gone. A child of such a node takes its comments along, in a second pass.
    const carriers = this.#carrier.chooseCarriers();
    if (carriers > 0) text = layOver(this, this.#result, file, "");

    return hoistMarked(text);
  }

  render(node: ts.Node, indent: string, old: ts.Node | undefined, parent: ts.Node): string {
    const original = ts.getOriginalNode(node);
    const inherits = this.changes.isOld(original) && original.kind === node.kind;
    // A node that lives on, as inside a wrapper, keeps its comments to itself.
    const replaced = old && !this.changes.livesOn(old) ? old : undefined;
    // A doc comment follows its node, and stays where it is for a node that is wholly new.
    const predecessor = inherits ? original : replaced;
    const model = predecessor?.kind === node.kind ? predecessor : undefined;
    if (model) this.#carrier.noteModel(model);

    const doc = predecessor ? this.#docComment(node, predecessor, parent, indent) : "";

    let code = this.#asAWhole(node, old, parent);
    if (code === undefined && model) code = refill(this, node, model);
    code ??= layOver(this, node, model, indent);

    const hasMoved = inherits && original !== old;
    const { before, behind } = hasMoved ? this.#carrier.commentsOf(original, parent) : noComments;
    const commented = this.#withNewComments(node, code, indent);
    return reindent(before, indent) + doc + commented + markLineComment(reindent(behind, indent));
  }

  /** The doc comment or directive that a node has from an old one. */
  #docComment(node: ts.Node, old: ts.Node, parent: ts.Node, indent: string): string {
    // A new parent that starts where the old node did has written the comment already.
    const isWrittenByParent = old.parent !== parent && old.pos === parent.pos && !isStatementOrMember(node);
    if (isWrittenByParent) return "";

    const doc = this.source.slice(this.source.startWithDocs(old), startOf(old));
    if (!ts.isExpression(node)) return doc;

    const lastIndent = /(\r?\n)[ \t]*$/;
    return markForHoisting(doc.replace(lastIndent, `$1${indent}`));
  }

  /** The code of a node, unless that has to be put together from its children's. */
  #asAWhole(node: ts.Node, old: ts.Node | undefined, parent: ts.Node): string | undefined {
    const { source, changes } = this;
    const isAsItWas = !changes.isTouched(node) || (changes.isOld(node) && childrenOf(node).length === 0);
    if (isAsItWas) return source.codeOf(node);
    if (old && isSameToken(node, old)) return source.codeOf(old);
    if (ts.isStringLiteral(node)) return this.#quoted(node, parent);
    if (isLeaf(node)) return changes.generatedName(node) ?? this.skeletons.print(node);
    return undefined;
  }

  /** A new string has the quotes that the transformer asks for, or else those of the file. */
  #quoted(literal: ts.StringLiteral, parent: ts.Node): string {
    if (ts.isJsxAttribute(parent)) return `"${literal.text.replaceAll('"', "&quot;")}"`;

    const { singleQuote } = literal as { singleQuote?: boolean };
    const quoted = ts.factory.createStringLiteral(literal.text, singleQuote ?? this.source.layout.singleQuotes);
    return this.skeletons.print(quoted);
  }

  /** Puts the comments that the transformer has added to a node around its code. */
  #withNewComments(node: ts.Node, code: string, indent: string): string {
    const newLine = this.source.layout.lineEnd + indent;
    let text = "";

    for (const comment of ts.getSyntheticLeadingComments(node) ?? []) {
      const endsLine = isLineComment(comment) || comment.hasTrailingNewLine;
      text += spell(comment, newLine);
      text += endsLine ? newLine : " ";
    }

    text += code;

    for (const comment of ts.getSyntheticTrailingComments(node) ?? []) {
      text += ` ${spell(comment, newLine)}`;
      if (isLineComment(comment)) text += needsLineEnd;
    }
    return text;
  }
}

function isLineComment(comment: ts.SynthesizedComment): boolean {
  return comment.kind === ts.SyntaxKind.SingleLineCommentTrivia;
}

function spell(comment: ts.SynthesizedComment, newLine: string): string {
  if (isLineComment(comment)) return `//${comment.text}`;

  const lines = comment.text.split(lineBreak);
  return `/*${lines.join(newLine)}*/`;
}
