import type { Item } from "../../shared/items.ts";
import { checkpoint, feedKey, recall, type SyncContext } from "../context.ts";
import type { Advance } from "../service.ts";
import { chooseMails } from "./choose-mails.ts";
import { Exporter, isCutShort } from "./exporter.ts";
import { type MailIndex, openMailIndex, type Range } from "./mail-index.ts";
import { halve, planEverything, planNews, rangesSince } from "./ranges.ts";
import type { List } from "./setting.ts";

interface ListState {
  /** Hash of the last mail to be archived when `ranges` were planned. */
  newest: string;
  /** What is still to be fetched. */
  ranges: Range[];
  /** Days that did not come whole. They are tried after all else, so that they block nothing. */
  failed?: Range[];
  /** The proposals by which its threads were chosen. */
  proposals?: string[];
}

async function plan(context: SyncContext, list: List, index: MailIndex, saved?: ListState): Promise<Range[]> {
  const news = saved && (await planNews(index, saved.newest));
  if (!news) return planEverything(index);
  // A proposal that was not known then may be named in the mail since it was written.
  const unknown = list.peps ? context.proposals.filter(({ id }) => !saved.proposals?.includes(id)) : [];
  const [earliest] = unknown.map(({ created }) => created ?? "").sort();
  const again = earliest === undefined ? [] : rangesSince(await planEverything(index), earliest);
  return [...saved.ranges, ...again, ...news, ...(saved.failed ?? [])];
}

async function* exportList(context: SyncContext, list: List, advance: Advance): AsyncGenerator<Item> {
  const archive = { base: list.url, list: list.address };
  const key = feedKey(context, `list ${JSON.stringify(list)}`);
  const index = await openMailIndex(context.client, archive);
  const newest = (await index.page(0))[0]?.hash;
  if (!newest) return;
  const saved = context.full ? undefined : recall<ListState>(context, key);
  const ranges = rangesSince(await plan(context, list, index, saved), list.since);
  const proposals = list.peps ? context.proposals.map(({ id }) => id) : undefined;
  const exporter = new Exporter(context, archive, index);
  const failed: Range[] = [];
  for (let range, done = 0; (range = ranges.shift()); done++) {
    advance(done / (done + 1 + ranges.length));
    const halves = halve(range);
    try {
      // Asking again for a range that was too much only burdens the server.
      yield* exporter.exportRange(range, halves ? 1 : undefined);
    } catch (error) {
      if (!isCutShort(error)) throw error;
      if (halves) ranges.unshift(...halves);
      else if (!(yield* exporter.rescueDay(range, error))) failed.push(range);
    }
    yield checkpoint(key, { newest, ranges, failed, proposals } satisfies ListState);
  }
}

/** Brings a list up to date. With nothing new, that is one request. */
export async function* syncList(context: SyncContext, list: List, advance: Advance): AsyncGenerator<Item> {
  const choose = chooseMails(context, list);
  for await (const item of exportList(context, list, advance)) yield choose(item);
}
