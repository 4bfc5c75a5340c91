// The programs of a check or an emit as tsc -b has them, in which a referenced project is read from its declarations.
import * as ts from "typescript";
import { describeDiagnostic, type Diagnostic } from "../bridge/diagnostics.ts";
import { withOptions } from "./configs.ts";
import { Declarations, emitDeclarations, type Origin } from "./declarations.ts";
import { createProgram } from "./host.ts";
import { Loader, type Project } from "./loader.ts";
import { createSystem, type Request } from "./system.ts";

/** A project to work on: whole, or only some of its files. */
export interface Step {
  project: Project;
  files?: string[];
}

export class Build {
  readonly loader: Loader;
  /** Those that others need come first. If references form a cycle there are none, as with tsc -b. */
  readonly steps: Step[];
  readonly #declarations: Declarations;
  /** Described at once, a diagnostic does not keep its program alive. Projects that share a file report it once. */
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #mappers = new Map<string, ts.DocumentPositionMapper | undefined>();
  #mapped: { project: string; program: ts.Program } | undefined;

  constructor(request: Request, forced: ts.CompilerOptions) {
    const loader = new Loader(request, {
      jsDoc: ts.JSDocParsingMode.ParseForTypeErrors,
      forced,
      emits: !forced.noEmit,
    });
    this.loader = loader;
    this.#declarations = new Declarations(loader.configs, createSystem(request), (path) =>
      this.programOf(loader.unnamed(path)),
    );

    const steps = request.files ? this.#stepsForFiles() : this.#stepsForProjects();
    const roots = request.files ? steps.flatMap(({ project }) => project.path ?? []) : [loader.main()];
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
    return paths.map((path) => ({ project: named.includes(path) ? loader.named(path) : loader.unnamed(path) }));
  }

  programOf(project: Project, config = project.config): ts.Program {
    return createProgram(
      config,
      this.loader.createHost(config, this.#declarations.viewAfter(this.#builtBefore(project))),
    );
  }

  /** A project's references. As with tsc -b, it also finds what any earlier step has built, even without a reference. */
  #builtBefore({ path }: Project): string[] {
    if (path === undefined) return [];
    const { configs } = this.loader;
    const position = this.steps.findIndex(({ project, files }) => project.path === path && !files);
    const earlier = this.steps.slice(0, Math.max(position, 0)).flatMap(({ project }) => project.path ?? []);
    const writesDeclarations = (other: string): boolean => {
      const { options } = configs.read(other);
      return ts.getEmitDeclarations(options) && !options.noEmit;
    };
    return [...earlier.filter(writesDeclarations), ...configs.closure(path).slice(1)];
  }

  /** Saves a later step from making this program again, unless flags have made it another than its users would see. */
  finish({ project, files }: Step, program: ts.Program, emitted?: Map<string, string>): void {
    const { path } = project;
    const { configs, flags } = this.loader;
    const isChanged = project.named && Object.keys(flags).some((name) => name !== "noEmit");
    if (path === undefined || files || isChanged) return;

    const users = this.steps
      .map((step) => step.project)
      .filter((other) => other !== project && other.config.fileNames.length > 0);
    const isNeeded = users.some((user) => configs.closure(user.path as string).includes(path));
    if (isNeeded) this.#declarations.keep(path, program, emitted);
  }

  report(diagnostics: readonly ts.Diagnostic[]): void {
    for (const diagnostic of ts.sortAndDeduplicateDiagnostics(diagnostics)) {
      const described = this.#describe(diagnostic);
      this.#diagnostics.set(JSON.stringify(described), described);
    }
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#diagnostics.values()];
  }

  /** A place in a declaration file that is only in memory moves to its source. */
  #describe(diagnostic: ts.Diagnostic): Diagnostic {
    const described = describeDiagnostic(diagnostic);
    described.relatedInformation = diagnostic.relatedInformation?.map((related) => this.#describe(related));
    const { file } = diagnostic;
    const origin = file && this.#declarations.originOf(file.fileName);
    if (!origin) return described;

    const { fileName } = file;
    if (!this.#mappers.has(fileName)) this.#mappers.set(fileName, this.#mapperOf(file, origin));
    const inSource = (pos: number): number => {
      const place = this.#mappers.get(fileName)?.getSourcePosition({ fileName, pos });
      return place?.fileName === origin.source ? place.pos : 0;
    };
    const start = inSource(described.start);
    return { ...described, file: origin.source, start, end: Math.max(start, inSource(described.end)) };
  }

  /** Writes a declaration file again, now with its map. There is none if a transformer has changed the text. */
  #mapperOf(declarations: ts.SourceFile, { project, source }: Origin): ts.DocumentPositionMapper | undefined {
    if (this.#mapped?.project !== project) {
      const owner = this.loader.unnamed(project);
      const config = withOptions(owner.config, {
        declaration: true,
        declarationMap: true,
        mapRoot: undefined,
        sourceRoot: undefined,
      });
      this.#mapped = { project, program: this.programOf(owner, config) };
    }
    const { program } = this.#mapped;
    const path = declarations.fileName;
    const written = emitDeclarations(program, program.getSourceFile(source));
    const map = ts.tryParseRawSourceMap(written.get(`${path}.map`) ?? "");
    const lineCount = (text = ""): number => text.replace(/\/\/# sourceMappingURL=.*$/, "").split("\n").length;
    if (!map || lineCount(written.get(path)) !== lineCount(declarations.text)) return undefined;

    const getSourceFileLike = (name: string): ts.SourceFile | undefined =>
      name === path ? declarations : program.getSourceFile(name);
    return ts.createDocumentPositionMapper(
      { getSourceFileLike, getCanonicalFileName: (name) => name, log: () => undefined },
      map,
      `${path}.map`,
    );
  }
}
