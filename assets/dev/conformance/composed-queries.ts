// Composed queries, each with the rule that says the same to ast-grep.

export interface ComposedQuery {
  /** The arguments of tsast query. */
  ours: string[];
  theirs: { rule: object; constraints?: object };
}

/** ast-grep looks only at the neighbours, unless it is told otherwise. */
const anywhere = (rule: object): object => ({ ...rule, stopBy: "end" });

export const composedQueries: ComposedQuery[] = [
  {
    ours: [`:code("JSON.parse($_)"):not(TryStatement > .tryBlock *)`],
    theirs: {
      rule: {
        pattern: "JSON.parse($_)",
        not: { inside: anywhere({ kind: "statement_block", inside: { kind: "try_statement", field: "body" } }) },
      },
    },
  },
  {
    ours: [`IfStatement :code("$F($$$)")`, "--where", "F is Identifier[text=/^(use|is)[A-Z]/]"],
    theirs: {
      rule: { pattern: "$F($$$)", inside: anywhere({ kind: "if_statement" }) },
      constraints: { F: { kind: "identifier", regex: "^(use|is)[A-Z]" } },
    },
  },
  {
    ours: [`:code("while ($LIST.length > 0) { $$$ }") :code("$LIST.push($$$)")`],
    theirs: { rule: { pattern: "$LIST.push($$$)", inside: anywhere({ pattern: "while ($LIST.length > 0) { $$$ }" }) } },
  },
  {
    ours: [`:code("for (const $X of $_) { $$$ }"):has(:code("$_.push($X)"))`],
    theirs: { rule: { pattern: "for (const $X of $_) { $$$ }", has: anywhere({ pattern: "$_.push($X)" }) } },
  },
  {
    ours: [`:code("const $A = $_;") ~ :code("return $A;")`],
    theirs: { rule: { pattern: "return $A", follows: anywhere({ pattern: "const $A = $_" }) } },
  },
  {
    ours: [`:code("const $A = new $_($$$);"):has(~ :code("return $A;"))`],
    theirs: { rule: { pattern: "const $A = new $_($$$)", precedes: anywhere({ pattern: "return $A" }) } },
  },
  {
    ours: [`:is(:code("Object.keys($O)"), :code("Object.entries($O)")):not(:code("for (const $_ of $_) $_") *)`],
    theirs: {
      rule: {
        any: [{ pattern: "Object.keys($O)" }, { pattern: "Object.entries($O)" }],
        not: { inside: anywhere({ pattern: "for (const $_ of $_) $_" }) },
      },
    },
  },
  {
    ours: [`:code("while ($_) { $$$ }"):not(:has(BreakStatement, :code("return $_;")))`],
    theirs: {
      rule: {
        pattern: "while ($_) { $$$ }",
        not: { has: anywhere({ any: [{ kind: "break_statement" }, { pattern: "return $_" }] }) },
      },
    },
  },
  {
    ours: [`:code("$A ? $B : $C"):has(:code("$A.$_"))`, "--where", "A is Identifier"],
    theirs: {
      rule: { pattern: "$A ? $B : $C", has: anywhere({ pattern: "$A.$_" }) },
      constraints: { A: { kind: "identifier" } },
    },
  },
  {
    ours: ["--pattern", "$A && $B", "--where", `B is :code("$A.$_"), :code("$A.$_($$$)")`],
    theirs: {
      rule: { pattern: "$A && $B" },
      constraints: { B: { any: [{ pattern: "$A.$_" }, { pattern: "$A.$_($$$)" }] } },
    },
  },
  {
    ours: [`Constructor :code("this.$A = $B"):not(:code("this.$_ = $A"))`],
    theirs: {
      rule: {
        pattern: "this.$A = $B",
        inside: anywhere({ kind: "method_definition", has: { field: "name", regex: "^constructor$" } }),
        not: { pattern: "this.$_ = $A" },
      },
    },
  },
];
