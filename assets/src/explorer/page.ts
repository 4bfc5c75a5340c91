// Connects the panes to each other and to the server. An edit abandons the requests for the text before it.
import { showCaptures, showDescription, showType } from "./details.ts";
import { byId, showFailure, showText } from "./dom.ts";
import { EditorPane } from "./editor.ts";
import { root, type Model } from "./model.ts";
import { Parsing } from "./parsing.ts";
import {
  abandon,
  askAbout,
  capturesOf,
  type Diagnostic,
  type Found,
  type ParsedText,
  type Range,
  type Source,
} from "./server.ts";
import { TreePane } from "./tree.ts";

// How many milliseconds the user has to rest, after selecting a node, before the server is asked about it.
const selectingPause = 40;

const nothingFound: Found = { count: 0, ranges: [], names: [], captures: [] };

const extensionMenu = byId<HTMLSelectElement>("extension");
const modeMenu = byId<HTMLSelectElement>("mode");
const queryInput = byId<HTMLInputElement>("query");
const whereInput = byId<HTMLTextAreaElement>("where");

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
  readonly #parsing = new Parsing((model, parsed) => this.#showTree(model, parsed));
  /** None from an edit until its tree arrives. */
  #model: Model | undefined;
  /** None for a draft either. The server numbers its nodes as the tree of the whole text does. */
  #parsed: ParsedText | undefined;
  #selected = root;
  #found = nothingFound;
  /** The index of the match that Enter last went to, or -1 before the first. */
  #visitedMatch = -1;

  readonly #describeSoon = debounced(selectingPause, () => this.#describe());

  constructor(source: Source) {
    selectExtension(source.extension);
    this.#editor = new EditorPane(source.text, {
      onEdit: () => this.#edited(),
      onMove: () => this.#followCaret(),
    });

    extensionMenu.addEventListener("change", () => this.#setLanguage());
    modeMenu.addEventListener("change", () => this.#search());
    queryInput.addEventListener("input", () => this.#search());
    whereInput.addEventListener("input", () => this.#search());
    queryInput.addEventListener("keydown", ({ key, shiftKey }) => {
      if (key === "Enter") this.#visitMatch(shiftKey ? -1 : 1);
    });
    byId("try").addEventListener("click", () => this.#trySelector());

    this.#setLanguage();
  }

  #setLanguage(): void {
    this.#editor.setLanguage(extensionMenu.value);
    this.#edited();
  }

  #edited(): void {
    this.#model = undefined;
    this.#parsed = undefined;
    this.#found = nothingFound;
    abandon("node", "type", "query");
    this.#parsing.update(this.#editor.text, extensionMenu.value);
  }

  #showTree(model: Model, parsed: ParsedText | undefined): void {
    const { diagnostics } = model.tree;
    this.#model = model;
    this.#parsed = parsed;
    this.#tree.setModel(model, { isDraft: !parsed });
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

    this.#showCaptures();

    abandon("node", "type");
    showType("…");
    this.#describeSoon();
  }

  /** Shows those of the innermost match around the selected node. */
  #showCaptures(): void {
    const model = this.#model;
    if (!model || !this.#parsed) return;

    const [from, to] = model.range(this.#selected);
    const { ranges } = this.#found;
    const innermost = ranges.findLastIndex(([start, end]) => start <= from && to <= end);
    // A match of several statements is no node, so Enter selects the node around it.
    const visited = ranges[this.#visitedMatch];
    const isAtVisited = visited !== undefined && model.nodeAt(visited) === this.#selected;
    const shown = capturesOf(this.#found, isAtVisited ? this.#visitedMatch : innermost);

    showCaptures(shown, model.text);
    this.#editor.markCaptures(shown.map(({ range }) => range));
  }

  #describe(): void {
    if (!this.#parsed) return;
    const request = { index: this.#selected };
    askAbout(this.#parsed, "node", request, { onAnswer: showDescription, onFailure: showFailure });
    askAbout(this.#parsed, "type", request, { onAnswer: showType, onFailure: showType });
  }

  /** Searches for the selector that the details pane suggests. */
  #trySelector(): void {
    modeMenu.value = "selector";
    whereInput.value = "";
    queryInput.value = byId("selector").textContent;
    this.#search();
  }

  #search(): void {
    const isPattern = modeMenu.value === "pattern";
    queryInput.placeholder = isPattern ? "console.log($$$ARGS)" : "CallExpression > Identifier";

    abandon("query");
    if (queryInput.value.trim() === "") {
      this.#showMatches(nothingFound, "");
      return;
    }
    // The search follows the tree of the whole text.
    if (!this.#parsed) return;

    const where = whereInput.value.split("\n").filter((line) => line.trim() !== "");
    const request = { query: queryInput.value, pattern: isPattern, where };
    askAbout(this.#parsed, "query", request, {
      onAnswer: (found) => this.#showMatches(found, counted(found.count, "match", "matches")),
      onFailure: (message) => this.#showMatches(nothingFound, message, true),
    });
  }

  #showMatches(found: Found, summary: string, isWrong = false): void {
    this.#found = found;
    this.#visitedMatch = -1;
    this.#editor.markMatches(found.ranges);
    this.#tree.markMatches(found.ranges);
    this.#showCaptures();

    queryInput.ariaInvalid = String(isWrong);
    showText("found", summary, isWrong);
  }

  /** Selects the next match or the previous one, and goes round at either end. */
  #visitMatch(step: 1 | -1): void {
    const count = this.#found.ranges.length;
    if (!this.#model || !this.#parsed || count === 0) return;

    const wanted = this.#visitedMatch + step;
    this.#visitedMatch = wanted < 0 ? count - 1 : wanted % count;

    const match = this.#found.ranges[this.#visitedMatch] as Range;
    this.#select(this.#model.nodeAt(match), { reveal: true });
  }
}
