import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { accessibilityFaults, openBrowser, openPage } from "../support/browser.ts";
import { BIN, startProgram } from "../support/cli.ts";
import { corpusPath, lacks, lacksCorpus } from "../support/paths.ts";
import { serveBuiltSite, succeed } from "../support/site.ts";
import { brokenLinks, publishedTexts } from "../support/site-files.ts";

describe.skipIf(lacksCorpus())("the whole path on real input", () => {
  const inputs = [
    ...[
      "typeddict/discourse-43582.txt",
      "typeddict/typing-sig-extra-fields.txt",
      "peps",
      "typeddict-peps.bundle",
    ],
    ...["python-dev/2017-November.txt.gz", "discourse/topic-104906.json"],
  ].map((path) => corpusPath(path));
  let site;
  let browser;
  beforeAll(async () => ([site, browser] = await Promise.all([serveBuiltSite({ inputs }), openBrowser()])));
  afterAll(async () => {
    await browser.close();
    site.close();
  });

  test("stores every record, and gives every snippet a Pyright result", () => {
    const amount = (predicate) => site.records.filter(predicate).length;
    expect(amount(({ type }) => type === "proposal")).toBe(47);
    expect(amount(({ messageId }) => messageId)).toBe(942);
    expect(amount(({ type, messageId }) => type === "message" && !messageId)).toBe(192 + 2);
    const results = site.records.flatMap(({ snippets }) => snippets).map(({ results }) => results[0]);
    expect(results.length).toBeGreaterThan(1000);
    expect(results.filter((result) => result?.checker !== "pyright" || result.verdict === "failed")).toEqual(
      [],
    );
  });

  test.skipIf(lacks("taskset", !spawnSync("taskset", ["-V"]).error))(
    "one core builds the same site",
    async () => {
      const core = /list: (\d+)/.exec(spawnSync("taskset", ["-cp", `${process.pid}`]).stdout.toString())![1]!;
      const build = [process.execPath, BIN, "build", "--base", "/sub/lore/", "--out", "alone"];
      expect((await startProgram("taskset", ["-c", core, ...build], { cwd: site.folder }).ended).code).toBe(
        0,
      );
      const [alone, together] = [publishedTexts(join(site.folder, "alone")), publishedTexts(site.out)];
      expect(Object.keys(alone)).toEqual(Object.keys(together));
      expect(Object.keys(alone).filter((path) => alone[path] !== together[path])).toEqual([]);
    },
  );

  test("ingesting again changes nothing", async () => {
    await succeed(site.folder, ["ingest", ...inputs]);
    const lines = (await succeed(site.folder, ["export"])).trim().split("\n");
    expect(lines.map((line) => JSON.parse(line))).toEqual(site.records);
  });

  test("no link or anchor is broken, and no address is published", () => {
    expect(brokenLinks(site.out, "/sub/lore/")).toEqual([]);
    const address =
      /[\w.+-]{1,64}(?:@|\(a\))[a-z0-9.-]{1,64}\.(?:com|org|net|edu|de|uk|fr)\b|&lt;[\w.+-]{1,64} at [\w.-]+&gt;/gi;
    expect(Object.values(publishedTexts(site.out)).flatMap((text) => text.match(address) ?? [])).toEqual([]);
  });

  test("PEP 563's page leads to its threads of November 2017", async () => {
    const { page } = await openPage(browser, `${site.url}proposals/pep-0563/`);
    await page.locator("#site-discussion ~ ul .item-title").first().click();
    await page.waitForURL(/\/threads\//);
    expect(await page.locator(".page-head").innerText()).toMatch(/PEP 563[^]*Nov 2017/);
  });

  test("the TypedDict timeline has all seven PEPs, and a revision shows what changed", async () => {
    const { page } = await openPage(browser, `${site.url}topics/typeddict/`);
    expect(await page.locator(".timeline .lane").allTextContents()).toEqual(
      expect.arrayContaining([589, 655, 692, 705, 728, 764, 821].map((number) => `PEP ${number}`)),
    );
    expect(await page.locator(".timeline .year-name").allTextContents()).toEqual(
      expect.arrayContaining(["2019", "2026"]),
    );
    await page.goto(`${site.url}proposals/pep-0705/`);
    expect(await page.locator(".chronicle").first().innerText()).toContain("TypedMapping");
    await page.getByText(/^\d+ revisions/).click();
    await page.locator(".fold .chronicle a").nth(1).click();
    await page.waitForURL(/\/revisions\//);
    expect(await page.locator(".diff ins").count()).toBeGreaterThan(0);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test("searching for TypedDict finds both texts", async () => {
    const texts = site.records.filter(({ type, date }) => type === "message" && !date);
    const { page } = await openPage(browser, `${site.url}search/?q=TypedDict`);
    for (const { thread } of texts)
      await page.locator(`main a[href*="threads/${thread}/"]`).first().waitFor();
    expect(texts).toHaveLength(2);
  });
});
