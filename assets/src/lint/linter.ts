// Runs the rules that are written in TypeScript.
//
// Each rule creates its listeners for a file. Then its events are found, which say which listener to call with which
// node, in the order of one walk through the tree. To send a tree to Go costs about as much as all rules together, so
// that is done only if Go needs it: for its own rules, for selectors that are not plain, for fixes, or syntax errors.
import * as ts from "typescript";
import { testFor, type Condition } from "../checker/conditions.ts";
import { Loader } from "../project/loader.ts";
import { Programs, forQuestions, programsOnAWalk, type Opened } from "../project/programs.ts";
import { withoutTypes } from "../scripts/load.ts";
import type { Captures, Rule, RuleContext } from "../scripts/tsast.ts";
import { PlainWalk, allPlain, selectInGo, type Event } from "./events.ts";
import { Memory, Slot } from "./memory.ts";
import { ProblemDescriber } from "./problems.ts";
import { attempt, type Outcome, type Task } from "./rules.ts";
import { Subject, type LintSettings } from "./subject.ts";

export type { LintSettings };

export interface FileJob {
  path: string;
  /** Whether the file is read in its project, so that it has types. */
  types: boolean;
  /** Whether Go wants the tree in any case. */
  withTree: boolean;
  /** Whether Go is going to apply the fixes. */
  fixing: boolean;
  tasks: Task[];
  /** It stands for the tasks, with the code of their scripts. */
  stamp: string;
}

/** Nodes of the last file, by their indexes, and what to test them for. */
export interface MeetsJob {
  indexes: number[];
  condition: Condition;
}

/** One rule at work on one file. */
interface Run {
  task: Task;
  outcome: Outcome;
  selectors: string[];
  /** There is one for each selector. */
  listeners: ((node: ts.Node) => void)[];
  events: Event[];
  /** Those of the event that is being dispatched. */
  captures: Captures;
}

const noCaptures: Captures = Object.freeze({});

export class Linter {
  readonly #settings: LintSettings;
  readonly #programs: Programs;
  readonly #memory: Memory;
  /** Whether Go had to match selectors in the last file. It will likely have to in the next. */
  #selectedInGo = false;

  // These are about the last file.
  #subject!: Subject;
  #describer!: ProblemDescriber;
  /** Whether a user's rule has taken the program, in which it can read any file. */
  #gaveProgram = false;

  constructor(settings: LintSettings) {
    const jsDoc = settings.withDocs ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseForTypeInfo;
    // Without a stable order, the text of a union depends on which files were linted before.
    const purpose = forQuestions(jsDoc, { stableTypeOrdering: true });
    const loader = new Loader(settings.request, purpose);
    this.#settings = settings;
    this.#programs = new Programs(loader, programsOnAWalk);
    this.#memory = new Memory(settings.seesBodies ? "bodies" : "shapes");
  }

  /** Returns the outcome of each task. No rule runs on a file with syntax errors. */
  lint({ path, types, withTree, fixing, tasks, stamp }: FileJob): Outcome[] {
    const opened = types ? this.#programs.of(path) : undefined;
    const subject = new Subject(this.#settings, path, opened);
    this.#subject = subject;
    this.#describer = new ProblemDescriber(subject);

    const hasSyntaxErrors = subject.file.parseDiagnostics.length > 0;
    if (withTree || hasSyntaxErrors || this.#selectedInGo) subject.send();
    if (hasSyntaxErrors) return tasks.map(() => ({ problems: [] }));

    const slot = this.#slot<Outcome[]>("outcomes", stamp);
    let outcomes = slot.recall();
    if (!outcomes) {
      outcomes = this.#run(tasks);
      if (!outcomes.some(({ failure }) => failure)) slot.keep(outcomes, { isWide: this.#gaveProgram });
    }

    if (fixing && outcomes.some(hasFix)) subject.send();
    return outcomes;
  }

  /** Tests nodes of the last file for a rule in the configuration. */
  meets({ indexes, condition }: MeetsJob): boolean[] {
    const slot = this.#slot<boolean[]>(JSON.stringify(condition), JSON.stringify([this.#settings.withDocs, indexes]));
    const known = slot.recall();
    if (known) return known;

    const test = testFor(this.#subject.opened as Opened, this.#subject.file, condition);
    const nodes = this.#subject.nodes();
    const met = indexes.map((index) => test(nodes[index] as ts.Node));
    // A condition can name an export of any module.
    slot.keep(met, { isWide: true });
    return met;
  }

  /** Leaves the results for the next run. */
  finish(): void {
    this.#memory.save();
  }

  #slot<T>(name: string, question: string): Slot<T> {
    const { opened, file } = this.#subject;
    return new Slot(this.#memory.historyOf(opened), file, name, question);
  }

  #run(tasks: Task[]): Outcome[] {
    const subject = this.#subject;
    this.#gaveProgram = false;
    subject.bind();
    // A user's script could change the tree, after which Go would number its nodes differently.
    if (tasks.some(({ script }) => script)) subject.nodes();

    const runs = tasks.map((task) => this.#start(task));
    this.#findEvents(runs);
    for (const run of runs) {
      if (run.events.length > 0) attempt(run.task, run.outcome, () => dispatch(run));
    }
    return runs.map(({ outcome }) => outcome);
  }

  /** Has a rule create its listeners. One that fails at that has none. */
  #start(task: Task): Run {
    const run: Run = {
      task,
      outcome: { problems: [] },
      selectors: [],
      listeners: [],
      events: [],
      captures: noCaptures,
    };
    attempt(task, run.outcome, (rule) => {
      const bySelector = rule.create(this.#contextFor(rule, run));
      for (const [selector, listener] of Object.entries(bySelector)) {
        run.selectors.push(selector);
        run.listeners.push((node) => listener.call(bySelector, node as never));
      }
    });
    return run;
  }

  #contextFor(rule: Rule, run: Run): RuleContext {
    const { script, options } = run.task;
    const { problems } = run.outcome;
    const subject = this.#subject;
    const program = rule.types ? subject.opened?.program : undefined;
    const giveProgram = (): ts.Program => {
      if (script) this.#gaveProgram = true;
      return program ?? withoutTypes();
    };

    return {
      file: subject.file,
      options,
      get program() {
        return giveProgram();
      },
      get checker() {
        return program?.getTypeChecker() ?? withoutTypes();
      },
      get scopes() {
        return subject.scopes();
      },
      get captures() {
        return run.captures;
      },
      report: (problem) => {
        problems.push(this.#describer.describe(problem));
      },
    };
  }

  #findEvents(runs: Run[]): void {
    const walk = new PlainWalk();
    const runsForGo: Run[] = [];
    for (const run of runs) {
      const plain = allPlain(run.selectors);
      if (plain) run.events = walk.add(plain);
      else runsForGo.push(run);
    }
    walk.run(this.#subject.file);

    this.#selectedInGo = runsForGo.length > 0;
    if (this.#selectedInGo) this.#findEventsInGo(runsForGo);
  }

  #findEventsInGo(runs: Run[]): void {
    this.#subject.send();
    const selectors = runs.map((run) => run.selectors);
    for (const [i, selection] of selectInGo(selectors, this.#subject.nodes()).entries()) {
      const run = runs[i] as Run;
      if (typeof selection === "string") run.outcome.failure = selection;
      else run.events = selection;
    }
  }
}

function dispatch(run: Run): void {
  for (const { listener, node, captures } of run.events) {
    run.captures = captures ?? noCaptures;
    run.listeners[listener]?.(node);
  }
}

function hasFix({ problems }: Outcome): boolean {
  return problems.some(({ edits }) => edits.length > 0);
}
