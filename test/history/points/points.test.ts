import { describe, expect, test } from "vitest";
import { openArchive } from "../../../src/archive/open.ts";
import { cluster } from "../../../src/history/points/cluster.ts";
import { findPoints } from "../../../src/history/points/find.ts";
import { exportRecords } from "../../../src/publish/export.ts";
import { archiveOf, curated, idOf, storeOf, threadOf } from "../../support/history.ts";
import { debate, ledgers, MAILS, post, SAID, SCHEDULE } from "./debate.ts";

const store = await storeOf(...debate());
const archive = openArchive(store);
const points = archive.proposalPoints("pep-7003");
const on = (subject, all = points) => all.find(({ title }) => subject.test(title));
const [memory, pickle, schedule] = [on(/memory/i), on(/pickle/i), on(/schedule/i)];
const quotes = (passages) => passages.map(({ quote }) => quote);
const pointsWith = async (...more) => (await archiveOf(...debate(), ...more)).proposalPoints("pep-7003");

test("passages are grouped by question and named in their own words, and procedure is left out", () => {
  expect(points.map(({ title }) => title)).toEqual([
    expect.stringMatching(/^Memory overhead/),
    expect.stringMatching(/pickle format/i),
    expect.stringMatching(/^Deprecation schedule/),
  ]);
  expect(quotes(memory.passages)).toEqual([SAID.memory, expect.any(String), expect.any(String)]);
  expect(points.map(({ people }) => people)).toEqual([3, 2, 2]);
  expect(JSON.stringify(points)).not.toContain("feedback");
  expect(archive.threadPoints(threadOf("opening"))).toEqual(points);
});

test("an exchange is a passage and what stood under a quotation of it, and an author's answer is marked", () => {
  expect(memory.exchanges.map(({ passage, replies }) => quotes([passage, ...replies]))).toEqual([
    [SAID.memory, SAID.measured],
    [SAID.measured, SAID.embedded],
  ]);
  expect(memory.byAuthors).toEqual([memory.exchanges[0].replies[0].id]);
  expect(pickle.byAuthors).toEqual([]);
});

test.each([
  ["a forum", (text) => `[quote="ada, post:1, topic:7"]\n${text}\n[/quote]`],
  ["Markdown", (text) => `> ${text}`],
])("a part of a passage quoted in %s makes an exchange too", async (_, quoting) => {
  const posts = [
    ["ada", SAID.memory],
    ["bo", `${quoting("so the memory overhead grows with the mapping")}\n\n${SAID.measured}`],
    ["di", SAID.pickle],
  ].map(([username, raw], index) => ({
    ...{ id: index + 1, post_number: index + 1, topic_id: 7, username, raw, cooked: "" },
    created_at: `2031-03-0${index + 1}T10:00:00Z`,
  }));
  const forum = await archiveOf(JSON.stringify({ id: 7, title: "Ledgers", post_stream: { posts } }));
  const [{ exchanges, proposalId }] = forum.threadPoints(forum.threads()[0].id);
  expect([proposalId, exchanges]).toMatchObject([
    null,
    [{ passage: { quote: SAID.memory, author: "ada" }, replies: [{ quote: SAID.measured, author: "bo" }] }],
  ]);
});

describe("an objection", () => {
  test("is unanswered if nothing follows it", () => {
    expect(points.map(({ unanswered }) => quotes(unanswered))).toEqual([[], [], [SAID.distributions]]);
  });

  test.each([
    ["a short answer under a quotation", `> ${SAID.distributions}\n\nIt will not.`, "distributions"],
    ["a reply that quotes nothing", "They have ten years to notice.", "distributions"],
    ["a post that names its author", "As to what Gus wrote: they have ten years.", "opening"],
  ])("is not called unanswered after %s", async (_, body, replyTo) => {
    const all = await pointsWith(post("late", "Hal Orr", body, replyTo));
    expect(on(/schedule/i, all).unanswered).toEqual([]);
  });
});

test("a point is tied to its section and its idea, and a weak match to nothing", () => {
  expect(points.map(({ section }) => section?.anchor)).toEqual([
    "memory-overhead",
    "a-new-opcode-in-the-pickle-format",
    undefined,
  ]);
  expect(archive.ideaPoint("pep-7003-a-new-opcode-in-the-pickle-format")).toEqual(pickle);
  expect(archive.ideaPoint("pep-7003-colours")).toBeUndefined();
});

test("the revision that followed a point is the first later one to add text on it", () => {
  const revisions = [
    ["first", "2031-02-01", ledgers()],
    ["unrelated", "2031-03-20", ledgers("A ledger may be cleared at any time by its owner.\n\n")],
    ["longer", "2031-03-21", ledgers(`${SCHEDULE}\n\n`)],
  ].map(([commit, date, body]) => ({ commit, date, body, summary: commit }));
  const proposal = { ...archive.proposal("pep-7003"), ideas: [], revisions: () => revisions };
  const passages = archive.messages(threadOf("opening")).flatMap(({ id }) => archive.messagePassages(id));
  const found = findPoints({
    id: "pep-7003",
    title: proposal.title,
    text: proposal.body,
    passages,
    proposal,
  });
  expect([on(/schedule/i, found).revision?.commit, on(/memory/i, found).revision]).toEqual(["longer", null]);
});

test("a debate of one question and its answer is one point", async () => {
  const short = await archiveOf(ledgers(), MAILS.pickle, MAILS.opcode);
  expect(short.proposalPoints("pep-7003")).toMatchObject([
    { people: 2, exchanges: [{ passage: { quote: SAID.pickle } }] },
  ]);
});

test("ids outlive a few more posts", async () => {
  const more = await pointsWith(
    post(
      "x",
      "Hal Orr",
      "A weak copy of the old values would take the memory overhead off the heap altogether.",
    ),
    post(
      "y",
      "Ivy Lowe",
      "The documentation could have a picture of a ledger, for those who have never seen one.",
    ),
  );
  expect(more.map(({ id }) => id).sort()).toEqual(points.map(({ id }) => id).sort());
});

test("a hidden post has no more part in a point than one that was never written", async () => {
  const { archive: hiding } = curated(
    store,
    `hidden:\n  - message: ${idOf("memory")}\n  - message: ${idOf("pickle")}`,
  );
  const left = hiding.proposalPoints("pep-7003");
  expect(left.map(({ people }) => people)).toEqual([2, 2]);
  for (const name of ["memory", "pickle"]) expect(JSON.stringify(left)).not.toContain(idOf(name));
  const unquoted = Object.entries(MAILS).flatMap(([name, text]) =>
    name === "memory" || name === "pickle"
      ? []
      : [text.replace(`> ${SAID.memory}`, "").replace(`> ${SAID.pickle}`, "")],
  );
  const without = (await archiveOf(ledgers(), ...unquoted)).proposalPoints("pep-7003");
  const outline = (all) => all.map(({ id, title, passages }) => [id, title, quotes(passages)]);
  expect(outline(left)).toEqual(outline(without));
  expect(openArchive(store).proposalPoints("pep-7003")).toEqual(points);
});

test("curation renames, merges and hides points, and moves a passage", () => {
  const moved = memory.passages.find(({ quote }) => quote === SAID.embedded);
  const { archive: edited, warnings } = curated(
    store,
    `points:
  - { action: merge, point: ${schedule.id}, into: ${pickle.id} }
  - { action: rename, point: ${schedule.id}, title: Compatibility }
  - { action: move, passage: ${moved.id}, into: ${pickle.id} }
  - { action: hide, point: pep-7003-point-${memory.exchanges[0].replies[0].id.slice(-8)} }
  - { action: hide, point: pep-7003-point-00000000 }
  - { action: hide, point: elsewhere }`,
  );
  expect(edited.proposalPoints("pep-7003")).toMatchObject([
    { id: pickle.id, title: "Compatibility", people: 5 },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/^FILE:8: no point in the store is "elsewhere"/),
    expect.stringMatching(/^FILE:7: the point "pep-7003-point-00000000" has changed or gone/),
  ]);
});

test("the export gives points by the ids of its messages' arguments", () => {
  const [proposal, ...messages] = exportRecords(archive);
  const said = new Map(messages.flatMap((message) => message.arguments.map(({ id, quote }) => [id, quote])));
  const { id, title, passages, exchanges } = proposal.points[1];
  expect([id, title, passages.map((each) => said.get(each))]).toEqual([
    pickle.id,
    pickle.title,
    quotes(pickle.passages),
  ]);
  expect(exchanges).toEqual([{ passage: passages[0], replies: [passages[1]] }]);
});

test("clustering joins what is alike on average, and leaves the rest apart", () => {
  const vectors = ["ab", "xy", "ab", "xy", "bz", "pq"].map(
    (letters) => new Map([...letters].map((letter) => [letter, Math.SQRT1_2])),
  );
  expect(cluster(vectors, 0.2).sort()).toEqual([[0, 2, 4], [1, 3], [5]]);
  expect(cluster(vectors, 0.5).sort()).toEqual([[0, 2], [1, 3], [4], [5]]);
});
