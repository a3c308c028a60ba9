import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openBrowser, openPage } from "../support/browser.ts";
import { writeMbox } from "../support/generated-mail.ts";
import { scratchFolder } from "../support/paths.ts";
import { serveBuiltSite } from "../support/site.ts";
import { brokenLinks, elementsOf, publishedTexts } from "../support/site-files.ts";

const MARKUP = `</script></title><img src=x onerror=window.ran=1><script>window.ran=1</script>`;
const ADDRESSES =
  "kim.private@hidden.example, kim.private(a)hidden.example and kim.private at hidden.example";

function writeFile(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

function inputs() {
  const code = `    def f(x: int) -> str:\n        return "${MARKUP} kim.private@hidden.example"  # OK`;
  const post = (number, content) => ({
    id: number,
    post_number: number,
    topic_id: 7,
    username: `user${number}`,
    name: MARKUP,
    created_at: "2024-02-01T00:00:00Z",
    cooked: "",
    ...content,
  });
  const raw = [
    `${MARKUP} marker`,
    "[one](javascript:window.ran=1) [two](mailto:kim.private@hidden.example) ![pixel](https://tracker.example/p.png)",
    '<a href="javascript:window.ran=1">three</a> <iframe src="https://tracker.example/"></iframe>',
    "kim.private&#64;hidden.example, kim.private\\@hidden.example and [four](data:text/html,x) [five](//tracker.example)",
  ].join("\n\n");
  const cooked = `<p><a href="javascript:window.ran=1">six</a><img src="https://tracker.example/q.png"> kim.private&#64;hidden.example</p>`;
  const topic = {
    id: 7,
    slug: "t",
    title: `PEP 9100 ${MARKUP}`,
    post_stream: { posts: [post(1, { raw }), post(2, { cooked })], stream: [1, 2] },
  };
  const proposal = [
    `PEP: 9100\nTitle: ${MARKUP}\nAuthor: Kim <kim.private@hidden.example>\nStatus: Draft\nCreated: 01-Jan-2024`,
    "Discussions-To: kim.private@hidden.example\nResolution: `01-Feb-2024 <javascript:window.ran=1>`__\n",
    `Rejected Ideas\n==============\n\n${MARKUP}\n${"-".repeat(MARKUP.length)}\n`,
    `\`seven <javascript:window.ran=1>\`__ and ${ADDRESSES}.\n\n.. raw:: html\n\n   ${MARKUP}\n\n.. image:: https://tracker.example/r.png\n`,
  ].join("\n");
  return [
    writeMbox([
      {
        id: "a",
        from: `"${MARKUP}" <kim.private@hidden.example>`,
        subject: `PEP 9100 ${MARKUP} kim.private@hidden.example`,
        body: `${MARKUP} marker ${ADDRESSES}\n\n${code}`,
      },
      {
        id: "b",
        parent: "a",
        from: "kim.private@hidden.example",
        body: `Kim <kim.private@hidden.example> wrote:\n> ${MARKUP} marker\n\nI object to this, because kim.private@hidden.example would be told of every ${MARKUP} key.`,
      },
    ]),
    writeFile("topic.json", JSON.stringify(topic)),
    writeFile("pep-9100.rst", proposal),
  ];
}

let site;
let texts;
beforeAll(async () => {
  site = await serveBuiltSite({
    inputs: inputs(),
    check: false,
    buildArgs: ["--site-url", "https://lore.example/sub/lore/"],
  });
  texts = publishedTexts(site.out);
});
afterAll(() => site.close());

test("no address is published, in a page, the feed or the index", () => {
  expect(Object.keys(texts)).toEqual(
    expect.arrayContaining(["feed.xml", "sitemap.xml", "search-index/manifest.json"]),
  );
  expect(
    Object.keys(texts).filter((path) => /kim\.private|hidden\.example/i.test(path + texts[path])),
  ).toEqual([]);
});

test("what a post holds becomes no element, handler, script link or request", () => {
  for (const path of Object.keys(texts).filter((path) => /\.(?:html|xml)$/.test(path))) {
    const elements = elementsOf(texts[path]);
    for (const { name, attributes } of elements) {
      expect(
        Object.keys(attributes).filter((key) => key.startsWith("on")),
        path,
      ).toEqual([]);
      expect(["iframe", "object", "embed"], path).not.toContain(name);
      if (name === "img" || (name === "script" && attributes.type !== "application/json")) {
        expect(attributes.src, path).toMatch(/^\/sub\/lore\/assets\//);
      }
      if ("href" in attributes) expect(attributes.href, path).toMatch(/^(?:#|\/sub\/lore\/|https?:\/\/)/);
    }
    if (path.endsWith(".html")) {
      expect(elements.find(({ attributes }) => attributes["http-equiv"])?.attributes.content).toMatch(
        /^default-src 'none'/,
      );
    }
  }
  expect(brokenLinks(site.out, "/sub/lore/")).toEqual([]);
});

test("in a browser it reads as text, in pages and in search results", async () => {
  const browser = await openBrowser();
  try {
    const { page, faults } = await openPage(browser, site.url);
    const elsewhere = [];
    page.on("request", (request) => request.url().startsWith(site.url) || elsewhere.push(request.url()));
    const threads = new Set(site.records.flatMap((record) => record.thread ?? []));
    const routes = [
      ...[...threads].map((id) => `threads/${id}/`),
      "proposals/pep-9100/",
      "examples/",
      "search/?q=marker",
    ];
    for (const route of routes) {
      await page.goto(site.url + route);
      await page
        .locator("main")
        .getByText("onerror=window.ran=1")
        .filter({ visible: true })
        .first()
        .waitFor();
      expect(await page.evaluate("window.ran"), route).toBeUndefined();
    }
    expect([...elsewhere, ...faults]).toEqual([]);
  } finally {
    await browser.close();
  }
});
