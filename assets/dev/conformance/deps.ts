// tsast deps, against the compiler's own program under Node.
import assert from "node:assert/strict";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import ts from "typescript";
import { writeWorkspace } from "./deps-workspace.ts";
import { byteOffsets } from "./offsets.ts";
import { tsast, tsc } from "./run.ts";
import { scratch, writeScratch } from "./scratch.ts";
import type { Suites, Tally } from "./tally.ts";

interface SentFile {
  file: string;
  imports: { module: string; resolved?: string; kind: string; start: number; end: number }[];
}

/** What the compiler knows of imports, beyond its published API. */
interface WithImports extends ts.SourceFile {
  imports: ts.StringLiteralLike[];
}
interface WithResolutions extends ts.Program {
  getResolvedModuleFromModuleSpecifier(name: ts.Node, file: ts.SourceFile): ts.ResolvedModuleWithFailedLookupLocations;
  getResolvedTypeReferenceDirectiveFromTypeReferenceDirective(
    reference: ts.FileReference,
    file: ts.SourceFile,
  ): ts.ResolvedTypeReferenceDirectiveWithFailedLookupLocations;
  getSourceFileFromReference(file: ts.SourceFile, reference: ts.FileReference): ts.SourceFile | undefined;
}

/** A project's program, in which referenced projects are read from their sources, as in the editor. */
function programOf(configPath: string): WithResolutions {
  const parseHost = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => assert.fail(configPath) };
  const config = ts.getParsedCommandLineOfConfigFile(configPath, { noLib: true, lib: undefined }, parseHost);
  assert.ok(config);
  const host = { ...ts.createCompilerHost(config.options), useSourceOfProjectReferenceRedirect: () => true };
  const { fileNames: rootNames, options, projectReferences } = config;
  return ts.createProgram({ rootNames, options, projectReferences, host }) as WithResolutions;
}

/** An import as "start-end module -> file". */
function edge(start: number, end: number, module: string, resolved: string | undefined): string {
  return `${start}-${end} ${module} -> ${resolved ?? "nowhere"}`;
}

function compilersEdges(program: WithResolutions, file: WithImports, folder: string): string[] {
  const toBytes = byteOffsets(file.text);
  const edgeAt = (start: number, end: number, module: string, path: string | undefined): string => {
    const source = path && (program.getSourceFile(path)?.fileName ?? path);
    return edge(toBytes(start), toBytes(end), module, source && relative(folder, source));
  };

  // The compiler makes up imports of tslib and of the runtime for JSX, which have no place.
  const written = file.imports.filter((name) => name.pos >= 0);
  const modules = written.map((name) => {
    const { resolvedModule } = program.getResolvedModuleFromModuleSpecifier(name, file);
    return edgeAt(name.getStart(file), name.end, name.text, resolvedModule?.resolvedFileName);
  });
  const paths = file.referencedFiles.map((reference) => {
    const { pos, end, fileName } = reference;
    return edgeAt(pos - 1, end + 1, fileName, program.getSourceFileFromReference(file, reference)?.fileName);
  });
  const types = file.typeReferenceDirectives.map((reference) => {
    const found = program.getResolvedTypeReferenceDirectiveFromTypeReferenceDirective(reference, file);
    const { pos, end, fileName } = reference;
    return edgeAt(pos - 1, end + 1, fileName, found.resolvedTypeReferenceDirective?.resolvedFileName);
  });
  // Its search for calls can come to one twice.
  return [...new Set([...modules, ...paths, ...types])].sort();
}

/** Leaves out what we have beyond the compiler: require() in TypeScript, and files that it takes for no code. */
function ourEdges({ imports }: SentFile, file: ts.SourceFile, folder: string): string[] {
  const isJavaScript = /\.[cm]?jsx?$/.test(file.fileName);
  const bytes = Buffer.from(file.text);
  const isCall = (start: number): boolean =>
    !/\bimport\b.*=\s*require\($/.test(bytes.toString("utf8", Math.max(start - 100, 0), start));

  const known = imports.filter(({ kind, start }) => kind !== "require" || isJavaScript || !isCall(start));
  const edges = known.map(({ start, end, module, resolved }) => {
    const isAsset = resolved !== undefined && !/\.([cm]?[jt]sx?|json)$/.test(resolved);
    assert.ok(resolved === undefined || existsSync(join(folder, resolved)), resolved);
    return edge(start, end, module, isAsset ? undefined : resolved);
  });
  return edges.sort();
}

/** Compares the imports of each file that some projects list, and returns how many there are. */
async function compareGraph(tally: Tally, folder: string, configs: string[]): Promise<number> {
  const lines = await tsast(["deps", "--format", "json"], { cwd: folder, worstStatus: 0 });
  const ours = new Map(lines.map((line) => JSON.parse(line) as SentFile).map((sent) => [sent.file, sent]));

  let count = 0;
  for (const program of configs.map(programOf)) {
    for (const path of program.getRootFileNames()) {
      const file = program.getSourceFile(path) as WithImports;
      const expected = compilersEdges(program, file, folder);
      count += expected.length;
      tally.check(path, () => {
        const sent = ours.get(relative(folder, path));
        assert.ok(sent, "it is not in the graph");
        assert.deepEqual(ourEdges(sent, file, folder), expected);
      });
    }
  }
  return count;
}

/** The corpus, and packages with what it lacks: CommonJS, imports in doc comments, and references. */
const sourceFolders = {
  effect: "src",
  rxjs: "src",
  zod: "src",
  "@tanstack/react-query": "src",
  eslint: "lib",
  "@types/node": ".",
};

/** Copies a package's sources beside its package.json, where they find our packages. Returns its folder. */
function copyPackage(name: string, sources: string, compilerOptions: object): string {
  const folder = join(scratch, "copies", name);
  if (!existsSync(folder)) {
    cpSync(join("node_modules", name, sources), join(folder, sources), { recursive: true });
    cpSync(join("node_modules", name, "package.json"), join(folder, "package.json"));
  }
  if (!existsSync(join(scratch, "copies/node_modules")))
    symlinkSync(resolve("node_modules"), join(scratch, "copies/node_modules"));

  writeScratch(`copies/${name}/tsconfig.json`, JSON.stringify({ compilerOptions, include: [sources] }));
  return folder;
}

async function compareCorpus(tally: Tally): Promise<void> {
  let count = 0;
  for (const [name, sources] of Object.entries(sourceFolders)) {
    for (const module of ["nodenext", "preserve"]) {
      const folder = copyPackage(name, sources, { module, allowJs: true, jsx: "react-jsx", noEmit: true });
      count += await compareGraph(tally, folder, [join(folder, "tsconfig.json")]);
    }
  }
  tally.remark = `${count} imports`;
}

async function compareWorkspace(tally: Tally): Promise<void> {
  const { folder, configs } = writeWorkspace("workspace");
  let count = await compareGraph(tally, folder, configs);

  // The graph must not change once the declarations exist. The workspace has errors on purpose.
  const complaints = tsc(["--build", "--noCheck"], folder);
  assert.ok(existsSync(join(folder, "packages/core/dist/index.d.ts")), complaints.join("\n"));
  count += await compareGraph(tally, folder, configs);
  tally.remark = `${count} imports`;
}

/** For each file, those that it imports in the JavaScript that the compiler writes. */
function edgesAtRunTime(program: WithResolutions, folder: string): Map<string, Set<string>> {
  const edges = new Map<string, Set<string>>();
  for (const path of program.getRootFileNames()) {
    const file = program.getSourceFile(path) as WithImports;
    const compilerOptions = { module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.Preserve, removeComments: true };
    const output = file.isDeclarationFile
      ? ""
      : ts.transpileModule(file.text, { fileName: path, compilerOptions }).outputText;
    const kept = new Set(ts.preProcessFile(output, true, true).importedFiles.map(({ fileName }) => fileName));

    const targets = file.imports
      .filter((name) => name.pos >= 0 && kept.has(name.text))
      .flatMap(
        (name) => program.getResolvedModuleFromModuleSpecifier(name, file).resolvedModule?.resolvedFileName ?? [],
      );
    edges.set(relative(folder, path), new Set(targets.map((target) => relative(folder, target))));
  }
  return edges;
}

/** The edges from whose end some way leads back to their start. */
function edgesOnCycles(edges: Map<string, Set<string>>): string[] {
  const reachedFrom = (start: string): Set<string> => {
    const reached = new Set([start]);
    for (const file of reached) for (const next of edges.get(file) ?? []) reached.add(next);
    return reached;
  };
  const pairs = [...edges].flatMap(([from, targets]) => [...targets].map((to) => [from, to] as const));
  return pairs.filter(([from, to]) => reachedFrom(to).has(from)).map(([from, to]) => `${from} -> ${to}`);
}

async function compareCycles(tally: Tally): Promise<void> {
  let count = 0;
  for (const name of ["effect", "rxjs", "zod", "@tanstack/react-query"]) {
    const folder = copyPackage(name, "src", { module: "preserve", jsx: "preserve", noEmit: true });
    const expected = edgesOnCycles(edgesAtRunTime(programOf(join(folder, "tsconfig.json")), folder));
    count += expected.length;

    const lines = await tsast(["deps", "--cycles", "--format", "json"], { cwd: folder });
    const cycles = lines.map((line) => (JSON.parse(line) as { cycle: string[] }).cycle);
    const ours = cycles.flatMap((cycle) => cycle.map((file, i) => `${file} -> ${cycle[(i + 1) % cycle.length]}`));
    tally.check(name, () => assert.deepEqual([...new Set(ours)].sort(), expected.sort()));
  }
  assert.notEqual(count, 0);
  tally.remark = `${count} imports on cycles`;
}

export const depsSuites: Suites = {
  "deps: corpus": compareCorpus,
  "deps: workspace": compareWorkspace,
  "deps: cycles": compareCycles,
};
