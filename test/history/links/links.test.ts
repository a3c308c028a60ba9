import { expect, test } from "vitest";
import { archiveOf, frozenKeys, idOf, linkTo, mail, pep, threadOf } from "../../support/history.ts";

const reasonsOf = (archive, name) =>
  archive.threadProposals(threadOf(name)).flatMap(({ reasons }) => reasons.map(({ reason }) => reason));

test("headers lead to threads and the deciding post, from both ends", async () => {
  const archive = await archiveOf(
    frozenKeys(
      `Discussions-To: ${linkTo("a", "thread")}\nPost-History: 05-Apr-2031\nResolution: ${linkTo("b")}\n`,
    ),
    mail("a", "Here is a draft."),
    mail("b", "Accepted.", { replyTo: "a", day: "2031-05-02" }),
    mail("c", "A second round.", { subject: "PEP 7001 again", day: "2031-04-05" }),
  );
  const { discussions, events, resolution, missing } = archive.proposalHistory("pep-7001");
  expect(discussions.map(({ thread, about }) => [thread.id, about])).toEqual([
    [threadOf("a"), true],
    [threadOf("c"), true],
  ]);
  expect(reasonsOf(archive, "a")).toEqual([
    expect.stringContaining("Discussions-To"),
    expect.stringContaining("Resolution"),
  ]);
  expect(reasonsOf(archive, "c")[0]).toContain("Post-History");
  expect(resolution?.messageId).toBe(idOf("b"));
  expect(events.map(({ date, kind }) => `${date.slice(0, 10)} ${kind}`)).toEqual([
    "2031-02-01 created",
    "2031-05-02 resolution",
    "2031-05-02 status",
  ]);
  expect(missing.map(({ reason }) => reason)).toEqual(["Cited in the proposal's text"]);
  expect(archive.links({ type: "message", id: idOf("b") })).toMatchObject([
    { from: { id: "pep-7001" }, kind: "resolution" },
  ]);
});

test("a thread about a PEP ranks above one that mentions it, and a quotation does not count again", async () => {
  const archive = await archiveOf(
    frozenKeys(),
    mail("a", "Release plans are below, and PEP 7001 is not among them at all.", { subject: "Release" }),
    mail("b", "> Release plans are below, and PEP 7001 is not among them at all.\n\nFine.", {
      subject: "Re: Release",
      replyTo: "a",
      day: "2031-03-02",
    }),
    mail("c", "Thoughts?", { subject: "PEP-7001" }),
    mail("d", "Thoughts?", { subject: "Frozen keys in a TypedDict" }),
    mail("e", "Thoughts?", { subject: "Lunch (was: PEP 7001)" }),
  );
  expect(
    archive.proposalHistory("pep-7001").discussions.map(({ thread, about }) => [thread.id, about]),
  ).toEqual([
    [threadOf("c"), true],
    [threadOf("d"), true],
    [threadOf("a"), false],
  ]);
  expect([archive.messageProposals(idOf("a")), archive.messageProposals(idOf("b"))]).toEqual([
    ["pep-7001"],
    [],
  ]);
});

test("a number given with another PEP's title is doubtful", async () => {
  const archive = await archiveOf(
    frozenKeys(),
    pep(7010, "Mirrors for the Package Index", "Text."),
    mail("a", 'Even PEP-7010 ("Frozen Keys for a TypedDict") says so.'),
    mail("b", 'PEP 7010 ("Mirrors for the Package Index") is something else.'),
  );
  const [sure, slip] = archive.proposalHistory("pep-7010").discussions;
  expect(sure).toMatchObject({ thread: { id: threadOf("b") }, reasons: [{ doubt: null }] });
  expect(slip).toMatchObject({
    about: false,
    reasons: [{ doubt: expect.stringContaining("title of PEP 7001") }],
  });
  expect(archive.messageProposals(idOf("a"))).toEqual(["pep-7001"]);
});

test("an example's constructs link it to the proposals that brought them in", async () => {
  const code =
    '```python\nclass A(TypedDict, closed=True, frozen_keys=["a"]):\n    a: NotRequired[int]  # not ReadOnly[int]\n```';
  const archive = await archiveOf(frozenKeys(), mail("a", code));
  expect(archive.messageProposals(idOf("a")).sort()).toEqual([
    "pep-0589",
    "pep-0655",
    "pep-0728",
    "pep-7001",
  ]);
  expect(reasonsOf(archive, "a")).toEqual([expect.stringContaining("frozen_keys=")]);
});

test("messages link to each other and through a shared issue, and what is absent is missing", async () => {
  const archive = await archiveOf(
    frozenKeys(),
    mail("a", "See example/checker#41."),
    mail(
      "b",
      `See ${linkTo("a")}, https://github.com/example/checker/issues/41#issuecomment-5 and https://discuss.python.org/t/x/77/3`,
      { subject: "PEP 7001" },
    ),
  );
  const cites = { from: { id: idOf("b") }, to: { id: idOf("a") }, kind: "cites" };
  for (const name of ["a", "b"])
    expect(archive.links({ type: "message", id: idOf(name) })).toContainEqual(
      expect.objectContaining({ kind: "cites" }),
    );
  expect(archive.links({ type: "message", id: idOf("a") })).toMatchObject([cites]);
  expect(reasonsOf(archive, "a")).toEqual(["Both cite example/checker#41"]);
  expect(archive.links({ type: "thread", id: threadOf("a") }).map(({ kind }) => kind)).toEqual([
    "shared-issue",
    "shared-issue",
  ]);
  expect(archive.proposalHistory("pep-7001").missing.map(({ command }) => command)).toEqual([
    "typelore ingest https://github.com/example/checker/issues/41",
    "typelore ingest https://discuss.python.org/t/77/3",
  ]);
});

test("the command for a missing thread holds nothing that a shell would run", async () => {
  const archive = await archiveOf(mail("a", "https://a.example/$HOME;id&/pipermail/list/2015-May/1.html"));
  expect(archive.threadMissing(threadOf("a"))[0]?.command).toBe(
    'typelore ingest "https://a.example/%24HOME;id&/pipermail/list/2015-May/1.html"',
  );
});

test("proposals link to each other", async () => {
  const archive = await archiveOf(
    frozenKeys("Superseded-By: 7002\n"),
    pep(7002, "Thawing", "This follows :pep:`7001`."),
  );
  expect(archive.links({ type: "proposal", id: "pep-7001" }).map(({ kind }) => kind)).toEqual([
    "superseded-by",
    "mention",
  ]);
});
