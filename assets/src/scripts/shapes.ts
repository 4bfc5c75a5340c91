// Says what code a computed text is. Go has to know that for each, and would otherwise ask the parser about one at a
// time.
import * as ts from "typescript";

export interface Shape {
  isExpression: boolean;
  isType: boolean;
  isStatements: boolean;
  hasCommas: boolean;
}

/** By each text without the space around it. Go needs none for a plain name. */
export function shapesOf(texts: string[], kind: ts.ScriptKind | undefined): Record<string, Shape> {
  const pieces = texts.map((text) => text.trim()).filter((text) => !/^[\w$]*$/.test(text));
  return Object.fromEntries(pieces.map((text) => [text, shapeOf(text, kind)]));
}

function shapeOf(text: string, kind: ts.ScriptKind | undefined): Shape {
  /** The one statement of some code without errors. A bracket in the text that closes ours makes more, or an error. */
  const parse = (before: string, after: string): ts.Statement | undefined => {
    const file = ts.createSourceFile("let", `${before}${text}\n${after}`, ts.ScriptTarget.Latest, false, kind);
    return file.parseDiagnostics.length === 0 && file.statements.length === 1 ? file.statements[0] : undefined;
  };

  const expression = inBrackets(parse("(", ")"));
  const type = parse("type T = (", ")");
  return {
    isExpression: expression !== undefined,
    isType: type !== undefined && ts.isTypeAliasDeclaration(type) && ts.isParenthesizedTypeNode(type.type),
    isStatements: parse("{", "}") !== undefined,
    hasCommas:
      expression !== undefined &&
      ts.isBinaryExpression(expression) &&
      expression.operatorToken.kind === ts.SyntaxKind.CommaToken,
  };
}

function inBrackets(statement: ts.Statement | undefined): ts.Expression | undefined {
  if (!statement || !ts.isExpressionStatement(statement)) return undefined;
  return ts.isParenthesizedExpression(statement.expression) ? statement.expression.expression : undefined;
}
