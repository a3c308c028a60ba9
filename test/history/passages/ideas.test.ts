import { describe, expect, test } from "vitest";
import { addressesIdea } from "../../../src/history/ideas/addresses-idea.ts";
import { archiveOf, frozenKeys, idOf, mail } from "../../support/history.ts";

const LOCKED = "pep-7001-a-locked-true-class-keyword";
const PROXY = "pep-7001-enforcement-by-a-runtime-proxy";
const fenced = (code) => `\`\`\`python\n${code}\n\`\`\``;

test("an idea is found by its code in a thread that is older than the PEP and never names it", async () => {
  const archive = await archiveOf(
    frozenKeys(),
    mail("late", "I am against locked=True, because I only ever want to protect the one key that is an id.", {
      subject: "PEP 7001",
    }),
    mail(
      "early",
      `A TypedDict could take a keyword that stops writes to all of its keys, which would suit settings:\n\n${fenced("class Settings(TypedDict, locked=True):\n    port: int")}`,
      { day: "2029-01-01" },
    ),
    mail(
      "other",
      "The mutex is created with locked=True, and I think that is the reason for the deadlock in the test.",
    ),
  );
  const { messageIds, passages, snippetIds } = archive.ideaHistory(LOCKED);
  expect(messageIds).toEqual([idOf("early"), idOf("late")]);
  expect(passages.find(({ messageId }) => messageId === idOf("late"))).toMatchObject({
    stance: "against",
    proposalId: "pep-7001",
  });
  expect(snippetIds.map((id) => archive.example(id)?.messageId)).toEqual([idOf("early"), null]);
});

test("an idea is found by its words, and supporting the PEP is not supporting the idea", async () => {
  const text =
    "I support this PEP. Enforcing it with a proxy at runtime is another matter, since a proxy has to intercept writes.";
  const archive = await archiveOf(frozenKeys(), mail("a", text, { subject: "PEP 7001" }));
  expect(archive.ideaHistory(PROXY).passages).toMatchObject([{ quote: text, stance: "neutral" }]);
});

test("a passage is on the page of each proposal that has its idea, and is one passage of its message", async () => {
  const twin = frozenKeys().replace("7001", "7002");
  const archive = await archiveOf(
    frozenKeys(),
    twin,
    mail("a", "I am against locked=True on a TypedDict, because one frozen key is all that most of us need."),
  );
  for (const ideaId of [LOCKED, LOCKED.replace("7001", "7002")]) {
    expect(archive.ideaHistory(ideaId).passages).toMatchObject([{ ideaId }]);
  }
  expect(archive.messagePassages(idOf("a"))).toHaveLength(1);
});

test("syntax that recurs and reached no proposal is an idea", async () => {
  const use = (keyword) =>
    `With ${keyword}=True a TypedDict could say this directly, and I think that would be clearer:\n\n${fenced(`class A(TypedDict, ${keyword}=True):\n    x: int`)}`;
  const archive = await archiveOf(
    frozenKeys(),
    ...["ordered", "locked"].flatMap((keyword) => [
      mail(`${keyword}1`, use(keyword)),
      mail(`${keyword}2`, use(keyword), { from: "Cy Fenn", day: "2031-04-01" }),
    ]),
    mail("once", use("sparse")),
  );
  const unplaced = archive.ideas().filter(({ fate }) => fate === "no-proposal");
  expect(unplaced).toMatchObject([
    { id: "syntax-typeddict-ordered-keyword", title: "`class C(TypedDict, ordered=...)`" },
  ]);
  expect(archive.ideaHistory(unplaced[0].id).messageIds).toEqual([idOf("ordered1"), idOf("ordered2")]);
  expect(archive.messagePassages(idOf("once"))).toMatchObject([{ ideaId: null }]);
  expect(archive.topics()[0]?.ideaIds).toContain(unplaced[0].id);
  expect(addressesIdea(unplaced[0], undefined, "We do not add ``ordered=True``.")).toBe(true);
});

test("a draft addresses an idea by its code or its words", async () => {
  const archive = await archiveOf(frozenKeys());
  const addressed = (text) =>
    archive
      .ideas()
      .flatMap((idea) => (addressesIdea(idea, archive.proposal("pep-7001"), text) ? [idea.id] : []));
  expect(addressed("We turned down ``locked=True``.\n\nNo proxy enforces it at runtime.")).toEqual([
    LOCKED,
    PROXY,
  ]);
  expect(addressed("A TypedDict has frozen keys.")).toEqual([]);
});

describe("ideas with no code of their own", () => {
  const entry = (title, text) => `${title}\n${"-".repeat(title.length)}\n\n${text}\n\n`;
  const proposal =
    "PEP: 7003\nTitle: Ledger Objects\nStatus: Draft\nCreated: 01-Jan-2030\n\n" +
    "Specification\n=============\n\nA ledger records each write to a mapping, and can replay the writes in order.\n\n" +
    "Rejected Ideas\n==============\n\n" +
    entry(
      "Keep the ledger on disk",
      "A journal file would survive a crash.\n\nBut a journal file must be flushed, and a flush stalls the event loop.",
    ) +
    entry("Other names", "A diary suggests dates and a logbook suggests timestamps, which a ledger lacks.") +
    entry("Publish it on PyPI", "A package cannot hook the interpreter.");
  const passagesOn = async (idea, text, subject = "PEP 7003") =>
    (await archiveOf(proposal, mail("a", text, { subject }))).ideaHistory(`pep-7003-${idea}`).passages;

  test("the words of its title and entry find an idea, and those of the whole proposal do not", async () => {
    const onIdea =
      "I think a journal file on disk is worth having, since it would survive a crash, even if each flush is slow.";
    const onWhole =
      "I think a ledger should keep each write to the mapping, since we must replay the writes in order.";
    expect(await passagesOn("keep-the-ledger-on-disk", onIdea)).toHaveLength(1);
    expect(await passagesOn("keep-the-ledger-on-disk", onWhole)).toEqual([]);
  });

  test("a reply counts with the quotation that it answers, but must show something of the idea itself", async () => {
    const quotation = "> A journal file on disk would survive a crash.\n\n";
    const reply =
      "That would be slow on the machines that I look after, because every flush has to wait for the disk.";
    const aside =
      "I will be away for the next two weeks, so I think that somebody else should take over the review.";
    expect(await passagesOn("keep-the-ledger-on-disk", reply)).toEqual([]);
    expect(await passagesOn("keep-the-ledger-on-disk", quotation + reply)).toHaveLength(1);
    expect(await passagesOn("keep-the-ledger-on-disk", quotation + aside)).toEqual([]);
  });

  test("talk of a thing is not talk of its name", async () => {
    const naming =
      "I would not call it a diary or a logbook, because either name suggests dates and timestamps.";
    const using =
      "I keep a diary and a logbook in one of these, which suggests that it needs dates and timestamps.";
    expect(await passagesOn("other-names", naming)).toHaveLength(1);
    expect(await passagesOn("other-names", using)).toEqual([]);
  });

  test("a product's name in a title is not the idea's own code", async () => {
    const text =
      "I think the ledger in the package that I found on PyPI is too slow, because it copies the mapping.";
    expect(await passagesOn("publish-it-on-pypi", text, "Slow ledgers")).toEqual([]);
  });
});
