// ESLint with the same rules as tsast lint, for make conformance and make bench. RULES is plain, typed or all.
import tseslint from "typescript-eslint";

const plain = ["no-console", "no-debugger", "no-var", "prefer-const", "eqeqeq", "@typescript-eslint/no-explicit-any", "@typescript-eslint/no-unused-vars"];
const typed = ["restrict-plus-operands", "no-floating-promises", "await-thenable"].map((name) => `@typescript-eslint/${name}`);
const { RULES, PROJECT } = process.env;

export default [{
  files: ["**/*.ts", "**/*.tsx", "**/*.mjs", "**/*.cjs"],
  languageOptions: { parser: tseslint.parser, parserOptions: RULES === "plain" ? {} : { project: PROJECT } },
  linterOptions: { reportUnusedDisableDirectives: "off" },
  plugins: { "@typescript-eslint": tseslint.plugin },
  rules: Object.fromEntries({ plain, typed, all: [...plain, ...typed] }[RULES].map((name) => [name, "error"])),
}];
