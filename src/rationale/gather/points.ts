import type { Passage } from "../../../db/model/history.ts";
import type { Point } from "../../../db/model/points.ts";
import { count } from "../../base/plural.ts";
import { proposalName } from "../../base/proposal-name.ts";
import { type DraftItem, type DraftSection, todo } from "../draft.ts";
import { pepDate } from "../render/attribution.ts";
import { type Choice, type Chooser, citeChoices } from "./choose.ts";
import { titleCase } from "./title-case.ts";

/** An example is taken from this many of a point's best passages; further down, it may show something else. */
const EXAMPLE_SOURCES = 4;

/** The best exchange, what nobody answered, then the other exchanges and statements, as far as there is room. */
function choose({ limit, used }: Chooser, point: Point): Choice[] {
  const [first = [], ...later] = point.exchanges.map(({ passage, replies }): Choice[] => [
    { passage },
    ...replies.map((reply): Choice => ({ passage: reply, role: "answer" })),
  ]);
  const unanswered = point.unanswered.map((passage): Choice => ({ passage, role: "unanswered" }));
  const statements = point.passages.map((passage): Choice => ({ passage }));
  // With no exchange, what the authors said of it stands for the answer.
  const lead =
    first.length > 0
      ? first
      : [
          unanswered[0] ?? statements[0],
          statements.find(({ passage }) => point.byAuthors.includes(passage.id)),
        ];
  const chosen: Choice[] = [];
  const isFresh = ({ id }: Passage): boolean =>
    !used.has(id) && !chosen.some(({ passage }) => passage.id === id);
  function take(run: (Choice | undefined)[], room = limit): void {
    // An answer is called one only straight under what it answers, or under another answer to that.
    let follows = false;
    for (const choice of run) {
      if (!choice || !isFresh(choice.passage) || chosen.length >= room) continue;
      if (choice.role !== "answer") follows = true;
      chosen.push(choice.role === "answer" && !follows ? { passage: choice.passage } : choice);
    }
  }
  for (const run of [lead, ...later, unanswered, statements]) take(run);
  take([unanswered[0], ...statements.filter(({ passage }) => passage.confirmed)], Infinity);
  return chosen;
}

/** What the author should know of a point besides its quotations. */
function describe(point: Point, left: number): string {
  const { people, passages, section, revision, proposalId } = point;
  const inText = section ? `See “${section.title}” in the text.` : "No section on it was found in the text.";
  return [
    `${people} people wrote ${count(passages.length, "passage")} on it${left > 0 ? ` (${left} left out)` : ""}.`,
    ...(proposalId ? [inText] : []),
    ...(revision ? [`It was revised on ${pepDate(revision.date)}, in ${revision.commit.slice(0, 12)}.`] : []),
  ].join(" ");
}

/** One TODO, which opens with `instruction`, then the point's quotations and an example. */
export function pointItems(
  chooser: Chooser,
  point: Point,
  instruction: string,
  exampleIds: string[] = [],
): DraftItem[] {
  const examples = point.passages.slice(0, EXAMPLE_SOURCES).flatMap(({ snippetId }) => snippetId ?? []);
  const items = citeChoices(chooser, choose(chooser, point), [...examples, ...exampleIds]);
  const left = point.passages.filter(({ id }) => !chooser.used.has(id)).length;
  return [todo(`${instruction} ${describe(point, left)}`), ...items];
}

/** `namesProposal` is for a draft that gathers the points of several. */
export function pointSection(
  chooser: Chooser,
  point: Point,
  instruction: string,
  namesProposal: boolean,
): DraftSection {
  const proposal = namesProposal && chooser.archive.proposal(point.proposalId ?? "");
  const heading = titleCase(point.title) + (proposal ? ` (${proposalName(proposal)})` : "");
  return { heading, level: 2, items: pointItems(chooser, point, instruction) };
}
