// The reasons for a binding to be there without a use.
import * as ts from "typescript";
import type { Binding } from "tsast";
import { isOnlyAsType } from "./reads.ts";
import { around, declarationsInCode, hasModifier, isAmbient, isLoopOver, namesIn, outermost } from "./syntax.ts";

function statementOf(declaration: ts.Node): ts.Node {
  const node = outermost(declaration);
  return ts.isVariableDeclaration(node) ? node.parent.parent : node;
}

function listsExports(statement: ts.Statement): boolean {
  if (ts.isExportAssignment(statement))
    return statement.isExportEquals === true || ts.isIdentifier(statement.expression);
  return ts.isExportDeclaration(statement);
}

/** In an ambient block everything is exported, unless an export statement says what is. */
function isImplicitlyExported(statement: ts.Node): boolean {
  const block = statement.parent;
  if (ts.isImportEqualsDeclaration(statement) || (!ts.isModuleBlock(block) && !ts.isSourceFile(block))) return false;
  return isAmbient(block) && !block.statements.some(listsExports);
}

const declaresOnlyAType = (node: ts.Node): boolean =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

function isExported(declarations: readonly ts.Node[]): boolean {
  const statements = declarations.map(statementOf);
  // To export a type does not export the value of the same name.
  const values = statements.filter((statement) => !declaresOnlyAType(statement));
  const deciding = values.length > 0 ? values : statements;
  return (
    deciding.some((statement) => hasModifier(statement, ts.SyntaxKind.ExportKeyword)) ||
    statements.some(isImplicitlyExported)
  );
}

/** A loop that returns at once asks whether there is any element. */
function returnsAtOnce({ statement }: ts.ForInOrOfStatement): boolean {
  const [first, second] = ts.isBlock(statement) ? statement.statements : [statement];
  return first !== undefined && !second && ts.isReturnStatement(first);
}

function isProbeOfALoop({ uses }: Binding, declarations: readonly ts.Node[]): boolean {
  const isDeclaredInOne = declarations.some((declaration) => {
    const variable = outermost(declaration);
    if (!ts.isVariableDeclaration(variable) || !isLoopOver(variable.parent.parent)) return false;
    return namesIn(variable.name)[0]?.parent === declaration && returnsAtOnce(variable.parent.parent);
  });
  return (
    isDeclaredInOne ||
    uses.some(({ node, write }) => {
      const loop = around(node);
      return write && isLoopOver(loop) && returnsAtOnce(loop);
    })
  );
}

/** Whether the syntax asks for a name here, or the name is no variable. */
function isRequired(declaration: ts.Node): boolean {
  const node = outermost(declaration);
  const { parent } = node;
  if (ts.isParameter(node))
    return (
      ts.isSetAccessor(parent) ||
      !(parent as ts.FunctionLikeDeclaration).body ||
      ts.isParameterPropertyDeclaration(node, parent)
    );
  if (ts.isTypeParameterDeclaration(node)) return ts.isMappedTypeNode(parent);
  if (ts.isModuleDeclaration(node))
    return ts.isModuleDeclaration(parent) || (node.body !== undefined && ts.isModuleDeclaration(node.body));
  return ts.isEnumMember(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node);
}

function hasDefault(declaration: ts.Node): boolean {
  const { initializer } = declaration as ts.BindingElement | ts.ParameterDeclaration;
  return initializer !== undefined || (ts.isBindingElement(declaration) && hasDefault(declaration.parent.parent));
}

/** A plain parameter has to stay if a later one is mentioned. */
function precedesAUsedOne({ scope }: Binding, parameter: ts.Node): boolean {
  if (!ts.isParameter(parameter) || parameter.initializer) return false;
  return scope.bindings.some((other) => {
    const [declaration] = declarationsInCode(other);
    const later = declaration && outermost(declaration);
    if (!declaration || !later || !ts.isParameter(later) || later.pos <= parameter.pos) return false;
    return (
      other.uses.some((use) => !isOnlyAsType(other, use)) ||
      hasDefault(declaration) ||
      ts.isParameterPropertyDeclaration(later, later.parent)
    );
  });
}

export function isExempt(binding: Binding): boolean {
  const declarations = declarationsInCode(binding);
  const [first] = declarations;
  if (!first) return true;
  return (
    declarations.some(isRequired) ||
    isExported(declarations) ||
    isProbeOfALoop(binding, declarations) ||
    precedesAUsedOne(binding, first)
  );
}
