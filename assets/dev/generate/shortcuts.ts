// Work that the parser does only for later stages of the compiler, and that parser.js skips.
// No shortcut may change a tree: a test compares parser.js with the unmodified compiler, and so does
// make conformance.
import type { Patch } from "./patch.ts";

export const shortcuts: Patch[] = [
  // Transform flags are for the emitter, and summing them over children takes a tenth of the time. The
  // parser reads one of them, which starts at an identifier "await"; until it meets one, all may be zero.
  [
    "function propagateChildFlags(child) {\n  if (!child)",
    "var sawAwait = false;\nfunction propagateChildFlags(child) {\n  if (!sawAwait || !child)",
  ],
  ["function propagateNameFlags(node) {\n", "$&if (!sawAwait) return 0;\n"],
  ["function propagateChildrenFlags(children) {\n", "$&if (!sawAwait) return 0;\n"],
  ["function aggregateChildrenFlags(children) {\n", "$&if (!sawAwait) return;\n"],
  ["node.transformFlags |= 67108864 /* ContainsPossibleTopLevelAwait */;", "$&sawAwait = true;"],
  ["  function clearState() {\n    scanner2.clearCommentDirectives();", "$&sawAwait = false;"],

  // Sharing equal names saves memory in a tree that lives long. Ours is dropped at once.
  ["function internIdentifier(text) {\n", "$&return text;\n"],

  // Code that V8 would have to read at each start: only the checker validates regular expressions,
  // and only a failed assertion prints a kind.
  ["            scanRegularExpressionWorker(\n", "            void (\n"],
  [
    "function formatSyntaxKind(kind) {\n    return formatEnum(\n      kind,\n      SyntaxKind,",
    "function formatSyntaxKind(kind) {\n    return String(\n      kind,",
  ],

  // Setting an array's length calls into V8's runtime even if nothing changes, after each look-ahead
  // and each doc comment.
  [
    "Reparse */) {\n        parseDiagnostics.length =",
    "Reparse */ && parseDiagnostics.length !== saveParseDiagnosticsLength) {\n        parseDiagnostics.length =",
  ],
  [
    "parseDiagnostics.length = saveParseDiagnosticsLength;\n" +
      "      parseErrorBeforeNextFinishedNode = saveParseErrorBeforeNextFinishedNode;\n      return comment;",
    "if (parseDiagnostics.length !== saveParseDiagnosticsLength) $&",
  ],

  // The parser tries for type arguments after every operand, and they can start only at < or <<.
  [
    "        const typeArguments = tryParse(parseTypeArgumentsInExpression);",
    "const mayOpen = token() === 30 /* LessThanToken */ || token() === 48 /* LessThanLessThanToken */;\n" +
      "const typeArguments = mayOpen && tryParse(parseTypeArgumentsInExpression);",
  ],

  // setTextRangePosEnd sees objects of every shape, which makes its stores slow. See node-shortcuts.ts.
  [
    "    setTextRangePosEnd(node, pos, end ?? scanner2.getTokenFullStart());",
    "node.pos = pos;\nnode.end = end ?? scanner2.getTokenFullStart();",
  ],
  [
    "    setTextRangePosEnd(array, pos, end ?? scanner2.getTokenFullStart());",
    "array.pos = pos;\narray.end = end ?? scanner2.getTokenFullStart();",
  ],

  // Strings have many shapes too, unless V8 can tell that a value is one.
  [
    "return identifier.length >= 2 && identifier.charCodeAt(0) === 95 /* _ */ && " +
      "identifier.charCodeAt(1) === 95 /* _ */ ?",
    'return String.prototype.startsWith.call(identifier, "__") ?',
  ],

  // The parser's factory adds no parentheses, and only asserts that it needs none.
  [
    "parenthesizeLeftSideOfAccess: (expression) => cast(expression, isLeftHandSideExpression),",
    "parenthesizeLeftSideOfAccess: identity,",
  ],

  // V8 makes room for three properties of an array at a time, and a list without flags counts as one with none.
  ["    array.transformFlags = 0 /* None */;\n", ""],

  // Only a node array has a pos, so one read can stand for two calls.
  ['return hasProperty(array, "pos") && hasProperty(array, "end");', "return array.pos !== void 0;"],
];
