// What one run over a project leaves for the next, and how it is taken from a program. Go keeps it as JSON.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { isLib } from "../project/libs.ts";

export interface State {
  /** All the options that the program was made under, in JSON. */
  options: string;
  /** The digest of each package.json that was read. */
  manifests: Record<string, string>;
  /** In the order of the program. */
  files: FileState[];
  /** Whether the next run should not skip anything. */
  wantsCold: boolean;
  /** See History. */
  unknownNames: number;
}

export interface FileState {
  path: string;
  /** The text of one of the project's own files. Its shape is worked out from that when it has changed. */
  text: string | undefined;
  /** The digest of a package's file. A lib file has neither, because it never changes. */
  digest: string | undefined;
  /** What decides, beside its text, how the file is read. */
  reading: string;
  /** Where each of its imports leads. */
  links: Record<string, string>;
  /** Whether it declares something that others see without an import. */
  isGlobal: boolean;
  /** Whether that could merge or clash with something in a lib file. */
  touchesLibs: boolean;
  /** By their names. None holds once a change affects the file. */
  results: Record<string, Result>;
}

export interface Result {
  value: unknown;
  /** It holds only while this many files at the start of the program are untouched, because they decide its order. */
  prefix: number;
  /** It holds only while no file of the program changes its shape. */
  isWide?: boolean;
  /** It holds only while no change affects these files, because it has places in them. */
  pointsInto?: string[];
}

/** The state of a program, as yet without results. Its files have to be bound. */
export function stateOf(program: ts.Program): State {
  const libNames = namesInLibs(program);
  const files = program.getSourceFiles().map((file) => ({
    path: file.fileName,
    ...contentOf(file),
    reading: readingOf(program, file),
    links: linksOf(program, file),
    isGlobal: isGlobal(file),
    touchesLibs: touchesLibs(file, libNames),
    results: {},
  }));
  return { options: optionsOf(program), manifests: manifestsOf(program), files, wantsCold: false, unknownNames: 0 };
}

function contentOf({ fileName, text }: ts.SourceFile): Pick<FileState, "text" | "digest"> {
  if (isLib(fileName)) return { text: undefined, digest: undefined };

  // A declaration file that is built in memory has no digest.
  const digest = fileName.includes("/node_modules/") ? ask("digestOfFile", fileName) : undefined;
  return { text: digest === undefined ? text : undefined, digest };
}

function optionsOf(program: ts.Program): string {
  // A file of a referenced project is read under the options of that project.
  const ofReferences: ts.CompilerOptions[] = [];
  program.forEachResolvedProjectReference(({ commandLine }) => {
    ofReferences.push(commandLine.options);
  });
  // The files decide where outputs go only if no option does. To ask otherwise would add diagnostics to the program.
  const options = program.getCompilerOptions();
  const root = options.rootDir ?? options.configFilePath ?? program.getCommonSourceDirectory();
  return JSON.stringify([options, root, ofReferences]);
}

function manifestsOf(program: ts.Program): Record<string, string> {
  const manifests: Record<string, string> = {};
  const entries = program.getModuleResolutionCache()?.getPackageJsonInfoCache().getInternalMap();
  for (const { packageDirectory, contents } of entries?.values() ?? []) {
    if (!contents) continue;
    const path = ts.combinePaths(packageDirectory, "package.json");
    manifests[path] = ask("digestOfFile", path) ?? "";
  }
  return manifests;
}

function readingOf(program: ts.Program, file: ts.SourceFile): string {
  return [
    file.scriptKind,
    file.impliedNodeFormat,
    file.packageJsonScope?.packageDirectory,
    file.redirectInfo?.redirectTarget.fileName,
    program.isSourceFileFromExternalLibrary(file),
  ].join();
}

function linksOf(program: ts.Program, file: ts.SourceFile): Record<string, string> {
  const links: Record<string, string> = {};
  program.forEachResolvedModule(({ resolvedModule: found, alternateResult }, specifier, mode) => {
    const loaded = found && program.getSourceFile(found.resolvedFileName);
    // The message about a package without types says where there are some.
    const name = loaded ? undefined : found?.packageId?.name;
    const otherTypes = name === undefined ? [] : [program.typesPackageExists(name), program.packageBundlesTypes(name)];
    links[`${mode ?? ""} ${specifier}`] = JSON.stringify([found, loaded?.fileName, alternateResult, otherTypes]);
  }, file);
  return links;
}

/** The builder's own test leaves out the files that only declare or augment modules. */
function isGlobal(file: ts.SourceFile): boolean {
  if (file.fileName.endsWith(".json")) return false;
  if (!ts.isExternalOrCommonJsModule(file)) return true;

  const augments = file.moduleAugmentations.length > 0 || file.jsGlobalAugmentations !== undefined;
  const isAlsoANamespace = file.symbol?.globalExports !== undefined;
  return augments || isAlsoANamespace;
}

function namesInLibs(program: ts.Program): Set<ts.__String> {
  const names = new Set([ts.escapeLeadingUnderscores("globalThis")]);
  for (const file of program.getSourceFiles()) {
    if (!isLib(file.fileName)) continue;
    for (const name of file.locals?.keys() ?? []) names.add(name);
  }
  return names;
}

function touchesLibs(file: ts.SourceFile, libNames: Set<ts.__String>): boolean {
  if (isLib(file.fileName) || !isGlobal(file)) return false;

  const isPlainScript = !ts.isExternalOrCommonJsModule(file) && file.moduleAugmentations.length === 0;
  if (!isPlainScript || file.jsGlobalAugmentations) return true;
  return [...(file.locals?.keys() ?? [])].some((name) => libNames.has(name));
}
