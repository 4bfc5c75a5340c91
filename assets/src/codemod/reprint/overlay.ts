// Writes a node by laying its fresh row, as the compiler prints it, over the old row of its model in the source.
//
//   old:    f ( a , /* why */ b )
//   fresh:  f ( a ,           b , c )
//
// align.ts finds the old item whose place each fresh one takes, and gaps.ts what stands before each.
import * as ts from "typescript";
import { childrenOf } from "../../bridge/children.ts";
import { hasJSXChildren, isStatementOrMember } from "../nodes.ts";
import { align } from "./align.ts";
import { lineBreak } from "./comments.ts";
import type { Context } from "./context.ts";
import { Gaps, type OldRow, type Place } from "./gaps.ts";
import { isCloser, itemsInSource, notInSource, startOf, type Item } from "./items.ts";
import { join, needsSemicolon } from "./joining.ts";
import { endMarkedLines } from "./marks.ts";
import type { Source } from "./source.ts";

/** Indent is that of the line on which the node starts. It counts only if there is no model. */
export function layOver(context: Context, node: ts.Node, model: ts.Node | undefined, indent: string): string {
  const { source, changes } = context;
  const row = oldRowOf(source, node, model, indent);
  const places = placesOf(context, node, row.items);
  const gaps = new Gaps(source.layout, changes, row);

  let text = row.header;
  let previous: Item | undefined;
  for (const place of places) {
    const { item, old } = place;
    const gap = gaps.advanceTo(place);
    const code = item.node ? context.render(item.node, gaps.lineIndent, old?.node, node) : (item.token as string);

    const ended = statementBefore(item, previous);
    if (ended && needsSemicolon(ended, text, gap, code)) text += ";";

    // Signs that the printer writes side by side belong so, and a space among JSX children would show.
    const isSignAfterToken = item.token !== undefined && previous?.token !== undefined && !/\w/.test(code);
    const mayFuse = gap === "" && !hasJSXChildren(node) && !isSignAfterToken;
    text = mayFuse ? join(text, code) : text + gap + code;
    previous = item;
  }

  return row.isFile ? endMarkedLines(text, source.layout.lineEnd) : text;
}

/** The previous node, if both it and an item are statements or members. */
function statementBefore(item: Item, previous: Item | undefined): ts.Node | undefined {
  if (!item.node || !previous?.node) return undefined;
  return isStatementOrMember(item.node) && isStatementOrMember(previous.node) ? previous.node : undefined;
}

function oldRowOf(source: Source, node: ts.Node, model: ts.Node | undefined, indent: string): OldRow {
  const { file, layout } = source;
  const isFile = ts.isSourceFile(node);
  if (!model) return { items: [], isFile, header: "", indent, isOneLine: false };

  const start = isFile ? layout.headerEnd : startOf(model);
  const items = itemsInSource(model, file.text, start, layout.headerEnd);
  if (isFile) return { items, isFile, header: source.slice(0, start), indent: "", isOneLine: false };

  const isOneLine = childrenOf(model).length > 0 && !lineBreak.test(source.slice(start, model.end));
  return { items, isFile, header: "", indent: layout.indentAt(start), isOneLine };
}

function placesOf(context: Context, node: ts.Node, old: Item[]): Place[] {
  const fresh = freshRowOf(context, node, old);
  const indexes = old.length > 0 ? align(old, fresh, (child) => context.changes.travels(child)) : [];

  return fresh.map((item, i) => {
    const index = indexes[i];
    return { item, index, old: index === undefined ? undefined : old[index] };
  });
}

/** The row that the compiler prints, without the differences from the old one that are only the printer's habits. */
function freshRowOf({ source, skeletons }: Context, node: ts.Node, old: Item[]): Item[] {
  const fresh = skeletons.items(node);
  // Each row ends in an empty token, so its last real item is the one before.
  const last = fresh.at(-2);
  const oldLast = old.at(-2);

  const addsSemicolon = last?.token === ";" && fresh.length > 2;
  const wantsSemicolon = old.length > 0 ? oldLast?.token === ";" : source.layout.semicolons || ts.isTypeElement(node);
  if (addsSemicolon && !wantsSemicolon) {
    // The members of a type may end in commas.
    const ending = oldLast?.token === "," ? [oldLast] : [];
    fresh.splice(-2, 1, ...ending);
  }

  const hadTrailingComma = old.at(-3)?.token === "," && isCloser(oldLast?.token);
  const closesAfterChild = last?.token === oldLast?.token && fresh.at(-3)?.node !== undefined;
  if (hadTrailingComma && closesAfterChild) {
    fresh.splice(-2, 0, { token: ",", gap: "", start: notInSource });
  }
  return fresh;
}
