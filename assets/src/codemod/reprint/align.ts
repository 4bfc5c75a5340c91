// Finds which items of a node's source live on in its new form.
import * as ts from "typescript";
import type { Item } from "./items.ts";

/** The longest rising run among indexes, as their positions. */
function longestRising(indexes: (number | undefined)[]): number[] {
  const ends: number[] = [];
  const before: (number | undefined)[] = [];
  indexes.forEach((index, position) => {
    if (index === undefined) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((indexes[ends[middle] as number] as number) < index) low = middle + 1;
      else high = middle;
    }
    before[position] = ends[low - 1];
    ends[low] = position;
  });
  const run: number[] = [];
  for (let position = ends.at(-1); position !== undefined; position = before[position]) run.push(position);
  return run.reverse();
}

/**
 * Returns, for each new item, the index of the old one whose place it takes. Children that live on are
 * the anchors. Between them, equal tokens and any two children pair up, from both ends.
 */
export function align(old: Item[], fresh: Item[], hasMoved: (node?: ts.Node) => boolean): (number | undefined)[] {
  const indexes = new Map(old.map(({ node }, index) => [node, index]));
  const origins = fresh.map(({ node }) => node && (indexes.get(node) ?? indexes.get(ts.getOriginalNode(node))));
  const moved = new Set(origins);
  const places: (number | undefined)[] = [];
  const pair = (i: number, j: number): boolean => {
    const fits =
      old[i]?.token === fresh[j]?.token &&
      (fresh[j]?.token !== undefined || (origins[j] === undefined && !moved.has(i) && !hasMoved(old[i]?.node)));
    if (fits) places[j] = i;
    return fits;
  };
  let [i, j] = [0, 0];
  for (const anchor of [...longestRising(origins), fresh.length - 1]) {
    const origin = origins[anchor] ?? old.length - 1;
    places[anchor] = origin;
    let [lastOld, lastFresh] = [origin - 1, anchor - 1];
    while (i <= lastOld && j <= lastFresh && pair(i, j)) [i, j] = [i + 1, j + 1];
    while (i <= lastOld && j <= lastFresh && pair(lastOld, lastFresh))
      [lastOld, lastFresh] = [lastOld - 1, lastFresh - 1];
    // What is left is a few tokens, such as a bracket between two additions.
    for (; j <= lastFresh; j++) {
      const found =
        fresh[j]?.token === undefined || fresh[j]?.token === ","
          ? -1
          : old.slice(i, lastOld + 1).findIndex(({ token }) => token === fresh[j]?.token);
      if (found >= 0) i = (places[j] = i + found) + 1;
    }
    [i, j] = [origin + 1, anchor + 1];
  }
  return places;
}
