import type { Example } from "../../../db/model/results.ts";
import type { Archive } from "../../archive/types.ts";
import { addressesIdea } from "../../history/ideas/addresses-idea.ts";
import { isObjection } from "../../history/points/matter.ts";
import { count } from "../../base/plural.ts";
import { type Draft, draftOf, type DraftSection, type OwnText, todo } from "../draft.ts";
import { type Chooser, citeChoices, strongest } from "../gather/choose.ts";
import { gatherEvidence } from "../gather/evidence.ts";
import type { Evidence, IdeaMatter } from "../gather/matters.ts";
import { ideaSection, proposalOf } from "../gather/ideas.ts";
import { pointSection } from "../gather/points.ts";
import type { Subject } from "../gather/subject.ts";
import { addressTest } from "./addressed.ts";
import { describeFailures } from "./failed-claims.ts";
import { type ReadDraft, readDraft } from "./read-draft.ts";

/** Points shown for each passage that `--passages` allows one. */
const POINTS_A_PASSAGE = 6;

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

function missingPoints(
  chooser: Chooser,
  { points, passages, ideas }: Evidence,
  draft: ReadDraft,
  subject: Subject,
): DraftSection[] {
  const { archive, limit } = chooser;
  const isAddressed = addressTest(passages, draft);
  const isIn =
    (text: string) =>
    ({ idea }: IdeaMatter): boolean =>
      addressesIdea(idea, proposalOf(archive, idea), text);
  // What was said against an idea that the draft sets aside supports the draft.
  const setAside = ideas.filter(isIn(draft.setAside));
  const missing = points.filter(
    (point) =>
      !setAside.some((matter) => matter.point === point) && !isAddressed(point.passages, point.title),
  );
  const shown = missing.slice(0, limit * POINTS_A_PASSAGE);
  const sections = shown.map((point) =>
    pointSection(chooser, point, "Take this up.", subject.kind === "topic"),
  );

  const inPoints = new Set(points.flatMap((point) => point.passages.map(({ id }) => id)));
  const takenUp = new Set(
    ideas
      .filter((matter) => !setAside.includes(matter))
      .filter(isIn(draft.text))
      .map(({ idea }) => idea.id),
  );
  const lone = passages
    .filter(({ id, ideaId }) => !inPoints.has(id) && (ideaId === null || takenUp.has(ideaId)))
    .filter(({ stance, confirmed, quote }) => stance === "against" || (!confirmed && isObjection(quote)))
    .filter((passage) => !isAddressed([passage]));
  const objections = citeChoices(
    { ...chooser, withExamples: false },
    strongest({ ...chooser, limit: 2 * limit }, lone),
  );
  const left = missing.length - shown.length + lone.length - objections.length;
  const items = [
    say(
      `Not found in the draft: ${missing.length} of ${count(points.length, "point")}, and ${count(lone.length, "objection")} outside them.`,
    ),
    ...(left > 0 ? [todo(`Raise --passages to read more: ${left} of these left out.`)] : []),
  ];
  const others: DraftSection[] =
    objections.length > 0 ? [{ heading: "Other Objections", level: 2, items: objections }] : [];
  return [{ heading: "Points the Draft Does Not Seem to Address", level: 1, items }, ...sections, ...others];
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
export function reviewDraft(archive: Archive, subject: Subject, limit: number, authors: AuthorsDraft): Draft {
  const evidence = gatherEvidence(archive, subject);
  const chooser: Chooser = { archive, limit, longPoint: Infinity, withExamples: true, used: new Set() };
  const draft = readDraft(authors.rst);
  const points = missingPoints(chooser, evidence, draft, subject);
  return draftOf([...points, ...missingIdeas(chooser, evidence, draft), failingExamples(authors)]);
}
