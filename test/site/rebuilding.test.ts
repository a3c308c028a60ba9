import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { busyList, writeMbox } from "../support/generated-mail.ts";
import { scratchFolder } from "../support/paths.ts";
import { succeed } from "../support/site.ts";
import { brokenLinks, publishedTexts } from "../support/site-files.ts";

async function ingestAndBuild(folder, ...inputs) {
  await succeed(folder, ["ingest", ...inputs]);
  await succeed(folder, ["build"]);
  return publishedTexts(join(folder, "out"));
}

const threadPages = (texts) => Object.keys(texts).filter((path) => texts[path].includes('class="post"'));

test("one new mail changes one thread's page, and gives the site that a fresh build gives", async () => {
  const [folder, list] = [scratchFolder(), busyList(620)];
  const reply = writeMbox([{ id: "late", parent: "mail-12", body: "A late remark." }]);
  const before = await ingestAndBuild(folder, list);
  const after = await ingestAndBuild(folder, reply);
  expect(threadPages(after).filter((path) => after[path] !== before[path])).toHaveLength(1);
  expect(after).toEqual(await ingestAndBuild(scratchFolder(), reply, list));
  expect(after).toHaveProperty(["threads/page/2/index.html"]);
  expect(brokenLinks(join(folder, "out"), "/")).toEqual([]);
});

test("a thread's address keeps working when it is joined to another", async () => {
  const folder = scratchFolder();
  const [old] = threadPages(
    await ingestAndBuild(folder, writeMbox([{ id: "c", parent: "b", body: "Third." }])),
  );
  const after = await ingestAndBuild(
    folder,
    writeMbox([
      { id: "a", body: "First." },
      { id: "b", parent: "a", body: "Second." },
    ]),
  );
  const [joined] = threadPages(after);
  expect(after[old]).toContain(`href="/${joined.replace("index.html", "")}" data-moved-to`);
});

test("a hidden message leaves the site, with its example and what others quoted from it", async () => {
  const folder = scratchFolder();
  const words = "These regrettable words were written in haste and should not be kept.";
  const list = writeMbox([
    { id: "a", body: "A question." },
    { id: "b", parent: "a", body: `${words}\n\n    def regrettable(x: int) -> int:\n        return x` },
    { id: "c", parent: "b", body: `> ${words}\n\nAn answer.` },
  ]);
  const holding = (texts) => Object.keys(texts).filter((path) => texts[path].includes("regrettabl"));
  expect(holding(await ingestAndBuild(folder, list))).not.toEqual([]);
  const records = (await succeed(folder, ["export"]))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const { id } = records.find(({ messageId }) => messageId === "b@lists.example");
  writeFileSync(join(folder, "typelore.curation.yaml"), `version: 1\nhidden:\n  - message: ${id}\n`);
  expect(holding(await ingestAndBuild(folder, list))).toEqual([]);
  expect(brokenLinks(join(folder, "out"), "/")).toEqual([]);
});
