// Mends the result of a transformer where its plain spelling would mean something else. The compiler's factory adds
// most of the brackets that a tree needs; these are the places that it overlooks.
import * as ts from "typescript";
import { takesElse } from "../printer/brackets.ts";
import { mendJSXChildren } from "./jsx-children.ts";
import { allNodes, isParsed } from "./nodes.ts";

const { factory } = ts;

export function spellable(tree: ts.SourceFile): ts.SourceFile {
  return new Speller(tree).visit(tree, false) as ts.SourceFile;
}

class Speller {
  readonly #tree: ts.SourceFile;
  #survivors: Set<ts.Node> | undefined;

  constructor(tree: ts.SourceFile) {
    this.#tree = tree;
  }

  /** InForHead tells whether the operator `in` would be read here as that of a for...in. */
  visit(node: ts.Node, inForHead: boolean): ts.Node {
    if (inForHead && isInExpression(node)) {
      const inner = this.visit(node, false) as ts.Expression;
      return factory.createParenthesizedExpression(inner);
    }
    if (isParsed(node) && !inForHead) return node;

    const visited = ts.visitEachChild(node, (child) => this.#visitChild(child, node, inForHead), undefined);
    if (ts.isJsxElement(visited)) {
      const children = mendJSXChildren(visited.children, (old) => this.#livesOn(old));
      return factory.updateJsxElement(visited, visited.openingElement, children, visited.closingElement);
    }
    if (ts.isJsxFragment(visited)) {
      const children = mendJSXChildren(visited.children, (old) => this.#livesOn(old));
      return factory.updateJsxFragment(visited, visited.openingFragment, children, visited.closingFragment);
    }
    return visited;
  }

  #visitChild(child: ts.Node, parent: ts.Node, inForHead: boolean): ts.Node {
    const isHead = ts.isForStatement(parent) && parent.initializer === child;
    const staysInHead = inForHead && passesOnHead(parent);
    const visited = this.visit(child, isHead || staysInHead);

    if (needsBrackets(child, parent)) return factory.createParenthesizedExpression(visited as ts.Expression);

    const isThen = ts.isIfStatement(parent) && parent.thenStatement === child;
    if (isThen && parent.elseStatement && takesElse(visited)) return factory.createBlock([visited as ts.Statement]);

    return visited;
  }

  /** Whether an old node is anywhere in the result. */
  #livesOn(old: ts.Node): boolean {
    this.#survivors ??= new Set(allNodes(this.#tree).map((node) => ts.getOriginalNode(node)));
    return this.#survivors.has(old);
  }
}

function isInExpression(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword;
}

/** Whether an `in` below a node of the head of a for would still be read as that of a for...in. */
function passesOnHead(node: ts.Node): boolean {
  const isDeclaration = ts.isVariableDeclarationList(node) || ts.isVariableDeclaration(node);
  return isDeclaration || ts.isBinaryExpression(node) || ts.isConditionalExpression(node) || ts.isArrowFunction(node);
}

function needsBrackets(child: ts.Node, parent: ts.Node): boolean {
  // (a || b) as T
  const isAssertion = ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent);
  if (isAssertion && parent.expression === child) {
    if (ts.isArrowFunction(child)) return true;
    return ts.getExpressionPrecedence(parent.expression) < ts.OperatorPrecedence.Relational;
  }

  // (-a) ** b
  if (ts.isBinaryExpression(parent) && parent.left === child) {
    return parent.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken && isUnary(child);
  }

  // (1).toFixed
  return ts.isPropertyAccessExpression(parent) && !parent.questionDotToken && isWholeNumber(child);
}

/** Whether a node starts with an operator other than ++ and --. */
function isUnary(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) {
    return node.operator !== ts.SyntaxKind.PlusPlusToken && node.operator !== ts.SyntaxKind.MinusMinusToken;
  }
  return (
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isTypeAssertionExpression(node)
  );
}

/** Whether a dot after a node would be read as a decimal point. */
function isWholeNumber(node: ts.Node): boolean {
  if (!ts.isNumericLiteral(node)) return false;

  const spelling = node.pos < 0 ? node.text : node.getText();
  return /^[\d_]+$/.test(spelling);
}
