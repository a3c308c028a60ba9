import { cpSync, appendFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { openBrowser, openPage } from "../support/browser.ts";
import { startProgram } from "../support/cli.ts";
import { scratchFolder } from "../support/paths.ts";
import { SAMPLE, succeed } from "../support/site.ts";

test("the development server shows a store, and then a changed component and style, with no restart", async () => {
  // A copy, since the test edits the sources.
  const copy = scratchFolder();
  for (const name of "package.json tsconfig.json bin db dist ingest scripts site src".split(" ")) {
    cpSync(join(PACKAGE_ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(copy, "node_modules"));
  await succeed(copy, ["ingest", SAMPLE, "--db", "mine.db"]);
  const args = ["--import", "tsx", "scripts/dev-server.ts", "--db", "mine.db", "--port", "0"];
  const { child, output } = startProgram(process.execPath, args, {
    cwd: copy,
    env: { INIT_CWD: copy, NODE_ENV: "development", VITEST: "" },
  });
  const browser = await openBrowser();
  try {
    const patience = { timeout: 120_000 };
    const url = await vi.waitFor(() => /http:\/\/127\S+/.exec(output.stdout)![0], patience);
    const { page } = await openPage(browser, `${url}threads/`);
    expect(await page.locator(".item-title").count()).toBeGreaterThan(3);
    expect((await fetch(`${url}search-index/manifest.json`)).status).toBe(200);
    await page.waitForLoadState("networkidle");
    appendFileSync(join(copy, "site/components/ThreadItem.astro"), '<i class="edited">Edited</i>');
    await page.locator(".edited").first().waitFor();
    appendFileSync(join(copy, "site/styles/base.css"), ".edited { order: 7 }");
    const order = () =>
      page
        .locator(".edited")
        .first()
        .evaluate((element) => getComputedStyle(element).order);
    await vi.waitFor(async () => expect(await order()).toBe("7"), patience);
  } finally {
    child.kill();
    await browser.close();
  }
});
