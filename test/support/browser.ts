import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { AxeResults } from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser.ts";
import { dependencyFolder } from "../../src/base/package-paths.ts";

export function openBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No browser was found. Run "npm test", which installs one.');
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** A page in a context of its own. `faults` gathers its uncaught errors and what its CSP refused. */
export async function openPage(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const page = await (await browser.newContext(options)).newPage();
  const faults: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "console",
    (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
  );
  await page.goto(url);
  return { page, faults };
}

/** axe's serious and critical findings on the page as it stands, in both themes. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(readFileSync(join(dependencyFolder("axe-core"), "axe.min.js"), "utf8"));
  const faults: string[] = [];
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<AxeResults>(
      "axe.run({ resultTypes: ['violations'], preload: false })",
    );
    for (const { id, impact, nodes } of violations) {
      if (impact === "serious" || impact === "critical")
        faults.push(`${colorScheme}: ${id}: ${nodes[0]?.html}`);
    }
  }
  return faults;
}
