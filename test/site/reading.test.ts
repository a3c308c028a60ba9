import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { accessibilityFaults, openBrowser, openPage } from "../support/browser.ts";
import { serveBuiltSite, succeed } from "../support/site.ts";
import { brokenLinks, publishedTexts } from "../support/site-files.ts";

const PHONE = { viewport: { width: 375, height: 700 } };
const SITE_URL = "https://lore.example/sub/lore/";

let site;
let browser;
beforeAll(
  async () =>
    ([site, browser] = await Promise.all([
      serveBuiltSite({ buildArgs: ["--site-url", SITE_URL] }),
      openBrowser(),
    ])),
);
afterAll(async () => {
  await browser.close();
  site.close();
});

const messages = () => site.records.filter(({ type }) => type === "message");
const withFailedClaim = () =>
  messages().find(({ snippets }) => JSON.stringify(snippets).includes('"outcome":"fails"'));

test("a reader with no JavaScript goes from a topic to a proposal, an idea and the post that raised it", async () => {
  const { page } = await openPage(browser, site.url, { javaScriptEnabled: false });
  await page.getByRole("link", { name: "TypedDict", exact: true }).click();
  await page.locator(".timeline a", { hasText: "Proposal 9001" }).first().click();
  await page
    .locator("#site-ideas + ul li", { hasText: /\d+ posts/ })
    .getByRole("link")
    .first()
    .click();
  const passage = page.locator(".argument figure", { has: page.locator("blockquote") }).first();
  const words = await passage.locator("blockquote").innerText();
  await passage.locator(".byline a").click();
  const letters = (text) => text.replace(/\W/g, "");
  expect(letters(await page.locator(".post:target").textContent())).toContain(letters(words));
});

test("the failed claims lead to an example, its matrix and its place in the thread", async () => {
  const { page, faults } = await openPage(browser, site.url);
  await page.getByRole("link", { name: "A claim fails" }).click();
  await page.locator(".item-title").first().click();
  expect(await page.locator(".matrix").innerText()).toMatch(/Pyright[^]*Claim on line \d+[^]*fails/);
  expect(await page.locator(".hint").last().innerText()).toContain("Not run: mypy, ty, Pyrefly");
  await page.locator(".byline a").click();
  await page.locator(".post:target .line", { hasText: "claim fails" }).first().waitFor();
  expect(faults).toEqual([]);
});

test("a diagnostic stands under the line that it concerns", async () => {
  const hasError = ({ results }) => results[0].verdict === "errors";
  const message = messages().find(({ snippets }) => snippets.some(hasError));
  const snippet = message.snippets.find(hasError);
  const diagnostic = snippet.results[0].diagnostics.find(({ severity }) => severity === "error");
  const { page } = await openPage(browser, `${site.url}threads/${message.thread}/`);
  const line = page.locator(`#m-${message.id} .line.faulted:has(+ .remark)`).first();
  expect(await line.locator("code").textContent()).toBe(snippet.code.split("\n")[diagnostic.line - 1]);
});

test("a quotation names its author and links to what it quotes", async () => {
  const reply = messages().find(
    ({ parent, blocks }) => parent && blocks.some(({ kind }) => kind === "quote"),
  );
  const parent = messages().find(({ id }) => id === reply.parent);
  const { page } = await openPage(browser, `${site.url}threads/${reply.thread}/`);
  const quote = page.locator(`#m-${reply.id} .quote`).first();
  expect(await quote.locator("summary b").innerText()).toBe(`Quoting ${parent.author}`);
  await quote.getByRole("link", { name: "Go to the quoted message" }).click();
  expect(await page.locator(".post:target").getAttribute("id")).toBe(`m-${parent.id}`);
});

test("the keyboard reaches the content and the search box, and the theme is remembered", async () => {
  const { page } = await openPage(browser, site.url, { colorScheme: "light" });
  await page.keyboard.press("Tab");
  expect(await page.locator(":focus").innerText()).toBe("Skip to content");
  await page.getByRole("button", { name: /light and dark/ }).click();
  await page.keyboard.press("/");
  await page.keyboard.type("closed\n");
  await page.waitForURL(/search\/\?q=closed/);
  expect(await page.evaluate("getComputedStyle(document.documentElement).colorScheme")).toBe("dark");
});

test("every kind of page passes axe in both themes, and fits a phone", async () => {
  const paths = Object.keys(publishedTexts(site.out));
  const first = (pattern) => paths.find((path) => pattern.test(path))!;
  const routes = [
    ...[
      "",
      "topics/",
      "topics/typeddict/",
      "proposals/",
      "proposals/pep-9001/",
      "ideas/",
      "threads/",
      "authors/",
    ],
    ...["examples/", "examples/only/disagree/", "search/", "draft/", "no/such/page/"],
    ...[/^ideas\/.+\//, /^authors\/.+\//, /^examples\/\w{16}\//].map(first),
    `threads/${withFailedClaim().thread}/`,
    `threads/${messages().find(({ messageId }) => !messageId).thread}/`,
  ];
  const { page, faults } = await openPage(browser, site.url, PHONE);
  for (const route of routes) {
    await page.goto(site.url + route);
    await page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))");
    expect(await accessibilityFaults(page), route).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth"), route).toBe(PHONE.viewport.width);
  }
  expect(faults).toEqual([]);
});

test("a thread page loads under 30 kB gzip of script and style", async () => {
  const { page } = await openPage(browser, `${site.url}threads/${withFailedClaim().thread}/`);
  const urls = await page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)");
  const files = urls
    .filter((url) => /\.(?:js|css)$/.test(url))
    .map((url) => join(site.out, url.slice(site.url.length)));
  expect(files.length).toBeGreaterThan(1);
  expect(files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0)).toBeLessThan(30_000);
});

test("no link is broken, every page says that it is invented, and the sitemap and feed are whole", async () => {
  expect(brokenLinks(site.out, "/sub/lore/")).toEqual([]);
  const texts = publishedTexts(site.out);
  const pages = Object.keys(texts).filter((path) => path.endsWith("index.html"));
  expect(pages.filter((path) => !texts[path].includes("proposal numbers are invented"))).toEqual([]);

  const { page } = await openPage(browser, site.url);
  const select = (xml, selector) =>
    page.evaluate(
      ([xml, selector]) =>
        [...new DOMParser().parseFromString(xml, "text/xml").querySelectorAll(selector)].map(
          (node) => node.textContent,
        ),
      [xml, selector],
    );
  const urls = pages.map((path) => SITE_URL + path.replace("index.html", ""));
  expect((await select(texts["sitemap.xml"], "loc")).sort()).toEqual(urls.sort());
  expect(await select(texts["feed.xml"], "entry > title")).toHaveLength(
    new Set(messages().map(({ thread }) => thread)).size,
  );
});

test("building again with nothing new writes nothing", async () => {
  const summary = await succeed(site.folder, ["build", "--site-url", SITE_URL, "--json"]);
  expect(JSON.parse(summary)).toMatchObject({ written: 0, removed: 0 });
});
