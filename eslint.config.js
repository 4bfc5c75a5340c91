import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  // Vendored and generated files, and the inputs of tests, which are broken on purpose.
  { ignores: ["assets/typescript/", "assets/dist/", "bin/", "**/*.generated.*", "testdata/"] },
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // The compiler's flags and kinds are numbers that it compares and combines freely.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      eqeqeq: "error",
    },
  },
);
