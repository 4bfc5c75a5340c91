// Mends the result of a transformer where its plain spelling would mean something else. The compiler's factory adds
// most of the brackets that a tree needs; these are the places that it overlooks.
import * as ts from "typescript";
import { commentsFrom, governsNextLine } from "../printer/directives.ts";
import { childrenOf } from "./items.ts";

const { factory } = ts;

const isIn = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword;

function isSigned(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node))
    return node.operator !== ts.SyntaxKind.PlusPlusToken && node.operator !== ts.SyntaxKind.MinusMinusToken;
  return (
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isTypeAssertionExpression(node)
  );
}

function isWholeNumber(node: ts.Node): boolean {
  return ts.isNumericLiteral(node) && /^[\d_]+$/.test(node.pos < 0 ? node.text : node.getText());
}

function needsBrackets(child: ts.Node, parent: ts.Node): child is ts.Expression {
  if ((ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent)) && parent.expression === child) {
    return (
      ts.isArrowFunction(child) || ts.getExpressionPrecedence(parent.expression) < ts.OperatorPrecedence.Relational
    );
  }
  if (ts.isBinaryExpression(parent) && parent.left === child)
    return parent.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken && isSigned(child);
  return ts.isPropertyAccessExpression(parent) && !parent.questionDotToken && isWholeNumber(child);
}

/** Whether an else after a statement would go to an if inside it. */
function takesElse(statement: ts.Statement): boolean {
  if (ts.isIfStatement(statement)) return !statement.elseStatement || takesElse(statement.elseStatement);
  const hasBodyLast =
    ts.isLabeledStatement(statement) ||
    ts.isWithStatement(statement) ||
    (ts.isIterationStatement(statement, false) && !ts.isDoStatement(statement));
  return hasBodyLast && takesElse(statement.statement);
}

/** Whether an in below a node of the head of a for would still be read as that of a for...in. */
function passesOnHead(node: ts.Node): boolean {
  const isDeclaration = ts.isVariableDeclarationList(node) || ts.isVariableDeclaration(node);
  return isDeclaration || ts.isBinaryExpression(node) || ts.isConditionalExpression(node) || ts.isArrowFunction(node);
}

/** What a JSX text shows: white space goes where it touches a line break. */
function shown(text: string): string {
  return text
    .split(/\s*[\r\n]\s*/)
    .filter((line) => line !== "")
    .join(" ");
}

const isLineEnd = (node?: ts.Node): boolean => node !== undefined && ts.isJsxText(node) && shown(node.text) === "";

const inBraces = (text: string): ts.JsxChild =>
  factory.createJsxExpression(undefined, factory.createStringLiteral(text, false));

/** Keeps apart two texts that would show something else as one. */
function withTextsApart(children: ts.JsxChild[]): ts.JsxChild[] {
  const result: ts.JsxChild[] = [];
  let run = "";
  for (const [i, child] of children.entries()) {
    if (isLineEnd(child) && isLineEnd(children[i + 1])) continue;
    const text = ts.isJsxText(child) ? child.text : undefined;
    if (text !== undefined && shown(run + text) !== shown(run) + shown(text)) {
      const last = result.at(-1) as ts.JsxText;
      if (last.text === " " && run === " ") result[result.length - 1] = inBraces(" ");
      else result.push(inBraces(""));
      run = "";
    }
    run = text === undefined ? "" : run + text;
    result.push(child);
  }
  return result;
}

const isLayout = (child: ts.JsxChild): boolean => isLineEnd(child) || (ts.isJsxExpression(child) && !child.expression);

function isDirective(child: ts.JsxChild): boolean {
  if (!ts.isJsxExpression(child) || child.expression || child.pos < 0) return false;
  return commentsFrom(child.getSourceFile().text, child.pos + 1).some(({ text }) => governsNextLine(text));
}

function nextShown(children: readonly ts.JsxChild[], child: ts.JsxChild): ts.JsxChild | undefined {
  return children.slice(children.indexOf(child)).find((other) => !isLayout(other));
}

class Speller {
  readonly #tree: ts.SourceFile;
  #survivors: Set<ts.Node> | undefined;

  constructor(tree: ts.SourceFile) {
    this.#tree = tree;
  }

  #lives(old: ts.Node): boolean {
    if (!this.#survivors) {
      const nodes: ts.Node[] = [this.#tree];
      for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
      this.#survivors = new Set(nodes.map((node) => ts.getOriginalNode(node)));
    }
    return this.#survivors.has(old);
  }

  /** Whether a directive among children was for one that is gone, with nothing new in its place. */
  #isOrphan(child: ts.JsxChild, children: readonly ts.JsxChild[]): boolean {
    if (!isDirective(child)) return false;
    const governed = nextShown((child.parent as ts.JsxElement).children, child);
    const next = nextShown(children, child);
    const isReplaced = next !== undefined && ts.getOriginalNode(next).parent !== child.parent;
    return governed !== undefined && !isReplaced && !this.#lives(governed);
  }

  #children(children: readonly ts.JsxChild[]): readonly ts.JsxChild[] {
    const mended = withTextsApart(children.filter((child) => !this.#isOrphan(child, children)));
    const isSame = mended.length === children.length && mended.every((child, i) => child === children[i]);
    return isSame ? children : mended;
  }

  visit(node: ts.Node, inForHead: boolean): ts.Node {
    if (inForHead && isIn(node)) return factory.createParenthesizedExpression(this.visit(node, false) as ts.Expression);
    const isUntouched = node.pos >= 0 && !(node.flags & ts.NodeFlags.Synthesized);
    if (isUntouched && !inForHead) return node;

    const visited = ts.visitEachChild(node, (child) => this.#visitChild(child, node, inForHead), undefined);
    if (ts.isJsxElement(visited))
      return factory.updateJsxElement(
        visited,
        visited.openingElement,
        this.#children(visited.children),
        visited.closingElement,
      );
    if (ts.isJsxFragment(visited))
      return factory.updateJsxFragment(
        visited,
        visited.openingFragment,
        this.#children(visited.children),
        visited.closingFragment,
      );
    return visited;
  }

  #visitChild(child: ts.Node, parent: ts.Node, inForHead: boolean): ts.Node {
    const isHead = ts.isForStatement(parent) && parent.initializer === child;
    const visited = this.visit(child, isHead || (inForHead && passesOnHead(parent)));
    if (needsBrackets(child, parent)) return factory.createParenthesizedExpression(visited as ts.Expression);
    const isBeforeElse =
      ts.isIfStatement(parent) && parent.elseStatement !== undefined && parent.thenStatement === child;
    return isBeforeElse && takesElse(visited as ts.Statement)
      ? factory.createBlock([visited as ts.Statement])
      : visited;
  }
}

export function spellable(tree: ts.SourceFile): ts.SourceFile {
  return new Speller(tree).visit(tree, false) as ts.SourceFile;
}
