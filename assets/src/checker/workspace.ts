// Gives scripts the tree of any file, alone or in the program of its own project.
import * as ts from "typescript";
import { createSourceFile } from "../bridge/source-file.ts";
import { Configs } from "./config.ts";
import { Trees, createHost, createProgram } from "./host.ts";
import { Refusal, createSystem, type Request } from "./system.ts";

export interface Opened {
  file: ts.SourceFile;
  program?: ts.Program;
  host?: ts.CompilerHost;
}

export class Workspace {
  readonly #request: Request;
  readonly #withDocs: boolean;
  readonly #trees = new Trees();
  #configs: Map<string, ts.ParsedCommandLine> | undefined;
  /** Files come in order, so those of one project mostly come together. */
  #last: { config: ts.ParsedCommandLine; program: ts.Program; host: ts.CompilerHost } | undefined;

  constructor(request: Request, withDocs = true) {
    this.#withDocs = withDocs;
    this.#request = request;
  }

  /** The compiler knows extensions such as .d.ts only in lower case. */
  alone(path: string, withParents = true): Opened {
    const file = createSourceFile(path.toLowerCase(), createSystem(this.#request).readFile(path) ?? "", { skipJSDoc: !this.#withDocs }, withParents);
    return { file: Object.assign(file, { fileName: path }) };
  }

  pristine(file: ts.SourceFile): ts.SourceFile {
    return this.#trees.pristine(file);
  }

  inProject(path: string): Opened {
    const groups = (): [ts.ParsedCommandLine, string[]][] => new Configs(this.#request, { noEmit: true }).group(this.#request.files ?? []);
    this.#configs ??= new Map(groups().flatMap(([config, files]) => files.map((file) => [file, config])));
    const config = this.#configs.get(path) as ts.ParsedCommandLine;
    if (this.#last?.config !== config) {
      const docs = this.#withDocs ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseForTypeInfo;
      const host = createHost(this.#request, config.options, this.#trees, docs, new Configs(this.#request, {}));
      this.#last = { config, host, program: createProgram(config, host) };
    }
    const { program, host } = this.#last;
    const file = program.getSourceFile(path);
    if (!file) throw new Refusal("the file is not part of the program; check its extension");
    program.getTypeChecker(); // binds the files, which gives the nodes their parents
    return { file, program, host };
  }
}
