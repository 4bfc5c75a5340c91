// The programs of a check or an emit as tsc -b has them, in which a referenced project is read from its declarations.
import * as ts from "typescript";
import type { Diagnostic } from "../bridge/diagnostics.ts";
import { withOptions } from "./configs.ts";
import { DeclarationMaps } from "./declaration-maps.ts";
import { Declarations } from "./declarations.ts";
import { createProgram } from "./host.ts";
import { Loader, type Project } from "./loader.ts";
import { createSystem, type Request } from "./system.ts";
import type { Trees } from "./trees.ts";

/** A project to work on: whole, or only some of its files. */
export interface Step {
  project: Project;
  files?: string[];
}

export class Build {
  readonly loader: Loader;
  /** Those that others need come first. If references form a cycle there are none, as with tsc -b. */
  readonly steps: Step[];
  readonly declarations: Declarations;
  readonly #maps: DeclarationMaps;
  /** Described at once, a diagnostic does not keep its program alive. Projects that share a file report it once. */
  readonly #diagnostics = new Map<string, Diagnostic>();

  constructor(request: Request, forced: ts.CompilerOptions, trees: Trees) {
    const purpose = { jsDoc: ts.JSDocParsingMode.ParseForTypeErrors, forced, emits: !forced.noEmit };
    const loader = new Loader(request, purpose, trees);
    this.loader = loader;

    const programAt = (path: string, changes?: ts.CompilerOptions): ts.Program => {
      const project = loader.unnamed(path);
      const config = changes ? withOptions(project.config, changes) : project.config;
      return this.programOf(project, config);
    };
    this.declarations = new Declarations(loader.configs, createSystem(request), programAt);
    this.#maps = new DeclarationMaps(this.declarations, programAt);

    const steps = request.files ? this.#stepsForFiles() : this.#stepsForProjects();
    const roots = request.files ? configsOf(steps) : [loader.main()];
    const cycles = roots.flatMap((root) => loader.configs.buildOrder(root).cycles);
    this.report(cycles);
    this.steps = cycles.length > 0 ? [] : steps;
  }

  #stepsForFiles(): Step[] {
    return [...this.loader.group()].map(([project, files]) => ({ project, files }));
  }

  #stepsForProjects(): Step[] {
    const { loader } = this;
    const named = loader.members();
    const { paths } = loader.configs.buildOrder(loader.main());
    return paths.map((path) => {
      const project = named.includes(path) ? loader.named(path) : loader.unnamed(path);
      return { project };
    });
  }

  programOf(project: Project, config = project.config): ts.Program {
    const view = this.declarations.viewAfter(this.#builtBefore(project));
    const host = this.loader.createHost(config, view);
    return createProgram(config, host);
  }

  /**
   * The projects whose declarations one can find: its references and, as with tsc -b,
   * what any earlier step has built, even without a reference.
   */
  #builtBefore({ path }: Project): string[] {
    if (path === undefined) return [];
    const { configs } = this.loader;

    const position = this.steps.findIndex(({ project, files }) => project.path === path && !files);
    const earlierSteps = position < 0 ? [] : this.steps.slice(0, position);
    const earlier = configsOf(earlierSteps).filter((other) => writesDeclarations(configs.read(other)));

    const [, ...referenced] = configs.closure(path);
    return [...earlier, ...referenced];
  }

  /** Whether a later step reads a step's declarations. Keeping them saves it from making the program again. */
  isNeeded({ project, files }: Step): boolean {
    const { path } = project;
    if (path === undefined || files) return false;

    // Flags make it another program than its users would see.
    const { configs, flags } = this.loader;
    const isChanged = project.named && Object.keys(flags).some((name) => name !== "noEmit");
    if (isChanged) return false;

    const projects = this.steps.map((step) => step.project);
    const others = projects.filter((other) => other !== project && other.config.fileNames.length > 0);
    return others.some((other) => configs.closure(other.path as string).includes(path));
  }

  /** For each step, the indexes of the earlier ones whose declarations it reads. */
  needs(): number[][] {
    const indexes = new Map<string | undefined, number>();
    return this.steps.map((step, index) => {
      const { path, config } = step.project;
      const referenced = path === undefined || config.fileNames.length === 0 ? [] : this.loader.configs.closure(path);
      const needed = referenced.flatMap((other) => indexes.get(other) ?? []);
      if (this.isNeeded(step)) indexes.set(path, index);
      return needed;
    });
  }

  report(diagnostics: readonly ts.Diagnostic[]): void {
    for (const diagnostic of ts.sortAndDeduplicateDiagnostics(diagnostics)) {
      const described = this.#maps.describe(diagnostic);
      this.#diagnostics.set(JSON.stringify(described), described);
    }
  }

  /** Returns what has been reported since the last time. */
  takeDiagnostics(): Diagnostic[] {
    const diagnostics = [...this.#diagnostics.values()];
    this.#diagnostics.clear();
    return diagnostics;
  }
}

/** The paths of the steps' configs. */
function configsOf(steps: Step[]): string[] {
  return steps.flatMap(({ project }) => project.path ?? []);
}

function writesDeclarations({ options }: ts.ParsedCommandLine): boolean {
  return ts.getEmitDeclarations(options) && !options.noEmit;
}
