import { expect, test } from "vitest";
import { addressesIdea } from "../../src/arguments/addresses-idea.ts";
import { archiveOf, frozenKeys, idOf, mail } from "../support/history.ts";

const LOCKED = "pep-7001-a-locked-true-class-keyword";
const PROXY = "pep-7001-enforcement-by-a-runtime-proxy";
const fenced = (code) => `\`\`\`python\n${code}\n\`\`\``;

test("an idea is found by its code in a thread that is older than the PEP and never names it", async () => {
  const archive = await archiveOf(
    frozenKeys(),
    mail(
      "late",
      "I don't like locked=True at all, because I only ever want to protect the one key that is an id.",
      { subject: "PEP 7001" },
    ),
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
    mail("a", "I don't like locked=True on a TypedDict, because one frozen key is all that most of us need."),
  );
  for (const ideaId of [LOCKED, LOCKED.replace("7001", "7002")]) {
    expect(archive.ideaHistory(ideaId).passages).toMatchObject([{ ideaId, stance: "against" }]);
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
