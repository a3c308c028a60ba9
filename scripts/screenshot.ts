/** Makes the README's picture: the TypedDict topic's timeline, from the corpus's PEPs and specification. */
import { join } from "node:path";
import { PACKAGE_ROOT } from "../src/base/package-paths.ts";
import { openBrowser, openPage } from "../test/support/browser.ts";
import { corpusPath, removeScratchFolders } from "../test/support/paths.ts";
import { serveBuiltSite } from "../test/support/site.ts";

const inputs = ["typeddict-peps.bundle", "typing-spec.bundle"].map((name) => corpusPath(name));
const [site, browser] = await Promise.all([serveBuiltSite({ inputs, check: false }), openBrowser()]);
try {
  const viewport = { width: 1200, height: 745 };
  const { page } = await openPage(browser, `${site.url}topics/typeddict/`, { viewport });
  await page.screenshot({ path: join(PACKAGE_ROOT, "docs", "screenshot.png") });
} finally {
  await browser.close();
  site.close();
  removeScratchFolders();
}
