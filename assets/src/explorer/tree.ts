// The tree pane. It draws only the rows in view, so its size does not matter.
import { byId, element } from "./dom.ts";
import type { Model } from "./model.ts";
import type { Range } from "./server.ts";

const rowHeight = 22;
const indentWidth = 14;
/** How many rows start open. */
const openRows = 60;

export class TreePane {
  readonly #pane = byId("tree");
  readonly #holder = byId("rows");
  readonly #choose: (node: number) => void;
  #model: Model | undefined;
  #open = new Set<number>();
  #rows: number[] = [];
  #selected = 0;
  #matches = new Set<string>();

  constructor(choose: (node: number) => void) {
    this.#choose = choose;
    this.#pane.addEventListener("scroll", () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(this.#pane);
    this.#pane.addEventListener("keydown", (event) => this.#press(event));
    this.#pane.addEventListener("click", ({ target }) => {
      const row = (target as HTMLElement).closest<HTMLElement>("[role=treeitem]");
      if (!row) return;
      const node = Number(row.dataset.node);
      this.#setOpen(node, !(target as HTMLElement).matches(".arrow") || !this.#open.has(node));
      choose(node);
    });
  }

  /** Opens as many whole levels as fit. */
  show(model: Model): void {
    this.#model = model;
    const levels: number[][] = [];
    model.depths.forEach((depth, node) => depth < openRows && (levels[depth] ??= []).push(node));
    this.#open = new Set([0]);
    for (
      let depth = 1, rows = levels[1]?.length ?? 0;
      levels[depth + 1] && (rows += levels[depth + 1]?.length ?? 0) <= openRows;
      depth++
    ) {
      for (const node of levels[depth] ?? []) this.#open.add(node);
    }
  }

  select(node: number): void {
    const model = this.#model as Model;
    this.#selected = node;
    for (let outer = model.parent(node); outer >= 0; outer = model.parent(outer)) this.#open.add(outer);
    this.#layOut();
    const [pane, top, left] = [
      this.#pane,
      this.#rows.indexOf(node) * rowHeight,
      (model.depths[node] as number) * indentWidth,
    ];
    const isFar = Math.abs(top - pane.scrollTop - pane.clientHeight / 2) > pane.clientHeight / 2 + 2 * rowHeight;
    pane.scrollTop = isFar
      ? top - pane.clientHeight / 2
      : Math.min(top, Math.max(pane.scrollTop, top + rowHeight - pane.clientHeight));
    this.#draw();
    pane.scrollLeft = left < pane.clientWidth / 2 ? 0 : left - pane.clientWidth / 3;
  }

  mark(ranges: Range[]): void {
    this.#matches = new Set(ranges.map(String));
    this.#draw();
  }

  #setOpen(node: number, open: boolean): void {
    this.#open[open ? "add" : "delete"](node);
    this.#layOut();
    this.#draw();
  }

  #layOut(): void {
    const model = this.#model as Model;
    this.#rows = [];
    for (let node = 0; node < model.count; node = this.#open.has(node) ? node + 1 : model.after(node))
      this.#rows.push(node);
    this.#holder.style.height = `${this.#rows.length * rowHeight}px`;
  }

  #press(event: KeyboardEvent): void {
    const [model, node] = [this.#model, this.#selected];
    if (!model || event.altKey || event.ctrlKey || event.metaKey) return;
    const isOpen = this.#open.has(node) && !model.isLeaf(node);
    const move = (rows: number): void =>
      this.#choose(this.#rows[Math.max(0, Math.min(this.#rows.indexOf(node) + rows, this.#rows.length - 1))] as number);
    const page = Math.floor(this.#pane.clientHeight / rowHeight);
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      PageDown: () => move(page),
      PageUp: () => move(-page),
      End: () => move(Infinity),
      Home: () => move(-Infinity),
      ArrowRight: () => (isOpen ? move(1) : this.#setOpen(node, true)),
      ArrowLeft: () => (isOpen ? this.#setOpen(node, false) : this.#choose(Math.max(model.parent(node), 0))),
      Enter: () => this.#setOpen(node, !isOpen),
    };
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  }

  #draw(): void {
    const first = Math.max(Math.floor(this.#pane.scrollTop / rowHeight) - 5, 0);
    const nodes = this.#rows.slice(first, first + this.#pane.clientHeight / rowHeight + 10);
    this.#holder.replaceChildren(...nodes.map((node, i) => this.#row(this.#model as Model, node, first + i)));
    this.#pane.setAttribute("aria-activedescendant", `node-${this.#selected}`);
  }

  #row(model: Model, node: number, place: number): HTMLElement {
    const [range, depth] = [model.range(node), model.depths[node] as number];
    const text = model.isLeaf(node)
      ? model.text.slice(range[0], Math.min(range[1], range[0] + 60)).replace(/\s+/g, " ")
      : "";
    const kind = element("span", this.#matches.has(String(range)) ? "match" : "", model.kind(node));
    const row = element(
      "div",
      "",
      element("span", "arrow"),
      element("span", "field", node > 0 ? `${model.field(node)}: ` : ""),
      kind,
      element("span", "text", text && ` ${text}`),
    );
    Object.assign(row, {
      id: `node-${node}`,
      role: "treeitem",
      ariaLevel: String(depth + 1),
      ariaSelected: String(node === this.#selected),
    });
    if (!model.isLeaf(node)) row.ariaExpanded = String(this.#open.has(node));
    row.dataset.node = String(node);
    Object.assign(row.style, { top: `${place * rowHeight}px`, paddingLeft: `${4 + depth * indentWidth}px` });
    return row;
  }
}
