// A diagnostic may point into a declaration file that is only in memory, where nobody could look it up.
// So that file is written again, now with its map, and the map moves the diagnostic to the source.
import * as ts from "typescript";
import { describeDiagnostic, type Diagnostic } from "../bridge/diagnostics.ts";
import { emitDeclarations, type Declarations, type Origin } from "./declarations.ts";

/** Makes the program of a project, with some options changed. */
type ProgramMaker = (project: string, changes: ts.CompilerOptions) => ts.Program;

export class DeclarationMaps {
  readonly #declarations: Declarations;
  readonly #makeProgram: ProgramMaker;
  /** By the paths of their declaration files. */
  readonly #mappers = new Map<string, ts.DocumentPositionMapper | undefined>();
  /** The program that wrote the last map. */
  #last: { project: string; program: ts.Program } | undefined;

  constructor(declarations: Declarations, makeProgram: ProgramMaker) {
    this.#declarations = declarations;
    this.#makeProgram = makeProgram;
  }

  /** Describes a diagnostic for Go. A place that no map covers moves to the start of its source. */
  describe(diagnostic: ts.Diagnostic): Diagnostic {
    const described = describeDiagnostic(diagnostic);
    described.relatedInformation = diagnostic.relatedInformation?.map((related) => this.describe(related));

    const { file } = diagnostic;
    const origin = file && this.#declarations.originOf(file.fileName);
    if (!origin) return described;

    const { fileName } = file;
    if (!this.#mappers.has(fileName)) this.#mappers.set(fileName, this.#createMapper(file, origin));
    const mapper = this.#mappers.get(fileName);
    const inSource = (pos: number): number => {
      const place = mapper?.getSourcePosition({ fileName, pos });
      return place?.fileName === origin.source ? place.pos : 0;
    };

    const start = inSource(described.start);
    const end = Math.max(start, inSource(described.end));
    return { ...described, file: origin.source, start, end };
  }

  #createMapper(declarations: ts.SourceFile, { project, source }: Origin): ts.DocumentPositionMapper | undefined {
    const program = this.#programWithMaps(project);
    const written = emitDeclarations(program, program.getSourceFile(source));

    const path = declarations.fileName;
    const mapPath = `${path}.map`;
    const map = ts.tryParseRawSourceMap(written.get(mapPath) ?? "");
    if (!map) return undefined;

    // The map does not fit a text that a transformer has changed.
    const isChanged = lineCount(written.get(path) ?? "") !== lineCount(declarations.text);
    if (isChanged) return undefined;

    const host = {
      getSourceFileLike: (name: string) => (name === path ? declarations : program.getSourceFile(name)),
      getCanonicalFileName: (name: string) => name,
      log: () => undefined,
    };
    return ts.createDocumentPositionMapper(host, map, mapPath);
  }

  #programWithMaps(project: string): ts.Program {
    if (this.#last?.project !== project) {
      const changes = { declaration: true, declarationMap: true, mapRoot: undefined, sourceRoot: undefined };
      this.#last = { project, program: this.#makeProgram(project, changes) };
    }
    return this.#last.program;
  }
}

/** The comment at the end of a file that names its map. */
const mapComment = /\/\/# sourceMappingURL=.*$/;

function lineCount(text: string): number {
  return text.replace(mapComment, "").split("\n").length;
}
