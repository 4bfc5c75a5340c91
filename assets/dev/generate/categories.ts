// The sets of kinds that become sealed interfaces in Go.
import ts from "typescript";
import { declaredKinds, declaredType, kindNames } from "./compiler.ts";
import { neverParsed } from "./corrections.ts";
import { need } from "./need.ts";

export interface Category {
  name: string;
  /** Completes "A Name is ...". */
  doc: string;
  kinds: string[];
}

/** The kinds that pass one of the compiler's tests. These tests read nothing of a node but its kind. */
function kindsWhere(test: (node: ts.Node) => boolean): string[] {
  return [...kindNames]
    .filter(([kind, name]) => !neverParsed.has(name) && test({ kind } as ts.Node))
    .map(([, name]) => name);
}

function category(name: string, doc: string, kinds: string[]): Category {
  return { name, doc, kinds: [...new Set(kinds)] };
}

/** The union of that name in typescript.d.ts, and moreKinds. */
function declared(name: string, doc: string, ...moreKinds: string[]): Category {
  const union = need(declaredType(name), name);
  return category(name, doc, [...declaredKinds(union), ...moreKinds]);
}

const jsDocTags = [...kindNames.values()].filter((kind) => /^JSDoc\w*Tag$/.test(kind));

const expressions = kindsWhere(ts.isExpression);

// The compiler counts a bare null as a type, but the parser always wraps it in a LiteralType.
const types = [
  ...kindsWhere(ts.isTypeNode).filter((kind) => kind !== "NullKeyword"),
  "JSDocTypeLiteral",
  "JSDocNamepathType",
];

export const categories: Category[] = [
  category("Expression", "a node that can stand where a value is expected", expressions),
  category("Statement", "a statement, or a declaration that can stand as one", kindsWhere(ts.isStatement)),
  category("TypeNode", "a node that can stand where a type is expected", types),
  category("ClassElement", "a member of a class", kindsWhere(ts.isClassElement)),
  category("TypeElement", "a member of an interface or a type literal", kindsWhere(ts.isTypeElement)),
  declared("ObjectLiteralElementLike", "a member of an object literal"),
  declared("FunctionLikeDeclaration", "a function of any form that can have a body"),
  declared("ClassLikeDeclaration", "a class"),
  declared("PropertyName", "the name of a member"),
  declared("MemberName", "the name after a dot"),
  declared("EntityName", "a name that may have dots"),
  declared("BindingName", "what a variable or a parameter declares"),
  declared("ArrayBindingElement", "an element of an array pattern"),
  declared("Modifier", "a keyword that qualifies a declaration"),
  declared("ModifierLike", "a modifier or a decorator"),
  declared("BinaryOperatorToken", "the operator of a [BinaryExpression]"),
  declared("TemplateLiteral", "a template"),
  category("TemplateSpanLiteral", "the text after a substitution", ["TemplateMiddle", "TemplateTail"]),
  declared("ConciseBody", "the body of an arrow function: an [Expression] or a [Block]", ...expressions),
  declared(
    "ForInitializer",
    "the first part of a for loop: an [Expression] or a [VariableDeclarationList]",
    ...expressions,
  ),
  declared("CaseOrDefaultClause", "a clause of a switch"),
  declared("ModuleName", "the name of a namespace or an ambient module"),
  declared("ModuleBody", "what follows the name of a namespace"),
  declared("ModuleReference", "the right side of an [ImportEqualsDeclaration]"),
  declared("ModuleExportName", "a name under which a module exports something"),
  declared("NamedImportBindings", "what an import binds beside the default"),
  declared("NamedExportBindings", "what an [ExportDeclaration] exports"),
  declared("ImportAttributeName", "the key of an import attribute"),
  category("TypePredicateSubject", "what a [TypePredicate] is about", ["Identifier", "ThisType"]),
  category("MappedTypeReadonlyToken", "the first token of a mapped type's readonly modifier", [
    "ReadonlyKeyword",
    "PlusToken",
    "MinusToken",
  ]),
  category("MappedTypeQuestionToken", "the first token of a mapped type's optional modifier", [
    "QuestionToken",
    "PlusToken",
    "MinusToken",
  ]),
  category("LiteralTypeValue", "the value of a [LiteralType]", [
    "NumericLiteral",
    "BigIntLiteral",
    "StringLiteral",
    "NoSubstitutionTemplateLiteral",
    "PrefixUnaryExpression",
    "TrueKeyword",
    "FalseKeyword",
    "NullKeyword",
  ]),
  declared("JsxChild", "what stands between two JSX tags"),
  declared("JsxTagNameExpression", "the name in a JSX tag"),
  declared("JsxAttributeLike", "an attribute in a JSX tag"),
  declared("JsxAttributeName", "the name of a JSX attribute"),
  declared(
    "JsxAttributeValue",
    "the value of a JSX attribute; it is a BinaryExpression only for adjacent elements, which are a syntax error",
    "BinaryExpression",
  ),
  declared("JSDocComment", "a part of a doc comment's prose"),
  category("JSDocTagNode", "any tag of a doc comment", jsDocTags),
  category("JSDocEntityName", "a name to which a doc comment refers", [
    "Identifier",
    "QualifiedName",
    "JSDocMemberName",
  ]),
  category("JSDocAliasName", "the name that @typedef or @callback declares", ["Identifier", "ModuleDeclaration"]),
  category("JSDocTypedefType", "the type that @typedef names", ["JSDocTypeExpression", "JSDocTypeLiteral"]),
  category("JSDocSignatureParameter", "a parameter of @callback or @overload", ["JSDocParameterTag", "JSDocThisTag"]),
  category("JSDocMemberTag", "a member of a [JSDocTypeLiteral]", [
    "JSDocParameterTag",
    "JSDocPropertyTag",
    "JSDocThisTag",
  ]),
];

export function findCategory(name: string): Category | undefined {
  return categories.find((candidate) => candidate.name === name);
}

export function includesAll(outer: Category, kinds: string[]): boolean {
  return kinds.every((kind) => outer.kinds.includes(kind));
}
