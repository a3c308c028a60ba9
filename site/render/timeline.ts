import type { Thread } from "../../db/model/records.ts";
import type { ProposalEvent } from "../../src/archive/types.ts";
import type { TopicPage } from "../models/topic.ts";

export const WIDTH = 1040;
export const LEFT = 210;
const RIGHT = { plain: 16, withToday: 100 };
const LONGEST_LABEL = 34;
const MOST_YEAR_LABELS = 16;

export interface Span {
  x: number;
  width: number;
}

/** Places dates across the drawing, which covers whole years. */
export class TimeScale {
  readonly firstYear: number;
  readonly lastYear: number;
  /** Where the last year ends. */
  readonly end: number;

  /** `withToday` leaves room after the last year for the link to today's rule. */
  constructor(dates: string[], withToday = false) {
    this.end = WIDTH - (withToday ? RIGHT.withToday : RIGHT.plain);
    const years = dates.map((date) => Number(date.slice(0, 4))).sort((a, b) => a - b);
    this.firstYear = years[0] ?? 0;
    this.lastYear = years.at(-1) ?? 0;
  }

  /** Takes an ISO date, or a month as `YYYY-MM`. */
  x(date: string): number {
    const day = Number(date.slice(8, 10) || 1);
    return this.at(this.monthIndex(date) + (day - 1) / 31);
  }

  month(month: string): Span {
    return this.span(this.monthIndex(month), this.monthIndex(month) + 1);
  }

  years(): { year: number; x: number }[] {
    const length = this.lastYear - this.firstYear + 1;
    return Array.from({ length }, (_, index) => ({
      year: this.firstYear + index,
      x: this.at(index * 12),
    })).filter((_, index) => index % Math.ceil(length / MOST_YEAR_LABELS) === 0);
  }

  /** The runs of months that are not among these, which are in order. */
  gaps(months: string[]): Span[] {
    const total = this.monthCount();
    const held = months.map((month) => this.monthIndex(month)).filter((index) => index >= 0 && index < total);
    return [-1, ...held].flatMap((index, place) => {
      const next = held[place] ?? total;
      return next > index + 1 ? this.span(index + 1, next) : [];
    });
  }

  private monthCount(): number {
    return (this.lastYear - this.firstYear + 1) * 12;
  }

  private monthIndex(date: string): number {
    return (Number(date.slice(0, 4)) - this.firstYear) * 12 + Number(date.slice(5, 7)) - 1;
  }

  private at(monthIndex: number): number {
    return round(LEFT + (monthIndex / this.monthCount()) * (this.end - LEFT));
  }

  private span(from: number, to: number): Span {
    return { x: this.at(from), width: round(this.at(to) - this.at(from)) };
  }
}

export function shortenLabel(title: string): string {
  const label = title.replaceAll("`", "");
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}

/** The stretches of a proposal's lane, one for each status that it is known to have had. */
export function statusSpans(
  events: ProposalEvent[],
  currentStatus: string,
  scale: TimeScale,
): (Span & { status: string })[] {
  const changes = events
    .filter(({ kind }) => kind === "status")
    .map(({ date, text }) => ({ date, status: text }));
  const decided = events.find(({ kind }) => kind === "resolution");
  if (changes.length === 0 && decided)
    changes.push({ date: decided.date, status: `Decided; now ${currentStatus}` });
  const [first] = events;
  if (!first) return [];
  const opening = {
    date: first.date,
    status:
      changes.length > 0 || currentStatus === "Draft" ? "Draft" : `Now ${currentStatus}; changes not dated`,
  };
  return [opening, ...changes].map(({ date, status }, index) => {
    const next = changes[index];
    return {
      status,
      x: scale.x(date),
      width: round(Math.max(0, (next ? scale.x(next.date) : scale.end) - scale.x(date))),
    };
  });
}

export function timelineDates({ lanes, chapters, threads }: TopicPage): string[] {
  const threadDates = threads.flatMap((thread) => [thread.firstDate ?? [], thread.lastDate ?? []].flat());
  const dated = [...lanes.flatMap(({ events }) => events), ...chapters.flatMap(({ commits }) => commits)];
  return [...dated.map(({ date }) => date), ...threadDates];
}

/** Marks for one source's threads. Those that would cover each other take turns in three rows. */
export function threadMarks(
  threads: Thread[],
  scale: TimeScale,
): { thread: Thread; x: number; row: number; radius: number }[] {
  const rowEnds = [0, 0, 0];
  return threads
    .flatMap((thread) => (thread.firstDate ? { thread, x: scale.x(thread.firstDate) } : []))
    .sort((a, b) => a.x - b.x)
    .map(({ thread, x }) => {
      const radius = round(Math.min(8, 3.5 + Math.sqrt(thread.messageCount) / 3));
      const free = rowEnds.findIndex((end) => end < x - radius);
      const row = free >= 0 ? free : rowEnds.indexOf(Math.min(...rowEnds));
      rowEnds[row] = x + radius;
      return { thread, x, row: [0, -1, 1][row] ?? 0, radius };
    });
}

export function describeEvent({ kind, text }: Pick<ProposalEvent, "kind" | "text">): string {
  if (kind === "status") return `Status became ${text}`;
  return kind === "retitled" ? `Retitled “${text}”` : text;
}
