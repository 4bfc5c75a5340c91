// The reasons for a binding to be there without a use.
import * as ts from "typescript";
import type { Binding } from "tsast";
import { isOnlyAsType } from "./reads.ts";
import { around, declarationsInCode, hasModifier, isAmbient, isLoopOver, namesIn, outermost } from "./syntax.ts";

export function isExempt(binding: Binding): boolean {
  const declarations = declarationsInCode(binding);
  const [first] = declarations;
  if (!first) return true;
  return (
    declarations.some(isRequired) ||
    isExported(declarations) ||
    isProbeOfALoop(binding, declarations) ||
    precedesAUsedParameter(binding, first)
  );
}

/** Whether the syntax asks for a name here, or the name is no variable. */
function isRequired(declaration: ts.Node): boolean {
  const node = outermost(declaration);
  const { parent } = node;
  if (ts.isParameter(node)) {
    const isOnlyASignature = !(parent as ts.FunctionLikeDeclaration).body;
    return ts.isSetAccessor(parent) || isOnlyASignature || ts.isParameterPropertyDeclaration(node, parent);
  }
  if (ts.isTypeParameterDeclaration(node)) return ts.isMappedTypeNode(parent);
  if (ts.isModuleDeclaration(node)) return isPartOfADottedName(node);
  return ts.isEnumMember(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node);
}

/** In namespace A.B {}, the declaration of B is the body of that of A. */
function isPartOfADottedName({ parent, body }: ts.ModuleDeclaration): boolean {
  return ts.isModuleDeclaration(parent) || (body !== undefined && ts.isModuleDeclaration(body));
}

function isExported(declarations: readonly ts.Node[]): boolean {
  const statements = declarations.map(statementOf);
  // To export a type does not export the value of the same name.
  const values = statements.filter((statement) => !declaresOnlyAType(statement));
  const deciding = values.length > 0 ? values : statements;

  const hasExportKeyword = deciding.some((statement) => hasModifier(statement, ts.SyntaxKind.ExportKeyword));
  return hasExportKeyword || statements.some(isImplicitlyExported);
}

function statementOf(declaration: ts.Node): ts.Node {
  const node = outermost(declaration);
  return ts.isVariableDeclaration(node) ? node.parent.parent : node;
}

function declaresOnlyAType(statement: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement);
}

/** In an ambient block everything is exported, unless an export statement says what is. */
function isImplicitlyExported(statement: ts.Node): boolean {
  if (ts.isImportEqualsDeclaration(statement)) return false;
  const block = statement.parent;
  if (!ts.isModuleBlock(block) && !ts.isSourceFile(block)) return false;
  return isAmbient(block) && !block.statements.some(listsExports);
}

function listsExports(statement: ts.Statement): boolean {
  if (ts.isExportAssignment(statement)) {
    return statement.isExportEquals === true || ts.isIdentifier(statement.expression);
  }
  return ts.isExportDeclaration(statement);
}

/** Whether a binding is the variable of a loop such as for (const key in object) return true. */
function isProbeOfALoop({ uses }: Binding, declarations: readonly ts.Node[]): boolean {
  if (declarations.some(isDeclaredByAProbingLoop)) return true;
  return uses.some(({ node, write }) => write && isProbingLoop(around(node)));
}

/** Of the names in a pattern, only the first counts. */
function isDeclaredByAProbingLoop(declaration: ts.Node): boolean {
  const variable = outermost(declaration);
  if (!ts.isVariableDeclaration(variable) || !isProbingLoop(variable.parent.parent)) return false;
  const [firstName] = namesIn(variable.name);
  return firstName?.parent === declaration;
}

/** A loop that returns at once only asks whether there is any element. */
function isProbingLoop(node: ts.Node): boolean {
  if (!isLoopOver(node)) return false;
  const body = ts.isBlock(node.statement) ? node.statement.statements : [node.statement];
  return body.length === 1 && body.every(ts.isReturnStatement);
}

/** A plain parameter has to stay if a later one is mentioned. */
function precedesAUsedParameter({ scope }: Binding, parameter: ts.Node): boolean {
  if (!ts.isParameter(parameter) || parameter.initializer) return false;
  return scope.bindings.some((other) => isUsedParameterAfter(other, parameter));
}

function isUsedParameterAfter(binding: Binding, earlier: ts.ParameterDeclaration): boolean {
  const [declaration] = declarationsInCode(binding);
  if (!declaration) return false;
  const parameter = outermost(declaration);
  if (!ts.isParameter(parameter) || parameter.pos <= earlier.pos) return false;

  const isMentioned = binding.uses.some((use) => !isOnlyAsType(binding, use));
  return isMentioned || hasDefault(declaration) || ts.isParameterPropertyDeclaration(parameter, parameter.parent);
}

/** Whether a parameter or an element of its pattern has a default, itself or around it. */
function hasDefault(declaration: ts.Node): boolean {
  const { initializer } = declaration as ts.BindingElement | ts.ParameterDeclaration;
  if (initializer) return true;
  return ts.isBindingElement(declaration) && hasDefault(declaration.parent.parent);
}
