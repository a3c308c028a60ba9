/** Makes the README's picture from the sample. It shows whichever checkers are installed. */
import { join } from "node:path";
import { PACKAGE_ROOT } from "../src/base/package-paths.ts";
import { openBrowser, openPage } from "../test/support/browser.ts";
import { removeScratchFolders } from "../test/support/paths.ts";
import { serveBuiltSite } from "../test/support/site.ts";

const [site, browser] = await Promise.all([serveBuiltSite(), openBrowser()]);
try {
  const { page } = await openPage(browser, site.url, { viewport: { width: 1200, height: 740 } });
  await page.getByRole("link", { name: "A claim fails" }).click();
  await page.locator(".item-title").first().click();
  await page.locator(".byline a").click();
  await page.locator(".post:target").waitFor();
  await page.screenshot({ path: join(PACKAGE_ROOT, "docs", "screenshot.png") });
} finally {
  await browser.close();
  site.close();
  removeScratchFolders();
}
