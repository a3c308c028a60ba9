import { writeFileSync } from "node:fs";
import { join } from "node:path";
import lz from "lz-string";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openStore } from "../../../db/store.ts";
import { routes } from "../../../src/base/routes.ts";
import { decodePlaygroundLink } from "../../../src/snippets/playground-links.ts";
import { fenced, installCheckers, WITH_CHECKERS } from "../../check/fixtures.ts";
import { accessibilityFaults, openBrowser, openPage } from "../../support/browser.ts";
import { serveOnLoopback } from "../../support/loopback.ts";
import { corpusPath, lacksCorpus, scratchFolder } from "../../support/paths.ts";
import { lacksPython } from "../../support/python.ts";
import { serveBuiltSite } from "../../support/site.ts";

const SHELF = `class Shelf(TypedDict):
    width: int
    depth: int

Shelf.__required_keys__  # frozenset({'width', 'depth'})
Shelf.height
Shelf.__optional_keys__  # frozenset({'depth'})
print("built")`;

const [noCorpus, noPython] = [lacksCorpus(), lacksPython()];
let browser: Browser;
let site: Awaited<ReturnType<typeof serveBuiltSite>>;

beforeAll(async () => {
  const post = join(scratchFolder(), "shelf.md");
  writeFileSync(post, fenced(SHELF));
  if (!noPython) await installCheckers();
  const inputs = noCorpus ? [post] : [post, corpusPath("typeddict", "typing-sig-extra-fields.txt")];
  [browser, site] = await Promise.all([
    openBrowser(),
    serveBuiltSite({ inputs, check: false, env: WITH_CHECKERS }),
  ]);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

function exampleUrl(words: string) {
  const store = openStore(join(site.folder, "typelore.db"));
  const id = store.prepare("SELECT id FROM snippets WHERE instr(code, ?)").pluck().get(words) as string;
  store.close();
  return site.url + routes.example(id);
}

const openShelf = (hash = "") =>
  openPage(browser, exampleUrl("class Shelf") + hash, { permissions: ["clipboard-read", "clipboard-write"] });
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const editor = (page: Page) => page.getByRole("textbox", { name: /complete program/ });
const clipboard = (page: Page) => page.evaluate<string>("navigator.clipboard.readText()");

async function run(page: Page, code?: string) {
  if (code) await editor(page).fill(code);
  const earlier = await page.getByRole("log", { includeHidden: true }).elementHandles();
  await press(page, "Run");
  await page.waitForFunction((logs) => logs.every((log) => !log.isConnected), earlier);
  await page.getByText(/^Python .*in your browser|crashed/).waitFor();
  return page.getByRole("log", { includeHidden: true }).innerText();
}

/** The editor works without its checker, which is slow to start and which these tests do not need. */
async function editWithoutChecker(page: Page) {
  await page.route("**/pyright.worker.js", (route) => route.abort());
  await press(page, "Edit and check");
  await editor(page).waitFor();
}

test("an edit is checked by basedpyright, which loads only on request and only from the site", async () => {
  const { page, faults } = await openShelf();
  const loaded = () => page.evaluate<string[]>("performance.getEntriesByType('resource').map((e) => e.name)");
  await page.getByRole("button", { name: "Run" }).waitFor();
  expect((await loaded()).filter((url) => url.includes("/runtime/"))).toEqual([]);

  await press(page, "Edit and check");
  await page.getByText(/^basedpyright [\d.]+: 1 error/).waitFor();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText('\nshelf: Shelf = {"width": "wide", "depth": 1}');
  await page.getByText(/^basedpyright [\d.]+: 2 errors/).waitFor();
  expect(await page.getByRole("list", { name: /diagnostics/ }).innerText()).toMatch(/error.*not assignable/);

  await editor(page)
    .getByText("width", { exact: false })
    .first()
    .hover({ position: { x: 45, y: 8 } });
  expect(await page.locator(".playground-hover").innerText()).toContain("width: int");
  expect(await accessibilityFaults(page)).toEqual([]);
  expect((await loaded()).filter((url) => !url.startsWith(site.url) && !url.startsWith("blob:"))).toEqual([]);
  expect(faults).toEqual([]);
  await page.close();
});

test("the program can be copied, opened elsewhere, shared as an edit and reset", async () => {
  const { page } = await openShelf();
  await press(page, "Copy program");
  const program = await clipboard(page);
  expect(program).toMatch(/import TypedDict[^]*class Shelf/);

  await editWithoutChecker(page);
  await editor(page).fill("answer = '<b>é</b>'");
  for (const name of ["Pyright", "basedpyright", "Pyrefly"]) {
    const link = await page.getByRole("link", { name, exact: true }).getAttribute("href");
    expect(decodePlaygroundLink(link!)).toBe("answer = '<b>é</b>'");
  }
  await press(page, "Copy link to this edit");
  await page.goto(await clipboard(page));
  await page.reload();
  await page.getByText("not what the author wrote").waitFor();
  expect(await editor(page).innerText()).toBe("answer = '<b>é</b>'");
  expect(await page.getByRole("log", { includeHidden: true }).count()).toBe(0);

  await press(page, "Reset");
  await editor(page).getByText("Shelf").first().waitFor();
  await page.goto(`${page.url()}#code=${lz.compressToEncodedURIComponent(program).slice(0, 30)}`);
  await page.getByText("cut short").waitFor();
  await page.close();
});

describe("Run", () => {
  let page: Page;
  beforeAll(async () => void ({ page } = await openShelf()));
  afterAll(() => page.close());

  test("shows output and values, and compares claimed values by meaning", async () => {
    const output = await run(page);
    expect(output).toMatch(/claimed value holds: frozenset\(\{'width', 'depth'\}\)/);
    expect(output).toMatch(/AttributeError[^]*does not hold today.*it is frozenset\(\)\s+built/);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test("shows the example's own traceback, and starts each run with fresh names", async () => {
    await editWithoutChecker(page);
    const output = await run(page, "reveal_type(1)\nShelf");
    expect(output).toMatch(/Runtime type is 'int'[^]*"example.py", line 2[^]*NameError/);
    expect(output).not.toContain("harness");
  });

  test.skipIf(noPython)("has a typing_extensions that knows closed TypedDicts", async () => {
    const code = "from typing_extensions import TypedDict\nTypedDict('A', {}, closed=True).__closed__";
    expect(await run(page, code)).toMatch(/__closed__\nTrue/);
  });

  test("cuts off a flood of output", async () => {
    expect(await run(page, "for n in range(10**5): print(n)")).toContain("more output than can be shown");
  });

  test("reaches neither the network, nor the page, nor the site's storage", async () => {
    const arrived: string[] = [];
    const other = await serveOnLoopback((_, response) => response.end());
    other.server.on("connection", () => arrived.push("a connection"));
    site.server.on("request", ({ url }) => url?.includes("from-snippet") && arrived.push(url));
    const output = await run(
      page,
      `import asyncio, js
async def attempt(name, action):
    try:
        result = action()
        if hasattr(result, "then"): await result
        print(name, "WORKED")
    except Exception:
        print(name, "refused")
def xhr(url):
    request = js.XMLHttpRequest.new()
    request.open("GET", url, False)
    request.send()
for url in ["${other.url}/from-snippet", "${site.url}from-snippet"]:
    await attempt("fetch", lambda: js.fetch(url, mode="no-cors"))
    await attempt("xhr", lambda: xhr(url))
    await attempt("script", lambda: js.importScripts(url))
    js.EventSource.new(url)
    js.WebSocket.new(url.replace("http", "ws"))
await attempt("document", lambda: js.document.title)
await attempt("localStorage", lambda: js.localStorage.length)
await attempt("indexedDB", lambda: js.indexedDB.open("drafts"))
await attempt("caches", lambda: js.caches.keys())
await asyncio.sleep(0.3)
print("origin", js.origin)`,
    );
    other.close();
    expect(output.match(/refused/g)).toHaveLength(10);
    expect(output).toContain("origin null");
    expect(arrived).toEqual([]);
  });

  test("stops an endless loop, and runs again afterwards", async () => {
    await editor(page).fill('print("looping")\nwhile True: pass');
    await press(page, "Run");
    await page.getByRole("log").getByText("looping").waitFor();
    await press(page, "Stop");
    await page.getByText("Stopped.", { exact: true }).waitFor();
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
    expect(await run(page, "6 * 7")).toContain("42");
  });
});

test("Run says so when the site has no typing_extensions", async () => {
  const { page } = await openShelf();
  await page.route("**/typing_extensions.txt", (route) => route.fulfill({ status: 404 }));
  await editWithoutChecker(page);
  expect(await run(page, "import typing_extensions")).toContain("built without typing_extensions");
  await page.close();
});

test.skipIf(noCorpus)(
  "the keys that typing-sig claimed in March 2022 are no longer the required ones",
  async () => {
    const { page, faults } = await openPage(browser, exampleUrl("frozenset({'a', 'b'})"));
    expect(await run(page)).toMatch(
      /does not hold.*wrote frozenset\(\{'a', 'b'\}\); it is frozenset\(\{'b'\}\)/,
    );
    expect(faults).toEqual([]);
    await page.close();
  },
);
