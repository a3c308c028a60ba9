/** Measures the site's search beside Pagefind's, in one browser, on the same thread pages. See docs/search.md. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as pagefind from "pagefind";
import { openBrowser } from "../test/support/browser.ts";
import { BIN } from "../test/support/cli.ts";
import { corpusPath } from "../test/support/paths.ts";
import { serveCounting } from "./search/counting-server.ts";
import { type Engine, PAGEFIND, TYPELORE } from "./search/engines.ts";
import { type KnownItem, readKnownItems } from "./search/known-items.ts";
import { type Measures, printTable } from "./search/table.ts";

/** 10,198 mails. */
const MONTHS = /^201[789]-/;

/** Builds both indexes in the folder, unless an earlier run left them there. */
async function prepare(folder: string): Promise<void> {
  const months = readdirSync(corpusPath("python-dev")).filter((name) => MONTHS.test(name));
  for (const args of [
    ["ingest", ...months.map((name) => corpusPath("python-dev", name))],
    ["build", "--out", "out"],
  ]) {
    execFileSync(process.execPath, [BIN, ...args], {
      cwd: folder,
      stdio: ["ignore", process.stderr, process.stderr],
    });
  }
  if (existsSync(join(folder, "out", "pagefind"))) return;
  const { index, errors } = await pagefind.createIndex({
    rootSelector: "main",
    excludeSelectors: [".rail", ".actions"],
  });
  if (!index) throw new Error(errors.join("\n"));
  await index.addDirectory({ path: join(folder, "out"), glob: "threads/mail-*/index.html" });
  await index.writeFiles({ outputPath: join(folder, "out", "pagefind") });
  await pagefind.close();
}

async function measure(engine: Engine, items: KnownItem[], out: string): Promise<Measures> {
  const site = await serveCounting(out);
  const browser = await openBrowser();
  const measures: Measures = { name: engine.name, bytes: [], ranks: [], later: [], repeated: [] };
  try {
    for (const { query, threadId } of items) {
      const page = await browser.newPage();
      site.takeBytes();
      await engine.open(page, site.url);
      await engine.search(page, query);
      measures.bytes.push(site.takeBytes());
      measures.ranks.push((await engine.topThreads(page)).indexOf(threadId) + 1 || Infinity);
      await page.close();
    }
    const page = await browser.newPage();
    await engine.open(page, site.url);
    await engine.search(page, "typing");
    for (const times of [measures.later, measures.repeated]) {
      for (const { query } of items) times.push(await engine.search(page, query));
    }
  } finally {
    await browser.close();
    site.close();
  }
  return measures;
}

const [kept] = process.argv.slice(2);
const folder = kept ?? mkdtempSync(join(tmpdir(), "typelore-bench-"));
try {
  await prepare(folder);
  const out = join(folder, "out");
  for (const name of ["unseen-items", "known-items"]) {
    const items = readKnownItems(name, join(folder, "typelore.db"));
    console.log(`\n${name}\n`);
    printTable(items, [await measure(TYPELORE, items, out), await measure(PAGEFIND, items, out)]);
  }
} finally {
  if (!kept) rmSync(folder, { recursive: true });
}
