// Finds what may use a name although a rename cannot cover it, so that the user can be warned: files outside the
// projects, and properties of values without a type.
import * as ts from "typescript";
import { namesIn } from "../../project/across.ts";
import { createSystem, type Request } from "../../project/system.ts";
import type { Draft } from "./draft.ts";
import type { Goal } from "./goal.ts";
import { ownFiles } from "./projects.ts";

/** How another file gets at a name: without any import, through any value that has the member, or by importing it. */
export type Reach = "global" | "value" | "import";

export function reachOf(symbol: ts.Symbol | undefined): Reach {
  if (!symbol) return "import";

  const declarations = symbol.declarations ?? [];
  if (declarations.some((declaration) => isGlobal(symbol, declaration))) return "global";

  const isMember = (symbol.flags & (ts.SymbolFlags.ClassMember | ts.SymbolFlags.EnumMember)) !== 0;
  const isAssignedProperty = declarations.some(ts.isPropertyAccessExpression);
  return isMember || isAssignedProperty ? "value" : "import";
}

/** Whether a declaration of a symbol is in the outermost scope of a file that is no module. */
function isGlobal(symbol: ts.Symbol, declaration: ts.Declaration): boolean {
  const file = declaration.getSourceFile();
  if (file.symbol) return false;

  const outermost = file.locals?.get(symbol.escapedName);
  return outermost?.declarations?.includes(declaration) ?? false;
}

interface Search {
  /** The files, of any language, that spell the old name. */
  spellers: string[];
  /** The programs that the rename covers, that of its home first. */
  programs: ts.Program[];
  request: Request;
  reach: Reach;
  name: string;
  draft: Draft;
}

/** The spellers that are in none of the programs, and that can get at the name. */
export function missedFiles(search: Search): string[] {
  const { spellers, programs, request, reach } = search;
  const outside = spellers.filter((path) => !programs.some((program) => program.getSourceFile(path)));
  if (reach === "global" || outside.length === 0) return outside;

  const modules = modulesWithName(search);
  const system = createSystem(request);
  const lenient = {
    ...(programs[0] as ts.Program).getCompilerOptions(),
    allowJs: true,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  return outside.filter((path) => importsAny(path, modules, lenient, system));
}

/** The modules through which an importer can get at the name. */
function modulesWithName({ programs, reach, name, draft }: Search): Set<string> {
  const modules = new Set(draft.changedFiles());
  for (const program of programs) {
    const checker = program.getTypeChecker();
    for (const file of ownFiles(program)) {
      if (reach === "value" || passesOn(checker, file, name, draft)) modules.add(file.fileName);
    }
  }
  return modules;
}

/** A module may pass a name on from a changed file without spelling it, as with export *. */
function passesOn(checker: ts.TypeChecker, file: ts.SourceFile, name: string, draft: Draft): boolean {
  if (!file.symbol) return false;

  const exported = checker.tryGetMemberInModuleExportsAndProperties(name, file.symbol);
  const declarations = exported?.declarations ?? [];
  return declarations.some((declaration) => draft.changesFile(declaration.getSourceFile().fileName));
}

/** The path in from "./a", import "./a", import("./a") or require("./a"). */
const importedPath = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

/**
 * Whether a file, in any language, imports one of some modules. A path that the compiler cannot follow counts by its
 * last part.
 */
function importsAny(
  path: string,
  modules: Set<string>,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
): boolean {
  const text = host.readFile(path) ?? "";
  return [...text.matchAll(importedPath)].some((match) => {
    const specifier = match[1] ?? "";
    const { resolvedModule } = ts.resolveModuleName(specifier, path, options, host);
    if (resolvedModule) return modules.has(resolvedModule.resolvedFileName);

    return [...modules].some((module) => lastPart(module) === lastPart(specifier));
  });
}

const indexAndExtension = /(\/index)?(\.[cm]?[jt]sx?)?$/;
const folders = /.*\//;

/** Of both src/cart.ts and @/cart/index.js, this is cart. */
function lastPart(path: string): string {
  return path.replace(indexAndExtension, "").replace(folders, "");
}

/** The places of the old name in this.name, and the like, where the compiler does not know what is meant. */
export function untypedPlaces(program: ts.Program, draft: Draft, goal: Goal): string[] {
  const places: string[] = [];
  for (const file of ownFiles(program)) {
    if (!draft.changesFile(file.fileName)) continue;

    const checker = program.getTypeChecker();
    for (const name of namesIn(file, [goal.oldName])) {
      const isProperty = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
      if (!isProperty || checker.getSymbolAtLocation(name)) continue;

      const start = name.getStart(file);
      if (!draft.changesAt(file.fileName, start)) places.push(goal.place(file, start));
    }
  }
  return places;
}
