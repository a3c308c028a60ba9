import { describe, expect, test } from "vitest";
import { describeFate } from "../../../src/archive/fates.ts";
import { LABELLED_PEPS, LABELS } from "../../../src/history/lineage/labelled.ts";
import { statesLimit } from "../../../src/history/lineage/limits.ts";
import { linkProposal } from "../../../src/history/link-proposal.ts";
import { exportRecords } from "../../../src/publish/export.ts";
import { laterItems } from "../../../src/rationale/gather/lineage.ts";
import { ingestPaths } from "../../ingest/support.ts";
import { curated, storeOf } from "../../support/history.ts";
import { corpusPath, lacksCorpus } from "../../support/paths.ts";

/** The texts are invented; where they have real PEPs' numbers and headings, it is for the labels to find them. */
const section = (title, text, rule = "=") => `${title}\n${rule.repeat(title.length)}\n\n${text}\n\n`;
const proposal = (number, title, status, year, text) =>
  `PEP: ${number}\nTitle: ${title}\nAuthor: Bo Marsh\nStatus: ${status}\nCreated: 01-Feb-${year}\n\n${text}`;
const rejecting = (title, reason) => section("Rejected Ideas", section(title, reason, "-"));

const IDEA = "pep-0724-stricttypeguard";
const EARLIER = proposal(
  724,
  "Guards",
  "Withdrawn",
  2023,
  rejecting("StrictTypeGuard", "One form is enough."),
);
const later = (status, heading = "Rationale") =>
  proposal(
    742,
    "Narrowing",
    status,
    2024,
    section(heading, "We add a *second*\nform::\n\n    x: TypeIs\n\nIt is strict."),
  );
const open = async (documents, entries = "") => curated(await storeOf(...documents), entries);

describe("a label", () => {
  test("quotes the later PEP as it is stored, in the archive, the export and a draft", async () => {
    const { archive, warnings } = await open([EARLIER, later("Final")]);
    const evidence = "We add a *second*\nform::\n\n    x: TypeIs";
    expect(archive.later(IDEA)).toEqual(archive.earlier("pep-0742"));
    expect([...exportRecords(archive)][0]).toMatchObject({
      ideas: [
        { id: IDEA, later: [{ proposal: "pep-0742", relation: "adopted", evidence, origin: "labelled" }] },
      ],
    });
    expect(describeFate(archive, archive.idea(IDEA)!)).toBe("Left out of PEP 724; adopted by PEP 742");
    expect(laterItems(archive, archive.idea(IDEA)!)).toMatchObject([
      { kind: "todo", text: expect.stringContaining("adopted by PEP 742 (model-labelled)") },
      {
        source: { pep: 742, page: "proposals/pep-0742/#rationale" },
        quotation: [{ kind: "words" }, { kind: "code" }],
      },
    ]);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["Accepted", "adopted"],
    ["Draft", "proposed-again"],
    ["Superseded", "proposed-again"],
  ])("of a later PEP that is %s says %s", async (status, relation) => {
    const { archive } = await open([EARLIER, later(status)]);
    expect(archive.later(IDEA)).toMatchObject([{ relation }]);
  });

  test("is left out with a warning when its section or its idea is gone, and silently when a PEP is absent", async () => {
    const seen = async (...documents) => {
      const { archive, warnings } = await open(documents);
      expect(archive.later(IDEA)).toEqual([]);
      return warnings;
    };
    expect(await seen(EARLIER, later("Final", "Why"))).toEqual([
      expect.stringContaining('PEP 742 has no section "rationale"'),
    ]);
    expect(await seen(EARLIER.replace("StrictTypeGuard", "A stricter form"), later("Final"))).toEqual([
      expect.stringContaining("PEP 724 has no such idea"),
    ]);
    expect(await seen(EARLIER)).toEqual([]);
  });
});

const SEALS = "pep-7001-sealed-records";
const UNLABELLED = [
  proposal(
    7000,
    "Sealed records",
    "Final",
    2029,
    section("Abstract", "Sealed records forbid subclasses elsewhere."),
  ),
  proposal(
    7001,
    "Records",
    "Final",
    2030,
    rejecting("Sealed records", "Sealed records would forbid subclasses elsewhere."),
  ),
  proposal(
    7002,
    "Sealed records",
    "Final",
    2031,
    section("Abstract", "A sealed record forbids subclasses elsewhere."),
  ),
  proposal(
    7003,
    "Faster imports",
    "Draft",
    2032,
    section("Abstract", "Unlike PEP 7001, this loads modules lazily."),
  ),
];

test("an unlabelled proposal is suggested only as related, and only if it is later and alike", async () => {
  const { archive } = await open(UNLABELLED);
  expect(archive.later(SEALS)).toMatchObject([
    { proposalId: "pep-7002", relation: "related", origin: "suggested", evidence: null },
  ]);
  expect(describeFate(archive, archive.idea(SEALS)!)).toBe("Left out of PEP 7001");
  expect(laterItems(archive, archive.idea(SEALS)!)).toEqual([]);
});

test("a curator adds and removes lines, and is told of those that cannot be applied", async () => {
  const { archive, warnings } = await open(
    [...UNLABELLED, EARLIER, later("Final")],
    `lineage:
  - { action: remove, idea: ${IDEA}, proposal: 742 }
  - { action: add, idea: ${SEALS}, proposal: pep-7002, relation: adopted, section: abstract }
  - { action: add, idea: ${SEALS}, proposal: 7003, relation: adopted }
  - { action: add, idea: ${SEALS}, proposal: 742, section: nowhere }
  - { action: add, idea: pep-7001-gone, proposal: 742 }
  - { action: add, idea: ${SEALS}, proposal: 7001 }`,
  );
  expect(archive.later(IDEA)).toEqual([]);
  expect(archive.later(SEALS)).toMatchObject([
    { relation: "adopted", origin: "curated", evidence: "A sealed record forbids subclasses elsewhere." },
    { proposalId: "pep-7003", relation: "proposed-again", evidence: null },
  ]);
  expect(warnings).toEqual([
    expect.stringContaining('no section "nowhere"'),
    expect.stringContaining("pep-7001-gone"),
    expect.stringContaining("its own proposal"),
  ]);
});

test.each([
  ["There is no way to seal a record", true],
  ["`Sealed` cannot be nested", true],
  ["Sealed records don’t support defaults", true],
  ["A record may not have methods", true],
  ["Do not evaluate defaults", false],
  ["Don't use dots", false],
  ["Keys that cannot be deleted", false],
  ["Making records not hashable", false],
  ["Why can't it be a decorator?", false],
])("“%s” states a limit: %s", (title, expected) => {
  expect(statesLimit({ title, fate: "rejected" })).toBe(expected);
});

test.skipIf(lacksCorpus())("every label holds in the real PEPs", async () => {
  const { store, proposals } = await ingestPaths([corpusPath("peps")]);
  for (const { id } of proposals) linkProposal(store, id);
  const { archive, warnings } = curated(store, "");
  const descents = archive.ideas().flatMap(({ id }) => archive.later(id));
  expect(archive.proposals().map(({ number }) => number)).toEqual(LABELLED_PEPS);
  expect(warnings).toEqual([]);
  expect(descents.map(({ relation }) => relation).sort()).toEqual(
    LABELS.flatMap(({ later }) => later)
      .map(([relation]) => relation)
      .sort(),
  );
  for (const { proposalId, evidence } of descents)
    expect(archive.proposal(proposalId)!.body).toContain(evidence);
  const limits = archive.ideas().filter(statesLimit);
  expect(limits.map(({ proposalId }) => proposalId).join()).toMatch(/^(?:pep-0589,){5}pep-0593,pep-0593$/);
});
