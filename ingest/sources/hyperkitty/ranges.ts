import { dayOf, type MailIndex, type Range } from "./mail-index.ts";

const DAY_MS = 86_400_000;
/** Wrong clocks date mails far from any real one. */
const [FIRST_DAY, LAST_DAY] = ["1900-01-01", "2200-01-01"];
/** Beyond this, as when the last known mail was deleted, exporting everything costs the server less. */
const MOST_PAGES_OF_NEWS = 20;

/** A range for each year that the list has lived, and one on either side. */
export async function planEverything(index: MailIndex): Promise<Range[]> {
  const ends = [...(await index.page(0)), ...(await index.page(index.pageCount - 1))];
  const years = ends.map(({ day }) => Number(day.slice(0, 4)));
  const [first, last] = [Math.max(1990, Math.min(...years)), Math.min(2100, Math.max(...years) + 1)];
  const days = [FIRST_DAY];
  for (let year = first; year <= last; year++) days.push(`${year}-01-01`);
  return days.map((day, place) => [day, days[place + 1] ?? LAST_DAY]);
}

function toRanges(days: string[]): Range[] {
  const ranges: Range[] = [];
  for (const day of days.sort()) {
    const [last, next] = [ranges.at(-1), dayOf(Date.parse(day) + DAY_MS)];
    if (last && Date.parse(day) - Date.parse(last[1]) < 14 * DAY_MS) last[1] = next;
    else ranges.push([day, next]);
  }
  return ranges;
}

/** The days of the mails archived since `newest`. A mail that a moderator held is dated long before it arrives. */
export async function planNews(index: MailIndex, newest: string): Promise<Range[] | undefined> {
  const days: string[] = [];
  for (let number = 0; number < Math.min(index.pageCount, MOST_PAGES_OF_NEWS); number++) {
    for (const { hash, day } of await index.page(number)) {
      if (hash === newest) return toRanges(days);
      days.push(day);
    }
  }
  return undefined;
}

export function rangesSince(ranges: Range[], since = FIRST_DAY): Range[] {
  return ranges.filter(([, end]) => end > since).map(([start, end]) => [start < since ? since : start, end]);
}

/** Undefined for a single day. */
export function halve([start, end]: Range): Range[] | undefined {
  const middle = dayOf((Date.parse(start) + Date.parse(end)) / 2);
  if (middle === start) return undefined;
  return [
    [start, middle],
    [middle, end],
  ];
}
