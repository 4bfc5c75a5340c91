// The compiler host. It keeps the trees that it has parsed.
import * as ts from "typescript";
import type { Configs } from "./config.ts";
import { createSystem, libFolder, type Request } from "./system.ts";

interface Parsed {
  file: ts.SourceFile;
  options: ts.CreateSourceFileOptions;
}

/** Trees by their path and by all else that they depend on. */
export class Trees {
  readonly #parsed = new Map<string, Parsed & { key: string }>();

  get(path: string, key: string, parse: () => Parsed | undefined): ts.SourceFile | undefined {
    const known = this.#parsed.get(path);
    if (known?.key === key) return known.file;
    const parsed = parse();
    if (parsed) this.#parsed.set(path, { ...parsed, key });
    return parsed?.file;
  }

  forget(path: string): void {
    this.#parsed.delete(path);
  }

  /** A new tree of a file, without what the binder has written into the program's. */
  pristine(file: ts.SourceFile): ts.SourceFile {
    return ts.createSourceFile(file.fileName, file.text, this.#parsed.get(file.fileName)?.options ?? file.languageVersion);
  }
}

/** The lib files are the same for every program of an isolate. */
const libs = new Trees();

export function treesFor(path: string, own: Trees): Trees {
  return path.startsWith(libFolder) ? libs : own;
}

export function createHost(request: Request, options: ts.CompilerOptions, trees: Trees, jsDoc: ts.JSDocParsingMode, configs?: Configs): ts.CompilerHost {
  const system = createSystem(request);
  const affecting = ts.sourceFileAffectingCompilerOptions.map(({ name }) => options[name]);
  const key = JSON.stringify([jsDoc, options.strict, affecting]);
  return {
    ...system,
    readDirectory: (...args) => [...system.readDirectory(...args)],
    useCaseSensitiveFileNames: () => request.caseSensitive,
    getCanonicalFileName: (name) => (request.caseSensitive ? name : name.toLowerCase()),
    getDefaultLibLocation: () => libFolder,
    getDefaultLibFileName: (forOptions) => `${libFolder}/${ts.getDefaultLibFileName(forOptions)}`,
    getNewLine: () => "\n",
    writeFile: () => undefined,
    trace: undefined,
    jsDocParsingMode: jsDoc,
    // A referenced project is read from its sources, so that nothing has to be built.
    useSourceOfProjectReferenceRedirect: () => true,
    getParsedCommandLine: (path) => (system.fileExists(path) ? configs?.read(path) : undefined),
    getSourceFile: (path, how) => {
      const parseOptions = how as ts.CreateSourceFileOptions;
      return treesFor(path, trees).get(path, key + String(parseOptions.impliedNodeFormat), () => {
        const text = system.readFile(path);
        return text === undefined ? undefined : { file: ts.createSourceFile(path, text, parseOptions), options: parseOptions };
      });
    },
  };
}

export function createProgram(config: ts.ParsedCommandLine, host: ts.CompilerHost, oldProgram?: ts.Program): ts.Program {
  const { fileNames: rootNames, options, projectReferences } = config;
  return ts.createProgram({ rootNames, options, projectReferences, host, oldProgram, configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config) });
}
