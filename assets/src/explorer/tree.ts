// The tree pane. It draws only the rows in view, so its size does not matter.
//
// Each node whose ancestors are all open has a row. To lay out is to list those nodes, and to make the holder as high
// as all their rows together. To draw is to put elements into the holder for the few rows that can be seen.
import { byId, element } from "./dom.ts";
import { noNode, root, type Model } from "./model.ts";
import type { Range } from "./server.ts";

// These are in pixels. page.css has the same height for a row.
const rowHeight = 22;
const indentWidth = 14;
const leftMargin = 4;

/** How many rows start open. */
const openRows = 60;

/** How many rows are drawn beyond each edge of the pane. */
const spareRows = 5;

/** How many characters of a leaf's source its row shows. */
const longestExcerpt = 60;

function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

/** The nodes that start open: the root, and as many whole levels as fit. */
function initiallyOpen(model: Model): Set<number> {
  const open = new Set([root]);
  let level = model.children(root);
  let rows = level.length;
  while (level.length > 0 && rows <= openRows) {
    // Opening a level shows the one below it.
    const below = level.flatMap((node) => model.children(node));
    rows += below.length;
    if (rows > openRows) break;

    for (const node of level) open.add(node);
    level = below;
  }
  return open;
}

/** The start of a leaf's source on one line. Other nodes have none. */
function excerpt(model: Model, node: number): string {
  if (!model.isLeaf(node)) return "";

  const [start, end] = model.range(node);
  const source = model.text.slice(start, Math.min(end, start + longestExcerpt));
  return source.replace(/\s+/g, " ");
}

function rangeKey([from, to]: Range): string {
  return `${from},${to}`;
}

export class TreePane {
  readonly #pane = byId("tree");
  readonly #holder = byId("rows");
  readonly #onChoose: (node: number) => void;
  #model: Model | undefined;
  #open = new Set<number>();
  /** The node of each row. */
  #rows: number[] = [];
  #selected = root;
  /** The keys of the ranges that the query matches. */
  #matches = new Set<string>();

  /** The pane only reports the user's choice. It shows a node as selected when it is told to. */
  constructor(onChoose: (node: number) => void) {
    this.#onChoose = onChoose;
    this.#pane.addEventListener("scroll", () => this.#draw());
    this.#pane.addEventListener("keydown", (event) => this.#press(event));
    this.#pane.addEventListener("click", (event) => this.#click(event.target as HTMLElement));
    new ResizeObserver(() => this.#draw()).observe(this.#pane);
  }

  /** Takes a new tree, which appears at the next selection. */
  setModel(model: Model, { isDraft }: { isDraft: boolean }): void {
    this.#pane.ariaBusy = String(isDraft);
    this.#model = model;
    this.#open = initiallyOpen(model);
  }

  /** Selects a node, opens its ancestors, and brings it into view. */
  select(node: number): void {
    const model = this.#model as Model;
    this.#selected = node;
    for (let ancestor = model.parent(node); ancestor !== noNode; ancestor = model.parent(ancestor)) {
      this.#open.add(ancestor);
    }

    this.#layOut();
    this.#scrollToRow(this.#rows.indexOf(node));
    this.#draw();
    // The pane can scroll sideways only as far as the rows that are drawn reach.
    this.#scrollToDepth(model.depth(node));
  }

  markMatches(ranges: Range[]): void {
    this.#matches = new Set(ranges.map(rangeKey));
    this.#draw();
  }

  /** Scrolls as little as possible to a row that is near, and puts one that is far in the middle. */
  #scrollToRow(row: number): void {
    const { scrollTop, clientHeight } = this.#pane;
    const top = row * rowHeight;
    const halfHeight = clientHeight / 2;

    const distanceFromMiddle = Math.abs(top - scrollTop - halfHeight);
    const isFar = distanceFromMiddle > halfHeight + 2 * rowHeight;
    if (isFar) this.#pane.scrollTop = top - halfHeight;
    else this.#pane.scrollTop = clamp(scrollTop, top + rowHeight - clientHeight, top);
  }

  /** Scrolls sideways if a row would start in the right half of the pane. */
  #scrollToDepth(depth: number): void {
    const indent = depth * indentWidth;
    const width = this.#pane.clientWidth;
    this.#pane.scrollLeft = indent < width / 2 ? 0 : indent - width / 3;
  }

  /** A click opens a row and chooses it. Only a click on its arrow closes it. */
  #click(target: HTMLElement): void {
    const row = target.closest<HTMLElement>("[role=treeitem]");
    if (!row) return;

    const node = Number(row.dataset.node);
    const closes = target.matches(".arrow") && this.#open.has(node);
    this.#setOpen(node, !closes);
    this.#onChoose(node);
  }

  #press(event: KeyboardEvent): void {
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey;
    if (!this.#model || hasModifier) return;

    const action = this.#keyActions(this.#model)[event.key];
    if (!action) return;

    event.preventDefault();
    action();
  }

  /** What each key does at the selected node. */
  #keyActions(model: Model): Record<string, () => void> {
    const node = this.#selected;
    const isOpen = this.#open.has(node) && !model.isLeaf(node);
    const rowsInPage = Math.floor(this.#pane.clientHeight / rowHeight);
    return {
      ArrowDown: () => this.#moveBy(1),
      ArrowUp: () => this.#moveBy(-1),
      PageDown: () => this.#moveBy(rowsInPage),
      PageUp: () => this.#moveBy(-rowsInPage),
      End: () => this.#moveBy(Infinity),
      Home: () => this.#moveBy(-Infinity),
      ArrowRight: () => {
        if (isOpen) this.#moveBy(1);
        else this.#setOpen(node, true);
      },
      ArrowLeft: () => {
        if (isOpen) this.#setOpen(node, false);
        else this.#onChoose(Math.max(model.parent(node), root));
      },
      Enter: () => this.#setOpen(node, !isOpen),
    };
  }

  #moveBy(rows: number): void {
    const wanted = this.#rows.indexOf(this.#selected) + rows;
    const row = clamp(wanted, 0, this.#rows.length - 1);
    this.#onChoose(this.#rows[row] as number);
  }

  #setOpen(node: number, isOpen: boolean): void {
    if (isOpen) this.#open.add(node);
    else this.#open.delete(node);
    this.#layOut();
    this.#draw();
  }

  #layOut(): void {
    const model = this.#model as Model;
    this.#rows = [];

    let node = root;
    while (node < model.count) {
      this.#rows.push(node);
      node = this.#open.has(node) ? node + 1 : model.after(node);
    }
    this.#holder.style.height = `${this.#rows.length * rowHeight}px`;
  }

  #draw(): void {
    const firstInView = Math.floor(this.#pane.scrollTop / rowHeight);
    const rowsInView = this.#pane.clientHeight / rowHeight;
    const first = Math.max(firstInView - spareRows, 0);
    const nodes = this.#rows.slice(first, first + rowsInView + 2 * spareRows);

    this.#holder.replaceChildren(...nodes.map((node, i) => this.#rowElement(node, first + i)));
    this.#pane.setAttribute("aria-activedescendant", `node-${this.#selected}`);
  }

  #rowElement(node: number, row: number): HTMLElement {
    const model = this.#model as Model;
    const depth = model.depth(node);
    const item = element("div", "", ...this.#rowContents(model, node));

    item.id = `node-${node}`;
    item.dataset.node = String(node);
    item.role = "treeitem";
    item.ariaLevel = String(depth + 1);
    item.ariaSelected = String(node === this.#selected);
    if (!model.isLeaf(node)) item.ariaExpanded = String(this.#open.has(node));

    item.style.top = `${row * rowHeight}px`;
    item.style.paddingLeft = `${leftMargin + depth * indentWidth}px`;
    return item;
  }

  /** The parts of a row such as "name: Identifier total". */
  #rowContents(model: Model, node: number): HTMLElement[] {
    const isMatch = this.#matches.has(rangeKey(model.range(node)));
    const source = excerpt(model, node);
    return [
      element("span", "arrow"),
      element("span", "field", node === root ? "" : `${model.field(node)}: `),
      element("span", isMatch ? "match" : "", model.kind(node)),
      element("span", "text", source === "" ? "" : ` ${source}`),
    ];
  }
}
