// Where the parser's nodes differ from typescript.d.ts, which describes valid code and leaves out
// internal properties. `make conformance` proves these tables: it compares every property that the
// parser sets, on broken input too. A key is "Kind.property", or "property" for every kind.

/** Kinds that only transformers and the language service make. */
export const neverParsed = new Set([
  "JsxTextAllWhiteSpaces",
  "SyntheticExpression",
  "SyntheticReferenceExpression",
  "ImportTypeAssertionContainer",
  "Bundle",
  "SyntaxList",
  "NotEmittedStatement",
  "NotEmittedTypeElement",
  "PartiallyEmittedExpression",
  "CommaListExpression",
  "Count",
]);

/** Properties that the parser never sets, or that repeat a child under a second name. */
export const omitted = new Set([
  "kind",
  "pos",
  "end",
  "flags",
  "possiblyExhaustive",
  "FunctionType.modifiers",
  "IndexSignature.typeParameters",
  "NewExpression.questionDotToken",
  "JSDocSignature.typeParameters",
  "Identifier.escapedText",
  "PrivateIdentifier.escapedText",
  "JsxText.isUnterminated",
  "JsxText.hasExtendedUnicodeEscape",
]);

/** The types of children that are declared narrower than the parser fills them, or not at all. */
export const childTypes: Record<string, string> = {
  "ClassStaticBlockDeclaration.modifiers": "ModifierLike[]",
  "MissingDeclaration.modifiers": "ModifierLike[]",
  "NamespaceExportDeclaration.modifiers": "ModifierLike[]",
  "PropertyAssignment.modifiers": "ModifierLike[]",
  "PropertyAssignment.questionToken": "QuestionToken",
  "PropertyAssignment.exclamationToken": "ExclamationToken",
  "ShorthandPropertyAssignment.modifiers": "ModifierLike[]",
  "ShorthandPropertyAssignment.questionToken": "QuestionToken",
  "ShorthandPropertyAssignment.exclamationToken": "ExclamationToken",
  "PropertySignature.initializer": "Expression",
  "TaggedTemplateExpression.questionDotToken": "QuestionDotToken",
  "TupleType.elements": "TypeNode[]",
  "LiteralType.literal": "LiteralTypeValue",
  "JSDoc.tags": "JSDocTagNode[]",
  "JSDocSignature.parameters": "JSDocSignatureParameter[]",
  "JSDocTypeLiteral.jsDocPropertyTags": "JSDocMemberTag[]",
  comment: "JSDocComment[]",
  jsDoc: "JSDoc[]",
};

/** Children that are declared as always there, and are not. */
export const alsoOptional = new Set(["Parameter.name", "IndexSignature.type"]);

/** Children that are declared as optional, and are always there. */
export const alwaysPresent = new Set(["MappedType.members"]);

/** What a value that is not a child holds. */
export type ScalarShape = "text" | "bool" | "kind" | "tokenFlags";

const templateScalars: Record<string, ScalarShape> = { templateFlags: "tokenFlags" };

/**
 * Values that are internal to the compiler, and two of ours: `spelling`, and `keyword`, which repeats
 * the node's flags so that a struct literal can say const.
 */
export const extraScalars: Record<string, Record<string, ScalarShape>> = {
  NumericLiteral: { spelling: "text", numericLiteralFlags: "tokenFlags" },
  BigIntLiteral: { spelling: "text" },
  StringLiteral: { spelling: "text" },
  NoSubstitutionTemplateLiteral: templateScalars,
  TemplateHead: templateScalars,
  TemplateMiddle: templateScalars,
  TemplateTail: templateScalars,
  ArrayLiteralExpression: { multiLine: "bool" },
  ObjectLiteralExpression: { multiLine: "bool" },
  Block: { multiLine: "bool" },
  VariableDeclarationList: { keyword: "text" },
  ModuleDeclaration: { keyword: "text" },
};

/** Lists in which a comma may follow the last element. */
export const commaLists = new Set([
  "parameters",
  "typeParameters",
  "typeArguments",
  "arguments",
  "elements",
  "declarations",
  "ObjectLiteralExpression.properties",
  "EnumDeclaration.members",
  "HeritageClause.types",
]);

/** Lists that have one of the names above, and take no trailing comma. */
export const notCommaLists = new Set(["JSDocSignature.parameters", "JSDocTemplateTag.typeParameters"]);

/** Beside statements and members, the kinds to which the parser attaches doc comments. */
export const documented = new Set([
  "EndOfFileToken",
  "Parameter",
  "FunctionType",
  "ConstructorType",
  "NamedTupleMember",
  "ParenthesizedExpression",
  "FunctionExpression",
  "ArrowFunction",
  "ClassExpression",
  "VariableDeclaration",
  "ExportSpecifier",
  "CaseClause",
  "EnumMember",
  "JSDocFunctionType",
]);

/** Kinds whose name and type come in either order, with the Go condition for the order opposite to the fields'. */
export const swapped: Record<string, string> = {
  JSDocParameterTag: "n.IsNameFirst",
  JSDocPropertyTag: "n.IsNameFirst",
  JSDocTypedefTag: "!is[*JSDocTypeExpression](n.TypeExpression)",
};

/** The node flags that the parser sets. The last two share their bits with flags of the binder. */
export const nodeFlags = [
  "Let",
  "Const",
  "Using",
  "NestedNamespace",
  "Namespace",
  "OptionalChain",
  "GlobalAugmentation",
  "DisallowInContext",
  "YieldContext",
  "DecoratorContext",
  "AwaitContext",
  "DisallowConditionalTypesContext",
  "ThisNodeHasError",
  "JavaScriptFile",
  "PossiblyContainsDynamicImport",
  "PossiblyContainsImportMeta",
  "JSDoc",
  "Ambient",
  "InWithStatement",
  "JsonFile",
  "Deprecated",
  "IdentifierHasExtendedUnicodeEscape",
  "IdentifierIsInJSDocNamespace",
];

/** The token flags that literals keep. */
export const tokenFlags = [
  "ExtendedUnicodeEscape",
  "Scientific",
  "Octal",
  "HexSpecifier",
  "BinarySpecifier",
  "OctalSpecifier",
  "ContainsSeparator",
  "UnicodeEscape",
  "ContainsInvalidEscape",
  "HexEscape",
  "ContainsLeadingZero",
  "ContainsInvalidSeparator",
];

/** Reports whether a table lists a property, for this kind or for every kind. */
export function isListed(table: Set<string>, kind: string, property: string): boolean {
  return table.has(`${kind}.${property}`) || table.has(property);
}

/** A property's entry for this kind, or else its entry for every kind. */
export function lookUp(table: Record<string, string>, kind: string, property: string): string | undefined {
  return table[`${kind}.${property}`] ?? table[property];
}
