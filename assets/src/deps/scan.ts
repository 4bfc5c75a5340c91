// Finds the imports of one file. That takes only its text, so the result is kept in the cache under that.
import * as ts from "typescript";
import { ask } from "../bridge/host.ts";
import { workOn } from "../project/system.ts";
import { isComponent, readComponent, type Script } from "./components.ts";
import { Erasure } from "./erasure.ts";
import { hasQuery } from "./names.ts";
import { parseOpening } from "./opening.ts";

/** The kinds of pkg/outline. */
export type Kind = "static" | "re-export" | "dynamic" | "require" | "reference";

/** An import before it is resolved. Its range is that of the module's name, in UTF-16 units. */
export interface Written {
  module: string;
  kind: Kind;
  typeOnly: boolean;
  start: number;
  end: number;
  /** It does not run its file, although it is not marked as one of types. */
  erased?: boolean;
  mode?: ts.ResolutionMode;
  /** What a triple-slash reference names. */
  refersTo?: "path" | "types";
}

export interface Scan {
  imports: Written[];
  /** The names of the modules that the file declares, which may have a *. */
  declares: string[];
}

/** All that a scan depends on beside the text. */
export interface Setting {
  options: ts.CompilerOptions;
  /** Whether to find out which imports are erased, which takes a parse of the whole file. */
  withErasure?: boolean;
  format: Pick<ts.CreateSourceFileOptions, "impliedNodeFormat" | "packageJsonScope">;
}

function variantOf({ options, format, withErasure }: Setting): string {
  return JSON.stringify([
    withErasure,
    options.module,
    options.target,
    options.moduleResolution,
    options.resolvePackageJsonExports,
    options.resolvePackageJsonImports,
    options.verbatimModuleSyntax,
    options.emitDecoratorMetadata,
    options.jsxFactory,
    options.jsxFragmentFactory,
    options.reactNamespace,
    format.impliedNodeFormat,
    format.packageJsonScope?.contents.packageJsonContent.type,
  ]);
}

/** Scans the files of one graph, each once for each variant. */
export class Scanner {
  readonly #withErasure: boolean;
  readonly #known = new Map<string, Scan | undefined>();

  constructor(withErasure: boolean) {
    this.#withErasure = withErasure;
  }

  /** Returns undefined for a file that is not there. */
  scan(path: string, ofProject: Setting): Scan | undefined {
    const setting = { ...ofProject, withErasure: this.#withErasure };
    const variant = variantOf(setting);
    const key = variant + path;
    if (!this.#known.has(key)) this.#known.set(key, scanOf(path, variant, setting));
    return this.#known.get(key);
  }
}

function scanOf(path: string, variant: string, setting: Setting): Scan | undefined {
  const known = ask("recallScan", path, variant);
  if (known) return JSON.parse(known) as Scan;

  const text = ask("read", path);
  if (text === undefined) return undefined;
  workOn(path);
  const scan = isComponent(path) ? scanComponent(path, text, setting) : scanCode(path, text, setting);
  workOn(undefined);

  scan.imports.sort((a, b) => a.start - b.start);
  ask("rememberScan", path, variant, JSON.stringify(scan));
  return scan;
}

function scanComponent(path: string, text: string, setting: Setting): Scan {
  const { scripts, sources } = readComponent(path, text);
  const scanScript = (script: Script): Written[] => {
    // The markup may use as a value what the script uses only as a type.
    const { imports } = scanCode(path + script.extension, script.text, { ...setting, withErasure: false });
    return imports.map((found) => ({
      ...found,
      start: found.start + script.offset,
      end: found.end + script.offset,
    }));
  };

  const named = sources.map(({ text: module, start, end }): Written => {
    return { module, kind: "static", typeOnly: false, start, end };
  });
  return { imports: [...scripts.flatMap(scanScript), ...named], declares: [] };
}

function scanCode(path: string, text: string, { options, format, withErasure }: Setting): Scan {
  const parseOptions: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    impliedNodeFormat: format.impliedNodeFormat,
  };
  const parse = (code: string): ts.SourceFile => ts.createSourceFile(path, code, parseOptions);
  const file = withErasure ? parse(text) : parseOpening(text, parse);
  file.packageJsonScope = format.packageJsonScope;

  const erasure = withErasure ? new Erasure(file, options) : undefined;
  const found: Found[] = [];
  forEachNode(file, (node) => {
    if (node.kind === ts.SyntaxKind.Identifier) {
      erasure?.note(node as ts.Identifier);
      return;
    }
    erasure?.noteOther(node);
    const here = importAt(node, options);
    if (here) found.push(here);
  });

  const imports = referencesOf(file, options);
  for (const { node, name, kind, typeOnly } of found) {
    if (!name || !ts.isStringLiteralLike(name) || name.text === "") continue;
    imports.push({
      module: name.text,
      kind,
      typeOnly,
      start: name.getStart(file),
      end: name.end,
      erased: erasure && (erasure.erases(node) || hasQuery(name.text)),
      mode: ts.getModeForUsageLocation(file, name, options),
    });
  }
  return { imports, declares: modulesDeclaredIn(file) };
}

/** Visits each node after it has given that its parent. Only in JavaScript do doc comments count. */
function forEachNode(file: ts.SourceFile, visit: (node: ts.Node) => void): void {
  const withDocs = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  const stack: ts.Node[] = [file];
  let parent: ts.Node = file;
  const push = (child: ts.Node): void => {
    (child as { parent: ts.Node }).parent = parent;
    stack.push(child);
  };

  for (let node = stack.pop(); node; node = stack.pop()) {
    visit(node);
    parent = node;
    if (withDocs) node.jsDoc?.forEach(push);
    if (node.kind > ts.SyntaxKind.LastToken) ts.forEachChild(node, push);
  }
}

/** A node that imports something, if its name is a string. */
interface Found {
  node: ts.Node;
  name: ts.Node | undefined;
  kind: Kind;
  typeOnly: boolean;
}

function importAt(node: ts.Node, options: ts.CompilerOptions): Found | undefined {
  switch (node.kind) {
    case ts.SyntaxKind.ImportDeclaration: {
      const { moduleSpecifier, importClause } = node as ts.ImportDeclaration;
      return { node, name: moduleSpecifier, kind: "static", typeOnly: importsOnlyTypes(importClause, options) };
    }
    case ts.SyntaxKind.JSDocImportTag:
      return { node, name: (node as ts.JSDocImportTag).moduleSpecifier, kind: "static", typeOnly: true };
    case ts.SyntaxKind.ExportDeclaration: {
      const { moduleSpecifier, isTypeOnly, exportClause } = node as ts.ExportDeclaration;
      const typeOnly = isTypeOnly || listsOnlyTypes(exportClause, options);
      return { node, name: moduleSpecifier, kind: "re-export", typeOnly };
    }
    case ts.SyntaxKind.ExternalModuleReference: {
      const { expression, parent } = node as ts.ExternalModuleReference;
      return { node: parent, name: expression, kind: "require", typeOnly: parent.isTypeOnly };
    }
    case ts.SyntaxKind.ImportType: {
      const { argument } = node as ts.ImportTypeNode;
      const name = ts.isLiteralTypeNode(argument) ? argument.literal : undefined;
      return { node, name, kind: "dynamic", typeOnly: true };
    }
    case ts.SyntaxKind.CallExpression:
      return importInCall(node as ts.CallExpression);
    default:
      return undefined;
  }
}

function importInCall(node: ts.CallExpression): Found | undefined {
  const [name] = node.arguments;
  if (ts.isImportCall(node)) return { node, name, kind: "dynamic", typeOnly: false };
  if (ts.isRequireCall(node, true)) return { node, name, kind: "require", typeOnly: false };
  return undefined;
}

function importsOnlyTypes(clause: ts.ImportClause | undefined, options: ts.CompilerOptions): boolean {
  if (!clause) return false;
  if (clause.phaseModifier === ts.SyntaxKind.TypeKeyword) return true;
  return !clause.name && listsOnlyTypes(clause.namedBindings, options);
}

/** Whether each name in braces is marked as a type. Under verbatimModuleSyntax, the import runs all the same. */
function listsOnlyTypes(list: ts.Node | undefined, options: ts.CompilerOptions): boolean {
  const isNamed = list && (ts.isNamedImports(list) || ts.isNamedExports(list));
  if (!isNamed || options.verbatimModuleSyntax) return false;
  const elements: readonly { isTypeOnly: boolean }[] = list.elements;
  return elements.length > 0 && elements.every(({ isTypeOnly }) => isTypeOnly);
}

function referencesOf(file: ts.SourceFile, options: ts.CompilerOptions): Written[] {
  const written = (refersTo: "path" | "types", { fileName, pos, end, resolutionMode }: ts.FileReference): Written => {
    const mode = resolutionMode ?? ts.getDefaultResolutionModeForFileWorker(file, options);
    // As for any other import, the range has the quotes.
    return { module: fileName, kind: "reference", typeOnly: true, start: pos - 1, end: end + 1, mode, refersTo };
  };
  return [
    ...file.referencedFiles.map((reference) => written("path", reference)),
    ...file.typeReferenceDirectives.map((reference) => written("types", reference)),
  ];
}

/** In a module, the same syntax only adds to a module that exists elsewhere. */
function modulesDeclaredIn(file: ts.SourceFile): string[] {
  if (ts.isExternalModule(file)) return [];
  const names = file.statements.filter(ts.isModuleDeclaration).map(({ name }) => name);
  return names.filter(ts.isStringLiteral).map(({ text }) => text);
}
