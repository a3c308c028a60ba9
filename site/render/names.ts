import { SHORT_MONTHS } from "../../db/model/months.ts";
import type { Idea, Stance } from "../../db/model/history.ts";
import type { Outcome, Verdict } from "../../db/model/results.ts";

export { proposalName } from "../../src/base/proposal-name.ts";

/** "Nov 2017", from an ISO date or month. */
export function formatMonth(date: string): string {
  return `${SHORT_MONTHS[Number(date.slice(5, 7)) - 1]} ${date.slice(0, 4)}`;
}

/** "6 Nov 2017". Dates are UTC throughout. */
export function formatDay(date: string): string {
  return `${Number(date.slice(8, 10))} ${formatMonth(date)}`;
}

export function formatPeriod(first: string | null, last: string | null): string {
  if (!first || !last) return "Undated";
  const [from, to] = [formatDay(first), formatDay(last)];
  if (from === to) return from;
  if (first.slice(0, 7) === last.slice(0, 7)) return `${Number(first.slice(8, 10))}–${to}`;
  return first.slice(0, 4) === last.slice(0, 4) ? `${from.slice(0, -5)} – ${to}` : `${from} – ${to}`;
}

export type Tone = "good" | "bad" | "warn" | "info" | "plain";

/** A mark and a word go with every colour. */
export interface Badge {
  mark: string;
  label: string;
  tone: Tone;
}

export const VERDICTS: Record<Verdict, Badge> = {
  clean: { mark: "✓", label: "clean", tone: "good" },
  errors: { mark: "✕", label: "errors", tone: "bad" },
  incomplete: { mark: "…", label: "incomplete", tone: "warn" },
  syntax: { mark: "≠", label: "syntax", tone: "info" },
  failed: { mark: "!", label: "failed", tone: "plain" },
};

export const OUTCOMES: Record<Outcome, Badge> = {
  holds: { mark: "✓", label: "holds", tone: "good" },
  fails: { mark: "✕", label: "fails", tone: "bad" },
  unknown: { mark: "?", label: "unknown", tone: "plain" },
};

/** A wish is granted or not; it is never wrong. */
export const WISH_OUTCOMES: Record<Outcome, Badge> = {
  holds: { mark: "✓", label: "granted", tone: "info" },
  fails: { mark: "–", label: "not granted", tone: "plain" },
  unknown: OUTCOMES.unknown,
};

export const STANCES: Record<Stance, Badge> = {
  for: { mark: "+", label: "for", tone: "good" },
  against: { mark: "−", label: "against", tone: "bad" },
  question: { mark: "?", label: "question", tone: "info" },
  neutral: { mark: "·", label: "neutral", tone: "plain" },
};

export const FATES: Record<Idea["fate"], Badge> = {
  rejected: { mark: "✕", label: "Not adopted", tone: "plain" },
  open: { mark: "?", label: "Open issue", tone: "warn" },
  "no-proposal": { mark: "○", label: "In no proposal", tone: "info" },
};

export function statusTone(status: string): Tone {
  if (/^(?:final|active)/i.test(status)) return "good";
  if (/^(?:accepted|provisional)/i.test(status)) return "info";
  if (/^(?:rejected|withdrawn)/i.test(status)) return "bad";
  return /^draft/i.test(status) ? "warn" : "plain";
}

export function authorName({ author }: { author: string | null }): string {
  return author ?? "Unknown author";
}

export function initials(name: string | null): string {
  const letters = name?.match(/(?<![\p{L}\p{M}?'’])\p{L}/gu) ?? ["?"];
  return (letters.length > 1 ? `${letters[0]}${letters.at(-1)}` : letters.join("")).toUpperCase();
}
