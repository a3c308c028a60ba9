import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeMbox } from "../../search/mails.ts";
import { accessibilityFaults, openBrowser, openPage } from "../../support/browser.ts";
import { typelore } from "../../support/cli.ts";
import { SAMPLE, serveBuiltSite, succeed } from "../../support/site.ts";

const MARKUP = "<img src=x onerror=alert(1)> <b>axolotl</b>";

let site: Awaited<ReturnType<typeof serveBuiltSite>>;
let browser: Browser;
beforeAll(async () => {
  const filler = Array.from({ length: 5 }, (_, index) => ({ name: `filler${index}`, body: "Another key." }));
  const mbox = writeMbox([
    ...filler,
    { name: "markup", subject: MARKUP, body: `Tags such as ${MARKUP} are only text here.` },
  ]);
  [site, browser] = await Promise.all([serveBuiltSite({ inputs: [SAMPLE, mbox] }), openBrowser()]);
});
afterAll(async () => {
  await browser.close();
  site.close();
});

const queryOf = (page: Page) => new URL(page.url()).searchParams.get("q");
const settled = (page: Page) =>
  page.locator('[data-search-results][aria-busy="false"]').waitFor({ state: "attached" });
const hitRoutes = (page: Page) =>
  page.locator(".search-hit a").evaluateAll((links) => links.map((link) => link.href.split("/sub/lore/")[1]));

async function openSearch(query: string, options = {}) {
  const opened = await openPage(browser, `${site.url}search/?q=${encodeURIComponent(query)}`, options);
  await settled(opened.page);
  return opened;
}

test("from / on the home page to the message that was found, and back", async () => {
  const { page, faults } = await openPage(browser, site.url);
  await page.keyboard.press("/");
  await page.keyboard.type('"forbids inheritance"');
  await page.keyboard.press("Enter");
  expect(await page.locator(".search-hit mark").innerText()).toBe("forbids inheritance");
  await page.getByRole("link", { name: "Priya Thornquist" }).click();
  expect(await page.locator(":target").innerText()).toContain("forbids inheritance");
  await page.goBack();
  await page.locator(".search-hit mark").waitFor();
  expect(await page.getByRole("searchbox").inputValue()).toBe('"forbids inheritance"');
  expect(faults).toEqual([]);
});

test("titles are suggested as one types, are fetched only then, and are chosen by keyboard or pointer", async () => {
  const { page, faults } = await openPage(browser, site.url);
  const fetched = () =>
    page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name).join()");
  expect(await fetched()).not.toContain("titles.json");
  await page.getByRole("searchbox").fill("typedict");
  await page.getByRole("option", { name: "TypedDict Topic" }).waitFor();
  expect(await fetched()).toContain("titles.json");
  await page.keyboard.press("Escape");
  expect(await page.getByRole("listbox").count()).toBe(0);
  await page.keyboard.press("ArrowDown");
  expect(await page.getByRole("searchbox").getAttribute("aria-activedescendant")).toBe(
    await page.getByRole("option", { selected: true }).getAttribute("id"),
  );
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}topics/typeddict/`);
  await page.getByRole("searchbox").fill("axolo");
  await page.getByRole("option", { name: MARKUP }).click();
  await page.waitForURL(/threads/);
  expect(faults).toEqual([]);
});

test("results follow typing, and the address follows them", async () => {
  const { page } = await openSearch("");
  await page.keyboard.type("checkpo");
  await page.getByText("Quoted by Priya Thornquist", { exact: true }).waitFor();
  expect(queryOf(page)).toBe("checkpo");
  await page.goBack();
  await page.getByText("Ways to search").waitFor();
});

test("the controls edit the query, and show the filters that were typed", async () => {
  const { page } = await openSearch("keys pep:9002 after:2022");
  expect(await page.getByRole("combobox", { name: "Proposal" }).inputValue()).toBe("9002");
  expect(await page.getByLabel("On or after").inputValue()).toBe("2022-01-01");
  await page.getByLabel("Author").fill("Tobiah Renquist");
  await page.getByLabel("Has code").check();
  await page.getByLabel("Show").selectOption("Messages");
  await settled(page);
  expect(queryOf(page)).toBe('keys pep:9002 after:2022 author:"Tobiah Renquist" has:code is:message');
  expect(new Set(await page.locator(".search-hit a").allInnerTexts())).toEqual(new Set(["Tobiah Renquist"]));
  await page.getByRole("button", { name: "Clear filters" }).click();
  expect(queryOf(page)).toBe("keys");
});

test("the site and the command find the same things in the same order", async () => {
  const { page } = await openSearch("");
  for (const query of ["typed dict", "@final -sealed", "verdict:errors", "narowing", "in:quote unsound"]) {
    await page.getByRole("searchbox").fill(query);
    await page.keyboard.press("Enter");
    await settled(page);
    const { groups } = JSON.parse(await succeed(site.folder, ["search", query, "--json"]));
    expect(groups).not.toEqual([]);
    expect(await hitRoutes(page)).toEqual(groups.flatMap(({ hits }) => hits.map(({ route }) => route)));
  }
});

test("more results, and more of one thread, come on request and take the focus", async () => {
  const { page } = await openSearch("key");
  await page.getByRole("button", { name: "More results", exact: true }).click();
  await page.locator(".search-group:nth-child(11) a:focus").waitFor();
  const shown = (await hitRoutes(page)).length;
  await page
    .getByRole("button", { name: /in this thread/ })
    .first()
    .click();
  await page.locator(".search-hit a:focus").waitFor();
  const routes = await hitRoutes(page);
  expect(routes.length).toBeGreaterThan(shown);
  for (const route of routes) expect((await fetch(site.url + route)).status).toBe(200);
});

test("markup in a post or a query stays text", async () => {
  const { page, faults } = await openSearch(`axolotl pep:<img/src=x>`);
  expect(await page.locator(".search-group h2").innerText()).toBe(MARKUP);
  expect(await page.locator(".search-excerpt").innerText()).toContain(MARKUP);
  expect(await page.getByRole("status").innerText()).toContain("pep:<img/src=x> was ignored");
  expect(await page.locator("main :is(img, b)").count()).toBe(0);
  expect(faults).toEqual([]);
});

test("a failed fetch is reported, and the next search recovers", async () => {
  const { page } = await openSearch("");
  await page.route("**/search-index/**", (route) => route.abort());
  await page.getByRole("searchbox").fill("unsound");
  await page.getByText("could not be loaded").waitFor();
  await page.unrouteAll();
  await page.keyboard.press("Enter");
  await page.locator(".search-hit").first().waitFor();
  expect(await page.getByRole("status").innerText()).toMatch(/^\d+ results/);
});

test("it is accessible, with results and without, and fits a phone", async () => {
  const { page } = await openSearch("Checkpoint has:code", { viewport: { width: 340, height: 700 } });
  await page.getByText("Filters (1)").click();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(340);
  await page.getByRole("searchbox").fill("xylophone has:code");
  await page.getByText("Nothing was found. Try removing a filter.").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("the command prints excerpts, and refuses wrong usage", async () => {
  expect(await succeed(site.folder, ["search", "--limit", "1", "@final", "inheritance", "-tag"])).toMatch(
    /Priya Thornquist · 2020-03-17\n +I don't think «@final» can work/,
  );
  expect(await succeed(site.folder, ["search", "xylophone"])).toBe("Nothing was found.\n");
  for (const args of [[" "], ["key", "--limit", "0"], ["key", "--jsno"]]) {
    expect((await typelore(["search", ...args], { cwd: site.folder })).code).toBe(2);
  }
});
