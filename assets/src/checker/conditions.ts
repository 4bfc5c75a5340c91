// Tests nodes for what a query can ask of the checker: whether they have a type, or refer to a module's export.
import * as ts from "typescript";
import type { Opened } from "../project/programs.ts";
import { symbolAt, throughAliases, typeAt } from "./symbols.ts";
import { TypeQuestion, namesOf } from "./type-question.ts";

/** The JSON of match.Condition in Go. It has either a type, or a module and an export. */
export interface Condition {
  type?: string;
  module?: string;
  export?: string;
}

type Test = (node: ts.Node) => boolean;

/** An export, by the names that an import would give it and its module. */
interface ExportName {
  module: string;
  name: string;
}

/** Returns a condition's test for the nodes of one file. */
export function testFor(opened: Opened, file: ts.SourceFile, condition: Condition): Test {
  if (condition.type) return typeTest(opened, file, condition.type);
  const { module = "", export: name = "" } = condition;
  return referenceTest(opened, file, { module, name });
}

/** These two are assignable to everything, and everything to any, so they match only themselves. */
const anyOrNever = ts.TypeFlags.Any | ts.TypeFlags.Never;

function typeTest(opened: Opened, file: ts.SourceFile, text: string): Test {
  const { program, checker } = opened;
  const inFile = namesOf(file);
  const lookUp = (name: ts.__String): ts.Symbol | undefined => inFile(name) ?? exportOfAnyModule(opened, name);
  const question = new TypeQuestion(program, checker, [text], file, lookUp);
  question.check(new Set());
  const wanted = checker.getTypeFromTypeNode(question.types[0] as ts.TypeNode);

  return (node) => {
    const type = typeAt(checker, node);
    const hasNoType = type.intrinsicName === "error" && !ts.isExpressionNode(node);
    if (hasNoType) return false;

    const eitherIsAnyOrNever = (type.flags | wanted.flags) & anyOrNever;
    if (eitherIsAnyOrNever) return Boolean(type.flags & wanted.flags & anyOrNever);
    return checker.isTypeAssignableTo(type, wanted);
  };
}

/** A search covers files that use a type without naming it, so any module's export counts as a last resort. */
function exportOfAnyModule({ program, checker }: Opened, name: ts.__String): ts.Symbol | undefined {
  const global = checker.resolveName(ts.unescapeLeadingUnderscores(name), undefined, ts.SymbolFlags.All, false);
  if (global) return undefined;

  const files = program.getSourceFiles();
  const sources = files.filter((file) => !file.isDeclarationFile);
  for (const file of [...sources, ...files]) {
    const found = checker.getSymbolAtLocation(file)?.exports?.get(name);
    if (found) return found;
  }
  return undefined;
}

function referenceTest(opened: Opened, file: ts.SourceFile, exportName: ExportName): Test {
  const { checker } = opened;
  const { module, name } = exportName;
  const wanted = findExport(opened, file, exportName);

  return (node) => {
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node);
    if (!isName) return false;
    const symbol = symbolAt(checker, node);
    if (wanted) return symbol !== undefined && throughAliases(checker, symbol) === wanted;

    // A package that is not installed has no symbols, and then its imports still tell.
    if (ts.isIdentifier(node)) return isImported(checker, node, module, [name]);
    const holder = ts.isQualifiedName(node) ? node.left : node.expression;
    const member = ts.isQualifiedName(node) ? node.right : node.name;
    return member.text === name && isImported(checker, holder, module, ["*", "default"]);
  };
}

function findExport(opened: Opened, file: ts.SourceFile, { module, name }: ExportName): ts.Symbol | undefined {
  const { checker } = opened;
  const moduleFile = resolveModule(opened, file, module);
  const moduleSymbol = checker.tryFindAmbientModule(module) ?? (moduleFile && checker.getSymbolAtLocation(moduleFile));
  if (!moduleSymbol) return undefined;

  const member = checker.tryGetMemberInModuleExportsAndProperties(name, moduleSymbol);
  return member && throughAliases(checker, member);
}

function resolveModule({ program, host }: Opened, file: ts.SourceFile, module: string): ts.SourceFile | undefined {
  // A relative module is the same for every file of a search, so it starts from the working folder.
  const from = ts.isExternalModuleNameRelative(module) ? `${program.getCurrentDirectory()}/query.ts` : file.fileName;
  const options = program.getCompilerOptions();
  const mode = file.impliedNodeFormat;
  const { resolvedModule } = ts.resolveModuleName(module, from, options, host, undefined, undefined, mode);
  return resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
}

/** Whether a node leads, through imports and re-exports, to one of some names in a module. */
function isImported(checker: ts.TypeChecker, node: ts.Node, module: string, names: string[]): boolean {
  const seen = new Set<ts.Symbol>();
  let symbol = symbolAt(checker, node);
  while (symbol && symbol.flags & ts.SymbolFlags.Alias && !seen.has(symbol)) {
    const declaration = symbol.declarations?.[0];
    const imported = declaration && importedBy(declaration);
    if (imported?.module === module && names.includes(imported.name)) return true;

    seen.add(symbol);
    symbol = checker.getImmediateAliasedSymbol(symbol);
  }
  return false;
}

/** The export that a part of an import or a re-export mentions. A whole module has the name "*". */
function importedBy(declaration: ts.Node): ExportName | undefined {
  const statement = ts.findAncestor(declaration, isImportOrExport);
  const specifier = statement?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;

  const module = specifier.text;
  if (ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration)) {
    const original = declaration.propertyName ?? declaration.name;
    return { module, name: original.text };
  }
  return { module, name: ts.isImportClause(declaration) ? "default" : "*" };
}

function isImportOrExport(node: ts.Node): node is ts.ImportDeclaration | ts.ExportDeclaration {
  return ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
}
