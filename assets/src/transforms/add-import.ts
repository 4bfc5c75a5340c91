// Imports names from a module, unless the file does. The options are module, and name or default or both.
import * as ts from "typescript";
import { defineTransformer } from "tsast";
import { createImport, extendImport, isImportFrom, isTypeOnlyImport, withoutNames } from "./imports.ts";
import { createRequires, extendRequire, isCommonJS, requiredBy } from "./requires.ts";
import { isDirective, withInserted } from "./statements.ts";
import { topLevelNames, type Declared } from "./top-level.ts";
import type { Wanted } from "./wanted.ts";

export default defineTransformer<{ module?: string; name?: string; default?: string }>({
  create({ options }) {
    const { module, name, default: defaultName } = options;
    if (!module) throw new Error("name the module, as in --option module=node:fs --option name=readFile");
    if (name && name === defaultName) throw new Error(`name and default are both ${name}; choose another for default`);

    const wanted: Wanted[] = [];
    if (defaultName) wanted.push({ exported: "default", local: defaultName });
    if (name) wanted.push({ exported: name, local: name });

    return () => (file) => addTo(file, module, wanted);
  },
});

/** If no names are wanted, the module is imported for its effects. */
function addTo(file: ts.SourceFile, module: string, wanted: Wanted[]): ts.SourceFile {
  const declared = topLevelNames(file);
  const missing = wanted.filter((name) => !isPresent(name, module, declared));
  if (wanted.length > 0 && missing.length === 0) return file;
  if (wanted.length === 0 && file.statements.some((statement) => runsModule(statement, module))) return file;

  const locals = missing.map(({ local }) => local);
  const usesRequire = isCommonJS(file);
  refuseGlobalDeclarations(file);
  if (usesRequire) refuseCommonJSNames(locals);

  // A missing name may still be imported as a type, which the new import replaces.
  const statements: ts.Statement[] = file.statements.flatMap((statement) =>
    isImportFrom(statement, module) ? withoutNames(statement, locals) : [statement],
  );

  const extended = withOneExtended(statements, module, missing, usesRequire);
  return ts.factory.updateSourceFile(file, extended ?? withNewImport(statements, module, missing, usesRequire));
}

/** Whether the file already has the name. If it means something else there, that is an error. */
function isPresent({ exported, local }: Wanted, module: string, declared: Declared[]): boolean {
  const namesakes = declared.filter(({ name }) => name.text === local);

  const other = namesakes.find(({ from }) => from?.module !== module || from.exported !== exported);
  if (other) {
    const { line } = other.name.getSourceFile().getLineAndCharacterOfPosition(other.name.getStart());
    throw new Error(
      `cannot import ${local} from ${JSON.stringify(module)}, ` +
        `because line ${line + 1} gives that name another meaning; rename that one first`,
    );
  }

  return namesakes.some(({ from }) => !from?.isTypeOnly);
}

function runsModule(statement: ts.Statement, module: string): boolean {
  if (isImportFrom(statement, module)) return !isTypeOnlyImport(statement);
  return requiredBy(statement) === module;
}

function refuseGlobalDeclarations(file: ts.SourceFile): void {
  if (!file.isDeclarationFile || ts.isExternalModule(file)) return;

  throw new Error(
    "an import would make a module of this file, whose declarations are global; " +
      "use an import type in it, or leave it out",
  );
}

const commonJSNames = ["require", "module", "exports"];

function refuseCommonJSNames(locals: string[]): void {
  if (!locals.some((local) => commonJSNames.includes(local))) return;

  throw new Error(`CommonJS has its own ${locals.join(" or ")}; import it by hand under another name`);
}

/** Adds the names to the first statement that takes others from the module and has room for them, if there is one. */
function withOneExtended(
  statements: ts.Statement[],
  module: string,
  names: Wanted[],
  usesRequire: boolean,
): ts.Statement[] | undefined {
  if (names.length === 0) return undefined;

  for (const [i, statement] of statements.entries()) {
    let extended: ts.Statement | undefined;
    if (isImportFrom(statement, module)) {
      extended = extendImport(statement, names);
    } else if (usesRequire) {
      extended = extendRequire(statement, module, names);
    }
    if (extended) return [...statements.slice(0, i), extended, ...statements.slice(i + 1)];
  }
  return undefined;
}

/** Adds an import, or calls of require, after the directives and imports with which a file starts. */
function withNewImport(
  statements: ts.Statement[],
  module: string,
  names: Wanted[],
  usesRequire: boolean,
): ts.Statement[] {
  function belongsAtTheTop(statement: ts.Statement): boolean {
    if (usesRequire && requiredBy(statement)) return true;
    return isDirective(statement) || ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);
  }

  const added = usesRequire ? createRequires(module, names) : [createImport(module, names)];
  return withInserted(statements, added, belongsAtTheTop);
}
