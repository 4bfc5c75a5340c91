// Mends the children of a JSX element after a transformer has taken some away or moved them.
import * as ts from "typescript";
import { commentsFrom, governsNextLine } from "../printer/directives.ts";

type Children = readonly ts.JsxChild[];

/** Whether an old node is anywhere in the result. */
type LivesOn = (old: ts.Node) => boolean;

/** Returns the very list that it was given if there is nothing to mend, so that the element is not made anew. */
export function mendJSXChildren(children: Children, livesOn: LivesOn): Children {
  const needed = children.filter((child) => !isOrphanedDirective(child, children, livesOn));
  const mended = withTextsApart(needed);

  const isSame = mended.length === children.length && mended.every((child, i) => child === children[i]);
  return isSame ? children : mended;
}

/** Whether a child is a directive for one that is gone, with nothing new in its place. */
function isOrphanedDirective(child: ts.JsxChild, children: Children, livesOn: LivesOn): boolean {
  if (!isDirective(child)) return false;

  const oldParent = child.parent as ts.JsxElement;
  const governed = nextShown(oldParent.children, child);
  const next = nextShown(children, child);
  const isReplaced = next !== undefined && ts.getOriginalNode(next).parent !== oldParent;
  return governed !== undefined && !isReplaced && !livesOn(governed);
}

/** Whether a child is a pair of braces from the source, around a comment that governs the next line. */
function isDirective(child: ts.JsxChild): boolean {
  if (!isEmptyBraces(child) || child.pos < 0) return false;

  const comments = commentsFrom(child.getSourceFile().text, child.pos + "{".length);
  return comments.some(({ text }) => governsNextLine(text));
}

/** The first child that shows something, from a given one on. */
function nextShown(children: Children, from: ts.JsxChild): ts.JsxChild | undefined {
  const following = children.slice(children.indexOf(from));
  return following.find((child) => !isLineEnd(child) && !isEmptyBraces(child));
}

/** Keeps apart two texts that would show something else as one. */
function withTextsApart(children: Children): ts.JsxChild[] {
  const result: ts.JsxChild[] = [];
  // The texts at the end of the result, which will be parsed as one.
  let run = "";

  for (const [i, child] of children.entries()) {
    if (isLineEnd(child) && isLineEnd(children[i + 1])) continue;

    if (!ts.isJsxText(child)) {
      run = "";
    } else if (shown(run + child.text) === shown(run) + shown(child.text)) {
      run += child.text;
    } else {
      endRun(result, run);
      run = child.text;
    }
    result.push(child);
  }
  return result;
}

/** Ends the run of texts at the end of some children. A lone space becomes {" "}, and any other is followed by {""}. */
function endRun(children: ts.JsxChild[], run: string): void {
  const last = children.at(-1) as ts.JsxText;
  if (last.text === " " && run === " ") {
    children[children.length - 1] = inBraces(" ");
  } else {
    children.push(inBraces(""));
  }
}

const spaceAtLineBreak = /\s*[\r\n]\s*/;

/** What a JSX text shows: white space goes where it touches a line break. */
function shown(text: string): string {
  const lines = text.split(spaceAtLineBreak);
  return lines.filter((line) => line !== "").join(" ");
}

function isLineEnd(child: ts.JsxChild | undefined): boolean {
  return child !== undefined && ts.isJsxText(child) && shown(child.text) === "";
}

function isEmptyBraces(child: ts.JsxChild): boolean {
  return ts.isJsxExpression(child) && !child.expression;
}

function inBraces(text: string): ts.JsxChild {
  return ts.factory.createJsxExpression(undefined, ts.factory.createStringLiteral(text, false));
}
