import type { Block } from "../../db/model/blocks.ts";
import type { Message, Thread } from "../../db/model/records.ts";
import type { Archive } from "../archive/types.ts";
import { pepNumbers } from "../base/pep-numbers.ts";
import {
  authorTags,
  bareSubject,
  blockRuns,
  contentTags,
  holdsCode,
  isFirstHand,
  placeTags,
  proseRun,
  type SearchDocument,
} from "../query/document.ts";
import { exampleDocument, verdictsOf } from "./example-document.ts";
import { Field } from "../query/fields.ts";

export interface ThreadDocuments {
  /** Messages and their examples. */
  own: SearchDocument[];
  /** The same messages with only what they quote, which just `in:quote` looks at. */
  quotes: SearchDocument[];
}

export function threadDocuments(archive: Archive, thread: Thread): ThreadDocuments {
  const { id, title, source: label, invented } = thread;
  const group = { type: "thread" as const, id, title, label, invented };
  const about = archive.threadProposals(id).flatMap((each) => (each.about ? each.proposalId : []));
  const documents: ThreadDocuments = { own: [], quotes: [] };
  const subjects = new Set<string>();
  const absent = new Set<string>();

  for (const message of archive.messages(id)) {
    const blocks = archive.blocks(message.id);
    const examples = archive.examples(message.id);
    const subject = bareSubject(message.subject) || thread.title;
    const place = placeTags(message, pepNumbers([...about, ...archive.messageProposals(message.id)]));
    const hasCode = holdsCode(blocks) || examples.length > 0;
    const document: SearchDocument = {
      ...describe(message),
      group,
      runs: [
        proseRun(subjects.has(subject) ? Field.subject : Field.title, subject),
        ...blockRuns(blocks.filter((block) => isFirstHand(block) && !isRepeat(block, absent))),
      ],
      tags: [
        ...authorTags(message.author),
        ...place,
        ...contentTags("message", hasCode, verdictsOf(examples)),
      ],
    };
    subjects.add(subject);
    documents.own.push(document, ...examples.map((example) => exampleDocument(example, document, place)));
    const quoted = blockRuns(blocks.filter(({ depth }) => depth > 0));
    if (quoted.length > 0) documents.quotes.push({ ...document, runs: quoted });
  }
  return documents;
}

function describe({ id, author, date }: Message): Omit<SearchDocument, "group" | "runs" | "tags"> {
  return { type: "message", id, author, date, verdicts: [] };
}

/** The first quotation of an absent original stands in for it; the thread's later ones add nothing. */
function isRepeat({ depth, text }: Block, seen: Set<string>): boolean {
  if (depth === 0) return false;
  const words = text.replace(/\s+/g, "");
  if (seen.has(words)) return true;
  seen.add(words);
  return false;
}
