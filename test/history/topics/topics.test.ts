import { expect, test } from "vitest";
import { archiveOf, frozenKeys, mail, pep, threadOf } from "../../support/history.ts";

test("a topic gathers its listed PEPs, those that its name is in, and their threads", async () => {
  const archive = await archiveOf(
    frozenKeys(),
    pep(655, "An Invented Stand-In", "Text."),
    pep(7002, "Mirrors", "Text."),
    mail("a", "Thoughts?", { subject: "PEP 7001" }),
    mail("b", "Thoughts?", { subject: "Typed dicts and JSON" }),
    mail("c", "Unlike PEP 655, this is about mirrors.", { subject: "PEP 7002" }),
  );
  expect(archive.topics()).toMatchObject([
    { id: "typeddict", proposalIds: ["pep-0655", "pep-7001"], ideaIds: { length: 3 } },
  ]);
  expect(
    archive
      .topicDiscussions("typeddict")
      .map(({ thread, about, reasons }) => [thread.id, about, reasons[0]?.reason]),
  ).toEqual([
    [threadOf("a"), true, "PEP 7001: The subject names the proposal"],
    [threadOf("b"), true, "The subject names the topic"],
    [threadOf("c"), false, "PEP 655: Mentions the proposal"],
  ]);
});
