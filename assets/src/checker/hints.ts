// TypeScript 6.0 changed some defaults. Its errors do not say so, and a project that passed before now fails.
import * as ts from "typescript";
import type { System } from "../project/system.ts";

const strictCodes = [2531, 2532, 2564, 2683, 7005, 7006, 7008, 7016, 7031, 7034, 7053, 18046, 18047, 18048];
const unknownNameCodes = [2304, 2307, 2503, 2552, 2580, 2582, 2591, 2593];

export function hintsFor(diagnostics: readonly ts.Diagnostic[], options: ts.CompilerOptions, system: System): string[] {
  const has = (codes: number[]): boolean => diagnostics.some(({ code }) => codes.includes(code));
  const hints: string[] = [];
  if (options.strict === undefined && has(strictCodes)) {
    hints.push('since TypeScript 6.0, "strict" is on by default; set it to false for the old behaviour');
  }
  if (options.types === undefined && has(unknownNameCodes)) {
    const installed = ts.getAutomaticTypeDirectiveNames({ ...options, types: ["*"] }, system);
    if (installed.length > 0) {
      hints.push(
        `since TypeScript 6.0, @types packages load only if "types" lists them; add "types": ${JSON.stringify(installed.slice(0, 5))}, or ["*"] for all`,
      );
    }
  }
  if (options.noUncheckedSideEffectImports === undefined && has([2882])) {
    hints.push(
      'since TypeScript 6.0, "noUncheckedSideEffectImports" is on by default; set it to false for imports such as style sheets',
    );
  }
  if (options.rootDir === undefined && has([5011, 6059])) {
    hints.push(
      'since TypeScript 6.0, "rootDir" is the folder of tsconfig.json by default; set it to the folder of the sources',
    );
  }
  return hints;
}
