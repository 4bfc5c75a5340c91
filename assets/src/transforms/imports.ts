// Makes and changes import declarations.
import * as ts from "typescript";
import { isDefault, type Wanted } from "./wanted.ts";

const { factory } = ts;

export function isImportFrom(statement: ts.Statement, module: string): statement is ts.ImportDeclaration {
  if (!ts.isImportDeclaration(statement)) return false;

  const { moduleSpecifier } = statement;
  return ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === module;
}

export function isTypeOnlyImport({ importClause }: ts.ImportDeclaration | ts.JSDocImportTag): boolean {
  return importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
}

export function createImport(module: string, names: Wanted[]): ts.Statement {
  const specifiers = specifiersOf(names);
  const bindings = specifiers.length > 0 ? factory.createNamedImports(specifiers) : undefined;
  const clause = names.length > 0 ? factory.createImportClause(undefined, defaultNameOf(names), bindings) : undefined;
  return factory.createImportDeclaration(undefined, clause, factory.createStringLiteral(module));
}

/** Returns an import with more names, if it has room for them. */
export function extendImport(statement: ts.ImportDeclaration, names: Wanted[]): ts.ImportDeclaration | undefined {
  const clause = statement.importClause;
  if (!clause || clause.phaseModifier !== undefined || statement.attributes) return undefined;

  const addedDefault = defaultNameOf(names);
  if (addedDefault && clause.name) return undefined;

  const specifiers = specifiersOf(names);
  const bindings = clause.namedBindings;
  if (specifiers.length === 0) return withNames(statement, addedDefault, bindings);

  const defaultName = addedDefault ?? clause.name;
  if (!bindings) return withNames(statement, defaultName, factory.createNamedImports(specifiers));
  if (!ts.isNamedImports(bindings)) return undefined;

  const extended = factory.updateNamedImports(bindings, [...bindings.elements, ...specifiers]);
  return withNames(statement, defaultName, extended);
}

/** Takes some names out of an import, which has only their types. Returns no statement if nothing is left of it. */
export function withoutNames(statement: ts.ImportDeclaration, locals: string[]): ts.ImportDeclaration[] {
  const defaultName = statement.importClause?.name;
  if (defaultName && locals.includes(defaultName.text)) return [];

  const bindings = statement.importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings)) return [statement];

  const left = bindings.elements.filter(({ name }) => !locals.includes(name.text));
  if (left.length === bindings.elements.length) return [statement];

  const isEmpty = left.length === 0 && !defaultName;
  if (isEmpty && isTypeOnlyImport(statement)) return [];

  return [withNames(statement, defaultName, factory.updateNamedImports(bindings, left))];
}

function withNames(
  statement: ts.ImportDeclaration,
  defaultName: ts.Identifier | undefined,
  bindings: ts.NamedImportBindings | undefined,
): ts.ImportDeclaration {
  const { modifiers, moduleSpecifier, attributes } = statement;
  const old = statement.importClause as ts.ImportClause;
  const clause = factory.updateImportClause(old, old.phaseModifier, defaultName, bindings);
  return factory.updateImportDeclaration(statement, modifiers, clause, moduleSpecifier, attributes);
}

function defaultNameOf(names: Wanted[]): ts.Identifier | undefined {
  const wanted = names.find(isDefault);
  return wanted && factory.createIdentifier(wanted.local);
}

function specifiersOf(names: Wanted[]): ts.ImportSpecifier[] {
  const named = names.filter((name) => !isDefault(name));
  return named.map(({ local }) => factory.createImportSpecifier(false, undefined, factory.createIdentifier(local)));
}
