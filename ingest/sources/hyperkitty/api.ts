import { z } from "zod";
import { UserError } from "../../../db/errors.ts";
import { unpack } from "../../files/unpack.ts";
import type { Client } from "../../http/client.ts";
import type { Item } from "../../shared/items.ts";
import { isSeparator } from "../mail/mbox.ts";
import { readMbox } from "../mail/read.ts";
import { parseShape } from "../../shared/shape.ts";
import type { Context } from "../context.ts";

export interface Archive {
  /** HyperKitty's root. */
  base: string;
  /** The list's address. */
  list: string;
}

const emailsSchema = z.object({
  count: z.number().int(),
  results: z.array(z.object({ message_id_hash: z.string(), date: z.iso.datetime({ offset: true }) })),
});
export type Emails = z.infer<typeof emailsSchema>;

/** A page of the list's mails, the last to be archived first. */
export async function listEmails(
  client: Client,
  { base, list }: Archive,
  offset: number,
  limit: number,
): Promise<Emails> {
  const { value } = await client.getJson(`${base}/api/list/${list}/emails/?limit=${limit}&offset=${offset}`);
  return parseShape(emailsSchema, value, "HyperKitty's list of mails");
}

/** The mails of an export, chosen by `start` and `end`, or by `thread`. */
export async function* fetchExport(
  { client, memory }: Context,
  { base, list }: Archive,
  query: Record<string, string>,
  attempts?: number,
): AsyncGenerator<Item> {
  const url = `${base}/list/${list}/export/${list}.mbox.gz?${new URLSearchParams(query).toString()}`;
  const { head, chunks } = await unpack([(await client.get(url, { attempts })).body]);
  if (head.length > 100 && !isSeparator(head.toString("latin1", 0, 600))) {
    throw new UserError("the server's answer is not an archive of mail. Check that the list is public.");
  }
  yield* readMbox(chunks, { url: `${base}/list/${list}/` }, memory);
}

/** The whole thread of a mail, whether or not the mail began it. */
export async function* fetchThread(context: Context, archive: Archive, hash: string): AsyncGenerator<Item> {
  const { value } = await context.client.getJson(`${archive.base}/api/list/${archive.list}/email/${hash}/`);
  const email = parseShape(
    z.object({ thread: z.string().regex(/\/[A-Z2-7]{32}\/$/) }),
    value,
    "a mail of HyperKitty's",
  );
  yield* fetchExport(context, archive, { thread: email.thread.slice(-33, -1) });
}
