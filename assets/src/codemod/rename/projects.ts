// Finds the projects that a rename has to cover, and opens a language service for each, which sees the draft's texts.
import * as ts from "typescript";
import { ask } from "../../bridge/host.ts";
import { reportIfBroken } from "../../project/configs.ts";
import { Loader, type Project } from "../../project/loader.ts";
import { forQuestions } from "../../project/programs.ts";
import { workOn, type Request } from "../../project/system.ts";
import type { Draft } from "./draft.ts";

export interface Opened {
  project: Project;
  service: ts.LanguageService;
}

/** The program of the texts as they are now. */
export function programOf(service: ts.LanguageService): ts.Program {
  return service.getProgram() as ts.Program;
}

/** The files of a program, without the compiler's libraries and those of packages. */
export function ownFiles(program: ts.Program): ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file));
}

const purpose = forQuestions(ts.JSDocParsingMode.ParseAll);
const sourceExtension = /\.[cm]?[jt]sx?$/;

export class Projects {
  #loader: Loader;
  readonly #registry: ts.DocumentRegistry;
  readonly #draft: Draft;

  constructor(request: Request, draft: Draft) {
    this.#loader = new Loader(request, purpose);
    this.#registry = ts.createDocumentRegistry(request.caseSensitive, request.cwd, ts.JSDocParsingMode.ParseAll);
    this.#draft = draft;
  }

  get request(): Request {
    return this.#loader.request;
  }

  openOwnerOf(fileName: string): Opened {
    const project = this.#loader.projectOf(fileName);
    return { project, service: this.#serviceFor(project) };
  }

  openRelativesOf(project: Project): ts.LanguageService[] {
    return this.#loader.relativesOf(project).map((relative) => this.#serviceFor(relative));
  }

  /** The files that spell a name: in the working folder if that holds the project, and else in the project's. */
  spellersAround(project: Project, fileName: string, name: string): string[] {
    const { cwd } = this.request;
    const projectFolder = ts.getDirectoryPath(project.path ?? fileName);
    const isInCwd = `${projectFolder}/`.startsWith(`${cwd}/`);

    const answer = ask("spellers", isInCwd ? cwd : projectFolder, name);
    return JSON.parse(answer ?? "[]") as string[];
  }

  /** Without a config, the modules that spell the name make up the project. Any other project stays as it is. */
  widen(owner: Opened, fileName: string, spellers: string[]): Opened {
    const hasConfig = owner.project.path !== undefined;
    if (hasConfig) return owner;

    const isModule = programOf(owner.service).getSourceFile(fileName)?.symbol !== undefined;
    if (!isModule || spellers.length <= 1) return owner;

    const { configs, request } = this.#loader;
    const lacksConfig = (path: string): boolean => configs.above(ts.getDirectoryPath(path)).length === 0;
    const loose = spellers.filter((path) => sourceExtension.test(path) && lacksConfig(path));
    const files = [...new Set([fileName, ...loose])];

    this.#loader = new Loader({ ...request, files }, purpose);
    return this.openOwnerOf(fileName);
  }

  #serviceFor({ config }: Project): ts.LanguageService {
    reportIfBroken(config);

    const host = this.#loader.createHost(config);
    const serviceHost: ts.LanguageServiceHost = {
      ...(host as unknown as ts.LanguageServiceHost),
      getCompilationSettings: () => config.options,
      getProjectReferences: () => config.projectReferences,
      getScriptFileNames: () => config.fileNames,
      getScriptVersion: (fileName) => this.#draft.versionOf(fileName),
      getScriptSnapshot: (fileName) => {
        workOn(fileName);
        const text = this.#draft.texts.get(fileName) ?? host.readFile(fileName);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    };
    const service = ts.createLanguageService(serviceHost, this.#registry);

    // The files are read now, so that the last of them is not blamed for what comes after.
    programOf(service);
    workOn(undefined);
    return service;
  }
}
