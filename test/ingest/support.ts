import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  listMessageRevisions,
  listMessages,
  listProposalRevisions,
  listProposals,
  listThreads,
} from "../../db/records.ts";
import { openStore, type Store } from "../../db/store.ts";
import { ingest, type IngestOptions } from "../../ingest/ingest.ts";
import { scratchFolder } from "../support/paths.ts";

export const newStore = () => openStore(":memory:");

/** A mail from an invented person. A header set to null is left out. */
export function mail(id: string, headers: Record<string, string | null> = {}, body = `Body of ${id}.`) {
  const all = {
    From: "Ada Quillfeather <ada@one.example>",
    To: "typing-sig@python.org",
    Subject: "[Typing-sig] Closed dicts",
    Date: "Mon, 14 Mar 2022 10:00:00 +0000",
    "Message-ID": `<${id}@mail.example>`,
    ...headers,
  };
  const lines = Object.entries(all).flatMap(([name, value]) => (value === null ? [] : [`${name}: ${value}`]));
  return `${lines.join("\n")}\n\n${body}\n`;
}

export const reply = (id: string, parent: string, headers: Record<string, string | null> = {}) =>
  mail(id, { "In-Reply-To": `<${parent}@mail.example>`, ...headers });

export const mbox = (...mails: string[]) =>
  mails.map((text) => `From someone@one.example Mon Mar 14 10:00:00 2022\n${text}\n`).join("");

/** A forum post by an invented person. */
export function post(number: number, fields: Record<string, unknown> = {}) {
  const time = `2024-01-19T10:${String(number % 60).padStart(2, "0")}:00.250Z`;
  const written = {
    raw: `Post ${number}.`,
    cooked: `<p>Post ${number}.</p>`,
    created_at: time,
    updated_at: time,
  };
  return {
    id: 5000 + number,
    post_number: number,
    post_type: 1,
    username: "ada",
    name: "Ada Quillfeather",
    ...written,
    ...fields,
  };
}

export const topicJson = (posts: unknown[], fields = {}) =>
  JSON.stringify({ id: 77, title: "Closed dicts", slug: "closed-dicts", post_stream: { posts }, ...fields });

export const pep = (number: string | number, status = "Draft", text = "It closes dicts.") =>
  `PEP: ${number}\nTitle: Closed Dicts\nAuthor: Ada Quillfeather <ada@one.example>\nStatus: ${status}\nTopic: Typing\nCreated: 12-Sep-2023\n\nAbstract\n========\n\n${text}\n`;

export function writeFiles(files: Record<string, string | Buffer>, folder = scratchFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Everything that ingest stores, for comparing two stores. */
export function records(store: Store) {
  const threads = listThreads(store);
  const messages = threads.flatMap((thread) => listMessages(store, thread.id));
  const proposals = listProposals(store);
  return {
    threads,
    messages,
    proposals,
    edits: messages.flatMap(({ id }) => listMessageRevisions(store, id)),
    revisions: proposals.flatMap(({ id }) => listProposalRevisions(store, id)),
  };
}

export async function ingestPaths(paths: string[], options: IngestOptions = {}, store = newStore()) {
  const warnings: string[] = [];
  const report = await ingest(store, paths, { ...options, warn: (line) => warnings.push(line) });
  return { store, report, warnings, ...records(store) };
}

/** Ingests one file, whose name tells nothing unless one is given. */
export function ingestFile(
  content: string | Buffer,
  { name = "saved", store = newStore(), ...options }: IngestOptions & { name?: string; store?: Store } = {},
) {
  return ingestPaths([join(writeFiles({ [name]: content }), name)], options, store);
}

/** Ingests each file in a run of its own. */
export async function ingestInTurn(...contents: string[]) {
  const store = newStore();
  for (const content of contents.slice(0, -1)) await ingestFile(content, { store });
  return ingestFile(contents.at(-1)!, { store });
}

export const readOne = async (content: string | Buffer) => (await ingestFile(content)).messages[0]!;
