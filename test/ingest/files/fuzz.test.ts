import fc from "fast-check";
import { expect, test } from "vitest";
import { trials } from "../../support/quick.ts";
import { parsePermalink } from "../../../db/permalinks.ts";
import { parseDate } from "../../../ingest/shared/dates.ts";
import { readStream } from "../../../ingest/sources/read-file.ts";
import { memoryOf } from "../../../ingest/save/memory.ts";
import { Writer } from "../../../ingest/save/writer.ts";
import { mail, mbox, newStore, pep, post, records, reply, topicJson } from "../support.ts";
import { crawlerPage, hyperKittyPage, pipermailPage } from "../pages.ts";

const parts =
  "--B\nContent-Type: text/plain; format=flowed\nContent-Transfer-Encoding: base64\n\nSGkgCnRoZXJl\n--B\nContent-Type: text/html\n\n<p>Hi</p>\n--B--";
const SEEDS = {
  mbox: mbox(
    mail("a", { From: "a at b.example (=?utf-8?q?A=C3=A9?=)" }),
    reply("b", "a", { References: "<r@x> <a@mail.example>" }),
  ),
  mime: mail("a", { "Content-Type": "multipart/alternative; boundary=B" }, parts),
  topic: topicJson([post(1), post(2, { reply_to_post_number: 1 })]),
  raw: "ada | 2024-01-19 10:00:00 UTC | #1\n\nOne.\n\n-------------------------\n\nbo | 2024-01-19 11:00:00 UTC | #2\n\nTwo.\n",
  issue: JSON.stringify({
    title: "T",
    body: "B",
    url: "https://github.com/o/r/issues/1",
    comments: [{ body: "C", author: { login: "a" } }],
  }),
  pep: pep(9001),
  crawler: crawlerPage,
  hyperkitty: hyperKittyPage,
  pipermail: pipermailPage(),
};

const noise = fc.oneof(
  fc.constantFrom(
    "\n",
    "\n\n",
    "\r",
    "\0",
    "<",
    ">",
    '"',
    "\\",
    "%",
    "@",
    ":",
    "=?",
    "--B\n",
    "\nFrom ",
    "9".repeat(30),
    "null",
    "-1",
    "\ud800",
    "",
  ),
  fc.string({ unit: "grapheme", maxLength: 6 }),
);

test.each(Object.entries(SEEDS))(
  "a damaged %s is read, or refused for a stated cause",
  async (_name, seed) => {
    const edit = fc.tuple(fc.nat(seed.length), fc.nat(12), noise);
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
        const text = edits.reduce((so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut), seed);
        const store = newStore();
        const writer = new Writer(store, () => undefined);
        await writer.write("fuzz", readStream([Buffer.from(text)], { name: "" }, {}, memoryOf(store)));
        writer.finish();
        for (const { reason } of writer.report.refused) expect(reason).not.toMatch(/could not be read|\n/);
        for (const { id, threadId, authorId, author, url } of records(store).messages) {
          expect([id, threadId, authorId ?? "none"].join("-")).toMatch(/^[a-z0-9-]+$/);
          expect(author ?? "").not.toMatch(/\w@\w/);
          expect(url ?? "https:").toMatch(/^https?:/);
        }
        store.close();
      }),
      { numRuns: trials(120) },
    );
  },
);

test("dates and links of any shape parse, or give null", () => {
  const pieces = (...words: string[]) => fc.array(fc.constantFrom(...words)).map((chosen) => chosen.join(""));
  const date = pieces("14", "99", "2022", "Mar", " ", ":", "-", "+0200", "T", "pm", "00", ".", ",");
  const link = pieces(
    "/t",
    "/list",
    "/a@b",
    "/thread",
    "/issues",
    "/1",
    "/",
    "#",
    "%",
    "A".repeat(32),
    "/pipermail",
    ".html",
  );
  fc.assert(
    fc.property(date, (text) => /^(?:null|\d{4}-\d\d-\d\dT.*Z)$/.test(String(parseDate(text)))),
    { numRuns: trials(2000) },
  );
  fc.assert(
    fc.property(link, (path) => {
      const parsed = parsePermalink(`https://host.example${path}`);
      return parsed === null || parsePermalink(parsed.url)?.key === parsed.key;
    }),
    { numRuns: trials(2000) },
  );
});
