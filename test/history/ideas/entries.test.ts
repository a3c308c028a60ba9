import { expect, test } from "vitest";
import { findIdeaEntries } from "../../../src/history/ideas/entries.ts";
import { parseRst } from "../../../src/parse/rst/parse.ts";

const ideasOf = (body) => findIdeaEntries({ id: "pep-7001", body }, parseRst(body)).map(({ idea }) => idea);
const section = (name, text) =>
  `${name}\n${"=".repeat(name.length)}\n\n${text}\n\nCopyright\n=========\n\nNone.\n`;

test.each([
  "Rejected Ideas",
  "Rejected alternatives",
  "Rejected/Postponed Proposals",
  "Rejected or out-of-scope ideas",
  "Rationale and Rejected Ideas",
  "Alternatives considered",
  "Rejected alternatives and variations",
  "Alternatives: spelling",
  "Rejected Concepts",
  "Rejected",
  "Rejected Ideas (so far)",
  "Ideas Considered and Rejected",
  "Designs not adopted",
  "Discarded syntax",
  "Alternative designs for the keyword",
])("%s holds rejected ideas", (name) => {
  expect(ideasOf(section(name, "Use ``@lock``\n-------------\n\nIt hides the keys."))).toMatchObject([
    {
      id: "pep-7001-use-lock",
      title: "Use `@lock`",
      fate: "rejected",
      reason: "It hides the keys.",
      line: 4,
    },
  ]);
});

test("a heading that calls itself a rejected alternative is an entry in any section", () => {
  const text =
    "Why.\n\nRejected variant: freeze by default\n-----------------------------------\n\nIt breaks code.";
  expect(ideasOf(section("Rationale", text))).toMatchObject([
    { title: "freeze by default", fate: "rejected", reason: "It breaks code." },
  ]);
});

test("bullets are entries, titled by their bold words or first sentence", () => {
  const ideas = ideasOf(
    section(
      "Open Questions",
      "Two remain.\n\n- **Use** ``def`` **here:** It reads\n  badly.\n- Should keys nest? Nobody knows.",
    ),
  );
  expect(ideas).toMatchObject([
    { title: "Use `def` here", fate: "open", reason: "**Use** ``def`` **here:** It reads\nbadly." },
    { title: "Should keys nest?" },
  ]);
});

test("paragraphs are entries, with their code and what goes on from them", () => {
  const text =
    "A flag was suggested::\n\n    flag = 1\n\nIt is vague.\n\nHowever, it is short.\n\nA wrapper was too. It is slow.";
  expect(ideasOf(section("Rejected Ideas", text)).map(({ title }) => title)).toEqual([
    "A flag was suggested",
    "A wrapper was too",
  ]);
});

test("a heading that only groups others is no entry, and an empty section has none", () => {
  const text = "Other Proposals\n---------------\n\nArrows\n''''''\n\nNo.\n\nArrows\n''''''\n\nNo.";
  expect(ideasOf(section("Rejected Ideas", text)).map(({ id }) => id)).toEqual([
    "pep-7001-arrows",
    "pep-7001-arrows--2",
  ]);
  expect(ideasOf(section("Open Issues", "None at present."))).toEqual([]);
  expect(ideasOf(section("Alternative Syntax", "This is part of the proposal."))).toEqual([]);
});

test("an id is fit for a route whatever the title", () => {
  const ids = ideasOf(
    section("Rejected Ideas", `- **\`\`?\`\`**: no.\n- **${"Véry long ".repeat(20)}:** no.\n- **???:** no.`),
  ).map(({ id }) => id);
  expect(ids).toHaveLength(3);
  for (const id of ids) expect(id).toMatch(/^pep-7001-[a-z0-9-]{1,60}$/);
});

test.each(["Deferred Evaluation", "Abandoned projects", "Rejection Notice", "Rejected PEPs"])(
  "%s holds no ideas",
  (name) => {
    expect(ideasOf(section(name, "Arrows\n------\n\nNo."))).toEqual([]);
  },
);

test.each([
  "Instead of a flag, a base class could do it.",
  "This could be a decorator.",
  "But for its cost, a hook would do.",
])("a lone paragraph is an entry: %s", (text) =>
  expect(ideasOf(section("Rejected Ideas", text))).toHaveLength(1),
);

test.each([
  "<TBD>",
  "*To be written.*",
  "...",
  "(none yet)",
  "- TODO",
  "[Say here why other ideas were dropped.]",
  "This section will be filled in later.",
  "TBD\n---\n\nTBD.",
])("%j is no entry", (text) => expect(ideasOf(section("Rejected Ideas", text))).toEqual([]));
