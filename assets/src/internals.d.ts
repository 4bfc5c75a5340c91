// What typescript.js exports and typescript.d.ts leaves out, as far as we use it.
import "typescript";

declare module "typescript" {
  function skipTrivia(text: string, pos: number, stopAfterLineBreak?: boolean, stopAtComments?: boolean, inJSDoc?: boolean): number;
  function getSetExternalModuleIndicator(options: CompilerOptions): (file: SourceFile) => void;

  interface Pragma {
    arguments: { factory?: string };
    range: TextRange;
  }

  interface SourceFile {
    scriptKind: ScriptKind;
    parseDiagnostics: DiagnosticWithLocation[];
    jsDocDiagnostics?: DiagnosticWithLocation[];
    pragmas: Map<string, Pragma | Pragma[]>;
    /** Type 0 is ts-expect-error, and 1 is ts-ignore. */
    commentDirectives?: { range: TextRange; type: 0 | 1 }[];
  }
}
