// Runs the rules that are written in TypeScript. Go matches their selectors, once for each file.
//
// A file's tree goes to Go first. Then each rule creates its listeners, and their selectors follow. Go answers with
// each rule's events, which say which listener to call with which node, in the order of one walk through the tree.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { sendTree } from "../bridge/send.ts";
import { Analysis, bind } from "../checker/bindings.ts";
import { testFor, type Condition } from "../checker/conditions.ts";
import { preOrder } from "../checker/walk.ts";
import { Loader } from "../project/loader.ts";
import { Programs, forQuestions, programsOnAWalk, readAlone, type Opened } from "../project/programs.ts";
import type { Request } from "../project/system.ts";
import { pristine } from "../project/trees.ts";
import { withoutTypes } from "../scripts/load.ts";
import type { Rule, RuleContext, Scopes } from "../scripts/tsast.ts";
import { ProblemDescriber } from "./problems.ts";
import { attempt, type Outcome, type Task } from "./rules.ts";

export interface LintSettings {
  request: Request;
  /** Whether the trees have their doc comments. */
  withDocs: boolean;
}

export interface FileJob {
  path: string;
  /** Whether the file is read in its project, so that it has types. */
  types: boolean;
  tasks: Task[];
}

/** Nodes of the last file, by their indexes, and what to test them for. */
export interface MeetsJob {
  indexes: number[];
  condition: Condition;
}

interface Listener {
  selector: string;
  hear: (node: never) => void;
}

/** One rule at work on one file. */
interface Run {
  task: Task;
  outcome: Outcome;
  listeners: Listener[];
}

/** The index of a listener and that of a node, for each call in turn. */
type Events = number[];

/** Go's answer for one rule: its events, null if there are none, or a complaint about a selector. */
type Selection = Events | null | string;

export class Linter {
  readonly #request: Request;
  readonly #withDocs: boolean;
  readonly #programs: Programs;

  // These are about the last file.
  #file!: ts.SourceFile;
  #opened: Opened | undefined;
  #nodes: ts.Node[] = [];
  #describer!: ProblemDescriber;
  #scopes!: () => Scopes;

  constructor({ request, withDocs }: LintSettings) {
    const jsDoc = withDocs ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseForTypeInfo;
    const loader = new Loader(request, forQuestions(jsDoc));
    this.#request = request;
    this.#withDocs = withDocs;
    this.#programs = new Programs(loader, programsOnAWalk);
  }

  /** Returns the outcome of each task. No rule runs on a file with syntax errors. */
  lint({ path, types, tasks }: FileJob): Outcome[] {
    const file = this.#read(path, types);
    const unbound = types ? pristine(file) : file;
    const facts = sendTree(unbound, this.#request.syntax?.tokens ?? false);
    ask("tree", facts);
    if (file.parseDiagnostics.length > 0) return tasks.map(() => ({ problems: [] }));

    bind(file);
    this.#nodes = preOrder(file);
    this.#describer = new ProblemDescriber(file, this.#nodes);
    this.#scopes = lazyScopesOf(file);

    const runs = tasks.map((task) => this.#start(task));
    for (const [i, selection] of select(runs).entries()) {
      const run = runs[i] as Run;
      if (typeof selection === "string") {
        run.outcome.failure = selection;
      } else if (selection) {
        attempt(run.task, run.outcome, () => this.#dispatch(selection, run.listeners));
      }
    }
    return runs.map(({ outcome }) => outcome);
  }

  /** Tests nodes of the last file for a rule in the configuration. */
  meets({ indexes, condition }: MeetsJob): boolean[] {
    const test = testFor(this.#opened as Opened, this.#file, condition);
    return indexes.map((index) => test(this.#nodes[index] as ts.Node));
  }

  #read(path: string, types: boolean): ts.SourceFile {
    if (types) {
      this.#opened = this.#programs.of(path);
      this.#file = this.#opened.bound(path);
    } else {
      this.#opened = undefined;
      this.#file = readAlone(this.#request, path, { withDocs: this.#withDocs, withParents: false });
    }
    return this.#file;
  }

  /** Has a rule create its listeners. One that fails at that has none. */
  #start(task: Task): Run {
    const outcome: Outcome = { problems: [] };
    const listeners = attempt(task, outcome, (rule) => {
      const bySelector = rule.create(this.#contextFor(rule, task, outcome));
      return Object.entries(bySelector).map(([selector, listener]) => ({
        selector,
        hear: (node: never) => listener.call(bySelector, node),
      }));
    });
    return { task, outcome, listeners: listeners ?? [] };
  }

  #contextFor(rule: Rule, { options }: Task, { problems }: Outcome): RuleContext {
    const file = this.#file;
    const program = rule.types ? this.#opened?.program : undefined;
    const scopes = this.#scopes;

    return {
      file,
      options,
      get program() {
        return program ?? withoutTypes();
      },
      get checker() {
        return program?.getTypeChecker() ?? withoutTypes();
      },
      get scopes() {
        return scopes();
      },
      report: (problem) => {
        problems.push(this.#describer.describe(problem));
      },
    };
  }

  #dispatch(events: Events, listeners: Listener[]): void {
    for (let i = 0; i < events.length; i += 2) {
      const listener = listeners[events[i] as number];
      const node = this.#nodes[events[i + 1] as number];
      listener?.hear(node as never);
    }
  }
}

/** The first rule that asks for the scopes of a file finds them for all. */
function lazyScopesOf(file: ts.SourceFile): () => Scopes {
  let scopes: Scopes | undefined;
  return () => {
    scopes ??= new Analysis(file);
    return scopes;
  };
}

/** Has Go match the selectors of all rules. */
function select(runs: Run[]): Selection[] {
  const selectors = runs.map(({ listeners }) => listeners.map(({ selector }) => selector));
  const answer = ask("select", JSON.stringify(selectors));
  return JSON.parse(answer ?? "") as Selection[];
}
