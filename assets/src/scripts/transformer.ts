// Finds the transformer that a name stands for.
import type * as ts from "typescript";
import { Refusal } from "../project/system.ts";
import addImport from "../transforms/add-import.ts";
import addLogging from "../transforms/add-logging.ts";
import { blaming, defaultExport, loadScript, withoutTypes } from "./load.ts";
import type { Options, Transformer, TransformerTools } from "./tsast.ts";

export type Factory = ts.TransformerFactory<ts.SourceFile>;

const builtIn = new Map<string, unknown>([
  ["add-import", addImport],
  ["add-logging", addLogging],
]);

/** A script exports either a plain factory, or the result of defineTransformer. */
export function asTransformer(name: string, exported: unknown): Transformer {
  if (typeof exported === "function") return { create: () => exported as Factory };

  const candidate = exported as Partial<Transformer> | undefined;
  if (typeof candidate?.create === "function") return candidate as Transformer;

  throw new Refusal(
    `${name}: its default export is no transformer; export a ts.TransformerFactory, or the result of defineTransformer`,
  );
}

export function loadTransformer(name: string): Transformer {
  const exported = builtIn.get(name) ?? defaultExport(loadScript(name));
  return asTransformer(name, exported);
}

/** Returns the transformer's factory, with each of its three stages blamed on the script. */
export function instantiate(name: string, transformer: Transformer, options: Options, program?: ts.Program): Factory {
  const tools: TransformerTools = {
    options,
    get program() {
      return program ?? withoutTypes();
    },
    get checker() {
      return program?.getTypeChecker() ?? withoutTypes();
    },
  };
  const factory = blaming(name, () => transformer.create(tools));

  return (context) => {
    const transform = blaming(name, () => factory(context));
    return (file) => {
      const result = blaming(name, () => transform(file)) as ts.SourceFile | undefined;
      if (result?.kind !== file.kind) {
        throw new Refusal(`${name}: the transformer returned no source file; it has to be context => file => file`);
      }
      return result;
    };
  };
}
