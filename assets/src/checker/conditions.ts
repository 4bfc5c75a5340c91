// What a query can ask about a node: match.Condition in Go.
import * as ts from "typescript";
import { symbolAt, throughAliases, typeAt } from "./handles.ts";
import { Question, namesOf } from "./matcher.ts";

export interface Condition {
  type?: string;
  module?: string;
  export?: string;
}

interface Session {
  program: ts.Program;
  checker: ts.TypeChecker;
  host: ts.CompilerHost;
}

type Test = (node: ts.Node) => boolean;

/** A search covers files that use a type without naming it, so any module's export counts as a last resort. */
function anyExport({ program, checker }: Session, name: ts.__String): ts.Symbol | undefined {
  if (checker.resolveName(ts.unescapeLeadingUnderscores(name), undefined, ts.SymbolFlags.All, false)) return undefined;
  const files = program.getSourceFiles();
  for (const file of [...files.filter(({ isDeclarationFile }) => !isDeclarationFile), ...files]) {
    const found = checker.getSymbolAtLocation(file)?.exports?.get(name);
    if (found) return found;
  }
  return undefined;
}

function typeTest(session: Session, file: ts.SourceFile, text: string): Test {
  const { checker } = session;
  const question = new Question(
    session.program,
    checker,
    [text],
    file,
    (name) => namesOf(file)(name) ?? anyExport(session, name),
  );
  question.check(new Set());
  const wanted = checker.getTypeFromTypeNode(question.types[0] as ts.TypeNode);
  // These two are assignable to everything, and everything to any, so they match only themselves.
  const special = ts.TypeFlags.Any | ts.TypeFlags.Never;
  return (node) => {
    const type = typeAt(checker, node);
    if (type.intrinsicName === "error" && !ts.isExpressionNode(node)) return false; // a node without a type
    return (type.flags | wanted.flags) & special
      ? Boolean(type.flags & wanted.flags & special)
      : checker.isTypeAssignableTo(type, wanted);
  };
}

/** The module and the name that an import's declaration mentions. */
function imported(declaration: ts.Node): [module: string, name: string] | undefined {
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  if (!statement?.moduleSpecifier || !ts.isStringLiteral(statement.moduleSpecifier)) return undefined;
  const isSpecifier = ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration);
  const name = isSpecifier
    ? (declaration.propertyName ?? declaration.name).text
    : ts.isImportClause(declaration)
      ? "default"
      : "*";
  return [statement.moduleSpecifier.text, name];
}

function exportOf(
  { program, checker, host }: Session,
  file: ts.SourceFile,
  module: string,
  name: string,
): ts.Symbol | undefined {
  // A relative module is the same for every file of a search, so it starts from the working folder.
  const from = ts.isExternalModuleNameRelative(module) ? `${program.getCurrentDirectory()}/query.ts` : file.fileName;
  const path = ts.resolveModuleName(
    module,
    from,
    program.getCompilerOptions(),
    host,
    undefined,
    undefined,
    file.impliedNodeFormat,
  ).resolvedModule?.resolvedFileName;
  const source = path === undefined ? undefined : program.getSourceFile(path);
  const symbol = checker.tryFindAmbientModule(module) ?? (source && checker.getSymbolAtLocation(source));
  const member = symbol && checker.tryGetMemberInModuleExportsAndProperties(name, symbol);
  return member && throughAliases(checker, member);
}

function referenceTest(session: Session, file: ts.SourceFile, module: string, name: string): Test {
  const { checker } = session;
  const wanted = exportOf(session, file, module, name);
  // A package that is not installed has no symbols, and then its imports still tell.
  const importsAs = (node: ts.Node, names: string[]): boolean => {
    const seen = new Set<ts.Symbol>();
    for (let symbol = symbolAt(checker, node); symbol && symbol.flags & ts.SymbolFlags.Alias && !seen.has(symbol);) {
      const mention = symbol.declarations?.[0] && imported(symbol.declarations[0]);
      if (mention?.[0] === module && names.includes(mention[1])) return true;
      seen.add(symbol);
      symbol = checker.getImmediateAliasedSymbol(symbol);
    }
    return false;
  };
  return (node) => {
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node) && !ts.isQualifiedName(node)) return false;
    const symbol = symbolAt(checker, node);
    if (wanted) return symbol !== undefined && throughAliases(checker, symbol) === wanted;
    if (ts.isIdentifier(node)) return importsAs(node, [name]);
    const [holder, member] = ts.isQualifiedName(node) ? [node.left, node.right] : [node.expression, node.name];
    return member.text === name && importsAs(holder, ["*", "default"]);
  };
}

export function testFor(
  session: Session,
  file: ts.SourceFile,
  { type, module = "", export: name = "" }: Condition,
): Test {
  return type ? typeTest(session, file, type) : referenceTest(session, file, module, name);
}
