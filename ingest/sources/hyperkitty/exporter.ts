import { DamagedArchive } from "../../files/unpack.ts";
import { BrokenAnswer, HttpError } from "../../http/errors.ts";
import type { Item } from "../../shared/items.ts";
import { attempt, checkpoint, type Context } from "../context.ts";
import { type Archive, fetchEmail, fetchExport } from "./api.ts";
import { findMails, type MailIndex, type Range } from "./mail-index.ts";

/** After so many with no good range between them, the fault is the server's and not some mail's. */
const MOST_FAILURES = 5;

export function isCutShort(error: unknown): boolean {
  return (
    error instanceof DamagedArchive ||
    error instanceof BrokenAnswer ||
    (error instanceof HttpError && error.status >= 500)
  );
}

/** Exports one list. HyperKitty streams an export, so a mail that it cannot write ends every range that holds it. */
export class Exporter {
  readonly #context: Context;
  readonly #archive: Archive;
  readonly #index: MailIndex;
  #failures = 0;

  constructor(context: Context, archive: Archive, index: MailIndex) {
    this.#context = context;
    this.#archive = archive;
    this.#index = index;
  }

  async *exportRange([start, end]: Range, attempts?: number): AsyncGenerator<Item> {
    const hasMail = yield* this.#export({ start, end }, attempts);
    if (hasMail) this.#failures = 0;
    else if (!(await findMails(this.#index, [start, end]).next()).done) {
      throw new BrokenAnswer("the export is empty, though the list has mail of that time. Try again later.");
    }
  }

  /** Takes one by one the mails of a day whose export failed. Returns whether they all came. */
  async *rescueDay(day: Range, fault: unknown): AsyncGenerator<Item, boolean> {
    this.#countFailure(fault);
    const hashes: string[] = [];
    for await (const { hash } of findMails(this.#index, day)) hashes.unshift(hash);
    let [isWhole, isExplained] = [true, false];
    for (const hash of hashes) {
      const isKnown = this.#context.memory.getState(`unexportable ${hash}`) !== undefined;
      if (!isKnown && (yield* this.#exportMail(hash))) continue;
      isExplained = true;
      if (isKnown) continue;
      this.#countFailure(fault);
      if (!(yield* attempt(`mail ${hash}`, this.#takeFromApi(hash)))) isWhole = false;
    }
    // If no mail that the API places on this day is to blame, the day may hold another.
    return isExplained ? isWhole : yield* attempt(`the mail of ${day[0]}`, this.exportRange(day, 1));
  }

  async *#export(query: Record<string, string>, attempts?: number): AsyncGenerator<Item, boolean> {
    let hasMail = false;
    for await (const item of fetchExport(this.#context, this.#archive, query, attempts)) {
      hasMail = true;
      yield item;
    }
    return hasMail;
  }

  async *#exportMail(hash: string): AsyncGenerator<Item, boolean> {
    try {
      return yield* this.#export({ message: hash }, 1);
    } catch (error) {
      if (isCutShort(error)) return false;
      throw error;
    }
  }

  async *#takeFromApi(hash: string): AsyncGenerator<Item> {
    yield await fetchEmail(this.#context, this.#archive, hash);
    yield { type: "warning", text: `the mail ${hash} cannot be exported, and was taken from the API.` };
    yield checkpoint(`unexportable ${hash}`, this.#archive.list);
  }

  #countFailure(fault: unknown): void {
    if (++this.#failures > MOST_FAILURES) throw fault;
  }
}
