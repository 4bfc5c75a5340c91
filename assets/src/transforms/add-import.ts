// Imports names from a module, unless the file does. The options are module, and name or default or both.
import * as ts from "typescript";
import { defineTransformer } from "tsast";
import { isCommonJS, moduleRequired, topLevelNames, type Declared } from "./top-level.ts";

const { factory } = ts;

/** A name of the module's, or "default", and what this file is to call it. */
interface Wanted {
  exported: string;
  local: string;
}

/** Whether the file already has the name. If it means something else there, that is an error. */
function isPresent({ exported, local }: Wanted, module: string, declared: Declared[]): boolean {
  const namesakes = declared.filter(({ name }) => name.text === local);
  const other = namesakes.find(({ from }) => from?.module !== module || from.exported !== exported);
  if (other) {
    const { line } = other.name.getSourceFile().getLineAndCharacterOfPosition(other.name.getStart());
    throw new Error(
      `cannot import ${local} from ${JSON.stringify(module)}, because line ${line + 1} gives that name another meaning; rename that one first`,
    );
  }
  return namesakes.some(({ from }) => !from?.isTypeOnly);
}

function isFrom(statement: ts.Statement, module: string): statement is ts.ImportDeclaration {
  return (
    ts.isImportDeclaration(statement) &&
    ts.isStringLiteral(statement.moduleSpecifier) &&
    statement.moduleSpecifier.text === module
  );
}

const isTypeOnly = (clause: ts.ImportClause): boolean => clause.phaseModifier === ts.SyntaxKind.TypeKeyword;

function withNames(
  statement: ts.ImportDeclaration,
  name: ts.Identifier | undefined,
  bindings: ts.NamedImportBindings | undefined,
): ts.ImportDeclaration {
  const old = statement.importClause as ts.ImportClause;
  const clause = factory.updateImportClause(old, old.phaseModifier, name, bindings);
  return factory.updateImportDeclaration(
    statement,
    statement.modifiers,
    clause,
    statement.moduleSpecifier,
    statement.attributes,
  );
}

/** Takes some names out of an import, which has only their types. Nothing may be left of it. */
function without(statement: ts.ImportDeclaration, locals: string[]): ts.ImportDeclaration[] {
  const { name, namedBindings: bindings } = statement.importClause ?? {};
  const stays = (binding: { name: ts.Identifier }): boolean => !locals.includes(binding.name.text);
  if (name && !stays({ name })) return [];
  if (!bindings || !ts.isNamedImports(bindings) || bindings.elements.every(stays)) return [statement];
  const left = bindings.elements.filter(stays);
  if (left.length === 0 && !name && isTypeOnly(statement.importClause as ts.ImportClause)) return [];
  return [withNames(statement, name, factory.updateNamedImports(bindings, left))];
}

const defaultOf = (wanted: Wanted[]): ts.Identifier | undefined =>
  wanted.filter(({ exported }) => exported === "default").map(({ local }) => factory.createIdentifier(local))[0];

function specifiersOf(wanted: Wanted[]): ts.ImportSpecifier[] {
  const named = wanted.filter(({ exported }) => exported !== "default");
  return named.map(({ local }) => factory.createImportSpecifier(false, undefined, factory.createIdentifier(local)));
}

/** Returns an import with more names, if it has room for them. */
function joined(statement: ts.ImportDeclaration, wanted: Wanted[]): ts.ImportDeclaration | undefined {
  const clause = statement.importClause;
  if (!clause || clause.phaseModifier !== undefined || statement.attributes) return undefined;
  const name = defaultOf(wanted);
  const specifiers = specifiersOf(wanted);
  const bindings = clause.namedBindings;
  if (name && clause.name) return undefined;
  if (specifiers.length === 0) return withNames(statement, name, bindings);
  if (!bindings) return withNames(statement, name ?? clause.name, factory.createNamedImports(specifiers));
  return ts.isNamedImports(bindings)
    ? withNames(
        statement,
        name ?? clause.name,
        factory.updateNamedImports(bindings, [...bindings.elements, ...specifiers]),
      )
    : undefined;
}

function importOf(module: string, wanted: Wanted[]): ts.Statement {
  const specifiers = specifiersOf(wanted);
  const bindings = specifiers.length > 0 ? factory.createNamedImports(specifiers) : undefined;
  const clause = wanted.length > 0 ? factory.createImportClause(undefined, defaultOf(wanted), bindings) : undefined;
  return factory.createImportDeclaration(undefined, clause, factory.createStringLiteral(module));
}

function requiresOf(module: string, wanted: Wanted[]): ts.Statement[] {
  const call = (): ts.Expression =>
    factory.createCallExpression(factory.createIdentifier("require"), undefined, [factory.createStringLiteral(module)]);
  if (wanted.length === 0) return [factory.createExpressionStatement(call())];
  return wanted.map(({ exported, local }) => {
    const target =
      exported === "default"
        ? local
        : factory.createObjectBindingPattern([factory.createBindingElement(undefined, undefined, local)]);
    const declaration = factory.createVariableDeclaration(target, undefined, undefined, call());
    return factory.createVariableStatement(
      undefined,
      factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
    );
  });
}

/** The module that a statement only loads, or takes names from, with require. */
function requiredBy(statement: ts.Statement): string | undefined {
  const value = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]?.initializer
    : ts.isExpressionStatement(statement) && statement.expression;
  return value ? moduleRequired(value) : undefined;
}

/** Returns const { a } = require(module) with more names, if the statement is that. */
function joinedRequire(statement: ts.Statement, module: string, wanted: Wanted[]): ts.Statement | undefined {
  if (!ts.isVariableStatement(statement) || requiredBy(statement) !== module || defaultOf(wanted)) return undefined;
  const [declaration, ...others] = statement.declarationList.declarations;
  const pattern = declaration?.name;
  if (
    !declaration ||
    !pattern ||
    !ts.isObjectBindingPattern(pattern) ||
    pattern.elements.some(({ dotDotDotToken }) => dotDotDotToken)
  )
    return undefined;

  const added = wanted.map(({ local }) => factory.createBindingElement(undefined, undefined, local));
  const names = factory.updateObjectBindingPattern(pattern, [...pattern.elements, ...added]);
  const larger = factory.updateVariableDeclaration(
    declaration,
    names,
    undefined,
    declaration.type,
    declaration.initializer,
  );
  return factory.updateVariableStatement(
    statement,
    statement.modifiers,
    factory.updateVariableDeclarationList(statement.declarationList, [larger, ...others]),
  );
}

const commonJSNames = ["require", "module", "exports"];

function belongsAtTheTop(statement: ts.Statement): boolean {
  const isDirective = ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
  return isDirective || ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);
}

function addTo(file: ts.SourceFile, module: string, all: Wanted[]): ts.SourceFile {
  const declared = topLevelNames(file);
  const wanted = all.filter((one) => !isPresent(one, module, declared));
  const runsTheModule = (statement: ts.Statement): boolean =>
    requiredBy(statement) === module ||
    (isFrom(statement, module) && !(statement.importClause && isTypeOnly(statement.importClause)));
  if (all.length > 0 ? wanted.length === 0 : file.statements.some(runsTheModule)) return file;

  const locals = wanted.map(({ local }) => local);
  const usesRequire = isCommonJS(file);
  if (file.isDeclarationFile && !ts.isExternalModule(file))
    throw new Error(
      "an import would make a module of this file, whose declarations are global; use an import type in it, or leave it out",
    );
  if (usesRequire && locals.some((local) => commonJSNames.includes(local)))
    throw new Error(`CommonJS has its own ${locals.join(" or ")}; import it by hand under another name`);

  const statements: ts.Statement[] = file.statements.flatMap((statement) =>
    isFrom(statement, module) ? without(statement, locals) : [statement],
  );
  for (const [i, statement] of statements.entries()) {
    const larger =
      wanted.length > 0 &&
      (isFrom(statement, module) ? joined(statement, wanted) : usesRequire && joinedRequire(statement, module, wanted));
    if (!larger) continue;
    statements[i] = larger;
    return factory.updateSourceFile(file, statements);
  }

  const first = statements.findIndex(
    (statement) => !belongsAtTheTop(statement) && !(usesRequire && requiredBy(statement)),
  );
  const added = usesRequire ? requiresOf(module, wanted) : [importOf(module, wanted)];
  statements.splice(first < 0 ? statements.length : first, 0, ...added);
  return factory.updateSourceFile(file, statements);
}

export default defineTransformer<{ module?: string; name?: string; default?: string }>({
  create({ options: { module, name, default: defaultName } }) {
    if (!module) throw new Error("name the module, as in --option module=node:fs --option name=readFile");
    if (name && name === defaultName) throw new Error(`name and default are both ${name}; choose another for default`);
    const wanted: Wanted[] = [];
    if (defaultName) wanted.push({ exported: "default", local: defaultName });
    if (name) wanted.push({ exported: name, local: name });
    return () => (file) => addTo(file, module, wanted);
  },
});
