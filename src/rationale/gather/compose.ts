import type { Idea } from "../../../db/model/history.ts";
import { isOpen, type Point } from "../../../db/model/points.ts";
import type { Archive } from "../../archive/types.ts";
import { count } from "../../base/plural.ts";
import { isProcedure } from "../../history/points/matter.ts";
import { type Draft, draftOf, type DraftSection, POINT_INSTRUCTIONS, todo } from "../draft.ts";
import { renderDraft } from "../render/render.ts";
import { type Chooser, citeChoices, strongest } from "./choose.ts";
import { gatherEvidence } from "./evidence.ts";
import type { Evidence, IdeaMatter } from "./matters.ts";
import { ideaSection, isDiscussed, proposalOf } from "./ideas.ts";
import { pointSection } from "./points.ts";
import { postHistory } from "./post-history.ts";
import type { Subject } from "./subject.ts";

/** What a draft has room for. Ideas past that many are only listed. */
type Room = Pick<Chooser, "longPoint" | "withExamples"> & { points: number; ideas: number };

const LONG_POINT = 12;
const USUAL_PASSAGES = 2;
const POINTS_A_PASSAGE = 6;
const MOST_LINES = 699;
/** Cuts that are made one after another, unless more passages than usual were asked for. */
const CUTS: Partial<Room>[] = [
  { points: 10 },
  { longPoint: Infinity, ideas: 16 },
  { ideas: 8 },
  { points: 8, ideas: 6 },
  { points: 6, withExamples: false },
  { points: 4, ideas: 3 },
];
/** With fewer points than this, passages that are in none are all that the author has to go on. */
const FEW_POINTS = 3;
const MOST_LISTED = 60;

function listIdeas(archive: Archive, ideas: Idea[]): string {
  const lines = ideas.slice(0, MOST_LISTED).map((idea) => {
    const { number, invented } = proposalOf(archive, idea) ?? {};
    return `- ${idea.title}${number ? ` (${invented ? "Proposal" : "PEP"} ${number})` : ""}`;
  });
  const more = ideas.length > MOST_LISTED ? [`and ${ideas.length - MOST_LISTED} more.`] : [];
  return ["Consider these too:", ...lines, ...more].join("\n");
}

function arrange(
  archive: Archive,
  subject: Subject,
  evidence: Evidence,
  limit: number,
  room: Room,
): DraftSection[] {
  const chooser: Chooser = {
    archive,
    limit,
    longPoint: room.longPoint,
    withExamples: room.withExamples,
    used: new Set(),
  };
  // A topic has dozens of ideas, so those that the store has nothing on are only listed.
  const written = evidence.ideas
    .filter((matter) => subject.kind !== "topic" || isDiscussed(matter))
    .toSorted(
      (a, b) => Number(!!b.point) - Number(!!a.point) || Number(isDiscussed(b)) - Number(isDiscussed(a)),
    )
    .slice(0, room.ideas);
  const points = evidence.points
    .filter((point) => !written.some((each) => each.point === point))
    .slice(0, room.points);
  const sectionsOf = (some: Point[], instruction: string): DraftSection[] =>
    some.map((point) => pointSection(chooser, point, instruction, subject.kind === "topic"));
  const answered = sectionsOf(
    points.filter((point) => !isOpen(point)),
    POINT_INSTRUCTIONS.answered,
  );
  const unanswered = sectionsOf(points.filter(isOpen), POINT_INSTRUCTIONS.open);

  function part(heading: string, sections: DraftSection[], matters: IdeaMatter[]): DraftSection[] {
    const listed = matters.filter((matter) => !written.includes(matter)).map(({ idea }) => idea);
    const all = [
      ...sections,
      ...matters.filter((matter) => written.includes(matter)).map((matter) => ideaSection(chooser, matter)),
    ];
    const none = all.length > 0 ? [] : [todo("None was found. Add your own, or remove this section.")];
    return [
      { heading, level: 1, items: listed.length > 0 ? [todo(listIdeas(archive, listed))] : none },
      ...all,
    ];
  }
  const rejected = part(
    "Rejected Ideas",
    [],
    evidence.ideas.filter(({ idea }) => idea.fate !== "open"),
  );
  const open = part(
    "Open Issues",
    unanswered,
    evidence.ideas.filter(({ idea }) => idea.fate === "open"),
  );

  const isFew = points.length < FEW_POINTS;
  const inPoints = new Set(evidence.points.flatMap(({ passages }) => passages.map(({ id }) => id)));
  const loose = evidence.passages.filter(
    ({ id, ideaId, confirmed, quote }) =>
      limit === Infinity || confirmed || (isFew && !ideaId && !inPoints.has(id) && !isProcedure(quote)),
  );
  const others = citeChoices(
    chooser,
    strongest({ ...chooser, limit: 2 * limit }, loose),
    isFew ? evidence.exampleIds : [],
  );
  const opening = todo(`Say why the design is as it is. ${account(evidence, chooser.used)}`.trim());
  return [{ heading: "Rationale", level: 1, items: [opening, ...others] }, ...answered, ...rejected, ...open];
}

/** How much was left out, and how to get it. */
function account({ passages, points }: Evidence, used: Set<string>): string {
  const left = passages.filter(({ id }) => !used.has(id)).length;
  if (passages.length === 0) return "No discussion of it was found.";
  if (left === 0) return "";
  const unquoted = points.filter((point) => !point.passages.some(({ id }) => used.has(id))).length;
  const lesser =
    unquoted > 0 ? `, and so ${unquoted === 1 ? "is" : "are"} ${count(unquoted, "lesser point")}` : "";
  return `Of ${count(passages.length, "passage")}, ${left} ${left === 1 ? "is" : "are"} left out${lesser}. To read more, raise --passages; "--passages all" quotes every one.`;
}

/** Rationale, Rejected Ideas and Open Issues, by point: evidence only, with a comment wherever the author must write. */
export function composeDraft(archive: Archive, subject: Subject, passages: number): Draft {
  const evidence = gatherEvidence(archive, subject);
  const postings = postHistory(subject.kind === "proposal" ? subject.proposal : null, evidence.threads);
  const points = POINTS_A_PASSAGE * passages;
  const room: Room = { points, ideas: Infinity, longPoint: LONG_POINT, withExamples: true };
  const compose = (): Draft => draftOf(arrange(archive, subject, evidence, passages, room), postings);
  let draft = compose();
  for (const cut of passages > USUAL_PASSAGES ? [] : CUTS) {
    if (renderDraft(draft, "rst").split("\n").length <= MOST_LINES) break;
    Object.assign(room, cut, { points: Math.min(room.points, cut.points ?? points) });
    draft = compose();
  }
  return draft;
}
