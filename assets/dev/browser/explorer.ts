// Opens the explorer in headless Chromium, and looks at its page.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { chromium, type Page } from "playwright-core";
import { writeScratch } from "../conformance/scratch.ts";

function findChromium(): string {
  const command = "command -v chromium || command -v chromium-browser || command -v google-chrome";
  return execSync(command, { encoding: "utf8" }).trim();
}

const maxStartMilliseconds = 60_000;

const offline = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

const denseLine = (i: number): string => `export const v${i} = f(${i}, { a: [1, 2] });`;

/** 10,000 lines with 140,000 nodes, which is several times as many as usual. */
export const longSource = Array.from({ length: 10_000 }, (_, i) => denseLine(i)).join("\n");

/** Returns a list that grows by each exception, each breach of the page's policy and each request to elsewhere. */
function watchForFaults(page: Page, url: string): string[] {
  const faults: string[] = [];
  page.on("pageerror", (error) => {
    faults.push(String(error));
  });
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  page.on("request", (request) => {
    if (!request.url().startsWith(url)) faults.push(request.url());
  });
  return faults;
}

/** Runs tsast explore on a new file, and uses its page. The page must have no faults, and leave the file as it is. */
export async function explore(name: string, source: string, use: (page: Page) => Promise<void>): Promise<void> {
  const path = writeScratch(name, source);
  const server = spawn(resolve("bin/tsast"), ["explore", name], { cwd: dirname(path) });
  try {
    const firstOutput = await once(server.stdout, "data", { signal: AbortSignal.timeout(maxStartMilliseconds) });
    await visit(String(firstOutput).trim(), use);
    assert.equal(readFileSync(path, "utf8"), source);
  } finally {
    server.kill();
  }
}

async function visit(url: string, use: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? findChromium(), args: offline });
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 720 } });
    const faults = watchForFaults(page, url);
    await page.goto(url);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

/** Waits until an element shows a text, and fails if none does in time. */
export function expectText(page: Page, selector: string, hasText: string | RegExp): Promise<void> {
  return page.locator(selector, { hasText }).first().waitFor();
}

/** The source that the editor marks as the chosen node, as matches or as captures. */
export async function markedText(page: Page, mark: "chosen" | "match" | "capture"): Promise<string> {
  const pieces = await page.locator(`#editor .${mark}`).allTextContents();
  return pieces.join("");
}

export function screenshot(page: Page, name: string): Promise<Buffer> {
  return page.screenshot({ path: `bin/screenshots/${name}.png` });
}
