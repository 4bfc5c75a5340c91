// Finds the nodes that the listeners of rules are to get.
//
// Only Go can read a selector. It says once for each whether it is just a list of kinds. A rule whose selectors
// all are gets its events from a walk here. For any other rule, Go has to have the tree, and matches the selectors.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { reverseFrom } from "../checker/walk.ts";
import type { Captures } from "../scripts/tsast.ts";

/** A call that is due: the index of the listener among those of its rule, and the node. */
export interface Event {
  listener: number;
  node: ts.Node;
  captures?: Captures;
}

/** A selector that looks at nothing but a node's kind. */
export interface PlainSelector {
  kinds: ts.SyntaxKind[];
  onExit: boolean;
}

/** What Go has said of each selector. It is null for one that is not plain. */
const knownSelectors = new Map<string, PlainSelector | null>();

function asPlain(selector: string): PlainSelector | null {
  let plain = knownSelectors.get(selector);
  if (plain === undefined) {
    plain = JSON.parse(ask("plain", selector) ?? "") as PlainSelector | null;
    knownSelectors.set(selector, plain);
  }
  return plain;
}

/** The selectors of one rule, if they are all plain. */
export function allPlain(selectors: string[]): PlainSelector[] | undefined {
  const plain = selectors.map(asPlain);
  return plain.every((selector) => selector !== null) ? plain : undefined;
}

/** A listener, and the list that takes the events of its rule. */
interface Subscriber {
  listener: number;
  events: Event[];
}

/** One walk through a file for the rules with plain selectors. Like those selectors, it skips doc comments. */
export class PlainWalk {
  readonly #onEnter = new Map<ts.SyntaxKind, Subscriber[]>();
  readonly #onExit = new Map<ts.SyntaxKind, Subscriber[]>();

  /** Adds a rule, and returns the list that the walk will fill with its events. */
  add(selectors: PlainSelector[]): Event[] {
    const events: Event[] = [];
    for (const [listener, { kinds, onExit }] of selectors.entries()) {
      const byKind = onExit ? this.#onExit : this.#onEnter;
      for (const kind of kinds) {
        const subscribers = byKind.get(kind) ?? [];
        subscribers.push({ listener, events });
        byKind.set(kind, subscribers);
      }
    }
    return events;
  }

  run(file: ts.SourceFile): void {
    if (this.#onEnter.size === 0 && this.#onExit.size === 0) return;

    // A node whose end is of interest stays on the stack, under this mark.
    const endOfNode = undefined;
    const stack: (ts.Node | typeof endOfNode)[] = [file];
    const push = (child: ts.Node): void => {
      stack.push(child);
    };

    while (stack.length > 0) {
      const node = stack.pop();
      if (node === endOfNode) {
        const ended = stack.pop() as ts.Node;
        notify(this.#onExit.get(ended.kind), ended);
        continue;
      }

      const { kind } = node;
      notify(this.#onEnter.get(kind), node);
      if (this.#onExit.has(kind)) stack.push(node, endOfNode);
      if (kind <= ts.SyntaxKind.LastToken) continue;

      const firstChild = stack.length;
      ts.forEachChild(node, push);
      reverseFrom(stack, firstChild);
    }
  }
}

function notify(subscribers: Subscriber[] | undefined, node: ts.Node): void {
  if (!subscribers) return;
  for (const { listener, events } of subscribers) events.push({ listener, node });
}

/** Go's answer for one rule. A node is its index in pre-order. */
interface Selection {
  /** A complaint about a selector. */
  failure?: string;
  /** The listener and the node of each. */
  events: number[];
  /** By the place of their event. */
  captures: Record<number, Record<string, number | number[]>>;
}

/** Has Go match the selectors of some rules in the tree that it has. Each rule gets its events, or a complaint. */
export function selectInGo(selectors: string[][], nodes: ts.Node[]): (Event[] | string)[] {
  const answer = ask("select", JSON.stringify(selectors));
  const selections = JSON.parse(answer ?? "") as Selection[];
  return selections.map((selection) => selection.failure ?? eventsOf(selection, nodes));
}

function eventsOf({ events: indexes, captures }: Selection, nodes: ts.Node[]): Event[] {
  const events: Event[] = [];
  for (let i = 0; i < indexes.length; i += 2) {
    const event: Event = { listener: indexes[i] as number, node: nodes[indexes[i + 1] as number] as ts.Node };
    const captured = captures[events.length];
    if (captured) event.captures = capturesOf(captured, nodes);
    events.push(event);
  }
  return events;
}

function capturesOf(sent: Record<string, number | number[]>, nodes: ts.Node[]): Captures {
  const nodeAt = (index: number): ts.Node => nodes[index] as ts.Node;
  const captures: Record<string, ts.Node | ts.Node[]> = {};
  for (const [name, indexes] of Object.entries(sent)) {
    captures[name] = typeof indexes === "number" ? nodeAt(indexes) : indexes.map(nodeAt);
  }
  return captures;
}
