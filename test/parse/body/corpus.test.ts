import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readInput } from "../../../ingest/read-input.ts";
import { splitThread } from "../../../src/parse/body/split-thread.ts";
import { corpusPath, lacksCorpus } from "../../support/paths.ts";
import { ownWords, splitLast, splitPosts } from "./split.ts";

const splitFile = async (...path: string[]) =>
  splitThread((await readInput(corpusPath(...path))).messages)[0]!;
const replies = (ending: string) =>
  readdirSync(corpusPath("replies")).filter((name) => name.endsWith(ending));

describe.skipIf(lacksCorpus())("the corpus", () => {
  it("gives one word of each client's plain reply to its author", async () => {
    for (const name of replies(".eml"))
      expect(ownWords(await splitFile("replies", name)), name).toEqual(["Hello"]);
  });

  it("gives the answer in each client's HTML to its author, and not the question", () => {
    for (const name of replies(".html")) {
      const blocks = splitLast({ body: readFileSync(corpusPath("replies", name), "utf8"), format: "html" });
      expect(ownWords(blocks).join(" "), name).toMatch(/^Hi\W+I am fine\W*(?:Thanks\W+Alex)?$/);
      expect(blocks.at(-1)!.depth, name).toBe(1);
    }
  });

  it("has two snippets of its author's and four quoted in the flattened mail", async () => {
    const blocks = await splitFile("typeddict", "typing-sig-extra-fields.txt");
    const depthsOf = (wanted: string) =>
      blocks.filter(({ kind }) => kind === wanted).map(({ depth }) => depth);
    expect(depthsOf("code")).toEqual([0, 0, 2, 2, 2, 2]);
    expect(depthsOf("attribution")).toEqual([0, 1]);
    const quoted = blocks.slice(blocks.findIndex(({ kind }) => kind === "attribution"));
    expect(ownWords(quoted)).toEqual([]);
    // Two people's paragraphs alternate there with nothing to tell them apart.
    expect(quoted.filter(({ kind, quotedAuthor }) => kind === "prose" && quotedAuthor)).toEqual([]);
    expect(blocks.at(-1)!.kind).toBe("footer");
  });

  it("has seven snippets and three quotations in the topic's page text", async () => {
    const blocks = await splitFile("typeddict", "discourse-43582.txt");
    expect(blocks.filter(({ language }) => language === "python").map(({ line }) => line)).toEqual([
      5, 15, 22, 75, 92, 102, 120,
    ]);
    expect(
      blocks.filter(({ depth }) => depth > 0).map(({ line, origin }) => [line, blocks[origin!.block]!.line]),
    ).toEqual([
      [45, 39],
      [71, 65],
      [108, 59],
    ]);
  });

  it("gives the same code from each post's Markdown as from its HTML", () => {
    const all: { raw?: string; cooked: string }[] = JSON.parse(
      readFileSync(corpusPath("discourse", "topic-102383-posts.json"), "utf8"),
    );
    const posts = all.filter(({ raw }) => raw);
    const codeIn = (format: "markdown" | "html") =>
      splitPosts(
        ...posts.map(({ raw, cooked }) => ({
          body: format === "html" ? cooked : raw,
          format,
          venue: "discourse" as const,
        })),
      ).map((blocks) =>
        blocks
          .filter(({ language }) => language)
          .map(({ language, depth, text }) => ({ language, depth, text })),
      );
    const fromMarkdown = codeIn("markdown");
    expect(posts).toHaveLength(205);
    expect(fromMarkdown.flat().length).toBeGreaterThan(10);
    expect(codeIn("html")).toEqual(fromMarkdown);
  });
});
