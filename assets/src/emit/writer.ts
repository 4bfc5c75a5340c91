// Sends the outputs of one program to Go. Those of a source that no change has affected come from the history.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { isOfDeclarations, recallOutputs, settleOutputs, type Output } from "../incremental/outputs.ts";
import type { Pass } from "../incremental/pass.ts";
import { workOn } from "../project/system.ts";

const byteOrderMark = "\uFEFF";

/** A transformer that only says which file is being written. */
const announce: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  workOn(file.fileName);
  return file;
};

/** What has been written for one source. */
interface Written {
  outputs: Output[];
  newestContested: number;
}

function nothingWritten(): Written {
  return { outputs: [], newestContested: 0 };
}

/** Otherwise some outputs may be missing, and only a cold pass says why. */
function isComplete({ diagnostics, emitSkipped }: ts.EmitResult): boolean {
  return diagnostics.length === 0 && !emitSkipped;
}

export class Writer {
  /** The declaration files that have been sent, by their paths. */
  readonly declarations = new Map<string, string>();
  readonly #pass: Pass;
  readonly #transformers: ts.CustomTransformers;

  constructor(pass: Pass, transformers: ts.CustomTransformers) {
    transformers.before?.unshift(announce);
    transformers.afterDeclarations?.unshift(announce as ts.TransformerFactory<ts.SourceFile | ts.Bundle>);
    this.#pass = pass;
    this.#transformers = transformers;
  }

  /** Writes some sources, or without targets the whole program, and returns the diagnostics of that. */
  write(targets: ts.SourceFile[] | undefined, hasErrors: boolean): ts.Diagnostic[] {
    const pass = this.#pass;
    const { noEmit, noEmitOnError } = pass.program.getCompilerOptions();
    if (noEmit && !pass.isCold) return [];
    if (noEmitOnError && hasErrors) pass.requireCold();

    let diagnostics: ts.Diagnostic[] = [];
    if (pass.isCold) {
      // To the compiler, undefined means the whole program.
      diagnostics = (targets ?? [undefined]).flatMap((target) => this.#writeAnew(target));
    } else {
      for (const source of targets ?? pass.program.getSourceFiles()) this.#writeIfAffected(source);
    }
    workOn(undefined);
    return diagnostics;
  }

  #writeAnew(target: ts.SourceFile | undefined): readonly ts.Diagnostic[] {
    const { result, bySource } = this.#emit(target);
    if (isComplete(result)) {
      for (const [source, written] of bySource) this.#settle(source, written);
    } else {
      this.#pass.wantCold();
    }
    return result.diagnostics;
  }

  #writeIfAffected(source: ts.SourceFile): void {
    if (source.isDeclarationFile) return;

    const known = recallOutputs(this.#pass, source);
    if (known) {
      for (const output of known) this.#send(output);
      return;
    }

    const { result, bySource } = this.#emit(source);
    if (!isComplete(result)) this.#pass.requireCold();
    this.#settle(source, bySource.get(source) ?? nothingWritten());
  }

  #settle(source: ts.SourceFile, { outputs, newestContested }: Written): void {
    settleOutputs(this.#pass, source, outputs, newestContested);
  }

  /** Outputs are gathered by their sources only for a history. */
  #emit(target: ts.SourceFile | undefined): { result: ts.EmitResult; bySource: Map<ts.SourceFile, Written> } {
    const { program, contests, hasHistory } = this.#pass;
    const bySource = new Map<ts.SourceFile, Written>();

    const write: ts.WriteFileCallback = (path, text, withByteOrderMark, _onError, [transformed] = []) => {
      if (path.endsWith(".tsbuildinfo")) return;
      const output: Output = [path, withByteOrderMark ? byteOrderMark + text : text];
      this.#send(output);
      const source = transformed && program.getSourceFile(transformed.fileName);
      if (!source || !hasHistory) return;

      // The compiler writes the JavaScript of a source before it prints any type for its declarations.
      const newest = contests?.take() ?? 0;
      const written = bySource.get(source) ?? nothingWritten();
      written.outputs.push(output);
      if (isOfDeclarations(output)) written.newestContested = Math.max(written.newestContested, newest);
      bySource.set(source, written);
    };
    return { result: program.emit(target, write, undefined, undefined, this.#transformers), bySource };
  }

  #send([path, text]: Output): void {
    ask("output", path, text);
    if (ts.isDeclarationFileName(path)) this.declarations.set(path, text.replace(byteOrderMark, ""));
  }
}
