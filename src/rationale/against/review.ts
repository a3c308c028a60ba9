import type { Example } from "../../../db/types/results.ts";
import type { Archive } from "../../archive/types.ts";
import { addressesIdea } from "../../arguments/addresses-idea.ts";
import { rankPassages } from "../../arguments/rank.ts";
import { failedClaims } from "../../check/compare.ts";
import { releaseName } from "../../check/names.ts";
import { count } from "../../text/plural.ts";
import { type Draft, type DraftItem, draftOf, type DraftSection, type OwnText } from "../draft.ts";
import { type Chooser, citeStoredPassage, leftOut } from "../gather/choose.ts";
import { type Evidence, gatherEvidence } from "../gather/evidence.ts";
import { ideaSection, proposalOf } from "../gather/ideas.ts";
import type { Subject } from "../gather/subject.ts";
import { findUnanswered, type ReadDraft, readDraft } from "./answers.ts";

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

/** What was said against a rejected idea supports the draft, so it is no objection. */
function missingObjections(
  { archive, perSide, used }: Chooser,
  { general, ideas }: Evidence,
  draft: ReadDraft,
): DraftSection {
  const whole = general.flatMap(({ passages }) => passages);
  const objections = rankPassages(whole.filter(({ id, stance }) => stance === "against" && !used.has(id)));
  const unanswered = findUnanswered(
    objections,
    [...whole, ...ideas.flatMap(({ passages }) => passages)],
    draft,
  );
  const shown = unanswered.slice(0, perSide * OBJECTIONS_A_PASSAGE);
  const items = [
    say(
      `Neither linked to nor answered in like words: ${unanswered.length} of ${count(objections.length, "objection")}.`,
    ),
    ...shown.flatMap((passage) => citeStoredPassage(archive, passage)),
    ...leftOut(unanswered.length - shown.length),
  ];
  return { heading: "Objections the Draft Does Not Seem to Address", level: 1, items };
}

function describeFailures(example: Example, name: string): DraftItem[] {
  const lines = example.code.split("\n");
  return example.claims.flatMap((claim) => {
    const results = example.results.filter((result) => failedClaims(example.claims, result).includes(claim));
    const findings = results.map((result) => {
      const error = result.diagnostics.find(
        ({ line, severity }) => line === claim.line && severity === "error",
      );
      const type = claim.expects === "type" && result.reveals.find(({ line }) => line === claim.line)?.type;
      const found = type
        ? `reveals \`${type}\``
        : error
          ? `reports “${error.message.split("\n", 1).join("")}”`
          : "reports no error";
      return `${releaseName(result)} ${found}.`;
    });
    const code = lines[claim.line - 1]?.replace(claim.text, "").replace(/#\s*$/, "").trim();
    const opening = `\`${name}:${example.line + claim.line - 1}\` says “${claim.text}” of \`${code}\`.`;
    return results.length > 0 ? [say([opening, ...findings].join(" "))] : [];
  });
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
  return { heading: "Examples Whose Claims Fail", level: 1, items: [summary, ...failures.flat()] };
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
