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

/** The best exchanges and then statements, as far as there is room; then what nobody answered, or a person confirmed. */
function choose({ limit, longPoint, used }: Chooser, point: Point): Choice[] {
  const { passages, exchanges, unanswered, byAuthors } = point;
  const chosen: Choice[] = [];
  const isFresh = ({ id }: Passage): boolean =>
    !used.has(id) && !chosen.some(({ passage }) => passage.id === id);
  function take(candidates: Passage[], room: number): void {
    for (const passage of candidates.filter(isFresh)) {
      const role = unanswered.some(({ id }) => id === passage.id) ? "unanswered" : undefined;
      if (chosen.length < room) chosen.push({ passage, role });
    }
  }
  const room = passages.length >= longPoint ? 2 * limit : limit;
  for (const { passage, replies } of exchanges) {
    const reply = replies.find(isFresh);
    if (reply && isFresh(passage) && chosen.length + 2 <= room)
      chosen.push({ passage }, { passage: reply, role: "answer" });
  }
  // With no exchange, what the authors said of it stands for the answer.
  if (chosen.length === 0) take([...unanswered, ...passages].slice(0, 1), room);
  take(passages.filter(({ id }) => byAuthors.includes(id)).slice(0, 1), room);
  take(passages, room);
  take(unanswered.slice(0, 1), Infinity);
  take(
    passages.filter(({ confirmed }) => confirmed),
    Infinity,
  );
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
