// The custom transformers of an emit: those of the flags, then those of compilerOptions.plugins.
import * as ts from "typescript";
import { Refusal } from "../project/system.ts";
import { blaming, defaultExport, loadScript } from "../scripts/load.ts";
import { asTransformer, instantiate, loadTransformer, type Factory } from "../scripts/transformer.ts";
import type { Options } from "../scripts/tsast.ts";

const stages = ["before", "after", "afterDeclarations"] as const;
export type Stages<T> = Partial<Record<(typeof stages)[number], T[]>>;

/** An entry as ts-patch reads it. One without transform is an editor's plugin. */
interface Plugin extends Options {
  transform?: string;
  import?: string;
  type?: string;
  after?: boolean;
  afterDeclarations?: boolean;
  transformProgram?: boolean;
}

type Made = Factory | Partial<Record<(typeof stages)[number], Factory | Factory[]>>;

function make(name: string, plugin: Plugin, program: ts.Program): Made {
  const exports = loadScript(name, ts.getDirectoryPath(program.getCompilerOptions().configFilePath as string));
  const exported = plugin.import ? exports[plugin.import] : defaultExport(exports);
  if (typeof exported !== "function") return instantiate(name, asTransformer(name, exported), plugin, program);
  const call = exported as (...args: unknown[]) => Made;
  const makers: Record<string, (() => Made) | undefined> = {
    program: () => call(program, plugin, { ts }),
    config: () => call(plugin),
    checker: () => call(program.getTypeChecker(), plugin),
    compilerOptions: () => call(program.getCompilerOptions(), plugin),
    raw: () => (context) => call(context, program, plugin) as unknown as ts.Transformer<ts.SourceFile>,
  };
  const maker = plugin.transformProgram ? undefined : makers[plugin.type ?? "program"];
  if (!maker)
    throw new Refusal(
      `${name}: only plugins that transform source files are supported, of the types ${Object.keys(makers).join(", ")}`,
    );
  return blaming(name, maker);
}

export function transformersFor(program: ts.Program, named: Stages<string>, options: Options): ts.CustomTransformers {
  const all = { before: [] as Factory[], after: [] as Factory[], afterDeclarations: [] as Factory[] };
  for (const stage of stages)
    for (const name of named[stage] ?? []) all[stage].push(instantiate(name, loadTransformer(name), options, program));
  for (const plugin of (program.getCompilerOptions().plugins ?? []) as unknown as Plugin[]) {
    const { transform: name } = plugin;
    if (!name) continue;
    const made = make(name, plugin, program);
    const byStage =
      typeof made === "function"
        ? { [plugin.afterDeclarations ? "afterDeclarations" : plugin.after ? "after" : "before"]: made }
        : made;
    for (const stage of stages)
      for (const factory of [byStage[stage] ?? []].flat())
        all[stage].push(instantiate(name, { create: () => factory }, plugin));
  }
  return all as ts.CustomTransformers;
}
