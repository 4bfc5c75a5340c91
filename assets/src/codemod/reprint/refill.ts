// Writes a node that differs from its model only in its children: as the model's source, with other text in the place
// of each child that has changed. A "place" is a child of the model.
import * as ts from "typescript";
import { childrenOf } from "../../bridge/children.ts";
import { hasJSXChildren, isStatementOrMember } from "../nodes.ts";
import { outline } from "../unchanged.ts";
import { leftBeforeDeleted } from "./comments.ts";
import type { Context } from "./context.ts";
import { startOf } from "./items.ts";
import { join } from "./joining.ts";
import { markLineComment } from "./marks.ts";

/** Returns undefined if more than the children differs, or if a child has moved other than within its list. */
export function refill(context: Context, node: ts.Node, model: ts.Node): string | undefined {
  const { source, changes } = context;
  if (outline(node) !== outline(model)) return undefined;

  const children = childrenOf(node);
  const places = childrenOf(model);
  const moves = movesAmong(children, places);

  // Statements and members need the overlay's care for their lines. Methods that trade places in an object do not.
  const reordersObject = ts.isObjectLiteralExpression(model) && moves.size > 0;
  if (places.some(isStatementOrMember) && !reordersObject) return undefined;
  if (!isReordering(moves)) return undefined;

  // A lone parameter may come to need brackets.
  const loneParameter = ts.isArrowFunction(node) && node.parameters.length === 1 ? node.parameters[0] : undefined;
  if (loneParameter && changes.isTouched(loneParameter)) return undefined;

  let text = "";
  let copiedTo = startOf(model);
  for (const [i, child] of children.entries()) {
    const place = places[i] as ts.Node;
    if (child === place && !changes.isTouched(child)) continue;

    if (moves.has(place)) {
      const { before, endOfLine } = source.commentsOfElement(place);
      text += source.slice(copiedTo, Math.max(before.pos, copiedTo));
      text = join(text, reordered(context, child, place, node));
      copiedTo = endOfLine.end;
    } else {
      const { lead, indent } = leadUpTo(context, child, place, copiedTo);
      text = join(text + lead, context.render(child, indent, place, node));
      copiedTo = place.end;
    }
  }
  return join(text, source.slice(copiedTo, model.end));
}

/** For each place that another of the model's children has moved to, that child. */
type Moves = Map<ts.Node, ts.Node>;

function movesAmong(children: ts.Node[], places: ts.Node[]): Moves {
  const oldChildren = new Set(places);
  const moves: Moves = new Map();
  for (const [i, child] of children.entries()) {
    const from = ts.getOriginalNode(child);
    const to = places[i] as ts.Node;
    if (from !== to && oldChildren.has(from)) moves.set(to, from);
  }
  return moves;
}

/** Whether children only trade places with others of their list. */
function isReordering(moves: Moves): boolean {
  const moved = new Set(moves.values());
  if (moved.size !== moves.size) return false;

  for (const [to, from] of moves) {
    const leavesHole = !moves.has(from);
    if (leavesHole) return false;

    const list = listOf(from);
    if (list === undefined || list !== listOf(to)) return false;

    // Among JSX children, the comments are children too.
    if (hasJSXChildren(to.parent)) return false;
  }
  return true;
}

/** The list of its parent in which a child stands. */
function listOf(child: ts.Node): readonly ts.Node[] | undefined {
  const holdsChild = (list: ts.NodeArray<ts.Node>): boolean => list.pos <= child.pos && child.end <= list.end;
  return ts.forEachChild(
    child.parent,
    () => undefined,
    (list) => (holdsChild(list) ? list : undefined),
  );
}

/** An element, with its comments, in the place of another of its list and of that one's comments. */
function reordered(context: Context, element: ts.Node, place: ts.Node, parent: ts.Node): string {
  const { source } = context;
  const old = ts.getOriginalNode(element);
  const start = source.startWithDocs(place);

  // The bar of a union and the comma stay with the place.
  const displaced = source.commentsOfElement(place);
  const bar = source.slice(displaced.before.end, start);
  const comma = source.slice(displaced.beforeComma.end, displaced.endOfLine.pos);

  const own = source.commentsOfElement(old);
  const before = source.textOf(own.before);
  const beforeComma = source.textOf(own.beforeComma);
  const endOfLine = markLineComment(source.textOf(own.endOfLine));

  const code = context.render(element, source.layout.indentAt(start), old, parent);
  return before + bar + code + beforeComma + comma + endOfLine;
}

/** The text from a position of the source up to a new child, and the indentation of the line on which that starts. */
function leadUpTo(context: Context, child: ts.Node, place: ts.Node, from: number): { lead: string; indent: string } {
  const { source } = context;
  const start = Math.max(source.startWithDocs(place), from);

  // The block that an arrow gets opens on the arrow's line, above the comments of its old body.
  const becomesBlock = ts.isBlock(child) && !ts.isBlock(place);
  const startsWithComment = becomesBlock && start < startOf(place);
  if (startsWithComment && source.slice(place.pos, start).trim() === "") {
    return { lead: `${source.slice(from, place.pos)} `, indent: source.layout.indentAt(place.pos) };
  }

  const lead = withoutStaleComments(context, child, place, { pos: from, end: start });
  return { lead, indent: source.layout.indentAt(start) };
}

/**
 * The text that leads up to a child. A list without brackets has the comments of its first element there, before its
 * own start. They go if that element does.
 */
function withoutStaleComments({ source, changes }: Context, list: ts.Node, old: ts.Node, lead: ts.TextRange): string {
  const isBareList = ts.isJsxAttributes(old) || ts.isUnionTypeNode(old) || ts.isIntersectionTypeNode(old);
  if (!isBareList || list.kind !== old.kind) return source.textOf(lead);

  const elements = childrenOf(list).map((element) => ts.getOriginalNode(element));
  const first = elements[0];
  const oldFirst = childrenOf(old)[0];
  const startsWithNewElement = first !== undefined && first.parent !== old;
  if (!oldFirst || oldFirst === first || startsWithNewElement) return source.textOf(lead);

  if (changes.isDeleted(oldFirst)) {
    const gap = source.slice(old.pos, lead.end);
    return source.slice(lead.pos, old.pos) + leftBeforeDeleted(gap, false);
  }

  const isReordered = outline(list) === outline(old) && elements.every((element) => element.parent === old);
  if (!isReordered) return source.textOf(lead);

  const { before } = source.commentsOfElement(oldFirst);
  return source.slice(lead.pos, Math.min(before.pos, lead.end));
}
