// Names that have a meaning by their spelling alone, so that no comparison of symbols shows what a rename does to them.
import * as ts from "typescript";
import { namesIn } from "../../project/across.ts";

/** Whether a name would gain or lose such a meaning. */
export function changesRole(node: ts.Node, oldName: string, newName: string): boolean {
  const { parent } = node;
  if ((parent as ts.NamedDeclaration).name !== node) return false;

  // A method named constructor is the class's.
  if (ts.isClassElement(parent) && newName === "constructor") return true;

  // As a key, __proto__ sets an object's prototype.
  const isKey =
    ts.isObjectLiteralElementLike(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isEnumMember(parent);
  if (isKey) return oldName === "__proto__" || newName === "__proto__";

  return !ts.isPropertyAccessExpression(parent) && hidesCommonJSName(node, newName);
}

/** The compiler knows module.exports by its spelling, and so would not notice that it has come to mean a variable. */
function hidesCommonJSName(declared: ts.Node, newName: string): boolean {
  if (newName !== "module" && newName !== "exports") return false;
  if (!declared.getSourceFile().commonJsModuleIndicator) return false;

  const enclosingFunction = ts.findAncestor(declared.parent.parent, ts.isFunctionLike);
  return !enclosingFunction || namesIn(enclosingFunction, [newName]).length > 0;
}
