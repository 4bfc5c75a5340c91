// Makes the nodes of parser.js cheaper to build. The rule of shortcuts.ts holds here too.
//
// These changes apply to many places of the compiler's text, where a patch applies to one.

/** Only the binder, the checker and the emitter fill in these fields. To read a missing one gives undefined too. */
const laterFields = [
  "symbol",
  "localSymbol",
  "locals",
  "nextContainer",
  "flowNode",
  "endFlowNode",
  "returnFlowNode",
  "original",
  "emitNode",
];

const laterFieldAssignment = new RegExp(`^ +(node|this)\\.(${laterFields.join("|")}) = void 0;$`, "gm");

/** Matches where a constructor zeroes a number that is worked out on first use, for which undefined does as well. */
const counterAssignment = /^ {2}this\.(id|modifierFlagsCache) = 0( \/\* None \*\/)?;$/gm;

/** Matches a statement of one line that works out a node's transform flags, except where "await" starts them. */
const transformFlagsAssignment = /^ +node\.transformFlags \|?= (?!67108864 ).*;$/gm;

const finishNodeDeclaration = /^ {2}function finishNode\(node, pos, end\) \{\n[^]*?^ {2}\}\n/m;
const finishNodeCall = /(?<!function )\bfinishNode\(/g;

function replaced(text: string, pattern: RegExp, replacement: string): string {
  const result = text.replace(pattern, replacement);
  if (result === text) throw new Error(`the compiler has changed; review the shortcut for ${String(pattern)}`);
  return result;
}

/**
 * Gives each call of finishNode a copy of its own. V8 remembers the shapes of objects for each place in the code,
 * and a store is several times slower in a place that has seen every kind of node.
 */
function withOwnFinishers(compiler: string): string {
  let copies = "";
  let count = 0;
  const [declaration = ""] = finishNodeDeclaration.exec(compiler) ?? [];
  const text = compiler.replace(finishNodeCall, () => {
    count++;
    const call = `finishNode_${count}(`;
    copies += declaration.replace("finishNode(", call);
    return call;
  });
  return replaced(text, finishNodeDeclaration, copies);
}

export function withCheaperNodes(compiler: string): string {
  let text = replaced(compiler, laterFieldAssignment, ";");
  text = replaced(text, counterAssignment, "");
  // A patch in shortcuts.ts declares sawAwait, and says why no flags are needed before it.
  text = replaced(text, transformFlagsAssignment, "{ if (sawAwait) $& }");
  return withOwnFinishers(text);
}
