// Works out the values that are known without running the code.
//
// A narrowed type is never the reason for a value: after let done = false, the checker may take done for false
// although a callback has set it.
import * as ts from "typescript";
import { symbolNamedBy } from "./callee.ts";
import { isConstant, isReadonly } from "./symbols.ts";

export type Constant = string | number | boolean | bigint;

/** A few lines can double a text again and again. A literal may be longer than this. */
const longestJoinedText = 2 ** 14;

const arithmetic = new Map<ts.SyntaxKind, (a: number, b: number) => number>([
  [ts.SyntaxKind.PlusToken, (a, b) => a + b],
  [ts.SyntaxKind.MinusToken, (a, b) => a - b],
  [ts.SyntaxKind.AsteriskToken, (a, b) => a * b],
  [ts.SyntaxKind.SlashToken, (a, b) => a / b],
  [ts.SyntaxKind.PercentToken, (a, b) => a % b],
  [ts.SyntaxKind.AsteriskAsteriskToken, (a, b) => a ** b],
  [ts.SyntaxKind.AmpersandToken, (a, b) => a & b],
  [ts.SyntaxKind.BarToken, (a, b) => a | b],
  [ts.SyntaxKind.CaretToken, (a, b) => a ^ b],
  [ts.SyntaxKind.LessThanLessThanToken, (a, b) => a << b],
  [ts.SyntaxKind.GreaterThanGreaterThanToken, (a, b) => a >> b],
  [ts.SyntaxKind.GreaterThanGreaterThanGreaterThanToken, (a, b) => a >>> b],
]);

export class Constants {
  readonly #checker: ts.TypeChecker;
  readonly #known = new Map<ts.Node, Constant | undefined>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  of(node: ts.Node): Constant | undefined {
    if (!ts.isExpression(node)) return undefined;
    if (this.#known.has(node)) return this.#known.get(node);

    // A constant that is made of itself has no value.
    this.#known.set(node, undefined);
    const value = this.#evaluate(ts.skipOuterExpressions(node));
    this.#known.set(node, value);
    return value;
  }

  #evaluate(node: ts.Node): Constant | undefined {
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isBigIntLiteral(node)) return BigInt(ts.parsePseudoBigInt(node.text));
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (ts.isPrefixUnaryExpression(node)) return this.#ofPrefix(node);
    if (ts.isBinaryExpression(node)) return this.#ofBinary(node);
    if (ts.isTemplateExpression(node)) return this.#ofTemplate(node);

    const symbol = ts.isOptionalChain(node) ? undefined : symbolNamedBy(this.#checker, node);
    return symbol && this.#ofSymbol(symbol);
  }

  #ofPrefix({ operator, operand }: ts.PrefixUnaryExpression): Constant | undefined {
    const value = this.of(operand);
    if (value === undefined) return undefined;
    if (operator === ts.SyntaxKind.ExclamationToken) return !value;
    if (typeof value !== "number" && typeof value !== "bigint") return undefined;
    if (operator === ts.SyntaxKind.MinusToken) return -value;
    if (operator === ts.SyntaxKind.TildeToken) return ~value;
    return operator === ts.SyntaxKind.PlusToken && typeof value === "number" ? value : undefined;
  }

  #ofBinary({ left, operatorToken, right }: ts.BinaryExpression): Constant | undefined {
    const compute = arithmetic.get(operatorToken.kind);
    if (!compute) return undefined;

    const a = this.of(left);
    const b = this.of(right);
    if (typeof a === "number" && typeof b === "number") return compute(a, b);
    const hasText = typeof a === "string" || typeof b === "string";
    return hasText && operatorToken.kind === ts.SyntaxKind.PlusToken ? joined([a, b]) : undefined;
  }

  #ofTemplate({ head, templateSpans }: ts.TemplateExpression): Constant | undefined {
    const rest = templateSpans.flatMap(({ expression, literal }) => [this.of(expression), literal.text]);
    return joined([head.text, ...rest]);
  }

  #ofSymbol(symbol: ts.Symbol): Constant | undefined {
    const declaration = symbol.valueDeclaration;
    if (declaration && ts.isEnumMember(declaration)) return this.#checker.getConstantValue(declaration);
    const isFixed = isReadonly(symbol) || (declaration !== undefined && isConstant(declaration));
    if (!isFixed) return undefined;

    const initializer = declaration && onlyValueOf(declaration);
    const value = initializer && this.of(initializer);
    return value ?? valueOfLiteral(this.#checker, this.#checker.getTypeOfSymbol(symbol));
  }
}

/** The initializer of a declaration, if nothing can give it another value, as a constructor or a subclass can. */
function onlyValueOf(declaration: ts.Declaration): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) return declaration.initializer;
  if (!ts.isPropertyDeclaration(declaration)) return undefined;

  const fixed = ts.ModifierFlags.Static | ts.ModifierFlags.Readonly;
  return (ts.getCombinedModifierFlags(declaration) & fixed) === fixed ? declaration.initializer : undefined;
}

export function valueOfLiteral(checker: ts.TypeChecker, type: ts.Type): Constant | undefined {
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  if (!type.isLiteral()) return undefined;

  const { value } = type;
  if (typeof value !== "object") return value;
  return BigInt(value.negative ? `-${value.base10Value}` : value.base10Value);
}

function joined(parts: (Constant | undefined)[]): string | undefined {
  let text = "";
  for (const part of parts) {
    if (part === undefined) return undefined;
    text += String(part);
    if (text.length > longestJoinedText) return undefined;
  }
  return text;
}

/** A constant as pkg/types reads it. JSON has no infinite numbers and no large ones. */
export function describeConstant(value: Constant | undefined): object | undefined {
  return value === undefined ? undefined : { sort: typeof value, text: String(value) };
}
