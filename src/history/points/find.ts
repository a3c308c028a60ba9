import type { Idea, Passage } from "../../../db/model/history.ts";
import type { Point } from "../../../db/model/points.ts";
import type { Proposal, ProposalRevision } from "../../../db/model/records.ts";
import { type Group, groupPassages } from "./group.ts";
import type { Subject } from "./term-weights.ts";
import { groupOfIdea, revisionFinder, sectionFinder } from "./in-proposal.ts";

/** What points are found in: a proposal's discussion, a thread, or any other passages. */
export interface Debate extends Subject {
  id: string;
  /** In the order written. */
  passages: Passage[];
  proposal?: Proposal & { ideas: Idea[]; revisions(): ProposalRevision[] };
}

/** A point as the words alone give it, before curation. It is plain data, so that it can be cached. */
export interface FoundPoint extends Pick<Point, "id" | "title" | "section" | "revision" | "ideaIds"> {
  /** For each of its passages' ids, how close the passage is to its centre, from 0 to 1. */
  fits: Record<string, number>;
  /** How plainly its passages are on what its title names, from 0 to 1. */
  focus: number;
}

/** This share of the best fit. */
const SQUARELY = 0.5;
const ID = /^(.+)-point-([0-9a-f]{8})$/;

/** The debate that a point's id names, and a test for the passage after which the point is named. */
export function readPointId(id: string): { debateId: string; isFounder(passageId: string): boolean } | null {
  const [, debateId, digest] = ID.exec(id) ?? [];
  return debateId ? { debateId, isFounder: (passageId) => passageId.endsWith(`-${digest}`) } : null;
}

/** Later posts seldom change which passage first put a question squarely, so the id is made from that one's. */
function idOf(debateId: string, { members }: Group): string {
  const best = Math.max(...members.map(({ fit }) => fit));
  const founder = members.find(({ fit }) => fit >= best * SQUARELY);
  return `${debateId}-point-${founder?.passage.id.slice(-8)}`;
}

export function findPoints({ id, title, text, passages, proposal }: Debate): FoundPoint[] {
  const grouping = groupPassages(passages, { title, text });
  const { groups, vectorOf } = grouping;
  if (groups.length === 0) return [];
  const sectionOf = sectionFinder(proposal ?? { title, body: "" }, vectorOf);
  const revisionOf = revisionFinder(proposal?.revisions() ?? [], vectorOf);
  const ties = (proposal?.ideas ?? []).map((idea) => ({ idea, tied: groupOfIdea(idea, grouping) }));
  return groups.map((group) => ({
    id: idOf(id, group),
    title: group.title.text,
    fits: Object.fromEntries(group.members.map(({ passage, fit }) => [passage.id, Number(fit.toFixed(3))])),
    focus: Number(group.focus.toFixed(3)),
    section: sectionOf(group, ties.find(({ tied }) => tied === group)?.idea),
    revision: revisionOf(group),
    ideaIds: ties.flatMap(({ idea, tied }) => (tied === group ? [idea.id] : [])),
  }));
}
