// A file without its imports and without the bodies of its functions. That tells much about an edit, with no checker.
import * as ts from "typescript";

export type FunctionWithBody = ts.FunctionLikeDeclaration & { body: ts.Node };

export interface Outline {
  /** All the text that is left. */
  text: string;
  /** The functions whose bodies are left out, in order. Others see those bodies only in their return types. */
  functions: FunctionWithBody[];
  /** What each imported name stands for. */
  imports: Map<string, string>;
}

export function outlineOf(file: ts.SourceFile): Outline {
  const functions = hasSharedVariables(file) ? [] : standAloneFunctions(file);
  const imports = file.statements.filter(ts.isImportDeclaration);
  const gaps = [
    ...functions.map(({ body }) => ({ start: body.pos, end: body.end })),
    ...imports.map((declaration) => ({ start: declaration.getStart(file), end: declaration.end })),
  ];
  gaps.sort((a, b) => a.start - b.start);

  const pieces: string[] = [];
  let from = 0;
  for (const { start, end } of gaps) {
    pieces.push(file.text.slice(from, start));
    from = end;
  }
  pieces.push(file.text.slice(from));

  const text = JSON.stringify(pieces.map((piece) => piece.trim()).filter((piece) => piece !== ""));
  return { text, functions, imports: new Map(imports.flatMap(importedNames)) };
}

/** An assignment in any function can undo the narrowing of a variable in the others. */
function hasSharedVariables({ statements }: ts.SourceFile): boolean {
  const isMutable = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) && !(statement.declarationList.flags & ts.NodeFlags.Const);
  return statements.some(isMutable) || statements.some(ts.isModuleDeclaration);
}

function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** A callback is none of these: the type arguments of its call may be inferred from its body in many ways. */
function standAloneFunctions(file: ts.SourceFile): FunctionWithBody[] {
  const members = file.statements.filter(ts.isClassDeclaration).flatMap((declaration) => [...declaration.members]);
  const variables = file.statements
    .filter(ts.isVariableStatement)
    .flatMap((each) => [...each.declarationList.declarations]);
  const holders = [...variables, ...members.filter(ts.isPropertyDeclaration)];
  const initializers = holders.flatMap(({ initializer }) => initializer ?? []);

  const functions = [...file.statements, ...members, ...initializers].filter(hasBody);
  return functions.filter((each) => !typesProperties(each)).sort((a, b) => a.pos - b.pos);
}

/** Whether a function is a constructor from which some properties take their types. */
function typesProperties(node: FunctionWithBody): boolean {
  if (!ts.isConstructorDeclaration(node)) return false;
  return node.parent.members.some((member) => ts.isPropertyDeclaration(member) && !member.type && !member.initializer);
}

export function hasInferredReturnType(node: FunctionWithBody): boolean {
  return !node.type && !ts.isConstructorDeclaration(node) && !ts.isSetAccessorDeclaration(node);
}

function importedNames({ importClause, moduleSpecifier, attributes }: ts.ImportDeclaration): [string, string][] {
  if (!importClause) return [];
  const { name, namedBindings, phaseModifier } = importClause;
  const source = JSON.stringify([phaseModifier, moduleSpecifier.getText(), attributes?.getText()]);

  const names: [string, string][] = name ? [[name.text, source]] : [];
  if (!namedBindings) return names;
  const bindings = ts.isNamespaceImport(namedBindings) ? [namedBindings] : namedBindings.elements;
  for (const binding of bindings) names.push([binding.name.text, `${source} ${binding.getText()}`]);
  return names;
}
