// Keeps a tree of the editor's text.
import { showFailure } from "./dom.ts";
import { draftOf, excerptOf } from "./draft.ts";
import { Model, treeOf } from "./model.ts";
import { abandon, ask, type ParsedText } from "./server.ts";

/** For how many milliseconds the user has to rest after a draft, before the whole text is parsed. */
const restAfterDraft = 400;

/** Gets each new tree, and the text that the server has parsed for it. A draft has none. */
type TreeListener = (model: Model, parsed: ParsedText | undefined) => void;

export class Parsing {
  readonly #onTree: TreeListener;
  /** The latest, which may be of an earlier text. */
  #model: Model | undefined;
  #extension = "";
  #timer: number | undefined;

  constructor(onTree: TreeListener) {
    this.#onTree = onTree;
  }

  /** Asks for the tree of a text, and gives up on all earlier ones. */
  update(text: string, extension: string): void {
    clearTimeout(this.#timer);
    abandon("tree", "excerpt");
    if (extension !== this.#extension) this.#model = undefined;
    this.#extension = extension;

    const model = this.#model;
    const excerpt = model && excerptOf(model, text);
    if (!excerpt) {
      this.#parseWhole(text);
      return;
    }

    const request = { text: excerpt.text, extension };
    ask("excerpt", request, {
      onAnswer: (sent) => {
        this.#timer = setTimeout(() => this.#parseWhole(text), restAfterDraft);
        this.#show(new Model(draftOf(model, excerpt, sent), text), undefined);
      },
      onFailure: () => this.#parseWhole(text),
    });
  }

  #parseWhole(text: string): void {
    const request = { text, extension: this.#extension };
    ask("tree", request, {
      onAnswer: (sent) => this.#show(new Model(treeOf(sent), text), { ...request, version: sent.version }),
      onFailure: showFailure,
    });
  }

  #show(model: Model, parsed: ParsedText | undefined): void {
    this.#model = model;
    this.#onTree(model, parsed);
  }
}
