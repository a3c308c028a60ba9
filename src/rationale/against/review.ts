import type { Example } from "../../../db/model/results.ts";
import type { Archive } from "../../archive/types.ts";
import { addressesIdea } from "../../history/ideas/addresses-idea.ts";
import { count } from "../../base/plural.ts";
import { type Draft, draftOf, type DraftSection, type OwnText } from "../draft.ts";
import { type Chooser, citeStoredPassage, leftOut } from "../gather/choose.ts";
import { type Evidence, gatherEvidence } from "../gather/evidence.ts";
import { ideaSection, proposalOf } from "../gather/ideas.ts";
import type { Subject } from "../gather/subject.ts";
import { describeFailures } from "./failed-claims.ts";
import { findObjections, findUnanswered } from "./objections.ts";
import { type ReadDraft, readDraft } from "./read-draft.ts";

/** Objections shown for each passage that `--passages` allows a side. */
const OBJECTIONS_A_PASSAGE = 5;

export interface AuthorsDraft {
  name: string;
  rst: string;
  /** Its examples, checked. */
  examples: Example[];
}

function say(text: string): OwnText {
  return { kind: "text", text };
}

function missingIdeas(chooser: Chooser, { ideas }: Evidence, draft: ReadDraft): DraftSection[] {
  const missing = ideas.filter(
    ({ idea }) => !addressesIdea(idea, proposalOf(chooser.archive, idea), draft.text),
  );
  const summary = say(`Not found in the draft: ${missing.length} of ${count(ideas.length, "idea")}.`);
  return [
    { heading: "Ideas the Draft Does Not Seem to Address", level: 1, items: [summary] },
    ...missing.map((matter) => ideaSection(chooser, matter)),
  ];
}

function missingObjections(chooser: Chooser, { general, ideas }: Evidence, draft: ReadDraft): DraftSection {
  const { archive, perSide, used } = chooser;
  const whole = general.flatMap(({ passages }) => passages);
  // What was said against an idea is an objection only if the draft takes that idea up: else it supports the draft.
  const adopted = ideas.filter(({ idea }) => {
    const isIn = (text: string): boolean => addressesIdea(idea, proposalOf(archive, idea), text);
    return isIn(draft.text) && !isIn(draft.setAside);
  });
  const candidates = [...whole, ...adopted.flatMap(({ passages }) => passages)].filter(
    ({ id }) => !used.has(id),
  );
  const objections = findObjections(candidates);
  const unanswered = findUnanswered(
    objections,
    [...whole, ...ideas.flatMap(({ passages }) => passages)],
    draft,
  );
  const shown = unanswered.slice(0, perSide * OBJECTIONS_A_PASSAGE);
  const found = count(objections.length, "passage");
  const items = [
    say(
      `Neither linked to nor answered in like words: ${unanswered.length} of ${found} voicing an objection or a doubt.`,
    ),
    ...shown.flatMap((passage) => citeStoredPassage(archive, passage)),
    ...leftOut(unanswered.length - shown.length),
  ];
  return { heading: "Objections the Draft Does Not Seem to Address", level: 1, items };
}

function failingExamples({ name, examples }: AuthorsDraft): DraftSection {
  const failures = examples
    .map((example) => describeFailures(example, name))
    .filter((each) => each.length > 0);
  const unjudged = examples.filter(({ results }) =>
    results.every(({ verdict }) => verdict === "failed" || verdict === "incomplete"),
  );
  const caveat = unjudged.length > 0 ? ` No checker reached a verdict on ${unjudged.length}.` : "";
  const summary = say(
    `A claim fails in ${failures.length} of ${count(examples.length, "example")}.${caveat}`,
  );
  return { heading: "Examples Whose Claims Fail", level: 1, items: [summary, ...failures.flat().map(say)] };
}

/** What the discussion holds that the author's draft does not seem to, and where its examples are wrong. */
export function reviewDraft(
  archive: Archive,
  subject: Subject,
  perSide: number,
  authors: AuthorsDraft,
): Draft {
  const evidence = gatherEvidence(archive, subject);
  const chooser: Chooser = { archive, perSide, used: new Set() };
  const draft = readDraft(authors.rst);
  const ideas = missingIdeas(chooser, evidence, draft);
  return draftOf([missingObjections(chooser, evidence, draft), ...ideas, failingExamples(authors)]);
}
