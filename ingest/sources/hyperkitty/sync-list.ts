import type { Copy } from "../../../db/model/copies.ts";
import { DamagedArchive } from "../../files/unpack.ts";
import { BrokenAnswer, HttpError } from "../../http/errors.ts";
import type { Item } from "../../shared/items.ts";
import { checkpoint, type Context, matchesSubject, recall, type SyncContext } from "../context.ts";
import { type Archive, type Emails, fetchExport, listEmails } from "./api.ts";
import type { List } from "./setting.ts";

/** Days, the first included and the last not. */
type Range = [start: string, end: string];

interface ListState {
  /** Hash of the last mail to be archived when `ranges` were planned. */
  newest: string;
  /** What is still to be fetched. */
  ranges: Range[];
}

const DAY_MS = 86_400_000;
const PAGE = 50;
/** Wrong clocks date mails far from any real one. */
const [FIRST_DAY, LAST_DAY] = ["1900-01-01", "2200-01-01"];

const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);

/** A range for each year that the list has lived, and one on either side. */
async function planEverything(context: Context, archive: Archive, latest: Emails): Promise<Range[]> {
  const oldest = await listEmails(context.client, archive, latest.count - 1, 1);
  const years = [...oldest.results, ...latest.results].map(({ date }) => Number(date.slice(0, 4)));
  const days = [FIRST_DAY];
  for (
    let year = Math.max(1990, Math.min(...years));
    year <= Math.min(2100, Math.max(...years) + 1);
    year++
  ) {
    days.push(`${year}-01-01`);
  }
  return days.map((day, index) => [day, days[index + 1] ?? LAST_DAY]);
}

/** The days of the mails archived since `newest`. A mail that a moderator held is dated long before it arrives. */
async function planNews(
  context: Context,
  archive: Archive,
  latest: Emails,
  newest: string,
): Promise<Range[] | undefined> {
  const times: number[] = [];
  for (let page = latest, offset = 0; page.results.length > 0;) {
    const known = page.results.findIndex((email) => email.message_id_hash === newest);
    times.push(
      ...page.results.slice(0, known === -1 ? undefined : known).map(({ date }) => Date.parse(date)),
    );
    if (known !== -1) return toRanges(times);
    offset += page.results.length;
    // Beyond this, as when that mail was deleted, exporting everything costs the server less.
    if (offset >= Math.min(latest.count, 20 * PAGE)) break;
    page = await listEmails(context.client, archive, offset, PAGE);
  }
  return undefined;
}

function toRanges(times: number[]): Range[] {
  const ranges: Range[] = [];
  for (const time of times.sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last && time - Date.parse(last[1]) < 14 * DAY_MS) last[1] = dayOf(time + DAY_MS);
    else ranges.push([dayOf(time), dayOf(time + DAY_MS)]);
  }
  return ranges;
}

function halve([start, end]: Range): Range[] | undefined {
  const middle = dayOf((Date.parse(start) + Date.parse(end)) / 2);
  return middle === start
    ? undefined
    : [
        [start, middle],
        [middle, end],
      ];
}

function isCutShort(error: unknown): boolean {
  return (
    error instanceof DamagedArchive ||
    error instanceof BrokenAnswer ||
    (error instanceof HttpError && error.status >= 500)
  );
}

/** Keeps the mails whose subjects match, and the answers to them whatever their subjects. */
async function* keepWanted(
  context: Context,
  items: AsyncIterable<Item>,
  subjects: string[],
): AsyncGenerator<Item> {
  const kept = new Set<string>();
  const isWanted = ({ subject, ancestors }: Copy): boolean =>
    matchesSubject(subject, subjects) ||
    ancestors.some((id) => kept.has(id) || context.memory.hasMessage(id));
  for await (const item of items) {
    if (item.type === "message" && !isWanted(item.copy)) {
      yield { type: "skipped", reason: "not among the subjects asked for", amount: 1 };
      continue;
    }
    if (item.type === "message") kept.add(item.copy.id);
    yield item;
  }
}

/** Brings a list up to date. With nothing new, that is one request. */
export async function* syncList(context: SyncContext, list: List): AsyncGenerator<Item> {
  const archive = { base: list.url, list: list.address };
  const key = `list ${JSON.stringify(list)}`;
  const saved = context.full ? undefined : recall<ListState>(context, key);
  const latest = await listEmails(context.client, archive, 0, PAGE);
  const newest = latest.results[0]?.message_id_hash;
  if (!newest) return;
  const news = saved && (await planNews(context, archive, latest, saved.newest));
  const since = list.since ?? FIRST_DAY;
  const ranges = (news ? [...saved.ranges, ...news] : await planEverything(context, archive, latest))
    .filter(([, end]) => end > since)
    .map(([start, end]): Range => [start < since ? since : start, end]);
  for (let range; (range = ranges.shift());) {
    const halves = halve(range);
    try {
      // Asking again for a range that was too much only burdens the server.
      const items = fetchExport(context, archive, { start: range[0], end: range[1] }, halves ? 1 : undefined);
      yield* keepWanted(context, items, list.subjects);
    } catch (error) {
      if (!halves || !isCutShort(error)) throw error;
      ranges.unshift(...halves);
    }
    yield checkpoint(key, { newest, ranges } satisfies ListState);
  }
}
