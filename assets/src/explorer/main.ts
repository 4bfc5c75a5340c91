// The entry point of the explorer's page: it connects the panes.
import { byId, element, say } from "./dom.ts";
import { EditorPane } from "./editor.ts";
import { Model } from "./model.ts";
import { abandon, ask, type Description, type Range } from "./server.ts";
import { TreePane } from "./tree.ts";

const [extension, mode, query] = [
  byId<HTMLSelectElement>("extension"),
  byId<HTMLSelectElement>("mode"),
  byId<HTMLInputElement>("query"),
];
const complain = (message: string): void => say("status", message, true);
const counted = (count: number, one: string, many: string): string =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

function debounced(milliseconds: number, run: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(run, milliseconds);
  };
}

function describe({ struct, range, fields, comments, selector, snippet }: Description): void {
  for (const [id, text] of Object.entries({ struct, range, selector, snippet, comments: comments.join("\n") }))
    say(id, text);
  byId("fields").replaceChildren(
    ...fields.map(([name, type, value]) =>
      element(
        "tr",
        /^(nil|false|"")$/.test(value) ? "unset" : "",
        element("td", "", name, element("small", "", type)),
        element("td", "", value),
      ),
    ),
  );
}

class Page {
  readonly #editor: EditorPane;
  readonly #tree = new TreePane((node) => this.#select(node, true));
  /** None from an edit until its tree arrives. */
  #model: Model | undefined;
  #selected = 0;
  #matches: Range[] = [];
  #visited = -1;

  constructor(text: string) {
    const parseSoon = debounced(120, () => this.#parse());
    const edited = (): void => {
      this.#model = undefined;
      abandon("tree", "node", "type", "query");
      parseSoon();
    };
    this.#editor = new EditorPane(text, edited, () => this.#followCaret());
    extension.addEventListener("change", () => this.#setLanguage());
    mode.addEventListener("change", () => this.#search());
    query.addEventListener(
      "input",
      debounced(120, () => this.#search()),
    );
    query.addEventListener("keydown", ({ key, shiftKey }) => key === "Enter" && this.#visitMatch(shiftKey ? -1 : 1));
    byId("try").addEventListener("click", () => {
      [mode.value, query.value] = ["selector", byId("selector").textContent];
      this.#search();
    });
    this.#setLanguage();
  }

  #request(more: object): object {
    return { text: this.#editor.text, extension: extension.value, ...more };
  }

  #setLanguage(): void {
    this.#editor.setLanguage(extension.value);
    this.#parse();
  }

  #parse(): void {
    ask(
      "tree",
      this.#request({}),
      (sent) => {
        const { diagnostics } = sent;
        this.#tree.show((this.#model = new Model(sent, this.#editor.text)));
        this.#editor.underline(diagnostics);
        const errors = diagnostics[0]
          ? `${counted(diagnostics.length, "syntax error", "syntax errors")}. ${diagnostics[0].message}`
          : "no syntax errors";
        say("status", `${counted(this.#model.count, "node", "nodes")}, ${errors}`, diagnostics.length > 0);
        this.#followCaret();
        this.#search();
      },
      complain,
    );
  }

  #followCaret(): void {
    if (this.#model) this.#select(this.#model.at(this.#editor.selection), false);
  }

  readonly #describeSoon = debounced(40, () => {
    if (!this.#model) return;
    const request = this.#request({ index: this.#selected });
    ask("node", request, describe, complain);
    ask(
      "type",
      request,
      (type) => say("type", type),
      (message) => say("type", message),
    );
  });

  #select(node: number, reveal: boolean): void {
    if (!this.#model) return;
    this.#selected = node;
    this.#tree.select(node);
    this.#editor.choose(node > 0 ? this.#model.range(node) : undefined, reveal);
    abandon("node", "type");
    say("type", "…");
    this.#describeSoon();
  }

  #search(): void {
    const show = (ranges: Range[], text: string, isWrong = false): void => {
      [this.#matches, this.#visited] = [ranges, -1];
      this.#editor.mark(ranges);
      this.#tree.mark(ranges);
      query.ariaInvalid = String(isWrong);
      say("found", text, isWrong);
    };
    query.placeholder = mode.value === "pattern" ? "console.log($$$ARGS)" : "CallExpression > Identifier";
    abandon("query");
    if (!query.value.trim()) show([], "");
    else
      ask(
        "query",
        this.#request({ query: query.value, pattern: mode.value === "pattern" }),
        ({ count, ranges }) => show(ranges, counted(count, "match", "matches")),
        (message) => show([], message, true),
      );
  }

  #visitMatch(step: number): void {
    const { length } = this.#matches;
    if (!this.#model || length === 0) return;
    this.#visited = (Math.max(this.#visited + step, -1) + length) % length;
    this.#select(this.#model.at(this.#matches[this.#visited] as Range), true);
  }
}

byId("theme").addEventListener("click", () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
});

for (const button of document.querySelectorAll<HTMLElement>("[data-copy]")) {
  const done = (label: string): void => {
    button.textContent = label;
    setTimeout(() => (button.textContent = "Copy"), 1500);
  };
  button.addEventListener(
    "click",
    () =>
      void navigator.clipboard.writeText(byId(button.dataset.copy ?? "").textContent).then(
        () => done("Copied"),
        () => done("Not allowed"),
      ),
  );
}

ask(
  "source",
  {},
  (source) => {
    say("name", source.name);
    document.title = `${source.name} · tsast`;
    if (![...extension.options].some(({ value }) => value === source.extension))
      extension.add(new Option(source.extension));
    extension.value = source.extension;
    new Page(source.text);
  },
  complain,
);
