// Texts without the bodies of functions. They tell much about an edit, and need no checker.
import * as ts from "typescript";

type FunctionWithBody = ts.FunctionLikeDeclaration & { body: ts.Node };

function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** The text of a node without the bodies of some functions. It does not look into those of the others. */
function withoutBodies(root: ts.Node, file: ts.SourceFile, isLeftOut: (node: FunctionWithBody) => boolean): string {
  const bodies: ts.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!hasBody(node)) {
      ts.forEachChild(node, (child) => void pending.push(child));
    } else if (isLeftOut(node)) {
      bodies.push(node.body);
    }
  }
  bodies.sort((a, b) => a.pos - b.pos);

  const pieces: string[] = [];
  let from = ts.isSourceFile(root) ? 0 : root.getStart(file);
  for (const body of bodies) {
    pieces.push(file.text.slice(from, body.pos));
    from = body.end;
  }
  pieces.push(file.text.slice(from, root.end));
  return JSON.stringify(pieces);
}

/** A file without the bodies on which no type outside of them can depend. If this is the same, so is the shape. */
export function sealedOutline(file: ts.SourceFile): string {
  // An assignment in any function can undo the narrowing of such a variable in the others.
  const hasMutableVariables = file.statements.some(
    (statement) => ts.isVariableStatement(statement) && !(statement.declarationList.flags & ts.NodeFlags.Const),
  );
  const hasNamespaces = file.statements.some(ts.isModuleDeclaration);
  if (hasMutableVariables || hasNamespaces) return file.text;
  return withoutBodies(file, file, isSealed);
}

/** Function expressions never are: how they are inferred depends on their bodies. */
function isSealed(node: FunctionWithBody): boolean {
  if (ts.isFunctionDeclaration(node)) return node.type !== undefined;
  if (!ts.isClassDeclaration(node.parent)) return false;
  if (ts.isConstructorDeclaration(node)) return !node.parent.members.some(isTypedByConstructor);
  return ts.isSetAccessorDeclaration(node) || node.type !== undefined;
}

function isTypedByConstructor(member: ts.ClassElement): boolean {
  return ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
}

/**
 * The statements of a file without any bodies. They have what a declaration file leaves out or blurs. If they differ,
 * the shape counts as changed.
 */
export function openOutline(file: ts.SourceFile): string {
  // A private member has no type in a declaration file, so nothing there stands for the helpers that it uses.
  const usesAll = privateMembers(file).length > 0 || !ts.isExternalModule(file);
  const statements = file.statements.filter((statement) => usesAll || !isHelper(statement));
  return JSON.stringify(statements.map((statement) => withoutBodies(statement, file, () => true)));
}

/** What others see of a helper is in the declaration file. */
function isHelper(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement) || ts.isExpressionStatement(statement)) return true;
  if (!ts.isFunctionDeclaration(statement) && !ts.isVariableStatement(statement)) return false;
  return !statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

/** Others see their types through a["name"], and through the variance of a generic class. */
export function privateMembers(file: ts.SourceFile): ts.NamedDeclaration[] {
  const members: ts.NamedDeclaration[] = [];
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ((ts.isClassElement(node) || ts.isParameter(node)) && isPrivate(node)) members.push(node);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return members;
}

function isPrivate(member: ts.NamedDeclaration): boolean {
  if (member.name && ts.isPrivateIdentifier(member.name)) return true;
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0;
}

/**
 * Whether a body that is not sealed declares a type. Others can get that type by inference, and then see its name and
 * its sort, whereas a declaration file has only its structure.
 */
export function mayLeakLocalTypes(file: ts.SourceFile): boolean {
  const pending = [{ node: file as ts.Node, isInBody: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, isInBody } = next;
    if (isInBody && declaresType(node)) return true;
    if (!isInBody && hasBody(node) && isSealed(node)) continue;
    ts.forEachChild(node, (child) => void pending.push({ node: child, isInBody: isInBody || hasBody(node) }));
  }
  return false;
}

function declaresType(node: ts.Node): boolean {
  const isAliasOrInterface = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
  return isAliasOrInterface || ts.isClassLike(node) || ts.isEnumDeclaration(node);
}
