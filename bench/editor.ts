/** How soon the editor shows a type error that an edit has added. docs/playground.md has the method. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { routes } from "../src/base/routes.ts";
import { openBrowser, openPage } from "../test/support/browser.ts";
import { removeScratchFolders } from "../test/support/paths.ts";
import { serveBuiltSite } from "../test/support/site.ts";

const [EXAMPLES, EDITS] = [3, 10];

/** Timed inside the page, from the keyboard's event to the frame that shows the diagnostic. */
const timeUntilShown = (words: string): string => `window.shown = new Promise((resolve) => {
  const list = document.querySelector(".playground-problems");
  let started;
  addEventListener("beforeinput", () => (started = performance.now()), { capture: true, once: true });
  new MutationObserver((_, observer) => {
    if (!list.textContent.includes(${JSON.stringify(words)})) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(performance.now() - started));
  }).observe(list, { childList: true });
}), null`;

async function timeEdit(page: Page, name: string): Promise<number> {
  await page.keyboard.press("ControlOrMeta+Home");
  await page.evaluate(timeUntilShown(name));
  await page.keyboard.insertText(`${name}: int = "${name}"\n`);
  return page.evaluate<number>("window.shown");
}

async function timeButton(page: Page, name: string, until: RegExp): Promise<number> {
  const started = performance.now();
  await page.getByRole("button", { name }).click();
  await page.getByText(until).waitFor();
  return performance.now() - started;
}

function printRow(label: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b).map(Math.round);
  console.log(
    `| ${label} | ${sorted[Math.floor(sorted.length / 2)]} | ${sorted.at(-1)} | ${sorted.length} |`,
  );
}

const [site, browser] = [await serveBuiltSite({ check: false }), await openBrowser()];
const times = { opening: [] as number[], edits: [] as number[], running: [] as number[] };
const ids = readdirSync(join(site.out, routes.examples())).filter((name) => /^[0-9a-f]{16}$/.test(name));
for (const id of ids.slice(0, EXAMPLES)) {
  const { page } = await openPage(browser, site.url + routes.example(id));
  times.opening.push(await timeButton(page, "Edit and check", /^basedpyright [\d.]+:/));
  for (let edit = 0; edit < EDITS; edit++) times.edits.push(await timeEdit(page, `wrong_${edit}`));
  times.running.push(await timeButton(page, "Run", /^Python .*in your browser/));
  await page.close();
}
await browser.close();
site.close();
removeScratchFolders();

console.log("| | median, ms | slowest, ms | trials |\n| --- | --- | --- | --- |");
printRow("Edit and check, to the first verdict", times.opening);
printRow("An edit, to its error on the screen (target: 500)", times.edits);
printRow("The first Run, to its end", times.running);
