import { z } from "zod";
import type { Client } from "../../http/client.ts";
import { parseShape } from "../../shared/shape.ts";
import type { Archive } from "./api.ts";

/** Days in UTC, the first included and the last not. */
export type Range = [start: string, end: string];

export interface IndexedMail {
  hash: string;
  day: string;
}

/** The API's list of a list's mails, the last to be archived first. No page is asked for twice. */
export interface MailIndex {
  pageCount: number;
  page(number: number): Promise<IndexedMail[]>;
}

const PAGE = 50;

export const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);

const pageSchema = z.object({
  count: z.number().int(),
  results: z.array(z.object({ message_id_hash: z.string(), date: z.iso.datetime({ offset: true }) })),
});

export async function openMailIndex(client: Client, { base, list }: Archive): Promise<MailIndex> {
  async function fetchPage(offset: number): Promise<{ count: number; mails: IndexedMail[] }> {
    const { value } = await client.getJson(`${base}/api/list/${list}/emails/?limit=${PAGE}&offset=${offset}`);
    const { count, results } = parseShape(pageSchema, value, "HyperKitty's list of mails");
    return {
      count,
      mails: results.map((mail) => ({ hash: mail.message_id_hash, day: dayOf(Date.parse(mail.date)) })),
    };
  }
  const first = await fetchPage(0);
  const pages = new Map([[0, first.mails]]);
  // A server may give fewer than were asked for.
  const size = first.mails.length;
  return {
    pageCount: size && Math.ceil(first.count / size),
    async page(number) {
      const mails = pages.get(number) ?? (await fetchPage(number * size)).mails;
      pages.set(number, mails);
      return mails;
    },
  };
}

/** A wrong clock cannot move it. */
function middleDay(mails: IndexedMail[]): string {
  return mails.map(({ day }) => day).sort()[mails.length >> 1] ?? "";
}

/** The first page that lies mostly before a day, or else the last. The API has no filter by date. */
async function findPageBefore(index: MailIndex, day: string): Promise<number> {
  let [low, high] = [0, index.pageCount - 1];
  if (middleDay(await index.page(low)) < day) return low;
  if (middleDay(await index.page(high)) >= day) return high;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (middleDay(await index.page(middle)) < day) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The mails of some days, newest first. One that was archived long after its date is not found. */
export async function* findMails(index: MailIndex, [start, end]: Range): AsyncGenerator<IndexedMail> {
  for (let number = Math.max(0, (await findPageBefore(index, end)) - 1); number < index.pageCount; number++) {
    const mails = await index.page(number);
    yield* mails.filter(({ day }) => day >= start && day < end);
    if (middleDay(mails) < start) return;
  }
}
