import { expect, test } from "vitest";
import { listEvents } from "../../src/archive/events.ts";

const proposal = { created: "2031-01-01", title: "Frozen Keys", status: "Final" };
const revisions = [
  { date: "2031-01-03T10:00:00Z", title: "Locked Keys", status: "Draft" },
  { date: "2031-02-01T10:00:00Z", title: "Frozen Keys", status: "Draft" },
  { date: "2032-06-01T10:00:00Z", title: "Frozen Keys", status: "Accepted" },
  { date: "2033-01-01T10:00:00Z", title: "Frozen Keys", status: "Final" },
];
const story = (history, date) =>
  listEvents(proposal, history, { date, url: null, messageId: null }).map(
    ({ date, text }) => `${date.slice(0, 10)} ${text}`,
  );

test("commits give retitlings and changes of status", () => {
  expect(story(revisions, null)).toEqual([
    "2031-01-01 Created as “Locked Keys”",
    "2031-02-01 Frozen Keys",
    "2032-06-01 Accepted",
    "2033-01-01 Final",
  ]);
});

test("the Resolution header dates a decision that git recorded late, or skipped", () => {
  const decided = ["2031-04-01 Decision announced", "2031-04-01 Accepted", "2033-01-01 Final"];
  expect(story(revisions, "2031-04-01").slice(2)).toEqual(decided);
  expect(story(revisions.toSpliced(2, 1), "2031-04-01").slice(2)).toEqual(decided);
});
