import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { getMessage } from "../../db/records.ts";
import { openStore, type Store } from "../../db/store.ts";
import { ingest } from "../../ingest/ingest.ts";
import { openArchive } from "../../src/archive/open.ts";
import { derive } from "../../src/derive/derive.ts";
import { noProgress } from "../../src/base/progress.ts";
import type { SearchOptions } from "../../src/search/search.ts";
import { searchStore } from "../../src/search/search-store.ts";
import { scratchFolder } from "../support/paths.ts";

export interface Mail {
  /** Its Message-ID is this, at mail.example. */
  name: string;
  body: string;
  subject?: string;
  from?: string;
  date?: string;
  replyTo?: string;
}

export function writeMbox(mails: Mail[]) {
  const path = join(scratchFolder(), "list.mbox");
  const format = ({
    name,
    body,
    subject = "Untitled",
    from = "Ada Example",
    date = "2021-06-01",
    replyTo,
  }: Mail) =>
    [
      "From ada@mail.example Tue Jun  1 00:00:00 2021",
      `From: ${from} <${from.replace(/\W/g, "")}@mail.example>`,
      `Subject: ${subject}`,
      `Date: ${new Date(date).toUTCString()}`,
      `Message-ID: <${name}@mail.example>`,
      ...(replyTo ? [`In-Reply-To: <${replyTo}@mail.example>`] : []),
      "Content-Type: text/plain; charset=utf-8",
      `\n${body}\n\n`,
    ].join("\n");
  writeFileSync(path, mails.map(format).join(""));
  return path;
}

export async function addToStore(store: Store, ...paths: string[]) {
  await ingest(store, paths);
  await derive(store, noProgress);
  return store;
}

export const storeOf = (mails: Mail[], path = ":memory:") =>
  addToStore(openStore(path, { create: true }), writeMbox(mails));

export const searchAll = (store: Store, query: string, options: Parameters<typeof searchStore>[3] = {}) =>
  searchStore(store, openArchive(store), query, { limit: Infinity, hitsPerGroup: Infinity, ...options });

/** The names of the mails that a query finds, best first. A close match is written `~name`. */
export async function namesFound(store: Store, query: string, options?: SearchOptions) {
  const { groups } = await searchAll(store, `is:message ${query}`, options);
  return groups.flatMap(({ hits }) =>
    hits.map(({ id, exact }) => (exact ? "" : "~") + getMessage(store, id)!.messageId!.split("@")[0]),
  );
}

/** A proposal with three rejected ideas. */
export function writeProposal() {
  const path = join(scratchFolder(), "pep-9200.rst");
  const section = (title: string, rule: string, text = "") =>
    `${title}\n${rule.repeat(title.length)}\n\n${text}\n`;
  const parts = [
    "PEP: 9200\nTitle: Records\nAuthor: Ada Example\nStatus: Final\nCreated: 01-Jan-2021\n",
    section("Abstract", "=", "A record is a mapping with a fixed set of keys."),
    section("Rejected Ideas", "="),
    section(
      "Support isinstance checks",
      "-",
      "A record is an ordinary dict at runtime, so nothing tells them apart.",
    ),
    section("Immutable fields", "-", "Forbidding mutation would need a frozen variant of every container."),
    section("Default values", "-", "A literal would have to be filled in by the interpreter."),
  ];
  writeFileSync(path, parts.join("\n"));
  return path;
}
