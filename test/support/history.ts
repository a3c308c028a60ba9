import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { archiveHash, mailId, mailThreadId } from "../../db/ids.ts";
import { openStore, type Store } from "../../db/store.ts";
import { ingest } from "../../ingest/ingest.ts";
import { openArchive } from "../../src/archive/open.ts";
import type { Archive } from "../../src/archive/types.ts";
import { derive } from "../../src/derive/derive.ts";
import { noProgress } from "../../src/base/progress.ts";
import { scratchFolder } from "./paths.ts";

/** Every person, mail and proposal here is invented. */

interface MailOptions {
  from?: string;
  subject?: string;
  day?: string;
  replyTo?: string;
}

export const idOf = (name: string) => mailId(archiveHash(`${name}@lists.example`));
export const threadOf = (name: string) => mailThreadId(idOf(name));
export const linkTo = (name: string, kind = "message") =>
  `https://mail.python.org/archives/list/typing-sig@python.org/${kind}/${archiveHash(`${name}@lists.example`)}/`;

export function mail(
  name: string,
  body: string,
  { from = "Ada Quill", subject = "A question", day = "2031-03-01", replyTo }: MailOptions = {},
) {
  return [
    `From: ${from} <${from.replace(" ", ".")}@people.example>`,
    `Subject: ${subject}`,
    `Date: ${new Date(`${day}T12:00Z`).toUTCString()}`,
    `Message-ID: <${name}@lists.example>`,
    ...(replyTo ? [`In-Reply-To: <${replyTo}@lists.example>`] : []),
    "Content-Type: text/plain; charset=utf-8",
    "",
    body,
    "",
  ].join("\n");
}

export function pep(number: number, title: string, text: string, headers = "") {
  return `PEP: ${number}\nTitle: ${title}\nAuthor: Bo Marsh\nStatus: Final\nCreated: 01-Feb-2031\n${headers}\n${text}\n`;
}

const FROZEN_KEYS = `Abstract
========

A TypedDict may list frozen keys, whose values a caller must leave alone after the dictionary has been built.

Specification
=============

A TypedDict names its frozen keys with a class keyword::

    class Point(TypedDict, frozen_keys=["x"]):
        x: int

A checker reports each assignment to a key in \`\`frozen_keys=\`\`. A subclass of a TypedDict inherits the frozen keys.

Rejected Ideas
==============

A \`\`locked=True\`\` Class Keyword
-------------------------------

\`\`locked=True\`\` would freeze the whole TypedDict::

    class Point(TypedDict, locked=True):
        x: int

It is too coarse. See \`the issue <https://github.com/example/checker/issues/41>\`__.

Prohibit Nested Wrappers
------------------------

Nested wrappers are harmless.

Open Issues
===========

Enforcement by a Runtime Proxy
------------------------------

A proxy would intercept writes, at some cost in speed.
`;

export const frozenKeys = (headers = "") => pep(7001, "Frozen Keys in a TypedDict", FROZEN_KEYS, headers);

let files = 0;

export async function addTo(store: Store, ...documents: string[]) {
  const folder = scratchFolder();
  const paths = documents.map((text) => {
    const path = join(
      folder,
      `${files++}.${text.startsWith("PEP:") ? "rst" : text.startsWith("{") ? "json" : "eml"}`,
    );
    writeFileSync(path, text);
    return path;
  });
  await ingest(store, paths);
}

export async function storeOf(...documents: string[]) {
  const store = openStore(":memory:");
  await addTo(store, ...documents);
  await derive(store, noProgress);
  return store;
}

export const archiveOf = async (...documents: string[]) => openArchive(await storeOf(...documents));

/** The store read with a curation file, which is given its first line. */
export function curated(store: Store, entries: string) {
  const curation = join(scratchFolder(), "edits.yaml");
  writeFileSync(curation, `version: 1\n${entries}\n`);
  const warnings: string[] = [];
  const archive = openArchive(store, {
    curation,
    warn: (line) => warnings.push(line.replace(curation, "FILE")),
  });
  return { archive, warnings };
}

/** All that an archive gives out. */
export function everythingIn(archive: Archive) {
  return {
    threads: archive.threads().map((thread) => ({
      thread,
      about: [
        archive.threadProposals(thread.id),
        archive.threadMissing(thread.id),
        archive.links({ type: "thread", id: thread.id }),
      ],
      messages: archive.messages(thread.id).map((message) => {
        const { id } = message;
        const found = [
          archive.blocks(id),
          archive.examples(id),
          archive.messagePassages(id),
          archive.messageRevisions(id),
        ];
        return [
          message,
          ...found,
          archive.messageProposals(id),
          archive.links({ type: "message", id }),
          archive.notes(id),
        ];
      }),
    })),
    proposals: archive
      .proposals()
      .map(({ id }) => [
        archive.proposalHistory(id),
        archive.proposalPassages(id),
        archive.links({ type: "proposal", id }),
      ]),
    ideas: archive.ideas().map((idea) => [idea, archive.ideaHistory(idea.id)]),
    topics: archive.topics().map((topic) => [topic, archive.topicDiscussions(topic.id)]),
  };
}
