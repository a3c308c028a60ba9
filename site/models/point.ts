import type { Passage } from "../../db/model/history.ts";
import { isOpen, type Point } from "../../db/model/points.ts";
import { inOrderWritten } from "../../src/archive/rank-passages.ts";
import type { Archive } from "../../src/archive/types.ts";
import { gistOf } from "../../src/history/points/gist.ts";
import { readSaying, type Saying } from "./argument.ts";
import {
  findMessage,
  findProposal,
  type IdeaMention,
  mentionIdea,
  type ProposalMention,
} from "./mentions.ts";

const REPLIES_SHOWN = 2;
const POINTS_OF_A_TOPIC = 15;

/** Enough of a point for another page to name it and link to it. */
export interface PointMention extends Pick<
  Point,
  "id" | "title" | "route" | "people" | "firstDate" | "lastDate"
> {
  proposal: ProposalMention | null;
  passageCount: number;
  isAnsweredByAuthors: boolean;
  isOpen: boolean;
}

export type MarkedSaying = Saying & { mark: "author" | "unanswered" | null };

export interface PointView extends PointMention, Pick<Point, "section" | "revision"> {
  /** Each is a passage and then the answers to it, if it has any. */
  exchanges: MarkedSaying[][];
  gist: { text: string; markup: Passage["markup"]; author: string | null } | null;
  ideas: IdeaMention[];
  /** The posts that have its other passages, oldest first. */
  others: { author: string | null; route: string }[];
}

export function mentionPoint(archive: Archive, point: Point): PointMention {
  const { id, title, route, people, firstDate, lastDate, exchanges, byAuthors } = point;
  return {
    ...{ id, title, route, people, firstDate, lastDate },
    proposal: findProposal(archive, point.proposalId),
    passageCount: point.passages.length,
    isAnsweredByAuthors: exchanges.some(({ replies }) =>
      replies.some((reply) => byAuthors.includes(reply.id)),
    ),
    isOpen: isOpen(point),
  };
}

/** The most important points of some proposals, taken together. */
export function gatherPoints(archive: Archive, proposalIds: string[]): PointMention[] {
  return proposalIds
    .flatMap((id) => archive.proposalPoints(id))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, POINTS_OF_A_TOPIC)
    .map((point) => mentionPoint(archive, point));
}

export function findIdeaPoint(archive: Archive, ideaId: string): PointMention | null {
  const point = archive.ideaPoint(ideaId);
  return point ? mentionPoint(archive, point) : null;
}

/** Its best exchanges, or statements where those are too few; then whatever is unanswered, or has a stance. */
export function viewPoint(archive: Archive, point: Point, room: number): PointView {
  const shown = new Set<string>();
  const runs: Passage[][] = [];
  function show(candidates: Passage[][], most: number): void {
    for (const run of candidates) {
      if (runs.length >= most || run.some(({ id }) => shown.has(id))) continue;
      runs.push(run);
      for (const { id } of run) shown.add(id);
    }
  }
  const alone = (passages: Passage[]): Passage[][] => passages.map((passage) => [passage]);
  show(
    point.exchanges.map(({ passage, replies }) => [passage, ...replies.slice(0, REPLIES_SHOWN)]),
    room,
  );
  show(alone(point.passages), Math.max(runs.length, Math.ceil(room / 2)));
  show(
    alone([
      ...point.unanswered,
      ...point.passages.filter(({ stance, confirmed }) => confirmed || stance !== "neutral"),
    ]),
    Infinity,
  );

  const markOf = (passage: Passage): MarkedSaying["mark"] =>
    point.byAuthors.includes(passage.id)
      ? "author"
      : point.unanswered.some(({ id }) => id === passage.id)
        ? "unanswered"
        : null;
  const gist = gistOf(point);
  const rest = inOrderWritten(point.passages.filter(({ id, quoted }) => !shown.has(id) && !quoted));
  return {
    ...mentionPoint(archive, point),
    gist: gist ? { text: gist.text, markup: gist.passage.markup, author: gist.passage.author } : null,
    section: point.section,
    revision: point.revision,
    exchanges: runs.map((run) =>
      run.flatMap((passage) =>
        readSaying(archive, passage).map((saying) => ({ ...saying, mark: markOf(passage) })),
      ),
    ),
    ideas: point.ideaIds.flatMap((id) => archive.idea(id) ?? []).map(mentionIdea),
    others: [...new Set(rest.map(({ messageId }) => messageId))]
      .flatMap((id) => findMessage(archive, id) ?? [])
      .map(({ author, route }) => ({ author, route })),
  };
}
