import { monthNumber } from "../../../db/model/months.ts";
import type { MentionKind } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";

/** One item of a header such as Post-History: a day, an address, or both. */
export interface HeaderItem {
  /** ISO day. */
  day: string | null;
  url: string | null;
}

const ITEM =
  /(?:\b(\d{1,2})[- ]([A-Za-z]{3})[a-z]{0,6}[- ](\d{4})\b)(?:\s*<(https?:[^\s>]+)>)?|(https?:\/\/[^\s>,`]+)/g;

/** The headers that name a proposal's own threads. */
export const THREAD_HEADERS = [
  "discussions-to",
  "post-history",
  "resolution",
] as const satisfies MentionKind[];
export const PROPOSAL_HEADERS = ["requires", "replaces", "superseded-by"] as const satisfies MentionKind[];

export function headerValue({ headers }: Pick<Proposal, "headers">, name: string): string {
  return Object.entries(headers).find(([written]) => written.toLowerCase() === name)?.[1] ?? "";
}

export function headerItems(proposal: Pick<Proposal, "headers">, name: string): HeaderItem[] {
  return [...headerValue(proposal, name).matchAll(ITEM)].map(
    ([, day = "", month = "", year, linked, bare]) => {
      const number = monthNumber(month);
      const iso = `${year}-${String(number).padStart(2, "0")}-${day.padStart(2, "0")}`;
      return { day: Number.isNaN(Date.parse(iso)) ? null : iso, url: linked ?? bare ?? null };
    },
  );
}
