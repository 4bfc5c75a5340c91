// Finds the rules of a script, and runs their code so that a failure is blamed on them.
import { ask } from "../bridge/host.ts";
import { Refusal } from "../project/system.ts";
import { builtInRules } from "../rules/index.ts";
import { blaming, defaultExport, loadScript } from "../scripts/load.ts";
import type { Options, Rule } from "../scripts/tsast.ts";
import type { SentProblem } from "./problems.ts";

/** A rule to run on a file. */
export interface Task {
  /** The path of the rule's script, or "" for a built-in rule. */
  script: string;
  name: string;
  options: Options;
}

/** What one rule found in a file, or else why it failed. */
export interface Outcome {
  problems: SentProblem[];
  failure?: string;
}

/** defineRule notes the stack of its call, which tells where the rule is. */
type DefinedRule = Rule & { stack?: string };

/** A script's default export is a rule or a list of them. No name stands for the built-in ones. */
function rulesOf(script: string): DefinedRule[] {
  if (!script) return builtInRules;
  const exported: unknown[] = [defaultExport(loadScript(script))].flat();
  return exported.filter(isRule);
}

function isRule(value: unknown): value is Rule {
  const candidate = value as Partial<Rule> | undefined;
  return typeof candidate?.create === "function";
}

export function describeRules(script: string): object[] {
  return rulesOf(script).map(({ name, description, types, options }) => {
    if (typeof name !== "string") throw new Refusal(`${script}: a rule has no name; give it one`);
    return { name, description: String(description ?? ""), types: Boolean(types), options };
  });
}

/** Runs some of a rule's code, unless the rule has failed already. An exception becomes the outcome's failure. */
export function attempt({ script, name }: Task, outcome: Outcome, run: (rule: Rule) => void): void {
  if (outcome.failure) return;

  const rule = rulesOf(script).find((candidate) => candidate.name === name) as DefinedRule;
  // If the time runs out, Go has to know whom to blame.
  if (script) ask("running", name, rule.stack ?? "");
  try {
    blaming(script || name, () => run(rule));
  } catch (error) {
    outcome.failure = (error as Error).message;
  } finally {
    if (script) ask("running", "", "");
  }
}
