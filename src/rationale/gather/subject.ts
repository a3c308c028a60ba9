import { UserError } from "../../../db/errors.ts";
import { findPermalink } from "../../../db/permalinks.ts";
import type { Store } from "../../../db/store.ts";
import type { Proposal, Thread } from "../../../db/model/records.ts";
import type { Archive, Topic } from "../../archive/types.ts";

export type Subject =
  | { kind: "proposal"; proposal: Proposal }
  | { kind: "topic"; topic: Topic }
  | { kind: "thread"; thread: Thread }
  | { kind: "query"; query: string; messageIds: string[]; ideaIds: string[] };

const PEP = /^(?:pep[ _#-]?)?(\d{1,5})$|(?:^|\/)pep-(\d{4})(?:\.rst|\.txt|\.html|\/)?(?:#\S*)?$/i;

function findProposal(archive: Archive, text: string): Proposal | undefined {
  const [, bare, inPath] = PEP.exec(text) ?? [];
  const number = Number(bare ?? inPath);
  if (Number.isNaN(number)) return archive.proposal(text);
  const proposal = archive.proposals().find((each) => each.number === number);
  if (proposal) return proposal;
  throw new UserError(
    `PEP ${number} is not in the store. Add it with "typelore sync" or "typelore ingest", or search for its mentions with "pep:${number}".`,
  );
}

function findTopic(archive: Archive, text: string): Topic | undefined {
  const fold = (name: string): string => name.toLowerCase().replace(/[`\s-]/g, "");
  return archive.topics().find(({ id, title }) => [fold(id), fold(title)].includes(fold(text)));
}

/** By its id, one that it had before it was joined, a message's id, its page on the site or any permalink. */
function findThread(store: Store, archive: Archive, text: string): Thread | undefined {
  const isUrl = /^https?:\/\/\S+$/i.test(text);
  const id =
    (isUrl && findPermalink(store, text)?.threadId) ||
    (/(?:^|\/)threads\/([a-z0-9-]+)/.exec(text)?.[1] ?? text);
  const current =
    archive.formerThreads().find((former) => former.id === id)?.threadId ?? archive.message(id)?.threadId;
  const thread = archive.thread(current ?? id);
  if (thread || !isUrl) return thread;
  throw new UserError(`${text} is not in the store. Add it with "typelore ingest ${text}".`);
}

async function search(store: Store, archive: Archive, query: string): Promise<Subject> {
  const { searchStore } = await import("../../search/search-store.ts");
  const { groups } = await searchStore(store, archive, query, {
    exact: true,
    limit: Infinity,
    hitsPerGroup: Infinity,
  });
  const hits = groups.flatMap((group) => group.hits);
  const idsOf = (type: string): string[] => hits.filter((hit) => hit.type === type).map((hit) => hit.id);
  const holders = idsOf("example").flatMap((id) => archive.example(id)?.messageId ?? []);
  const [messageIds, ideaIds] = [[...new Set([...idsOf("message"), ...holders])], idsOf("idea")];
  if (messageIds.length + ideaIds.length > 0) return { kind: "query", query, messageIds, ideaIds };
  throw new UserError(
    `"${query}" is no PEP, topic or thread in the store, and no message matches it. Try fewer words.`,
  );
}

/** Takes the text as a PEP, a topic or a thread if it names one, and otherwise as a search query. */
export async function findSubject(store: Store, archive: Archive, written: string): Promise<Subject> {
  const text = written.trim();
  const proposal = findProposal(archive, text);
  if (proposal) return { kind: "proposal", proposal };
  const topic = findTopic(archive, text);
  if (topic) return { kind: "topic", topic };
  const thread = findThread(store, archive, text);
  return thread ? { kind: "thread", thread } : search(store, archive, text);
}

export function fullProposalName({ number, title, invented }: Proposal): string {
  return number === null ? title : `${invented ? "Proposal" : "PEP"} ${number}: ${title}`;
}

export function describeSubject(subject: Subject): string {
  if (subject.kind === "proposal") return fullProposalName(subject.proposal);
  if (subject.kind === "topic") return `the topic ${subject.topic.title}`;
  return subject.kind === "thread"
    ? `the thread "${subject.thread.title}"`
    : `the search for ${subject.query}`;
}
