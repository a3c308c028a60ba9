import { hash } from "node:crypto";
import { codeVersion } from "../../../db/code-version.ts";
import { digest } from "../../../db/digest.ts";
import type { Copy } from "../../../db/model/copies.ts";
import { parseDate } from "../../shared/dates.ts";
import { ALREADY_STORED, FIDELITY, type Hints, type Item, type Memory, refusal } from "../../shared/items.ts";
import { checkBody, LIMITS, megabytes, overLimit } from "../../shared/limits.ts";
import { type Findings, readBody } from "./content.ts";
import { isDeleted } from "./deleted.ts";
import { splitPlainDigest } from "./digest.ts";
import { type Headers, splitHeaders } from "./headers.ts";
import { findList, listOfUrl, type MailingList } from "./list.ts";
import { mailCopy } from "./message.ts";

/** When the readers change, what was read before is read again. */
const READER_VERSION = codeVersion("ingest/ingest.ts");
const NAMES_SHOWN = 3;

/** What a mail's file says of it. */
interface Setting {
  place: string;
  /** The line before it in an mbox. */
  separator?: string;
  isDeleted?: boolean;
}

/** Names bytes together with all else that decides how they are read. */
export function inputDigest(contentHash: string, { url = "", encoding = "" }: Hints, usualTag = ""): string {
  return digest(READER_VERSION, contentHash, url, encoding, usualTag);
}

/** When it was delivered, for a mail that does not say when it was written. */
function deliveryDate(headers: Headers, separator = ""): string | null {
  return (
    parseDate(headers.get("received")?.split(";").at(-1)) ??
    parseDate(separator.slice(-36).replace(/^\S*/, ""))
  );
}

/** Reads the mails of one file, and gathers its doubts so that each is said once. */
export class MailReader {
  readonly #hints: Hints;
  readonly #memory: Memory;
  readonly #usualTag: string | null;
  readonly #version: string;
  readonly #leftOut: string[] = [];
  readonly #garbled: string[] = [];

  constructor(hints: Hints, memory: Memory, usualTag: string | null = null) {
    this.#hints = hints;
    this.#memory = memory;
    this.#usualTag = usualTag;
    this.#version = digest(READER_VERSION, hints.encoding ?? "").slice(0, 8);
  }

  /** `bytes` is null for a mail that is too large to hold. */
  async read(bytes: Buffer | null, setting: Setting): Promise<Item[]> {
    try {
      if (!bytes || bytes.length > LIMITS.messageBytes)
        throw overLimit("message size", megabytes(LIMITS.messageBytes));
      const key = inputDigest(hash("sha1", bytes), this.#hints, this.#usualTag ?? "");
      if (this.#memory.countRead(key)) return [{ type: "skipped", reason: ALREADY_STORED, amount: 1 }];
      return await this.#readNew(bytes, key, setting);
    } catch (error) {
      return [refusal(setting.place, error)];
    }
  }

  *warnings(): Generator<Item> {
    const [garbled, leftOut] = [this.#garbled, this.#leftOut];
    if (garbled.length > 0) {
      const which = `${garbled[0] || "it"}${garbled.length > 1 ? `, like ${garbled.length - 1} more,` : ""}`;
      const text = `${which} names no charset that fits, and was read as Windows-1252. If that is wrong, use --encoding.`;
      yield { type: "warning", text };
    }
    if (leftOut.length > 0) {
      const more = leftOut.length > NAMES_SHOWN ? ` and ${leftOut.length - NAMES_SHOWN} more` : "";
      const names = leftOut.slice(0, NAMES_SHOWN).map((name) => JSON.stringify(name.slice(0, 80)));
      const text = `attachments were left out (${names.join(", ")}${more}). To add one, save its text and ingest that.`;
      yield { type: "warning", text };
    }
  }

  async #readCopy(
    bytes: Buffer,
    { place, separator }: Setting,
    digestList?: MailingList | null,
  ): Promise<{ copy: Copy; headers: Headers; list: MailingList | null; enclosed: Buffer[] }> {
    const parts = splitHeaders(bytes);
    const { headers } = parts;
    const findings: Findings = { enclosed: [], leftOut: this.#leftOut, isGarbled: false };
    const list = listOfUrl(this.#hints.url) ?? digestList ?? findList(headers, this.#usualTag);
    const copy = mailCopy(headers, await readBody(parts, findings), list);
    copy.date ??= deliveryDate(headers, separator);
    copy.reader = this.#version;
    if (findings.isGarbled) this.#garbled.push(place);
    const enclosed = findings.enclosed.length > 0 ? findings.enclosed : splitPlainDigest(headers, copy.body);
    return { copy, headers, list, enclosed };
  }

  async #readNew(bytes: Buffer, key: string, setting: Setting): Promise<Item[]> {
    const { place } = setting;
    const { copy, headers, list, enclosed } = await this.#readCopy(bytes, setting);
    if (setting.isDeleted || isDeleted(headers)) return [{ type: "deleted", copy }];
    if (enclosed.length === 0) return [checked(copy, place, key)];
    const items: Item[] = [];
    for (const [index, mail] of enclosed.entries()) {
      const within = `${place && `${place}, `}mail ${index + 1} of the digest`;
      try {
        const { copy: own } = await this.#readCopy(mail, { place: within }, list);
        // A digest keeps few of a mail's headers.
        const fidelity = Math.min(own.fidelity, FIDELITY.pipermail);
        items.push(checked({ ...own, date: own.date ?? copy.date, fidelity }, within, digest(key, own.id)));
      } catch (error) {
        items.push(refusal(within, error));
      }
    }
    const first = items.find((item) => item.type === "message");
    return first ? [...items, { type: "misread", id: copy.id, successor: first.copy.id }] : items;
  }
}

function checked(copy: Copy, place: string, key: string): Item {
  checkBody(copy.body, copy.format);
  return { type: "message", copy, place, digest: key };
}
