// Checks the projects of a request, one step at a time. internal/project/check.go says which step is next, and may
// give others to other isolates.
import type { Diagnostic } from "../bridge/diagnostics.ts";
import { OrderMatters } from "../incremental/order.ts";
import { declarationsOf, type Output } from "../incremental/outputs.ts";
import { Pass } from "../incremental/pass.ts";
import { Build, type Step } from "../project/build.ts";
import { createSystem, type Request } from "../project/system.ts";
import { treesForRun, type Trees } from "../project/trees.ts";
import { diagnose } from "./diagnose.ts";
import { hintsFor } from "./hints.ts";

export interface CheckJob {
  request: Request;
  /** Skip nothing. */
  cold: boolean;
}

export interface StepJob {
  index: number;
  /** Those of the steps that this one needs, and that another isolate has done. */
  legacies: Legacy[];
}

/** What later steps need of one. */
interface Legacy {
  index: number;
  declarations: Output[];
  areLoose: boolean;
}

interface Plan {
  diagnostics: Diagnostic[];
  needs: number[][];
}

type StepResult = { diagnostics: Diagnostic[]; hints: string[]; legacy: Legacy | undefined } | { orderMatters: true };

export class Check {
  readonly plan: Plan;
  readonly #job: CheckJob;
  readonly #trees: Trees;
  readonly #build: Build;
  /** The indexes of the steps whose declarations are loose. */
  readonly #looseSteps = new Set<number>();

  /** A first attempt at the same request lends its trees. */
  constructor(job: CheckJob, attempt: Check | undefined) {
    this.#job = job;
    this.#trees = attempt && !job.request.isWarm ? attempt.#trees.next() : treesForRun(job.request);
    this.#build = new Build(job.request, { noEmit: true }, this.#trees);
    this.plan = { diagnostics: this.#build.takeDiagnostics(), needs: this.#build.needs() };
  }

  step({ index, legacies }: StepJob): StepResult {
    for (const legacy of legacies) this.#inherit(legacy);
    try {
      return this.#check(index);
    } catch (error) {
      if (error instanceof OrderMatters) return { orderMatters: true };
      throw error;
    }
  }

  #check(index: number): StepResult {
    const build = this.#build;
    const step = build.steps[index] as Step;
    const { project, files } = step;

    const needs = this.plan.needs[index] ?? [];
    const hasLooseInputs = needs.some((needed) => this.#looseSteps.has(needed));
    const pass = new Pass(project, build.programOf(project), {
      purpose: "check",
      cold: this.#job.cold,
      hasLooseInputs,
    });
    const found = diagnose(pass, files);
    build.report(found);

    let legacy: Legacy | undefined;
    if (build.isNeeded(step)) {
      const { outputs, areLoose } = declarationsOf(pass);
      legacy = { index, declarations: outputs, areLoose };
      this.#inherit(legacy);
    }
    pass.end();

    const hints = hintsFor(found, project.config.options, createSystem(this.#job.request));
    return { diagnostics: build.takeDiagnostics(), hints, legacy };
  }

  #inherit({ index, declarations, areLoose }: Legacy): void {
    const { project } = this.#build.steps[index] as Step;
    this.#build.declarations.keep(project.path as string, new Map(declarations));
    if (areLoose) this.#looseSteps.add(index);
  }
}
