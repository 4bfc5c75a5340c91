// make browser: uses the explorer in headless Chromium, and leaves screenshots in bin/screenshots.
import assert from "node:assert/strict";
import { test } from "node:test";
import { writeScratch } from "../conformance/scratch.ts";
import { expectText, explore, markedText, screenshot } from "./explorer.ts";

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

void test("clicks, keys and queries", async () => {
  writeScratch("item.ts", "export interface Item { cents: number }");

  await explore("cart.ts", cart, async (page) => {
    await expectText(page, "#status", "no syntax errors");

    // A click in the source selects a node.
    await page.locator("#editor").getByText("0.19").click();
    await expectText(page, "[aria-selected=true]", "initializer: NumericLiteral 0.19");
    await expectText(page, "#fields", '"0.19"');

    // The left arrow goes to its parent.
    await page.locator("#tree").focus();
    await page.keyboard.press("ArrowLeft");
    await expectText(page, "#struct", "*ast.Parameter");
    await expectText(page, "#type", /^number$/);
    assert.equal(await markedText(page, "chosen"), "taxRate = 0.19");

    // A click in the tree selects a node too.
    await page.locator("[role=treeitem]", { hasText: "FunctionDeclaration" }).click();
    await expectText(page, "#comments", "The price of a cart");
    await expectText(page, "#type", "(items: Item[], taxRate?: number) => { net: number; gross: number; }");

    // Its selector finds it, and a misspelt selector gets a suggestion.
    await page.locator("#try").click();
    await expectText(page, "#found", /^1 match$/);
    await page.locator("#query").fill("CallExpresion");
    await expectText(page, "#found", "CallExpression");

    // Enter goes to a match of a pattern.
    await page.locator("#mode").selectOption("pattern");
    await page.locator("#query").fill("$A.$B($C)");
    await expectText(page, "#found", "2 matches");
    await page.keyboard.press("Enter");
    await expectText(page, "#snippet", "m.Node.(*ast.CallExpression)");
    await expectText(page, "#type", /^number$/);
    assert.equal(await markedText(page, "chosen"), "Math.round(net * (1 + taxRate))");

    // The page has two themes, and a narrow layout.
    const light = await screenshot(page, "light");
    await page.locator("#theme").click();
    const dark = await screenshot(page, "dark");
    assert.ok(!light.equals(dark));
    await page.setViewportSize({ width: 700, height: 720 });
    await screenshot(page, "narrow");
  });
});

const markup = "</script><img src=x onerror=alert(1)>";

void test("any text stays text, and keeps its offsets", () =>
  explore("grüß <b>.ts", `\uFEFFconst 茶 = "🍵${markup}";\r\n`, async (page) => {
    await expectText(page, "#name", "grüß <b>.ts");
    await expectText(page, "[role=treeitem]", markup);

    // An unfinished call is an error until its bracket is typed.
    await page.locator(".cm-content").click();
    await page.keyboard.press("Control+End");
    await page.keyboard.insertText(`/* ${markup} */ f("🍵", später`);
    await expectText(page, "#status", "1 syntax error");
    await page.locator(".cm-lintRange-error, .cm-lintPoint-error").waitFor({ state: "attached" });
    await screenshot(page, "error");
    await page.keyboard.type(")");
    await expectText(page, "#status", "no syntax errors");

    // Marks cover the right characters, also after wide ones.
    await page.locator("#query").fill("CallExpression > Identifier.arguments");
    await expectText(page, "#found", "1 match");
    assert.equal(await markedText(page, "match"), "später");
    await page.locator("[role=treeitem]", { hasText: "StringLiteral" }).first().click();
    await expectText(page, "#type", markup);
    assert.equal(await markedText(page, "chosen"), `"🍵${markup}"`);

    // Neither the name nor the source has become an element.
    assert.equal(await page.locator("img:not(.cm-widgetBuffer), b").count(), 0);
  }));

const longSource = Array.from({ length: 10_000 }, (_, i) => `export const v${i} = f(${i}, { a: [1, 2] });`).join("\n");

void test("10,000 lines draw only what is in view", (t) =>
  explore("long.ts", longSource, async (page) => {
    await expectText(page, "#status", "no syntax errors");
    await page.locator(".cm-content").focus();
    await page.keyboard.press("Control+End");

    const began = performance.now();
    await page.keyboard.insertText(" last");
    await expectText(page, "[aria-selected=true]", "Identifier last");
    t.diagnostic(`from a key to the new tree: ${Math.round(performance.now() - began)} ms`);

    const drawnRows = await page.locator("[role=treeitem]").count();
    assert.ok(drawnRows < 60);

    await page.locator("#query").fill("CallExpression");
    await expectText(page, "#found", "10,000 matches");
    await screenshot(page, "long");
  }));
