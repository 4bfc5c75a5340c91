// make browser: uses the explorer in headless Chromium, and leaves screenshots in bin/screenshots.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { writeScratch } from "../conformance/scratch.ts";
import { expectText, explore, longSource, markedText, screenshot } from "./explorer.ts";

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

void test("a composed query shows its captures", () =>
  explore("loops.ts", "for (const a of list) { other.push(a); list.push(a); }\nlist.push(1);\n", async (page) => {
    await expectText(page, "#status", "no syntax errors");
    await page.locator("#query").fill(`:code("for (const $_ of $LIST) $_") :code("$LIST.push($X)")`);
    await expectText(page, "#found", "1 match");
    await page.keyboard.press("Enter");
    await expectText(page, "#captures", /^\$LIST = list\s\$X = a$/);
    assert.equal(await markedText(page, "capture"), "lista");
    await screenshot(page, "captures");

    await page.locator("#where").fill("X is Identifier\nLIST is ThisKeyword");
    await expectText(page, "#found", "0 matches");
    assert.equal(await page.locator("#captures").textContent(), "");
    await page.locator("#where").fill("Y is Identifier");
    await expectText(page, "#found", "the known names are $LIST, $X");
  }));

void test("10,000 lines draw only what is in view", () =>
  explore("long.ts", longSource, async (page) => {
    await expectText(page, "#status", "no syntax errors");
    await page.locator(".cm-content").focus();
    await page.keyboard.press("Control+End");
    await page.keyboard.insertText(" last");
    await expectText(page, "[aria-selected=true]", "Identifier last");

    const drawnRows = await page.locator("[role=treeitem]").count();
    assert.ok(drawnRows < 60);

    await page.locator("#query").fill("CallExpression");
    await expectText(page, "#found", "10,000 matches");
    await screenshot(page, "long");
  }));

void test("a page keeps its own text when another sends one", () =>
  explore("a.ts", "one(); two();", async (page) => {
    await expectText(page, "#status", "no syntax errors");
    await page.request.post(`${page.url()}tree`, { data: { text: "other" } });

    await page.locator("#query").fill("CallExpression");
    await expectText(page, "#found", "2 matches");
  }));

/** The status and the rows in view, once the tree is a draft or the whole text's. */
async function treeShown(page: Page, isDraft: boolean): Promise<string> {
  await page.locator(`#tree[aria-busy=${isDraft}]`).waitFor();
  const status = await page.locator("#status").innerText();
  return status + (await page.locator("#rows").innerHTML());
}

/** Holds back the next request for the tree of the whole text, and returns the function that lets it go. */
async function holdWholeTree(page: Page): Promise<() => void> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/tree", (route) => released.then(() => route.continue()), { times: 1 });
  return release;
}

void test("the draft after an edit equals the tree of the whole text", () =>
  explore("long.ts", `let a b;\n${longSource.slice(0, 50_000)}]`, async (page) => {
    await expectText(page, "#status", "syntax errors");
    await page.locator(".cm-content").focus();

    const edits: [keys: string[], text: string][] = [
      [["Control+Home"], "/** First. */ f();"],
      [["PageDown", "Home"], "one(); two(,);\n"],
      [["ArrowUp", "Home", "Shift+ArrowDown", "Shift+ArrowDown", "Shift+ArrowDown"], "x;"],
      [["Control+End"], "\n// 🍵\nlast"],
    ];
    for (const [keys, text] of edits) {
      for (const key of keys) await page.keyboard.press(key);
      const release = await holdWholeTree(page);
      await page.keyboard.insertText(text);
      const draft = await treeShown(page, true);
      release();
      assert.equal(draft, await treeShown(page, false));
    }

    // An open string reaches beyond the draft, which the whole text's tree then puts right.
    await page.keyboard.press("Control+Home");
    await page.keyboard.insertText("`");
    await expectText(page, "#status", /^4 nodes, 1 syntax error/);
  }));
