import { join } from "node:path";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { getMessage } from "../../db/records.ts";
import { openStore, type Store } from "../../db/store.ts";
import { openArchive } from "../../src/archive/open.ts";
import type { Archive } from "../../src/archive/types.ts";
import type { Source } from "../../src/rationale/citable.ts";
import { composeDraft } from "../../src/rationale/gather/compose.ts";
import { findSubject } from "../../src/rationale/gather/subject.ts";
import { renderDraft } from "../../src/rationale/render/render.ts";
import { plainText } from "../../src/parse/rst/plain-text.ts";
import { redactAddresses } from "../../src/base/addresses.ts";
import { readWithDocutils, sphinxLint } from "../support/docutils.ts";
import { corpusPath, lacksCorpus, scratchFolder } from "../support/paths.ts";
import { lacksPython } from "../support/python.ts";
import { succeed } from "../support/site.ts";

const INPUTS = [
  ...["0484", "0563", "0589", "0655", "0692", "0705", "0728", "0764", "0821"].map(
    (number) => `peps/pep-${number}.rst`,
  ),
  ...["typeddict/typing-sig-extra-fields.txt", "typeddict/discourse-43582.txt"],
  ...["python-dev/2015-April.txt.gz", "python-dev/2017-November.txt.gz"],
];

const squeeze = (text: string) => text.replace(/\s+/g, " ").trim();

describe.skipIf(lacksCorpus() || lacksPython())("drafts from the corpus", () => {
  let store: Store;
  let archive: Archive;

  beforeAll(async () => {
    const folder = scratchFolder();
    await succeed(folder, ["ingest", ...INPUTS.map((input) => corpusPath(input))]);
    await succeed(folder, ["check"]);
    store = openStore(join(folder, "typelore.db"));
    archive = openArchive(store);
  });
  afterAll(() => store?.close());

  /** From the stored body itself: a PEP as docutils reads it, a mail less its quote marks if it only quotes. */
  async function sourceText({ id, quoted }: Source) {
    const proposal = archive.proposal(id);
    if (!proposal) {
      const { body } = getMessage(store, id)!;
      return squeeze(redactAddresses(quoted ? body.replace(/^[> ]+/gm, "") : body));
    }
    const [{ paragraphs, literals }] = await readWithDocutils([proposal.body], { sphinx: true });
    return squeeze([...paragraphs, ...literals].join(" "));
  }

  it.each(["484", "563", "728", "TypedDict"])(
    "%s passes docutils and sphinx-lint, and quotes verbatim",
    async (name) => {
      const draft = composeDraft(archive, await findSubject(store, archive, name), 2);
      const rst = renderDraft(draft, "rst");
      const [{ warnings, quotes }] = await readWithDocutils([rst]);
      expect([warnings, await sphinxLint([rst])]).toEqual(["", ""]);
      expect(
        rst
          .split("\n")
          .filter((line) => line.length > 79 && !/^ *(?:Post-History: )?\S* ?<?https?:\S+$/.test(line)),
      ).toEqual([]);
      expect(rst).toMatch(/^\* Pyright \d/m);
      expect(rst.split("\n").length).toBeLessThan(700);
      expect(rst).not.toMatch(/\[#|\\_\\_/);

      const fromRemark = remark()
        .use(remarkGfm)
        .parse(renderDraft(draft, "md"))
        .children.filter(({ type }) => type === "blockquote");
      expect(fromRemark.map((node) => squeeze(plainText(node)))).toEqual(
        quotes.map((parts) => squeeze(parts.join(" "))),
      );

      const cited = draft.sections
        .flatMap(({ items }) => items)
        .filter((item) => "quotation" in item && item.quotation.length > 0);
      expect(quotes).toHaveLength(cited.length);
      expect(cited.filter(({ kind }) => kind === "passage").length).toBeGreaterThan(3);
      const texts = new Map<string, string>();
      for (const [index, { source }] of (cited as { source: Source }[]).entries()) {
        const key = source.id + source.quoted;
        if (!texts.has(key)) texts.set(key, await sourceText(source));
        // Docutils leaves open what a Sphinx role with no title shows.
        const pattern = (words: string) =>
          words
            .split(" ")
            .map((word) => `(?:${word.replace(/\W/g, "\\$&")}|\\S*\uFFFC\\S*|(?<=\uFFFC ?))`)
            .join(" ?");
        for (const words of quotes[index]!.map(squeeze)) {
          if (source.pep === null) expect(texts.get(key)).toContain(words);
          else expect(texts.get(key)).toMatch(new RegExp(pattern(words)));
        }
      }
    },
  );
});
