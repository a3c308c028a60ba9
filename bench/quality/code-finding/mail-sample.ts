import { hash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Message } from "../../../db/model/records.ts";
import { readInput } from "../../../ingest/read-input.ts";

/** Never look at the splitter's output on these years to improve it: the labels would then measure nothing. */
const HELD_OUT = /^(?:2012|2013|2014|2016)-/;
const SEED = "code-finding-1";
const MOST_LINES = 80;
const EACH_HALF = 150;
/** A plain search, which owes nothing to the splitter, so that half of the sample is likely to hold code. */
const HINTS_AT_CODE = /\bdef \w+\(|\bclass \w+[(:]|\bimport \w+$|\w = \w|\w\(.*\)$/m;

export interface SampledMail {
  mail: Message;
  /** Its thread within its month. */
  thread: Message[];
}

/** Of the short mails of the held-out years, in the order of a seeded hash: the first with a hint, and the first without. */
export async function sampleMails(corpus: string): Promise<SampledMail[]> {
  const folder = join(corpus, "python-dev");
  const candidates = new Map<string, SampledMail>();
  for (const name of readdirSync(folder)
    .filter((month) => HELD_OUT.test(month))
    .sort()) {
    const threads = new Map<string, Message[]>();
    for (const mail of (await readInput(join(folder, name))).messages) {
      const thread = threads.get(mail.threadId) ?? [];
      threads.set(mail.threadId, thread);
      thread.push(mail);
      const isShort = mail.body.trimEnd().split("\n").length <= MOST_LINES;
      if (mail.messageId && isShort) candidates.set(hash("sha1", SEED + mail.messageId), { mail, thread });
    }
  }
  const shuffled = [...candidates]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, sampled]) => sampled);
  return [true, false].flatMap((hinted) =>
    shuffled.filter(({ mail }) => HINTS_AT_CODE.test(mail.body) === hinted).slice(0, EACH_HALF),
  );
}
