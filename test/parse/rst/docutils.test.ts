import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Nodes } from "mdast";
import { describe, expect, it } from "vitest";
import { parseRst } from "../../../src/parse/rst/parse.ts";
import { type DocutilsReading, readWithDocutils } from "../../support/docutils.ts";
import { corpusPath, lacksCorpus } from "../../support/paths.ts";
import { lacksPython } from "../../support/python.ts";

const squeeze = (text: string) => text.replace(/\s+/g, " ").trim();

function words(node: Nodes): string {
  if (node.type === "footnoteReference") return node.label!;
  if (node.type === "break") return " ";
  return "value" in node ? node.value : "children" in node ? node.children.map(words).join("") : "";
}

function walk(node: Nodes): Nodes[] {
  const isBanner = node.data?.construct === "admonition" && words(node).startsWith("This PEP ");
  if (isBanner || node.data?.construct === "rubric") return [];
  return [node, ...("children" in node ? node.children.flatMap(walk) : [])];
}

/** Docutils leaves open what a Sphinx role with no title shows. */
function expectSameTexts(ours: string[], theirs: string[]) {
  const pattern = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("\uFFFC", ".+");
  const wanted = theirs.map(squeeze).filter(Boolean);
  const found = ours.map(squeeze).filter(Boolean);
  const settled = wanted.map((text, index) =>
    text.includes("\uFFFC") && new RegExp(`^${pattern(text)}$`).test(found[index] ?? "")
      ? found[index]
      : text,
  );
  expect(found).toEqual(settled);
}

function expectAgreement(text: string, docutils: DocutilsReading) {
  const nodes = walk(parseRst(text));
  const all = <Type extends Nodes["type"]>(type: Type) =>
    nodes.filter((node): node is Extract<Nodes, { type: Type }> => node.type === type);
  expect(
    all("heading").map((node) => ({ depth: node.depth, title: words(node), id: node.data?.id })),
  ).toEqual(docutils.sections);
  expect(all("code").map((node) => node.value)).toEqual(docutils.literals);
  expectSameTexts(all("paragraph").map(words), docutils.paragraphs);
  expectSameTexts(all("tableCell").map(words), docutils.cells);
  const urls = all("link").map((node) => node.url);
  expect(urls.filter((url) => !url.startsWith("#"))).toEqual(
    docutils.links.filter((url) => !url.startsWith("mailto:")),
  );
  expect(nodes.map((node) => `#${node.data?.id}`)).toEqual(
    expect.arrayContaining(urls.filter((url) => url.startsWith("#"))),
  );
  expect(all("listItem")).toHaveLength(docutils.items);
  expect(all("blockquote").filter((node) => !node.data?.construct)).toHaveLength(docutils.quotes.length);

  const lines = text.split("\n");
  for (const { value, position } of all("code")) {
    expect(lines[position!.start.line - 1]).toContain(value.split("\n")[0]!.trim());
  }
}

async function compare(files: string[]) {
  const texts = files.map((file) => readFileSync(file, "utf8"));
  const readings = await readWithDocutils(
    texts.map((text) => text.slice(text.indexOf("\n\n"))),
    { sphinx: true },
  );
  return (file: string) => expectAgreement(texts[files.indexOf(file)]!, readings[files.indexOf(file)]!);
}

describe.skipIf(lacksPython())("parseRst beside real docutils", () => {
  it("agrees on every construct", async () => {
    const file = join(import.meta.dirname, "fixtures/constructs.rst");
    (await compare([file]))(file);
  });

  describe.skipIf(lacksCorpus())("on the typing PEPs", () => {
    const names = lacksCorpus() ? [] : readdirSync(corpusPath("peps"));
    let comparing: ReturnType<typeof compare> | undefined;
    it.each(names)("agrees on the sections, text, code and links of %s", async (name) => {
      comparing ??= compare(names.map((each) => corpusPath("peps", each)));
      (await comparing)(corpusPath("peps", name));
    });
  });
});
