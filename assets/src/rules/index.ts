// The built-in rules. They use only what a user's rule can use.
// Their selectors are plain lists of kinds, so that no tree has to cross to Go for them.
import awaitThenable from "./await-thenable.ts";
import eqeqeq from "./eqeqeq.ts";
import noConsole from "./no-console.ts";
import noDebugger from "./no-debugger.ts";
import noExplicitAny from "./no-explicit-any.ts";
import noFloatingPromises from "./no-floating-promises.ts";
import noUnusedVars from "./no-unused-vars.ts";
import noVar from "./no-var.ts";
import preferConst from "./prefer-const.ts";
import restrictPlusOperands from "./restrict-plus-operands.ts";

export const builtInRules = [
  awaitThenable,
  eqeqeq,
  noConsole,
  noDebugger,
  noExplicitAny,
  noFloatingPromises,
  noUnusedVars,
  noVar,
  preferConst,
  restrictPlusOperands,
];
