// Connects the panes to each other and to the server. Each request carries the whole text, and an edit abandons
// the requests for the text before it.
import { showDescription, showType } from "./details.ts";
import { byId, showFailure, showText } from "./dom.ts";
import { EditorPane } from "./editor.ts";
import { Model, root } from "./model.ts";
import { abandon, ask, type Diagnostic, type Range, type SentTree, type Source } from "./server.ts";
import { TreePane } from "./tree.ts";

// How many milliseconds the user has to rest, after typing or after selecting a node, before the server is asked.
const typingPause = 120;
const selectingPause = 40;

const extensionMenu = byId<HTMLSelectElement>("extension");
const modeMenu = byId<HTMLSelectElement>("mode");
const queryInput = byId<HTMLInputElement>("query");

/** Returns a function that runs another once it has not been called for a while. */
function debounced(milliseconds: number, run: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(run, milliseconds);
  };
}

/** A number with its noun, such as "1 match" or "10,000 matches". */
function counted(count: number, singular: string, plural: string): string {
  const noun = count === 1 ? singular : plural;
  return `${count.toLocaleString("en")} ${noun}`;
}

function summariseErrors(diagnostics: Diagnostic[]): string {
  const [first] = diagnostics;
  if (!first) return "no syntax errors";
  return `${counted(diagnostics.length, "syntax error", "syntax errors")}. ${first.message}`;
}

/** Selects an extension in the menu, which gains it if it is a rare one such as ".mts". */
function selectExtension(extension: string): void {
  const isOffered = [...extensionMenu.options].some((option) => option.value === extension);
  if (!isOffered) extensionMenu.add(new Option(extension));
  extensionMenu.value = extension;
}

export class Page {
  readonly #editor: EditorPane;
  readonly #tree = new TreePane((node) => this.#select(node, { reveal: true }));
  /** None from an edit until its tree arrives. */
  #model: Model | undefined;
  #selected = root;
  #matches: Range[] = [];
  /** The index of the match that Enter last went to, or -1 before the first. */
  #visitedMatch = -1;

  readonly #parseSoon = debounced(typingPause, () => this.#parse());
  readonly #searchSoon = debounced(typingPause, () => this.#search());
  readonly #describeSoon = debounced(selectingPause, () => this.#describe());

  constructor(source: Source) {
    selectExtension(source.extension);
    this.#editor = new EditorPane(source.text, {
      onEdit: () => this.#edited(),
      onMove: () => this.#followCaret(),
    });

    extensionMenu.addEventListener("change", () => this.#setLanguage());
    modeMenu.addEventListener("change", () => this.#search());
    queryInput.addEventListener("input", this.#searchSoon);
    queryInput.addEventListener("keydown", ({ key, shiftKey }) => {
      if (key === "Enter") this.#visitMatch(shiftKey ? -1 : 1);
    });
    byId("try").addEventListener("click", () => this.#trySelector());

    this.#setLanguage();
  }

  /** The part of a request that says what the source is now. */
  #currentSource(): object {
    return { text: this.#editor.text, extension: extensionMenu.value };
  }

  #setLanguage(): void {
    this.#editor.setLanguage(extensionMenu.value);
    this.#parse();
  }

  #edited(): void {
    this.#model = undefined;
    abandon("tree", "node", "type", "query");
    this.#parseSoon();
  }

  #parse(): void {
    ask("tree", this.#currentSource(), {
      onAnswer: (sent) => this.#showTree(sent),
      onFailure: showFailure,
    });
  }

  #showTree(sent: SentTree): void {
    const { diagnostics } = sent;
    this.#model = new Model(sent, this.#editor.text);
    this.#tree.setModel(this.#model);
    this.#editor.underline(diagnostics);

    const status = `${counted(this.#model.count, "node", "nodes")}, ${summariseErrors(diagnostics)}`;
    showText("status", status, diagnostics.length > 0);

    this.#followCaret();
    this.#search();
  }

  #followCaret(): void {
    if (!this.#model) return;
    this.#select(this.#model.nodeAt(this.#editor.selection), { reveal: false });
  }

  #select(node: number, { reveal }: { reveal: boolean }): void {
    if (!this.#model) return;
    this.#selected = node;
    this.#tree.select(node);

    // Marking the root would colour the whole text.
    const range = node === root ? undefined : this.#model.range(node);
    this.#editor.markChosen(range, { reveal });

    abandon("node", "type");
    showType("…");
    this.#describeSoon();
  }

  #describe(): void {
    if (!this.#model) return;
    const request = { ...this.#currentSource(), index: this.#selected };
    ask("node", request, { onAnswer: showDescription, onFailure: showFailure });
    ask("type", request, { onAnswer: showType, onFailure: showType });
  }

  /** Searches for the selector that the details pane suggests. */
  #trySelector(): void {
    modeMenu.value = "selector";
    queryInput.value = byId("selector").textContent;
    this.#search();
  }

  #search(): void {
    const isPattern = modeMenu.value === "pattern";
    queryInput.placeholder = isPattern ? "console.log($$$ARGS)" : "CallExpression > Identifier";

    abandon("query");
    if (queryInput.value.trim() === "") {
      this.#showMatches([], "");
      return;
    }

    const request = { ...this.#currentSource(), query: queryInput.value, pattern: isPattern };
    ask("query", request, {
      onAnswer: ({ count, ranges }) => this.#showMatches(ranges, counted(count, "match", "matches")),
      onFailure: (message) => this.#showMatches([], message, true),
    });
  }

  #showMatches(ranges: Range[], summary: string, isWrong = false): void {
    this.#matches = ranges;
    this.#visitedMatch = -1;
    this.#editor.markMatches(ranges);
    this.#tree.markMatches(ranges);

    queryInput.ariaInvalid = String(isWrong);
    showText("found", summary, isWrong);
  }

  /** Selects the next match or the previous one, and goes round at either end. */
  #visitMatch(step: 1 | -1): void {
    const count = this.#matches.length;
    if (!this.#model || count === 0) return;

    const wanted = this.#visitedMatch + step;
    this.#visitedMatch = wanted < 0 ? count - 1 : wanted % count;

    const match = this.#matches[this.#visitedMatch] as Range;
    this.#select(this.#model.nodeAt(match), { reveal: true });
  }
}
