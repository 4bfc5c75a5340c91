// Times the explorer in headless Chromium, from a key to the frame that shows its answer.
import type { Page } from "playwright-core";
import type { Peers } from "./peer.ts";

/** The milliseconds between keys. With the longer ones, a key comes while the whole text is parsed or checked. */
const pauses = [60, 120, 250, 450, 550, 650, 800, 1500];
const rounds = 5;

/** The script that sets `answered` to a promise of the time from the next key until an element has a text. */
function stopwatch(selector: string, text: RegExp): string {
  return `void (window.answered = new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
      const look = () => {
        const isShown = document.querySelector(${JSON.stringify(selector)})?.textContent.match(${String(text)});
        if (isShown) setTimeout(() => resolve(performance.now() - timeStamp));
        else requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
    }, { once: true, capture: true });
  }))`;
}

async function timeKey(page: Page, key: string, selector: string, text: RegExp): Promise<number> {
  await page.evaluate(stopwatch(selector, text));
  await page.keyboard.press(key);
  return page.evaluate<number>("window.answered");
}

/** Types a name in the middle of the source, and waits for it in the tree. */
async function timeSource(page: Page): Promise<number[]> {
  await page.locator(".cm-content").focus();
  for (let i = 0; i < 150; i++) await page.keyboard.press("PageDown");
  await page.keyboard.press("End");

  const times: number[] = [];
  let name = "";
  for (let round = 0; round < rounds; round++) {
    for (const pause of pauses) {
      await page.waitForTimeout(pause);
      name += "x";
      times.push(await timeKey(page, "x", "[aria-selected=true]", new RegExp(`Identifier ${name}$`)));
    }
  }
  return times;
}

/** Changes a query between one that matches each line, and one that matches none. */
async function timeQuery(page: Page): Promise<number[]> {
  await page.locator("#tree[aria-busy=false]").waitFor();
  await page.locator("#query").fill(`:code("const $V = $_") :code("f($A, $$$)")`);
  await page.locator("#found", { hasText: "10,000 matches" }).waitFor();
  await page.keyboard.press("End");
  for (let i = 0; i < `($A, $$$)")`.length; i++) await page.keyboard.press("ArrowLeft");

  const times: number[] = [];
  for (const pause of pauses) {
    await page.waitForTimeout(pause);
    times.push(await timeKey(page, "x", "#found", /^0 matches/));
    await page.waitForTimeout(pause);
    times.push(await timeKey(page, "Backspace", "#found", /^10,000 matches/));
  }
  return times;
}

export const explorerPeers: Peers = {
  /** Prints the times of the keys as JSON. */
  async explorerKeys() {
    const { expectText, explore, longSource } = await import("../browser/explorer.ts");
    return () =>
      explore("long.ts", longSource, async (page) => {
        await expectText(page, "#status", "no syntax errors");
        const source = await timeSource(page);
        const query = await timeQuery(page);
        console.log(JSON.stringify({ source, query }));
      });
  },
};
