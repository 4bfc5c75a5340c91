// The custom transformers of an emit: those of the flags, then those of compilerOptions.plugins.
import * as ts from "typescript";
import { Refusal } from "../project/system.ts";
import { blaming, defaultExport, loadScript } from "../scripts/load.ts";
import { asTransformer, instantiate, loadTransformer, type Factory } from "../scripts/transformer.ts";
import type { Options } from "../scripts/tsast.ts";

const stages = ["before", "after", "afterDeclarations"] as const;
type Stage = (typeof stages)[number];

export type Stages<T> = Partial<Record<Stage, T[]>>;

/** An entry as ts-patch reads it. One without transform is an editor's plugin. */
interface Plugin extends Options {
  transform?: string;
  import?: string;
  type?: string;
  after?: boolean;
  afterDeclarations?: boolean;
  transformProgram?: boolean;
}

/** What a plugin makes: a factory for the stage that its entry names, or factories for stages of its own choice. */
type Product = Factory | Partial<Record<Stage, Factory | Factory[]>>;

export function hasTransformers(options: ts.CompilerOptions, scripts: Stages<string> | null): boolean {
  const hasScripts = stages.some((stage) => (scripts?.[stage] ?? []).length > 0);
  return hasScripts || pluginsOf(options).some(({ transform }) => Boolean(transform));
}

function pluginsOf(options: ts.CompilerOptions): Plugin[] {
  return (options.plugins ?? []) as unknown as Plugin[];
}

export function transformersFor(program: ts.Program, scripts: Stages<string>, options: Options): ts.CustomTransformers {
  const factories: Record<Stage, Factory[]> = { before: [], after: [], afterDeclarations: [] };

  for (const stage of stages) {
    for (const name of scripts[stage] ?? []) {
      factories[stage].push(instantiate(name, loadTransformer(name), options, program));
    }
  }

  for (const plugin of pluginsOf(program.getCompilerOptions())) {
    const name = plugin.transform;
    if (!name) continue;

    const product = runPlugin(name, plugin, program);
    const byStage = typeof product === "function" ? { [stageOf(plugin)]: product } : product;
    for (const stage of stages) {
      const oneOrMore = byStage[stage] ?? [];
      for (const factory of [oneOrMore].flat()) {
        factories[stage].push(instantiate(name, { create: () => factory }, plugin));
      }
    }
  }

  return factories as ts.CustomTransformers;
}

function stageOf(plugin: Plugin): Stage {
  if (plugin.afterDeclarations) return "afterDeclarations";
  if (plugin.after) return "after";
  return "before";
}

function runPlugin(name: string, plugin: Plugin, program: ts.Program): Product {
  const configFolder = ts.getDirectoryPath(program.getCompilerOptions().configFilePath as string);
  const exports = loadScript(name, configFolder);
  const exported = plugin.import ? exports[plugin.import] : defaultExport(exports);

  // What is no function has to be the result of defineTransformer.
  if (typeof exported !== "function") return instantiate(name, asTransformer(name, exported), plugin, program);

  // The type of an entry says which arguments its function takes.
  const create = exported as (...args: unknown[]) => Product;
  const callsByType: Record<string, (() => Product) | undefined> = {
    program: () => create(program, plugin, { ts }),
    config: () => create(plugin),
    checker: () => create(program.getTypeChecker(), plugin),
    compilerOptions: () => create(program.getCompilerOptions(), plugin),
    raw: () => (context) => create(context, program, plugin) as unknown as ts.Transformer<ts.SourceFile>,
  };

  const type = plugin.type ?? "program";
  const call = Object.hasOwn(callsByType, type) ? callsByType[type] : undefined;
  if (!call || plugin.transformProgram) {
    const types = Object.keys(callsByType).join(", ");
    throw new Refusal(`${name}: only plugins that transform source files are supported, of the types ${types}`);
  }
  return blaming(name, call);
}
