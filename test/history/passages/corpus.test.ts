import { beforeAll, describe, expect, test } from "vitest";
import { openStore } from "../../../db/store.ts";
import { ingest } from "../../../ingest/ingest.ts";
import { openArchive } from "../../../src/archive/open.ts";
import { derive } from "../../../src/derive/derive.ts";
import { noProgress } from "../../../src/base/progress.ts";
import { corpusPath, lacksCorpus } from "../../support/paths.ts";

describe.skipIf(lacksCorpus())("the TypedDict record", () => {
  let archive;
  beforeAll(async () => {
    const store = openStore(":memory:");
    const texts = ["typing-sig-extra-fields.txt", "discourse-43582.txt"].map((name) =>
      corpusPath("typeddict", name),
    );
    await ingest(store, [
      ...texts,
      ...["0483", "0589", "0655", "0692", "0705", "0728", "0764", "0821"].map((n) =>
        corpusPath("peps", `pep-${n}.rst`),
      ),
    ]);
    await derive(store, noProgress);
    archive = openArchive(store);
  });
  const passagesOn = (ideaId, words) =>
    archive.ideaHistory(ideaId).passages.filter(({ quote }) => words.test(quote));

  test("the objection that extra keys need a type is on its idea, marked as quoted", () => {
    expect(
      passagesOn("pep-0728-allowing-extra-items-without-specifying-the-type", /specify the type/),
    ).toMatchObject([{ quoted: true }]);
  });

  test("the objection that @final does not suit structural types is on its idea", () => {
    const [first] = passagesOn("pep-0728-use-final-instead-of-closed-class-parameter", /@final.*structural/);
    const links = archive.links({ type: "thread", id: archive.message(first.messageId).threadId });
    expect(links.map(({ reason }) => reason)).toContain("Both cite python/mypy#7981");
  });

  test("the slip of 438 for 483 leads to 483", () => {
    const named = archive
      .threads()
      .flatMap(({ id }) => archive.messages(id).flatMap(({ id }) => archive.messageProposals(id)));
    expect(named).toContain("pep-0483");
    expect(named).not.toContain("pep-0438");
  });

  test("the topic has its seven PEPs and both texts", () => {
    expect(archive.topics()[0].proposalIds).toHaveLength(7);
    expect(archive.topicDiscussions("typeddict")).toHaveLength(2);
  });
});
