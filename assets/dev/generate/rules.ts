// The built-in rules described for Go, which then needs no V8 to list them.
import { builtInRules } from "../../src/rules/index.ts";

export function rulesFile(): string {
  const rules = builtInRules.map(({ name, description, types, options }) => ({ name, description, types, options }));
  return `${JSON.stringify(rules, undefined, 1)}\n`;
}
