// Runs the rules that are written in TypeScript. Go matches their selectors, once for each file.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { sendTree } from "../bridge/send.ts";
import { Analysis, bind } from "../checker/bindings.ts";
import { testFor, type Condition } from "../checker/conditions.ts";
import { preOrder } from "../checker/session.ts";
import { Loader } from "../project/loader.ts";
import { Programs, forQuestions, programsOnAWalk, readAlone, type Opened } from "../project/programs.ts";
import { Refusal, type Request } from "../project/system.ts";
import { pristine } from "../project/trees.ts";
import { builtInRules } from "../rules/index.ts";
import { blaming, defaultExport, loadScript, withoutTypes } from "../scripts/load.ts";
import type { Options, Problem, Rule, Scopes } from "../scripts/tsast.ts";

/** A script's default export is a rule or a list of them. No name stands for the built-in ones. */
function rulesOf(script: string): Rule[] {
  const exported = script ? [defaultExport(loadScript(script))].flat() : builtInRules;
  return (exported as (Partial<Rule> | undefined)[]).filter((rule): rule is Rule => typeof rule?.create === "function");
}

export function describeRules(script: string): object[] {
  return rulesOf(script).map(({ name, description, types, options }) => {
    if (typeof name !== "string") throw new Refusal(`${script}: a rule has no name; give it one`);
    return { name, description: String(description ?? ""), types: Boolean(types), options };
  });
}

interface Task {
  script: string;
  name: string;
  options: Options;
}

/** What one rule found in a file, or else why it failed. */
interface Outcome {
  problems: object[];
  failure?: string;
}

const deepNode = 100;

export class Linter {
  readonly #request: Request;
  readonly #withDocs: boolean;
  readonly #programs: Programs;
  #file!: ts.SourceFile;
  #opened: Opened | undefined;
  #nodes: ts.Node[] = [];
  #indexes: Map<ts.Node, number> | undefined;
  #scopes: Scopes | undefined;

  constructor({ request, withDocs }: { request: Request; withDocs: boolean }) {
    const jsDoc = withDocs ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseForTypeInfo;
    this.#request = request;
    this.#withDocs = withDocs;
    this.#programs = new Programs(new Loader(request, forQuestions(jsDoc)), programsOnAWalk);
  }

  lint({ path, types, tasks }: { path: string; types: boolean; tasks: Task[] }): Outcome[] {
    this.#opened = types ? this.#programs.of(path) : undefined;
    const file =
      this.#opened?.bound(path) ?? readAlone(this.#request, path, { withDocs: this.#withDocs, withParents: false });
    this.#file = file;
    ask("tree", sendTree(types ? pristine(file) : file, this.#request.syntax?.tokens ?? false));
    const outcomes = tasks.map((): Outcome => ({ problems: [] }));
    if (file.parseDiagnostics.length > 0) return outcomes;
    bind(file);
    this.#nodes = preOrder(file);
    this.#indexes = this.#scopes = undefined;

    const attempt = <T>(i: number, run: (rule: Rule) => T): T | undefined => {
      const [{ script, name }, outcome] = [tasks[i] as Task, outcomes[i] as Outcome];
      const rule = rulesOf(script).find((candidate) => candidate.name === name) as Rule & { stack?: string };
      // If the time runs out, Go has to know whom to blame.
      if (script) ask("running", name, rule.stack ?? "");
      try {
        return outcome.failure ? undefined : blaming(script || name, () => run(rule));
      } catch (error) {
        outcome.failure = (error as Error).message;
        return undefined;
      } finally {
        if (script) ask("running", "", "");
      }
    };
    const listeners = tasks.map(
      (task, i) => attempt(i, (rule) => Object.entries(this.#create(rule, task, outcomes[i] as Outcome))) ?? [],
    );
    const selectors = listeners.map((entries) => entries.map(([selector]) => selector));
    // For each rule, a complaint about a selector, or else pairs of a listener's index and a node's.
    const answers = JSON.parse(ask("select", JSON.stringify(selectors)) ?? "") as (string | number[] | null)[];
    answers.forEach((events, i) => {
      if (typeof events === "string") (outcomes[i] as Outcome).failure = events;
      else if (events)
        attempt(i, () => {
          for (let at = 0; at < events.length; at += 2)
            listeners[i]?.[events[at] as number]?.[1](this.#nodes[events[at + 1] as number] as never);
        });
    });
    return outcomes;
  }

  #create(rule: Rule, { options }: Task, { problems }: Outcome): ReturnType<Rule["create"]> {
    const file = this.#file;
    const program = rule.types ? this.#opened?.program : undefined;
    const scopes = (): Scopes => (this.#scopes ??= new Analysis(file));
    return rule.create({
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
      report: (problem) => void problems.push(this.#describe(problem)),
    });
  }

  #indexOf(node: ts.Node): number | undefined {
    this.#indexes ??= new Map(this.#nodes.map((each, index) => [each, index]));
    return this.#indexes.get(node);
  }

  /** Walking up from each link of a long chain would take time in the square of its length, so a deep node is looked up. */
  #owns(node: ts.Node): boolean {
    let outer = node;
    for (let depth = 0; outer.parent; depth++) {
      if (depth === deepNode && this.#indexOf(outer) !== undefined) return true;
      outer = outer.parent;
    }
    return outer === this.#file;
  }

  #range(place: Problem["node"] | undefined): { start: number; end: number } {
    const file = this.#file;
    if (!place) throw new Error("a problem or an edit has no node");
    if ("kind" in place && !this.#owns(place)) throw new Error("a problem or an edit is at a node of another file");
    const { start, end } = "kind" in place ? { start: place.getStart(file), end: place.end } : place;
    if (!(Number.isInteger(start + end) && start >= 0 && start <= end && end <= file.text.length))
      throw new Error(`${start} to ${end} is not a range in the file`);
    return { start, end };
  }

  #describe({ node, message, fix = [] }: Problem): object {
    if (typeof message !== "string") throw new Error("a problem has no message");
    const edits = [fix].flat().map((edit) => {
      if (typeof edit.text !== "string") throw new Error("an edit has no text");
      return "node" in edit
        ? { ...this.#range(edit.node), text: edit.text, node: this.#indexOf(edit.node) }
        : { ...this.#range(edit), text: edit.text };
    });
    return { ...this.#range(node), message, edits };
  }

  /** Tests nodes of the last file for a rule in the configuration. */
  meets({ indexes, condition }: { indexes: number[]; condition: Condition }): boolean[] {
    const test = testFor(this.#opened as Opened, this.#file, condition);
    return indexes.map((index) => test(this.#nodes[index] as ts.Node));
  }
}
