import { DERIVATION_VERSION } from "../derive/version.ts";
import { digest } from "../../db/digest.ts";
import { listBlocks } from "../../db/blocks.ts";
import { listFormerMessages } from "../../db/former-messages.ts";
import { groupBy } from "../../db/model/groups.ts";
import * as stored from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import type { Block } from "../../db/model/blocks.ts";
import type { Message, Thread } from "../../db/model/records.ts";
import { once, onceEach } from "../base/once.ts";
import type { Archive } from "./types.ts";
import type { Visibility } from "./visibility.ts";

export type Records = Pick<
  Archive,
  | "threads"
  | "thread"
  | "formerThreads"
  | "formerIds"
  | "messages"
  | "message"
  | "messageRevisions"
  | "blocks"
  | "blocksStamp"
  | "proposals"
  | "proposal"
  | "proposalRevisions"
>;

/** For each author id that was merged, the id and name that stand for it. */
export type MergedAuthors = ReadonlyMap<string, Pick<Message, "authorId" | "author">>;

/** Threads, messages, blocks and proposals as they may be published. */
export function readRecords(store: Store, visibility: Visibility, authors: MergedAuthors): Records {
  function blocks(messageId: string): Block[] {
    return visibility.isHidden(messageId) ? [] : visibility.conceal(messageId, listBlocks(store, messageId));
  }

  function visibleParent(parentId: string | null): string | null {
    let id = parentId;
    while (id !== null && visibility.isHidden(id))
      id = stored.getBodilessMessage(store, id)?.parentId ?? null;
    return id;
  }

  function publish(message: Message): Message {
    const merged = message.authorId === null ? undefined : authors.get(message.authorId);
    const parentId = visibility.touches(message.threadId)
      ? visibleParent(message.parentId)
      : message.parentId;
    return { ...message, ...merged, parentId };
  }

  function messages(threadId: string): Message[] {
    return stored
      .listBodilessMessages(store, threadId)
      .filter(({ id }) => !visibility.isHidden(id))
      .map(publish);
  }

  function mendThread(thread: Thread | undefined): Thread | undefined {
    if (!thread || !visibility.touches(thread.id)) return thread;
    const left = messages(thread.id);
    if (left.length === 0) return undefined;
    const dates = left.flatMap(({ date }) => date ?? []).sort();
    return {
      ...thread,
      messageCount: left.length,
      firstDate: dates[0] ?? null,
      lastDate: dates.at(-1) ?? null,
    };
  }

  const thread = onceEach((id) => mendThread(stored.getThread(store, id)));
  const threads = once(() =>
    stored
      .listThreads(store)
      .flatMap((each) => mendThread(each) ?? [])
      .sort(oldestFirst),
  );
  const formerMessages = once(() => groupBy(listFormerMessages(store), ({ messageId }) => messageId));
  const proposals = once(() => stored.listProposals(store));
  return {
    threads: () => [...threads()],
    thread,
    formerThreads: () => stored.listFormerThreads(store).filter(({ threadId }) => thread(threadId)),
    formerIds: (messageId) =>
      formerMessages()
        .get(messageId)
        ?.map(({ id }) => id) ?? [],
    messages,
    message(id) {
      const message = visibility.isHidden(id) ? undefined : stored.getBodilessMessage(store, id);
      return message && publish(message);
    },
    messageRevisions(id) {
      const revisions = visibility.isHidden(id) ? [] : stored.listMessageRevisions(store, id);
      if (revisions.length === 0) return revisions;
      // An earlier revision may quote a hidden message even if the present one does not.
      if (visibility.touches(stored.getBodilessMessage(store, id)?.threadId ?? "")) return [];
      return revisions.filter(({ body }) => !visibility.mayHoldHiddenWords(body));
    },
    blocks,
    blocksStamp(threadId) {
      const all = visibility.hidesAnything ? messages(threadId) : [];
      const concealed = all.filter(({ id }) => visibility.quotesHidden(id)).map(({ id }) => blocks(id));
      return digest(DERIVATION_VERSION, stored.bodiesStamp(store, threadId), JSON.stringify(concealed));
    },
    proposals: () => [...proposals()],
    proposal: onceEach((id) => stored.getProposal(store, id)),
    proposalRevisions: (id) => stored.listProposalRevisions(store, id),
  };
}

function oldestFirst({ firstDate: a }: Thread, { firstDate: b }: Thread): number {
  if (a === b) return 0;
  return b === null || (a !== null && a < b) ? -1 : 1;
}
