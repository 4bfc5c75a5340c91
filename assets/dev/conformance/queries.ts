// The selectors and patterns of the comparison. Each has to match something in the corpus.

export const selectors = [
  "CallExpression",
  "ClassDeclaration, InterfaceDeclaration",
  'Identifier[name="pipe"]',
  "Identifier[name=/^is[A-Z]/]",
  'Identifier[escapedText="subscriber"]',
  "StringLiteral[text=/effect/i]",
  'StringLiteral[value="string"]',
  "NumericLiteral[value>1000]",
  "NumericLiteral[value<=1]",
  'CallExpression[expression.name.text="subscribe"]',
  'CallExpression[expression.text="Symbol.for"]',
  "CallExpression[arguments.length>=4]",
  "CallExpression[arguments.0.text=2]",
  "FunctionDeclaration[parameters.length<1]",
  'ImportDeclaration[moduleSpecifier.text!="./core.js"]',
  "ImportDeclaration[moduleSpecifier.text!=/^\\./]",
  "ImportClause[isTypeOnly=true]",
  "PrefixUnaryExpression[operator=54]",
  "Parameter[questionToken][type]",
  "ArrowFunction:not([type])",
  'ThrowStatement[expression.kindName="NewExpression"]',
  "ClassDeclaration MethodDeclaration ReturnStatement",
  "ClassDeclaration > PropertyDeclaration > ReadonlyKeyword",
  "CatchClause *",
  "IfStatement > .elseStatement",
  "NewExpression > Identifier.expression",
  "Identifier.expression.name",
  "VariableStatement + ReturnStatement",
  "ImportDeclaration ~ ClassDeclaration",
  "SpreadAssignment + PropertyAssignment",
  "ArrayLiteralExpression > :first-child",
  "UnionType > LiteralType:last-child",
  "Parameter:nth-child(5)",
  "CaseClause:nth-last-child(2)",
  "FunctionDeclaration:has(ThrowStatement)",
  'TryStatement:has(Identifier[name="error"], AwaitExpression)',
  "MethodDeclaration:not(:has(ReturnStatement))",
  ":matches(ForOfStatement, WhileStatement) BreakStatement",
  "BinaryExpression > :matches(EqualsEqualsToken, QuestionQuestionToken)",
  "ConditionalType:has(InferType > TypeParameter)",
];

export const patterns = [
  "console.log($$$A)",
  "throw new Error($MESSAGE)",
  "new $C($$$)",
  "$A.pipe($$$OPERATORS)",
  "$A.length === 0",
  "$A !== $A",
  "$A ?? $B",
  "typeof $A === $B",
  "$A instanceof $B",
  "$A ? $B : undefined",
  "$A as any",
  "await $A",
  "$A[$A.length - 1]",
  "Object.assign($A, $$$REST)",
  "dual(2, $F)",
  "$F($_, $_, $_, $_, $_)",
  "[...$A]",
  "this.$A = $A",
  "for (const $X of $XS) { $$$BODY }",
  "while (true) { $$$ }",
];

/** Which of the two tools has found a match that the other has not. */
export type Side = "only ours" | "only theirs";

interface Explanation {
  side: Side;
  reason: string;
  /** Takes the code of the match. */
  applies: (code: string) => boolean;
}

/** Beside these, a difference may lie inside code that ast-grep fails to parse. */
export const explainedDifferences: Explanation[] = [
  {
    side: "only theirs",
    reason: "where ast-grep takes for await as for",
    applies: (code) => code.startsWith("for await"),
  },
  {
    side: "only ours",
    reason: "where ast-grep misreads new C!()",
    applies: (code) => /^new \w+!\(/.test(code),
  },
];
