import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { accessibilityFaults, openBrowser, openPage } from "../support/browser.ts";
import { typelore } from "../support/cli.ts";
import { readWithDocutils } from "../support/docutils.ts";
import { lacksPython } from "../support/python.ts";
import { serveBuiltSite, succeed } from "../support/site.ts";

const FIRST_FORMAT = join(import.meta.dirname, "../compatibility/fixtures/format-1/typelore-draft.json");

let site: Awaited<ReturnType<typeof serveBuiltSite>>;
let browser: Browser;

beforeAll(async () => {
  [site, browser] = await Promise.all([serveBuiltSite(), openBrowser()]);
});
afterAll(async () => {
  await browser?.close();
  site?.close();
});

const open = (route: string, options?: BrowserContextOptions) => openPage(browser, site.url + route, options);
const press = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true }).first().click();
const squeeze = (text: string) => text.replace(/\s+/g, " ").trim();

async function downloadBy(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return {
    name: download.suggestedFilename(),
    path: await download.path(),
    text: readFileSync(await download.path(), "utf8"),
  };
}

async function addToDraft(page: Page, citable: Locator, heading: string) {
  await citable.locator("[data-cite]").first().click();
  await page.getByRole("dialog").getByRole("combobox").selectOption(heading);
  await press(page, "Add to draft");
  const said = await page.getByRole("dialog").getByRole("status").innerText();
  await page.keyboard.press("Escape");
  return said;
}

const chooseFile = (page: Page, text: string) =>
  page
    .locator("[data-draft-file]")
    .setInputFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text) });

/** The draft page with a text for each word, in the first two sections. */
async function openWithTexts(first: string[], second: string[] = []) {
  const { page } = await open("draft/", { viewport: { width: 1280, height: 1400 } });
  for (const [section, words] of [first, second].entries()) {
    for (const word of words) {
      await page.getByRole("button", { name: "Add text" }).nth(section).click();
      await page.keyboard.type(word);
    }
  }
  return page;
}

const outline = async (page: Page) => (await page.locator(".draft-reading > *").allInnerTexts()).join(" | ");

it.skipIf(lacksPython())(
  "goes from a search, through citing three passages and an example, to a downloaded draft",
  async () => {
    const { page, faults } = await open("");
    await page.locator("[data-search-box]").fill("narrowing is:proposal");
    await page.keyboard.press("Enter");
    await page.locator('.search-group a[href*="/proposals/pep-9001/"]').first().click();
    await page.waitForURL(/\/proposals\//);
    for (const summary of await page.locator(".point > summary").all()) await summary.click();
    const passages = page.locator(".point .saying");
    const quotes = (await passages.locator("blockquote").allInnerTexts()).slice(0, 3).map(squeeze);
    expect(quotes).toHaveLength(3);
    for (const index of [0, 1, 2]) await addToDraft(page, passages.nth(index), "Rejected Ideas");
    expect(await addToDraft(page, passages.first(), "Rationale")).toContain(
      "already in your draft, under Rejected Ideas",
    );
    await addToDraft(page, page.locator(".example").first(), "Rejected Ideas");

    await page.getByRole("link", { name: "Draft", exact: true }).click();
    const { name, text } = await downloadBy(page, "Download");
    const [reading] = await readWithDocutils([text]);
    expect([name, reading!.warnings, reading!.literals.length]).toEqual(["rationale.rst", "", 1]);
    expect(reading!.quotes.map((parts) => squeeze(parts.join(" ")))).toEqual(quotes);
    expect(squeeze(text).match(/\(from an invented sample\)/g)).toHaveLength(4);
    expect(text).toMatch(/^\* Pyright \d/m);

    await succeed(site.folder, ["build", "--base", "/sub/lore/"]);
    await page.reload();
    expect((await downloadBy(page, "Download")).text).toBe(text);
    expect(faults).toEqual([]);
  },
);

it("quotes a selection, and never what its author quoted from someone else", async () => {
  const message = site.records.find(
    ({ blocks }) =>
      blocks
        ?.slice(0, 3)
        .map(({ kind }: { kind: string }) => kind)
        .join() === "attribution,quote,prose",
  );
  const { page } = await open(`threads/${message.thread}/`, {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const post = page.locator(`#m-${message.id}`);
  const copyWith = async (select: (post: Element) => void) => {
    await post.evaluate(select);
    await press(post, "Cite");
    await press(page, "Copy Markdown");
    await page.getByText("Copied the citation").waitFor();
    await page.keyboard.press("Escape");
    return page.evaluate(() => navigator.clipboard.readText());
  };

  const across = await copyWith((element) => {
    const own = element.querySelector("[data-own-words] p")!.firstChild!;
    getSelection()!.setBaseAndExtent(element.querySelector(".quote")!, 0, own, 12);
  });
  expect(across).toMatch(new RegExp(`^From ${message.author}, `));
  expect(across.split("\n\n").slice(1)).toEqual([`> ${message.blocks[2].text.slice(0, 12).trim()}\n`]);

  const theirs = await copyWith((element) =>
    getSelection()!.selectAllChildren(element.querySelector(".quote")!),
  );
  expect(theirs).toMatch(/^See [^\n]*\.\n$/);
});

it("opens a point at its link, and adds it to the draft under its own heading", async () => {
  const { id, title } = site.records.find((record) => record.id === "pep-9002").points[0];
  const { page, faults } = await open(`proposals/pep-9002/#${id}`);
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page.locator(`#${id}`), "Add this point to a draft");
  await press(page, "Add to draft");
  await page.getByRole("link", { name: "Open the draft" }).click();
  await page.locator(".draft-item").first().waitFor();
  const heading = title.replaceAll("`", "");
  expect(await outline(page)).toMatch(
    new RegExp(`^Rationale \\| ${heading} \\| TODO: .* \\| From .* \\| In answer, from `, "is"),
  );
  expect(faults).toEqual([]);
});

it("reorders by keyboard, across headings, and can undo", async () => {
  const page = await openWithTexts(["one", "two"]);
  await page.getByRole("button", { name: "Move down", exact: true }).first().focus();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  expect(await outline(page)).toBe("Rationale | two | Rejected Ideas | one | Open Issues");
  await press(page, "Move section down");
  expect(await outline(page)).toBe("Rejected Ideas | one | Rationale | two | Open Issues");
  await press(page, "Clear");
  await press(page, "Undo");
  await press(page, "Remove heading");
  await page.reload();
  expect(await outline(page)).toBe("Rationale | one | two | Open Issues");
});

it("reorders by pointer", async () => {
  const page = await openWithTexts(["one", "two"], ["three"]);
  const target = (await page.locator(".draft-item").nth(2).boundingBox())!;
  await page.locator(".draft-grip").first().hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 40, target.y + target.height - 5, { steps: 4 });
  await page.mouse.up();
  expect(await outline(page)).toBe("Rationale | two | Rejected Ideas | three | one | Open Issues");
});

it("shows what another tab adds, and keeps its own text", async () => {
  const page = await openWithTexts(["mine"]);
  const other = await page.context().newPage();
  await other.goto(`${site.url}threads/${site.records.find(({ thread }) => thread).thread}/`);
  await addToDraft(other, other.locator(".post").first(), "Open Issues");
  await page.locator(".draft-item.is-message").waitFor();
  expect(await outline(page)).toMatch(/^Rationale \| mine \| Rejected Ideas \| Open Issues \| See /);
});

it("renders the command's draft as the command does, and gives confirmed stances back as curation", async () => {
  const { page, faults } = await open("draft/");
  await chooseFile(page, await succeed(site.folder, ["rationale", "9001", "--json"]));
  await page.getByText("Opened mine.json").waitFor();
  expect((await downloadBy(page, "Download")).text).toBe(await succeed(site.folder, ["rationale", "9001"]));
  await page.getByRole("radio", { name: "Markdown" }).check();
  expect((await downloadBy(page, "Download")).text).toBe(
    await succeed(site.folder, ["rationale", "9001", "--format", "md"]),
  );

  await page.getByRole("combobox", { name: "Stance" }).first().selectOption("against");
  const { path } = await downloadBy(page, "Save confirmed stances");
  const { stdout, stderr } = await typelore(["rationale", "9001", "--curation", path], { cwd: site.folder });
  expect(stdout.match(/^Against, from /gm)).toHaveLength(1);
  expect([stderr.trim().split("\n").length, faults]).toEqual([1, []]);
});

it("moves a draft as a file, and loses nothing to a bad one", async () => {
  const page = await openWithTexts(["mine"]);
  const saved = readFileSync(FIRST_FORMAT, "utf8");
  await chooseFile(page, saved.slice(0, 200));
  await page.getByRole("alert").getByText("mine.json is not JSON, or is cut short").waitFor();
  await chooseFile(page, saved);
  await press(page, "Add to my draft");
  expect(await outline(page)).toMatch(/Rationale \| mine \| .*Sealed Lanterns/s);
  await chooseFile(page, saved);
  await press(page, "Replace my draft");
  expect(JSON.parse((await downloadBy(page, "Save draft file")).text)).toEqual(JSON.parse(saved));
});

it("hands over a stored draft that it cannot read, rather than saving over it", async () => {
  const { page } = await open("draft/");
  const newer = '{"typeloreDraft":2}';
  await page.evaluate((text) => localStorage.setItem("typelore-draft:/sub/lore/", text), newer);
  await page.reload();
  expect(await page.getByRole("alert").innerText()).toContain("from a newer Typelore");
  expect((await downloadBy(page, "Save it as a file")).text).toBe(newer);
});

it("passes axe in both themes, with a full draft and with the cite menu open", async () => {
  const { page } = await open("draft/", { viewport: { width: 390, height: 800 } });
  await chooseFile(page, readFileSync(FIRST_FORMAT, "utf8"));
  await page.locator(".draft-item").first().waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await page.goto(`${site.url}threads/${site.records.find(({ thread }) => thread).thread}/`);
  await press(page, "Cite");
  await page.getByRole("checkbox").check();
  expect(await accessibilityFaults(page)).toEqual([]);
});
