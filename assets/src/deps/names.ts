// What the name of a module or a file says by itself.
import * as ts from "typescript";
import { isComponent } from "./components.ts";

const codeExtension = /\.[cm]?[jt]sx?$/i;

/** Whether a file can have imports. */
export function isCode(path: string): boolean {
  return codeExtension.test(path) || isComponent(path);
}

/** Its groups are the package's folder, and its name. */
const inPackage = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))(?:\/|$)/;

export function packageFolderOf(path: string): string | undefined {
  return inPackage.exec(path)?.[1];
}

/** The name of the package that has a file. That of @types/a__b is @a/b, for which it has the types. */
export function packageOfFile(path: string): string | undefined {
  const name = inPackage.exec(path)?.[2];
  return name && ts.getPackageNameFromTypesPackageName(name);
}

/** npm's rule for names, with the capitals of old packages. It leaves out aliases such as ~/a, @/a, #a and $lib. */
const packageName = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=\/|\?|$)/;

export function packageOfModule(module: string): string | undefined {
  return packageName.exec(module)?.[0];
}

export function isBuiltIn(module: string): boolean {
  return module.startsWith("node:") || ts.nodeCoreModules.has(module);
}

/** A bundler takes what follows a ? or a # for its own options, as in ./logo.svg?raw. */
export function withoutQuery(module: string): string {
  return module.replace(/(?<=.)[?#][^]*$/, "");
}

/** The name under which the compiler looks for the types of any file, such as a.d.css.ts for a.css. */
const typesOfAnyFile = /\.d(\.[^./]+)\.ts$/;

/** Returns the a.css of a.d.css.ts, or undefined for another name. */
export function fileTypedBy(path: string): string | undefined {
  return typesOfAnyFile.test(path) ? path.replace(typesOfAnyFile, "$1") : undefined;
}

/** Whether an import asks a bundler for something other than to run the file, as ./a.ts?raw does. */
export function hasQuery(module: string): boolean {
  return module.includes("?", 1);
}

/** Whether a module has a name, in which a * stands for any text. */
export function matchesPattern(pattern: string, module: string): boolean {
  const [start = "", end] = pattern.split("*");
  return end === undefined ? module === start : module.startsWith(start) && module.endsWith(end);
}
