import { z } from "zod";
import { UserError } from "../../../db/errors.ts";
import { mailId } from "../../../db/ids.ts";
import { normaliseLineEnds } from "../../files/decode.ts";
import { unpack } from "../../files/unpack.ts";
import { parseDate } from "../../shared/dates.ts";
import { FIDELITY, type Item, makeCopy } from "../../shared/items.ts";
import { cleanName } from "../../shared/names.ts";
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

/** The mails of an export, chosen by `start` and `end`, by `thread` or by `message`. */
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

const hashInLink = z
  .string()
  .regex(/\/[A-Z2-7]{32}\/$/)
  .transform((link) => link.slice(-33, -1));

async function getEmail<Schema extends z.ZodType>(
  { client }: Context,
  { base, list }: Archive,
  hash: string,
  schema: Schema,
): Promise<z.infer<Schema>> {
  const { value } = await client.getJson(`${base}/api/list/${list}/email/${hash}/`);
  return parseShape(schema, value, "a mail of HyperKitty's");
}

/** The whole thread of a mail, whether or not the mail began it. */
export async function* fetchThread(context: Context, archive: Archive, hash: string): AsyncGenerator<Item> {
  const { thread } = await getEmail(context, archive, hash, z.object({ thread: hashInLink }));
  yield* fetchExport(context, archive, { thread });
}

const emailSchema = z.object({
  message_id: z.string().nullish(),
  sender_name: z.string().nullish(),
  subject: z.string().nullish(),
  date: z.string().nullish(),
  parent: hashInLink.nullish(),
  content: z.string(),
});

/** A mail as the API has it, for when it cannot be exported. */
export async function fetchEmail(context: Context, archive: Archive, hash: string): Promise<Item> {
  const email = await getEmail(context, archive, hash, emailSchema);
  const copy = makeCopy({
    id: mailId(hash),
    venue: "mail",
    source: archive.list.replace(/@.*/, ""),
    messageId: email.message_id ?? null,
    subject: email.subject ?? "",
    name: cleanName(email.sender_name),
    date: parseDate(email.date),
    url: `${archive.base}/list/${archive.list}/message/${hash}/`,
    ancestors: email.parent ? [mailId(email.parent)] : [],
    body: normaliseLineEnds(email.content).trimEnd(),
    format: "text",
    fidelity: FIDELITY.page,
  });
  return { type: "message", copy };
}
