// TypeScript 6.0 changed some defaults. Its errors do not say so, and a project that passed before now fails.
import * as ts from "typescript";
import type { System } from "../project/system.ts";
import { Code } from "./codes.ts";

const strictCodes = [
  Code.ObjectMayBeNull,
  Code.ObjectMayBeUndefined,
  Code.PropertyWithoutInitializer,
  Code.NameIsOfTypeUnknown,
  Code.NameMayBeNull,
  Code.NameMayBeUndefined,
  Code.ImplicitAnyThis,
  Code.ImplicitAnyVariable,
  Code.ImplicitAnyParameter,
  Code.ImplicitAnyMember,
  Code.ImplicitAnyModule,
  Code.ImplicitAnyBindingElement,
  Code.ImplicitAnyInSomePlaces,
  Code.ImplicitAnyElement,
];

const unknownNameCodes = [
  Code.UnknownName,
  Code.UnknownModule,
  Code.UnknownNamespace,
  Code.MisspeltName,
  Code.NameOfNode,
  Code.NameOfATestRunner,
  Code.NameOfNodeNotInTypes,
  Code.NameOfATestRunnerNotInTypes,
];

const rootDirCodes = [Code.RootDirMustBeSet, Code.FileOutsideRootDir];

/** A hint names no more of the installed @types packages than this. */
const mostPackages = 5;

/** Explains the diagnostics that may come from an option which the project leaves to its default. */
export function hintsFor(diagnostics: readonly ts.Diagnostic[], options: ts.CompilerOptions, system: System): string[] {
  const has = (codes: number[]): boolean => diagnostics.some(({ code }) => codes.includes(code));
  const changes: string[] = [];

  if (options.strict === undefined && has(strictCodes)) {
    changes.push('"strict" is on by default; set it to false for the old behaviour');
  }
  if (options.types === undefined && has(unknownNameCodes)) {
    const installed = ts.getAutomaticTypeDirectiveNames({ ...options, types: ["*"] }, system);
    if (installed.length > 0) {
      const list = JSON.stringify(installed.slice(0, mostPackages));
      changes.push(`@types packages load only if "types" lists them; add "types": ${list}, or ["*"] for all`);
    }
  }
  if (options.noUncheckedSideEffectImports === undefined && has([Code.UnknownSideEffectImport])) {
    changes.push('"noUncheckedSideEffectImports" is on by default; set it to false for imports such as style sheets');
  }
  if (options.rootDir === undefined && has(rootDirCodes)) {
    changes.push('"rootDir" is the folder of tsconfig.json by default; set it to the folder of the sources');
  }

  return changes.map((change) => `since TypeScript 6.0, ${change}`);
}
