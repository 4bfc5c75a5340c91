// Finds, makes and changes the calls of require with which CommonJS imports.
import * as ts from "typescript";
import { isDefault, type Wanted } from "./wanted.ts";

const { factory } = ts;

/** Any of require(, module.exports and exports. */
const signOfCommonJS = /\brequire\s*\(|\bmodule\.exports\b|\bexports\./;

/** Whether an import statement would stop a file from running. pkg/edit asks the same of its trees. */
export function isCommonJS(file: ts.SourceFile): boolean {
  if (/\.cjs$/i.test(file.fileName)) return true;

  const mayBeEither = /\.jsx?$/i.test(file.fileName);
  return mayBeEither && !ts.isExternalModule(file) && signOfCommonJS.test(file.text);
}

/** The module that an expression loads, if it is a call of require. */
export function moduleRequired(value: ts.Node | undefined): string | undefined {
  if (!value || !ts.isCallExpression(value)) return undefined;

  const callee = value.expression;
  if (!ts.isIdentifier(callee) || callee.text !== "require") return undefined;

  const [argument] = value.arguments;
  return argument && ts.isStringLiteralLike(argument) ? argument.text : undefined;
}

/** The module that a statement only loads, or takes names from, with require. */
export function requiredBy(statement: ts.Statement): string | undefined {
  if (ts.isExpressionStatement(statement)) return moduleRequired(statement.expression);
  if (ts.isVariableStatement(statement)) return moduleRequired(statement.declarationList.declarations[0]?.initializer);
  return undefined;
}

/** One statement for each name, or a bare call if there is none. */
export function createRequires(module: string, names: Wanted[]): ts.Statement[] {
  if (names.length === 0) return [factory.createExpressionStatement(createCall(module))];

  return names.map((name) => {
    const target = isDefault(name) ? name.local : factory.createObjectBindingPattern([createElement(name)]);
    const declaration = factory.createVariableDeclaration(target, undefined, undefined, createCall(module));
    const list = factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const);
    return factory.createVariableStatement(undefined, list);
  });
}

/** Returns const { a } = require(module) with more names, if the statement is that. */
export function extendRequire(statement: ts.Statement, module: string, names: Wanted[]): ts.Statement | undefined {
  if (!ts.isVariableStatement(statement) || requiredBy(statement) !== module) return undefined;
  if (names.some(isDefault)) return undefined;

  const [first, ...others] = statement.declarationList.declarations;
  if (!first || !ts.isObjectBindingPattern(first.name)) return undefined;

  // A new name would be missing from the rest.
  const { elements } = first.name;
  if (elements.some(({ dotDotDotToken }) => dotDotDotToken)) return undefined;

  const pattern = factory.updateObjectBindingPattern(first.name, [...elements, ...names.map(createElement)]);
  const declaration = factory.updateVariableDeclaration(first, pattern, undefined, first.type, first.initializer);
  const list = factory.updateVariableDeclarationList(statement.declarationList, [declaration, ...others]);
  return factory.updateVariableStatement(statement, statement.modifiers, list);
}

function createCall(module: string): ts.Expression {
  const callee = factory.createIdentifier("require");
  return factory.createCallExpression(callee, undefined, [factory.createStringLiteral(module)]);
}

function createElement({ local }: Wanted): ts.BindingElement {
  return factory.createBindingElement(undefined, undefined, local);
}
