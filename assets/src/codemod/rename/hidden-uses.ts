// The uses of a name that the language service overlooks in a rename.
import * as ts from "typescript";
import { namesIn } from "../../project/across.ts";
import { allNodes } from "../nodes.ts";

/** Whether a declaration's name is one that the rename changes. */
export type IsRenamed = (name: ts.Node) => boolean;

/** Whether a name, as a value at some place, means what is being renamed. */
function meansRenamed(checker: ts.TypeChecker, name: string, place: ts.Node, isRenamed: IsRenamed): boolean {
  const symbol = checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  const declarations = symbol?.declarations ?? [];
  return declarations.some((declaration) => isRenamed(ts.getNameOfDeclaration(declaration) ?? declaration));
}

/** In JavaScript, the name of a value can stand for its type. Returns the starts of such names. */
export function usesInJSDoc(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
  isRenamed: IsRenamed,
): number[] {
  if (!(file.flags & ts.NodeFlags.JavaScriptFile)) return [];

  function isValueAsType(node: ts.Node): boolean {
    return ts.isTypeReferenceNode(node.parent) && !checker.resolveName(name, node, ts.SymbolFlags.Type, false);
  }

  const docs = allNodes(file).flatMap((node) => node.jsDoc ?? []);
  const mentions = docs.flatMap((doc) => namesIn(doc, [name]));
  const uses = mentions.filter((node) => isValueAsType(node) && meansRenamed(checker, name, node, isRenamed));
  return uses.map((node) => node.getStart(file));
}

/** How the JSX of a file is told to call a name. */
interface UsesByJSX {
  /** The starts of the name in pragmas. */
  inPragmas: number[];
  byOptions: boolean;
}

/** The tag and the first name of a pragma such as `@jsx h` or `@jsxFrag preact.Fragment`. */
const jsxPragma = /(@jsx(?:Frag)?\s+)([\w$]+)/gi;

export function usesByJSX(program: ts.Program, file: ts.SourceFile, name: string, isRenamed: IsRenamed): UsesByJSX {
  const element = anyJSXElement(file);
  if (!element || !meansRenamed(program.getTypeChecker(), name, element, isRenamed)) {
    return { inPragmas: [], byOptions: false };
  }

  const head = file.text.slice(0, file.statements[0]?.getStart(file));
  const pragmas = [...head.matchAll(jsxPragma)];
  const inPragmas: number[] = [];
  for (const pragma of pragmas) {
    const [, tag = "", called] = pragma;
    if (called === name) inPragmas.push(pragma.index + tag.length);
  }

  const byOptions = pragmas.length === 0 && isJSXFactory(name, program.getCompilerOptions());
  return { inPragmas, byOptions };
}

function anyJSXElement(file: ts.SourceFile): ts.Node | undefined {
  if (file.languageVariant !== ts.LanguageVariant.JSX) return undefined;
  return allNodes(file).find((node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node));
}

/** Whether the options make JSX call a name, or a member of it. */
function isJSXFactory(name: string, options: ts.CompilerOptions): boolean {
  const { jsx, jsxFactory, jsxFragmentFactory, reactNamespace = "React" } = options;
  const isClassic = jsx === ts.JsxEmit.React || jsxFactory !== undefined;
  const factories = [jsxFactory ?? reactNamespace, jsxFragmentFactory];
  return isClassic && factories.some((factory) => factory?.split(".")[0] === name);
}

/** The name in module.exports = { name } that exports a symbol, or that is the symbol. The service renames neither. */
export function exportedShorthand(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Node | undefined {
  const declaration = symbol?.declarations?.[0];
  if (!symbol || !declaration) return undefined;
  if (!(declaration.flags & ts.NodeFlags.JavaScriptFile)) return undefined;

  const names = namesIn(declaration.getSourceFile(), [symbol.name]);
  return names.find(({ parent }) => {
    if (!isExportedShorthand(parent)) return false;
    return parent === declaration || checker.getShorthandAssignmentValueSymbol(parent) === symbol;
  });
}

const moduleExports = /^module\s*\.\s*exports$/;

function isExportedShorthand(node: ts.Node): boolean {
  if (!ts.isShorthandPropertyAssignment(node)) return false;

  const assignment = node.parent.parent;
  return ts.isBinaryExpression(assignment) && moduleExports.test(assignment.left.getText());
}
