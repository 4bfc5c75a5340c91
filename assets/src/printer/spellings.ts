// Texts that stand in for nodes when they are printed, such as the 0xFF of a number whose value is 255.
//
// Where the printer writes something without asking for a spelling, a mark in the text says what to take away
// afterwards. The marks are among Unicode's noncharacters, which are set aside for a program's own use.
import * as ts from "typescript";

const { factory } = ts;

export const spellings = new WeakMap<ts.Node, string>();

/** A node that is printed as a text. */
export function spelt(text: string): ts.Identifier {
  const node = factory.createIdentifier("");
  spellings.set(node, text);
  return node;
}

const bodyStart = "\uFDD0";
const bodyEnd = "\uFDD1";
const noType = "\uFDD7";

/** The printer writes a function's braces without asking for a spelling. So the body's text goes inside, marked. */
export function markedBody(text: string): ts.NodeArray<ts.Statement> {
  const statement = factory.createEmptyStatement();
  spellings.set(statement, bodyStart + text + bodyEnd);
  return factory.createNodeArray([statement]);
}

/** The printer writes a colon for a mapped type even if it has no value. This value marks such a colon. */
export function markedMissingType(): ts.Node {
  return factory.createTypeReferenceNode(spelt(noType));
}

const anyMark = new RegExp(`[${bodyStart}${noType}]`);
const markedSigns = new RegExp(String.raw`\{\s*${bodyStart}|${bodyEnd}\s*\}|: ${noType}`, "g");

/** Takes away the printer's own braces around each marked body, and each marked colon. */
export function withoutMarks(printed: string): string {
  return anyMark.test(printed) ? printed.replace(markedSigns, "") : printed;
}
