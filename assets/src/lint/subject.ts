// The file that is being linted. What only some rules need of it is made on first use.
import type * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { sendTree } from "../bridge/send.ts";
import { Analysis, bind } from "../checker/bindings.ts";
import { preOrder } from "../checker/walk.ts";
import { readAlone, type Opened } from "../project/programs.ts";
import type { Request } from "../project/system.ts";
import { pristine } from "../project/trees.ts";
import type { Scopes } from "../scripts/tsast.ts";

export interface LintSettings {
  request: Request;
  /** Whether the trees have their doc comments. */
  withDocs: boolean;
  /** Whether a rule may look into the bodies of functions in other files. */
  seesBodies: boolean;
}

export class Subject {
  readonly file: ts.SourceFile;
  /** It is undefined for a file that is read without its project. */
  readonly opened: Opened | undefined;
  readonly #settings: LintSettings;

  #isBound: boolean;
  #isSent = false;
  #nodes: ts.Node[] | undefined;
  #scopes: Scopes | undefined;

  constructor(settings: LintSettings, path: string, opened: Opened | undefined) {
    this.#settings = settings;
    this.opened = opened;
    this.file = opened ? opened.bound(path) : this.#readAlone(path);
    this.#isBound = opened !== undefined;
  }

  bind(): void {
    bind(this.file);
    this.#isBound = true;
  }

  /** Gives Go the tree, unless it has it. The binder writes into a tree, so after it that takes another parse. */
  send(): void {
    if (this.#isSent) return;
    this.#isSent = true;

    const withTokens = this.#settings.request.syntax?.tokens ?? false;
    const facts = sendTree(this.#unbound(), withTokens);
    ask("tree", facts);
  }

  /** The nodes in the order in which Go knows them. */
  nodes(): ts.Node[] {
    this.#nodes ??= preOrder(this.file);
    return this.#nodes;
  }

  scopes(): Scopes {
    this.#scopes ??= new Analysis(this.file);
    return this.#scopes;
  }

  #unbound(): ts.SourceFile {
    if (!this.#isBound) return this.file;
    return this.opened ? pristine(this.file) : this.#readAlone(this.file.fileName);
  }

  #readAlone(path: string): ts.SourceFile {
    const { request, withDocs } = this.#settings;
    return readAlone(request, path, { withDocs, withParents: false });
  }
}
