/** Draws the passages to label, for `stances`, or for the ideas of the `tuning` or the `held-out` PEPs, as JSON Lines, in an order that hides what Typelore made of them. */
import { digest } from "../../../db/digest.ts";
import type { Passage } from "../../../db/model/history.ts";
import { findPepNumbers } from "../../../src/history/links/pep-numbers.ts";
import { keywordPassages } from "./baseline.ts";
import { openMailedPeps } from "./mailed-peps.ts";
import { openMonths, passagesIn, STANCE_MONTHS } from "./months.ts";
import { placeOf } from "./labels.ts";

const PASSAGES = 300;
const MOST_SIDED = 120;
const IDEAS = 20;
const TOP = 5;

const group = (["tuning", "held-out"] as const).find((name) => name === process.argv[2]);
const archive = await (group ? openMailedPeps(group) : openMonths(STANCE_MONTHS));
const shuffled = (passages: Passage[], seed: string): Passage[] =>
  passages
    .filter((each) => placeOf(archive, each))
    .sort((a, b) => digest(seed, a.id).localeCompare(digest(seed, b.id)));
const subjectOf = (messageId: string): string => archive.message(messageId)?.subject ?? "";
const show = (passage: Passage, rest: object): void =>
  console.log(
    JSON.stringify({
      ...placeOf(archive, passage),
      ...rest,
      subject: subjectOf(passage.messageId),
      text: passage.quote,
    }),
  );

/** Few passages are given a side, so those are drawn apart, and weights undo that. */
function drawStances(): void {
  const attached = shuffled(
    passagesIn(archive).filter(
      ({ proposalId, messageId }) => proposalId !== null || findPepNumbers(subjectOf(messageId)).length === 1,
    ),
    "draw",
  );
  const isSided = ({ stance }: Passage): boolean => stance === "for" || stance === "against";
  const [sided, others] = [attached.filter(isSided), attached.filter((passage) => !isSided(passage))];
  const fromSided = Math.min(MOST_SIDED, sided.length);
  for (const passage of shuffled(
    [...sided.slice(0, fromSided), ...others.slice(0, PASSAGES - fromSided)],
    "show",
  )) {
    const weight = isSided(passage) ? sided.length / fromSided : others.length / (PASSAGES - fromSided);
    show(passage, { about: passage.ideaId ?? passage.proposalId, weight: Number(weight.toFixed(2)) });
  }
}

/** Ideas come in a random order until enough of them have passages. Those with none are labelled too, for recall. */
function drawIdeas(): void {
  const ideas = archive
    .ideas()
    .filter(({ proposalId }) => proposalId !== null)
    .sort((a, b) => digest("draw", a.id).localeCompare(digest("draw", b.id)));
  let withPassages = 0;
  for (const idea of ideas) {
    const found = archive.ideaHistory(idea.id).passages.slice(0, TOP);
    if (withPassages === IDEAS) return;
    if (found.length > 0) withPassages++;
    const pool = [...found, ...keywordPassages(archive, idea).slice(0, TOP)];
    for (const passage of shuffled([...new Map(pool.map((each) => [each.id, each])).values()], "show"))
      show(passage, { idea: idea.id });
  }
}

if (group) drawIdeas();
else drawStances();
