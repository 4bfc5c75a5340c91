// Finds the place for a new statement among those that have to come first.
import * as ts from "typescript";

/** Whether a statement is a lone string, such as "use strict". */
export function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** Returns a list with more statements, which stand after those at its start that have to come first. */
export function withInserted(
  statements: readonly ts.Statement[],
  added: ts.Statement[],
  comesFirst: (statement: ts.Statement) => boolean,
): ts.Statement[] {
  const firstOther = statements.findIndex((statement) => !comesFirst(statement));
  const at = firstOther < 0 ? statements.length : firstOther;
  return [...statements.slice(0, at), ...added, ...statements.slice(at)];
}
