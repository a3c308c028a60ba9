import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { archiveHash } from "../../db/ids.ts";
import { findPermalink } from "../../db/permalinks.ts";
import { getMessage } from "../../db/records.ts";
import { splitThread } from "../../src/parse/body/split-thread.ts";
import { corpusPath, lacksCorpus } from "../support/paths.ts";
import { ingestFile, ingestPaths, records } from "./support.ts";

const month = (name: string) => corpusPath("python-dev", `${name}.txt.gz`);

describe.skipIf(lacksCorpus())("the corpus", () => {
  test("every message of python-dev is accounted for, and the permalinks that PEPs cite match", async () => {
    const months = readdirSync(corpusPath("python-dev")).map((name) => corpusPath("python-dev", name));
    const { report, store, messages } = await ingestPaths(months);
    const written = months.map(
      (path) =>
        gunzipSync(readFileSync(path))
          .toString("latin1")
          .match(/^From .*\d{4}\nFrom: /gm)!.length,
    );
    expect([months.length, report.refused]).toEqual([101, []]);
    expect(report.added.mails + report.updated.mails + report.skipped[0]!.count).toBe(
      written.reduce((a, b) => a + b),
    );
    expect(
      messages.filter(
        ({ source, url, date, author }) =>
          source !== "python-dev" || !url || !date || /@| at /.test(author ?? ""),
      ),
    ).toEqual([]);

    const cited = readFileSync(corpusPath("hyperkitty", "permalinks.tsv"), "utf8")
      .trim()
      .split("\n")
      .slice(1);
    expect(cited).toHaveLength(34);
    for (const [hash, file, messageId] of cited.map((line) => line.split("\t"))) {
      expect(archiveHash(messageId!.slice(1, -1))).toBe(hash);
      if (!months.some((path) => path.endsWith(`${file}.gz`))) continue;
      const url = `https://mail.python.org/archives/list/python-dev@python.org/message/${hash}/`;
      expect(getMessage(store, findPermalink(store, url)!.messageId!)?.url).toBe(url);
    }
  });

  test("2017-November from both archivers is 942 messages, the same in either order", async () => {
    const paths = [month("2017-November"), corpusPath("hyperkitty", "python-dev-2017-11.mbox.gz")];
    const { messages, store } = await ingestPaths(paths);
    const reversed = await ingestPaths([paths[0]!], {}, (await ingestPaths([paths[1]!])).store);
    expect(messages).toHaveLength(942);
    expect(records(reversed.store)).toEqual(records(store));
    expect(messages.map(({ author }) => author)).toEqual(
      (await ingestPaths([paths[0]!])).messages.map(({ author }) => author),
    );
  });

  test("2018 makes the same threads with its months in any order", async () => {
    const months = readdirSync(corpusPath("python-dev")).filter((name) => name.startsWith("2018"));
    const paths = months.map((name) => corpusPath("python-dev", name));
    const { store, threads } = await ingestPaths(paths);
    const other = await ingestPaths(paths.slice(8).reverse());
    for (const part of [paths.slice(0, 4), paths.slice(4, 8)]) await ingestPaths(part, {}, other.store);
    // notmuch makes 516: it cannot read one reply's ids, which are in doubled brackets.
    expect(threads).toHaveLength(515);
    expect(records(other.store)).toEqual(records(store));
  });

  test("each mail client's reply yields its author's own words", async () => {
    for (const name of readdirSync(corpusPath("replies"))) {
      const { messages } = await ingestPaths([corpusPath("replies", name)]);
      const own = splitThread(messages)[0]!.filter(({ kind, depth }) => depth === 0 && kind === "prose");
      const words = own.map(({ text }) => text).join(" ");
      expect
        .soft(words.match(/\w+/g)?.length, `${name}: ${words}`)
        .toBeLessThanOrEqual(name.endsWith(".eml") ? 1 : 6);
      expect.soft(words, name).toMatch(/^H/);
    }
  });

  test("posts give the same code from raw and from cooked", async () => {
    const all = JSON.parse(readFileSync(corpusPath("discourse", "topic-102383-posts.json"), "utf8"));
    const posts = all.filter((post: { raw: string }) => post.raw);
    async function codeOf(without: string) {
      const { messages } = await ingestFile(
        JSON.stringify(posts.map((post: object) => ({ ...post, [without]: null }))),
      );
      const isCode = ({ kind, depth }: { kind: string; depth: number }) =>
        depth === 0 && (kind === "code" || kind === "output");
      return splitThread(messages).map((blocks) => blocks.filter(isCode).map(({ text }) => text));
    }
    const fromRaw = await codeOf("cooked");
    expect(fromRaw).toHaveLength(205);
    expect(fromRaw.flat().length).toBeGreaterThan(5);
    expect(await codeOf("raw")).toEqual(fromRaw);
  });

  test("the PEPs, their history and the recorded topics and issues load", async () => {
    const names = [
      "peps",
      "typeddict-peps.bundle",
      "discourse/topic-104906.json",
      "discourse/topic-102383-posts.json",
      "github/issues.json",
      "github/issue-comments.json",
    ];
    const { report, threads, proposals, revisions } = await ingestPaths(
      names.map((name) => corpusPath(name)),
    );
    expect(report).toMatchObject({ added: { proposals: 47, posts: 192 + 225, comments: 5 }, refused: [] });
    expect(threads.map(({ url }) => url)).toContain("https://discuss.python.org/t/102383");
    expect(
      proposals.filter(
        ({ created, authors }) => !created || authors.length === 0 || /[@<]/.test(authors.join()),
      ),
    ).toEqual([]);
    expect(revisions.find(({ proposalId }) => proposalId === "pep-0705")?.title).toContain("TypedMapping");
  });
});
