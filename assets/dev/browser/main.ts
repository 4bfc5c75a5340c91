// make browser: uses the explorer in headless Chromium, and leaves screenshots in bin/screenshots.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { test } from "node:test";
import { chromium, type Page } from "playwright-core";
import { write } from "../conformance/harness.ts";

const executablePath =
  process.env.CHROMIUM ??
  execSync("command -v chromium || command -v chromium-browser || command -v google-chrome", {
    encoding: "utf8",
  }).trim();

async function explore(name: string, source: string, use: (page: Page) => Promise<void>): Promise<void> {
  const path = write(name, source);
  const server = spawn(resolve("bin/tsast"), ["explore", name], { cwd: dirname(path) });
  const url = String(await once(server.stdout, "data")).trim();
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 720 } });
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
    await page.goto(url);
    await use(page);
    assert.deepEqual(faults, []);
    assert.equal(readFileSync(path, "utf8"), source);
  } finally {
    await browser.close();
    server.kill();
  }
}

const shows = (page: Page, selector: string, hasText: string | RegExp): Promise<void> =>
  page.locator(selector, { hasText }).first().waitFor();
const marked = async (page: Page, name: string): Promise<string> =>
  (await page.locator(`#editor .${name}`).allTextContents()).join("");
const photograph = (page: Page, name: string): Promise<Buffer> =>
  page.screenshot({ path: `bin/screenshots/${name}.png` });

const cart = `import type { Item } from "./item";

/** The price of a cart, in cents. */
export function total(items: Item[], taxRate = 0.19) {
  const net = items.reduce((sum, item) => sum + item.cents, 0);
  // Round once, at the end.
  const gross = Math.round(net * (1 + taxRate));
  console.log(\`Total: \${gross}\`);
  return { net, gross };
}
`;

void test("clicks, keys and queries", () =>
  explore("cart.ts", (write("item.ts", "export interface Item { cents: number }"), cart), async (page) => {
    await shows(page, "#status", "no syntax errors");
    await page.locator("#editor").getByText("0.19").click();
    await shows(page, "[aria-selected=true]", "initializer: NumericLiteral 0.19");
    await shows(page, "#fields", '"0.19"');
    await page.locator("#tree").focus();
    await page.keyboard.press("ArrowLeft");
    await shows(page, "#struct", "*ast.Parameter");
    await shows(page, "#type", /^number$/);
    assert.equal(await marked(page, "chosen"), "taxRate = 0.19");

    await page.locator("[role=treeitem]", { hasText: "FunctionDeclaration" }).click();
    await shows(page, "#comments", "The price of a cart");
    await shows(page, "#type", "(items: Item[], taxRate?: number) => { net: number; gross: number; }");
    await page.locator("#try").click();
    await shows(page, "#found", /^1 match$/);
    await page.locator("#query").fill("CallExpresion");
    await shows(page, "#found", "CallExpression");
    await page.locator("#mode").selectOption("pattern");
    await page.locator("#query").fill("$A.$B($C)");
    await shows(page, "#found", "2 matches");
    await page.keyboard.press("Enter");
    await shows(page, "#snippet", "m.Node.(*ast.CallExpression)");
    await shows(page, "#type", /^number$/);
    assert.equal(await marked(page, "chosen"), "Math.round(net * (1 + taxRate))");
    const light = await photograph(page, "light");
    await page.locator("#theme").click();
    assert.ok(!light.equals(await photograph(page, "dark")));
    await page.setViewportSize({ width: 700, height: 720 });
    await photograph(page, "narrow");
  }));

const markup = "</script><img src=x onerror=alert(1)>";

void test("any text stays text, and keeps its offsets", () =>
  explore("grüß <b>.ts", `\uFEFFconst 茶 = "🍵${markup}";\r\n`, async (page) => {
    await shows(page, "#name", "grüß <b>.ts");
    await shows(page, "[role=treeitem]", markup);
    await page.locator(".cm-content").click();
    await page.keyboard.press("Control+End");
    await page.keyboard.insertText(`/* ${markup} */ f("🍵", später`);
    await shows(page, "#status", "1 syntax error");
    await page.locator(".cm-lintRange-error, .cm-lintPoint-error").waitFor({ state: "attached" });
    await photograph(page, "error");
    await page.keyboard.type(")");
    await shows(page, "#status", "no syntax errors");
    await page.locator("#query").fill("CallExpression > Identifier.arguments");
    await shows(page, "#found", "1 match");
    assert.equal(await marked(page, "match"), "später");
    await page.locator("[role=treeitem]", { hasText: "StringLiteral" }).first().click();
    await shows(page, "#type", markup);
    assert.equal(await marked(page, "chosen"), `"🍵${markup}"`);
    assert.equal(await page.locator("img:not(.cm-widgetBuffer), b").count(), 0);
  }));

const long = Array.from({ length: 10_000 }, (_, i) => `export const v${i} = f(${i}, { a: [1, 2] });`).join("\n");

void test("10,000 lines draw only what is in view", (t) =>
  explore("long.ts", long, async (page) => {
    await shows(page, "#status", "no syntax errors");
    await page.locator(".cm-content").focus();
    await page.keyboard.press("Control+End");
    const began = performance.now();
    await page.keyboard.insertText(" last");
    await shows(page, "[aria-selected=true]", "Identifier last");
    t.diagnostic(`from a key to the new tree: ${Math.round(performance.now() - began)} ms`);
    assert.ok((await page.locator("[role=treeitem]").count()) < 60);
    await page.locator("#query").fill("CallExpression");
    await shows(page, "#found", "10,000 matches");
    await photograph(page, "long");
  }));
