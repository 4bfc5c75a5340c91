// What the language service overlooks in a rename.
import * as ts from "typescript";
import { namesIn } from "../project/across.ts";

/** Whether a declaration's name is one that the rename changes. */
export type IsRenamed = (name: ts.Node) => boolean;

function means(checker: ts.TypeChecker, name: string, place: ts.Node, isRenamed: IsRenamed): boolean {
  const symbol = checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  return (
    symbol?.declarations?.some((declaration) => isRenamed(ts.getNameOfDeclaration(declaration) ?? declaration)) ?? false
  );
}

function allNodes(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** In JavaScript, the name of a value can stand for its type. Returns the starts of such names. */
export function usesInJSDoc(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
  isRenamed: IsRenamed,
): number[] {
  if (!(file.flags & ts.NodeFlags.JavaScriptFile)) return [];
  const docs = allNodes(file).flatMap((node) => node.jsDoc ?? []);
  const isType = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node.parent) && !checker.resolveName(name, node, ts.SymbolFlags.Type, false);
  const uses = docs
    .flatMap((doc) => namesIn(doc, [name]))
    .filter((node) => isType(node) && means(checker, name, node, isRenamed));
  return uses.map((node) => node.getStart(file));
}

/** The starts of a name in the pragmas that tell JSX to call it, and whether the options tell it that. */
export function usesByJSX(
  program: ts.Program,
  file: ts.SourceFile,
  name: string,
  isRenamed: IsRenamed,
): { inPragmas: number[]; byOptions: boolean } {
  const element =
    file.languageVariant === ts.LanguageVariant.JSX
      ? allNodes(file).find((node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node))
      : undefined;
  if (!element || !means(program.getTypeChecker(), name, element, isRenamed))
    return { inPragmas: [], byOptions: false };

  const head = file.text.slice(0, file.statements[0]?.getStart(file));
  const pragmas = [...head.matchAll(/(@jsx(?:Frag)?\s+)([\w$]+)/gi)];
  const inPragmas = pragmas
    .filter((pragma) => pragma[2] === name)
    .map((pragma) => pragma.index + (pragma[1] as string).length);

  const { jsx, jsxFactory, jsxFragmentFactory, reactNamespace = "React" } = program.getCompilerOptions();
  const factories = [jsxFactory ?? reactNamespace, jsxFragmentFactory].map((factory) => factory?.split(".")[0]);
  const isClassic = jsx === ts.JsxEmit.React || jsxFactory !== undefined;
  return { inPragmas, byOptions: isClassic && pragmas.length === 0 && factories.includes(name) };
}

function isExportedShorthand(node: ts.Node): boolean {
  if (!ts.isShorthandPropertyAssignment(node)) return false;
  const assignment = node.parent.parent;
  return ts.isBinaryExpression(assignment) && /^module\s*\.\s*exports$/.test(assignment.left.getText());
}

/** The name in module.exports = { name } that exports a symbol, or that is the symbol. The service can rename neither. */
export function exportedShorthand(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Node | undefined {
  const [declaration] = symbol?.declarations ?? [];
  if (!symbol || !declaration || !(declaration.flags & ts.NodeFlags.JavaScriptFile)) return undefined;
  const shorthands = namesIn(declaration.getSourceFile(), [symbol.name]).filter(({ parent }) =>
    isExportedShorthand(parent),
  );
  return shorthands.find(
    ({ parent }) => parent === declaration || checker.getShorthandAssignmentValueSymbol(parent) === symbol,
  );
}

const specifier = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

const baseName = (path: string): string => path.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, "").replace(/.*\//, "");

/** Whether a text, in any language, imports one of some modules. A path that the compiler cannot follow counts by its last part. */
export function importsAny(
  path: string,
  text: string,
  modules: Set<string>,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
): boolean {
  const lenient = {
    ...options,
    allowJs: true,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  return [...text.matchAll(specifier)].some(([, name = ""]) => {
    const resolved = ts.resolveModuleName(name, path, lenient, host).resolvedModule?.resolvedFileName;
    return resolved === undefined
      ? [...modules].some((module) => baseName(module) === baseName(name))
      : modules.has(resolved);
  });
}

/** How another file gets at a name: without any import, through any value that has the member, or by importing the name. */
export type Reach = "global" | "value" | "import";

export function reachOf(symbol: ts.Symbol | undefined): Reach {
  const declarations = symbol?.declarations ?? [];
  const isGlobal = (declaration: ts.Node): boolean => {
    const file = declaration.getSourceFile();
    return (
      !file.symbol &&
      file.locals?.get((symbol as ts.Symbol).escapedName)?.declarations?.includes(declaration as ts.Declaration) ===
        true
    );
  };
  if (declarations.some(isGlobal)) return "global";
  const isMember =
    symbol !== undefined && (symbol.flags & (ts.SymbolFlags.ClassMember | ts.SymbolFlags.EnumMember)) !== 0;
  return isMember || declarations.some(ts.isPropertyAccessExpression) ? "value" : "import";
}

/** The starts of the name in this.name, and the like, where the compiler does not know what is meant. */
export function untypedAccesses(checker: ts.TypeChecker, file: ts.SourceFile, name: string): number[] {
  const isAccess = (node: ts.Node): boolean => ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
  const unknown = namesIn(file, [name]).filter((node) => isAccess(node) && !checker.getSymbolAtLocation(node));
  return unknown.map((node) => node.getStart(file));
}
