// make generate: writes every generated file of the project. Run it from the repository's root.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { bundle } from "./bundle.ts";
import { categoriesFile, childrenFile, kindsFile, nodesFile } from "./go-ast.ts";
import { optionsFile, schemaFile } from "./go-schema.ts";
import { jsonSchemaFile } from "./json-schema.ts";
import { membersFile } from "./members.ts";
import { rulesFile } from "./rules.ts";
import { scriptTypesFile } from "./script-types.ts";
import { vendor } from "./vendor.ts";
import { decoderFile, encoderFile } from "./wire.ts";

/** Each generated file, with the function that returns its text. */
const files: Record<string, () => string> = {
  "pkg/ast/nodes_generated.go": nodesFile,
  "pkg/ast/kinds_generated.go": kindsFile,
  "pkg/ast/categories_generated.go": categoriesFile,
  "pkg/ast/children_generated.go": childrenFile,
  "internal/tree/schema/tables_generated.go": schemaFile,
  "internal/tree/wire/records_generated.go": decoderFile,
  "assets/src/bridge/encode.generated.ts": encoderFile,
  "internal/tree/schema/options_generated.go": optionsFile,
  "assets/src/checker/members.generated.ts": membersFile,
  "assets/dist/tsast.d.ts": scriptTypesFile,
  "assets/dist/rules.json": rulesFile,
  "docs/ast.schema.json": jsonSchemaFile,
};

async function main(): Promise<void> {
  vendor();

  for (const [path, generate] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, generate());
  }

  // The bundles come last, because they contain the vendored compiler and some of the files above.
  await bundle();
}

void main();
