// Copies the parts of the published typescript package that tsast uses, byte for byte.
import { cpSync, readdirSync, rmSync } from "node:fs";

const from = "node_modules/typescript";
const to = "assets/typescript";

export function vendor(): void {
  const libs = readdirSync(`${from}/lib`).filter((name) => /^(lib\..*d\.ts|typescript\.(js|d\.ts))$/.test(name));
  rmSync(to, { recursive: true, force: true });
  for (const name of ["package.json", "LICENSE.txt", "ThirdPartyNoticeText.txt", ...libs.map((lib) => `lib/${lib}`)]) {
    cpSync(`${from}/${name}`, `${to}/${name}`);
  }
}
