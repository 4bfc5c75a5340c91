// What a file declares in its own scope, by its syntax alone.
import * as ts from "typescript";

export interface Declared {
  name: ts.Identifier;
  /** If it is imported or required. */
  from?: { module: string; exported: string; isTypeOnly: boolean };
}

function imported({ importClause: clause, moduleSpecifier }: ts.ImportDeclaration | ts.JSDocImportTag): Declared[] {
  if (!clause) return [];
  const { text: module } = moduleSpecifier as ts.StringLiteral;
  const isTypeOnly = clause.phaseModifier === ts.SyntaxKind.TypeKeyword;
  const names: Declared[] = clause.name
    ? [{ name: clause.name, from: { module, exported: "default", isTypeOnly } }]
    : [];
  const bindings = clause.namedBindings;
  if (!bindings) return names;
  if (ts.isNamespaceImport(bindings)) return [...names, { name: bindings.name }];
  for (const specifier of bindings.elements) {
    const exported = (specifier.propertyName ?? specifier.name).text;
    names.push({ name: specifier.name, from: { module, exported, isTypeOnly: isTypeOnly || specifier.isTypeOnly } });
  }
  return names;
}

export function moduleRequired(value: ts.Node | undefined): string | undefined {
  if (
    !value ||
    !ts.isCallExpression(value) ||
    !ts.isIdentifier(value.expression) ||
    value.expression.text !== "require"
  )
    return undefined;
  const [argument] = value.arguments;
  return argument && ts.isStringLiteralLike(argument) ? argument.text : undefined;
}

function namesIn(target: ts.BindingName): ts.Identifier[] {
  return ts.isIdentifier(target)
    ? [target]
    : target.elements.flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
}

function variables({ name: target, initializer }: ts.VariableDeclaration): Declared[] {
  const module = moduleRequired(initializer);
  return namesIn(target).map((name) => {
    if (module === undefined) return { name };
    if (name === target) return { name, from: { module, exported: "default", isTypeOnly: false } };
    const element = name.parent as ts.BindingElement;
    const isPlain = element.parent === target && !element.propertyName && !element.dotDotDotToken;
    return isPlain ? { name, from: { module, exported: name.text, isTypeOnly: false } } : { name };
  });
}

/** A var in a block or a loop belongs to the file too. */
function hoisted(statement: ts.Node): Declared[] {
  const names: Declared[] = [];
  for (const open = [statement]; open.length > 0;) {
    const node = open.pop() as ts.Node;
    if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped))
      names.push(...node.declarations.flatMap(variables));
    if (!ts.isExpression(node))
      ts.forEachChild(node, (child) => void (ts.isFunctionLike(child) || ts.isClassLike(child) || open.push(child)));
  }
  return names;
}

/** In JavaScript, an import or a typedef in a doc comment declares a name that no import statement can share. */
function inDocs(file: ts.SourceFile): Declared[] {
  if (!(file.flags & ts.NodeFlags.JavaScriptFile)) return [];
  const tags = [...file.statements, file.endOfFileToken]
    .flatMap((node) => node.jsDoc ?? [])
    .flatMap((doc) => doc.tags ?? []);
  return tags.flatMap((tag) => {
    if (ts.isJSDocImportTag(tag)) return imported(tag).map(({ name }) => ({ name }));
    return (ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag)) && tag.name ? [{ name: tag.name }] : [];
  });
}

export function topLevelNames(file: ts.SourceFile): Declared[] {
  return [...inCode(file), ...inDocs(file)];
}

function inCode(file: ts.SourceFile): Declared[] {
  return file.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return imported(statement);
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(variables);
    const { name } = statement as ts.Statement & { name?: ts.Node };
    const isNamed =
      name !== undefined &&
      !ts.isNamespaceExportDeclaration(statement) &&
      !(statement.flags & ts.NodeFlags.GlobalAugmentation);
    if (isNamed && ts.isIdentifier(name)) return [{ name }];
    return ts.isModuleDeclaration(statement) || ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)
      ? []
      : hoisted(statement);
  });
}

/** Whether an import statement would stop a file from running. pkg/edit asks the same of its trees. */
export function isCommonJS(file: ts.SourceFile): boolean {
  if (/\.cjs$/i.test(file.fileName)) return true;
  return (
    /\.jsx?$/i.test(file.fileName) &&
    !ts.isExternalModule(file) &&
    /\brequire\s*\(|\bmodule\.exports\b|\bexports\./.test(file.text)
  );
}
