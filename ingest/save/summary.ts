import type { Refusal } from "../../db/model/copies.ts";

export interface Tally {
  mails: number;
  posts: number;
  comments: number;
  texts: number;
  proposals: number;
  revisions: number;
  chapters: number;
  chapterRevisions: number;
}

/** Every message that was read is counted once: as added, updated, skipped or refused. */
export interface IngestSummary {
  added: Tally;
  updated: Tally;
  skipped: { reason: string; count: number }[];
  refused: Refusal[];
}

export const TALLY_OF_VENUE = {
  mail: "mails",
  discourse: "posts",
  github: "comments",
  text: "texts",
} as const;

export function emptySummary(): IngestSummary {
  const tally = {
    mails: 0,
    posts: 0,
    comments: 0,
    texts: 0,
    proposals: 0,
    revisions: 0,
    chapters: 0,
    chapterRevisions: 0,
  };
  return { added: { ...tally }, updated: { ...tally }, skipped: [], refused: [] };
}

export function countSkipped(report: IngestSummary, reason: string, amount: number): void {
  const entry = report.skipped.find((skipped) => skipped.reason === reason);
  if (entry) entry.count += amount;
  else report.skipped.push({ reason, count: amount });
}

export function describeRefusal({ input, place, reason }: Refusal): string {
  return `${input}${place && `, ${place}`}: ${reason}`;
}
