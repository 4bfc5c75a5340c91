// Finds which items of a node's old row live on in its fresh one.
//
// The children that are in both rows, in the same order, are the anchors. In the stretch between two anchors, equal
// tokens and any two children pair up, from both ends.
import * as ts from "typescript";
import type { Item } from "./items.ts";

/** For each fresh item, the index of an old one, if there is one. */
type Indexes = (number | undefined)[];

/** The indexes of the first and the last item of a stretch, in each row. */
interface Stretch {
  firstOld: number;
  lastOld: number;
  firstFresh: number;
  lastFresh: number;
}

/**
 * Returns, for each fresh item, the index of the old one whose place it takes. Travels tells whether an old child takes
 * its comments to another place, so that it leaves none for a new child.
 */
export function align(old: Item[], fresh: Item[], travels: (child: ts.Node) => boolean): Indexes {
  const origins = originsOf(old, fresh);
  const survivors = new Set(origins);
  const places: Indexes = [];

  function canPair(oldIndex: number, freshIndex: number): boolean {
    const token = fresh[freshIndex]?.token;
    if (token !== old[oldIndex]?.token) return false;
    if (token !== undefined) return true;

    const isNewChild = origins[freshIndex] === undefined;
    const oldChild = old[oldIndex]?.node;
    return isNewChild && !survivors.has(oldIndex) && !(oldChild && travels(oldChild));
  }

  function pairUp({ firstOld, lastOld, firstFresh, lastFresh }: Stretch): void {
    while (firstOld <= lastOld && firstFresh <= lastFresh && canPair(firstOld, firstFresh)) {
      places[firstFresh] = firstOld;
      firstOld++;
      firstFresh++;
    }

    while (firstOld <= lastOld && firstFresh <= lastFresh && canPair(lastOld, lastFresh)) {
      places[lastFresh] = lastOld;
      lastOld--;
      lastFresh--;
    }

    // What is left is a few tokens, such as a bracket between two additions.
    for (let i = firstFresh; i <= lastFresh; i++) {
      const token = fresh[i]?.token;
      if (token === undefined || token === ",") continue;

      const offset = old.slice(firstOld, lastOld + 1).findIndex((item) => item.token === token);
      if (offset < 0) continue;

      places[i] = firstOld + offset;
      firstOld += offset + 1;
    }
  }

  // The ends of the two rows are the last anchor.
  const anchors = [...longestRising(origins), fresh.length - 1];
  let firstOld = 0;
  let firstFresh = 0;
  for (const anchor of anchors) {
    const origin = origins[anchor] ?? old.length - 1;
    places[anchor] = origin;
    pairUp({ firstOld, lastOld: origin - 1, firstFresh, lastFresh: anchor - 1 });
    firstOld = origin + 1;
    firstFresh = anchor + 1;
  }
  return places;
}

/** For each fresh child, the index of the old one that it is, or that it was made from. */
function originsOf(old: Item[], fresh: Item[]): Indexes {
  const indexes = new Map(old.map(({ node }, index) => [node, index]));
  return fresh.map(({ node }) => {
    if (!node) return undefined;
    return indexes.get(node) ?? indexes.get(ts.getOriginalNode(node));
  });
}

/** The positions of the longest rising subsequence of some indexes, found by patience sorting. */
function longestRising(indexes: Indexes): number[] {
  // Of the rising runs of length n + 1, the one with the lowest last index ends at the position ends[n].
  const ends: number[] = [];
  const predecessors: (number | undefined)[] = [];

  /** The length of the longest run that an index can continue. */
  function longestBelow(index: number): number {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const lastIndex = indexes[ends[middle] as number] as number;
      if (lastIndex < index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  for (const [position, index] of indexes.entries()) {
    if (index === undefined) continue;

    const length = longestBelow(index);
    predecessors[position] = ends[length - 1];
    ends[length] = position;
  }

  const run: number[] = [];
  for (let position = ends.at(-1); position !== undefined; position = predecessors[position]) {
    run.push(position);
  }
  return run.reverse();
}
