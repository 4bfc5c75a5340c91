// What a file declares in its own scope, by its syntax alone.
import * as ts from "typescript";
import { isTypeOnlyImport } from "./imports.ts";
import { moduleRequired } from "./requires.ts";

export interface Declared {
  name: ts.Identifier;
  /** If it is imported or required. */
  from?: { module: string; exported: string; isTypeOnly: boolean };
}

export function topLevelNames(file: ts.SourceFile): Declared[] {
  return [...file.statements.flatMap(declaredByStatement), ...declaredInDocs(file)];
}

function declaredByStatement(statement: ts.Statement): Declared[] {
  if (ts.isImportDeclaration(statement)) return declaredByImport(statement);
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(declaredByVariable);

  // The names in "export as namespace a" and "declare global" are not in the file's scope.
  const { name } = statement as ts.Statement & { name?: ts.Node };
  const isGlobal = ts.isNamespaceExportDeclaration(statement) || statement.flags & ts.NodeFlags.GlobalAugmentation;
  if (name && ts.isIdentifier(name) && !isGlobal) return [{ name }];

  const hasOwnScope =
    ts.isModuleDeclaration(statement) || ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement);
  return hasOwnScope ? [] : hoistedFrom(statement);
}

function declaredByImport(statement: ts.ImportDeclaration | ts.JSDocImportTag): Declared[] {
  const clause = statement.importClause;
  if (!clause) return [];

  const module = (statement.moduleSpecifier as ts.StringLiteral).text;
  const isTypeOnly = isTypeOnlyImport(statement);
  const names: Declared[] = [];
  if (clause.name) names.push({ name: clause.name, from: { module, exported: "default", isTypeOnly } });

  const bindings = clause.namedBindings;
  if (!bindings) return names;
  if (ts.isNamespaceImport(bindings)) return [...names, { name: bindings.name }];

  for (const specifier of bindings.elements) {
    const exported = (specifier.propertyName ?? specifier.name).text;
    const from = { module, exported, isTypeOnly: isTypeOnly || specifier.isTypeOnly };
    names.push({ name: specifier.name, from });
  }
  return names;
}

function declaredByVariable({ name: target, initializer }: ts.VariableDeclaration): Declared[] {
  const module = moduleRequired(initializer);
  return boundNames(target).map((name) => {
    if (module === undefined) return { name };

    // const name = require(module)
    if (name === target) return { name, from: { module, exported: "default", isTypeOnly: false } };

    // const { name } = require(module)
    const element = name.parent as ts.BindingElement;
    const isPlain = element.parent === target && !element.propertyName && !element.dotDotDotToken;
    if (isPlain) return { name, from: { module, exported: name.text, isTypeOnly: false } };

    return { name };
  });
}

function boundNames(target: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(target)) return [target];
  return target.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

/** A var in a block or a loop belongs to the file too. */
function hoistedFrom(statement: ts.Statement): Declared[] {
  const names: Declared[] = [];
  const stack: ts.Node[] = [statement];
  while (stack.length > 0) {
    const node = stack.pop() as ts.Node;
    if (ts.isExpression(node)) continue;

    const isVar = ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped);
    if (isVar) names.push(...node.declarations.flatMap(declaredByVariable));

    ts.forEachChild(node, (child) => {
      if (!ts.isFunctionLike(child) && !ts.isClassLike(child)) stack.push(child);
    });
  }
  return names;
}

/** In JavaScript, an import or a typedef in a doc comment declares a name that no import statement can share. */
function declaredInDocs(file: ts.SourceFile): Declared[] {
  if (!(file.flags & ts.NodeFlags.JavaScriptFile)) return [];

  const docs = [...file.statements, file.endOfFileToken].flatMap((node) => node.jsDoc ?? []);
  const tags = docs.flatMap((doc) => doc.tags ?? []);
  return tags.flatMap(namesInTag).map((name) => ({ name }));
}

function namesInTag(tag: ts.JSDocTag): ts.Identifier[] {
  if (ts.isJSDocImportTag(tag)) return declaredByImport(tag).map(({ name }) => name);

  const declaresType = ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag);
  return declaresType && tag.name ? [tag.name] : [];
}
