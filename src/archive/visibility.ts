import { listBlocks } from "../../db/blocks.ts";
import { listWithdrawn, type MessagePlace } from "../../db/outlines.ts";
import { listMessageRevisions, listMessages } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import type { Block } from "../../db/model/blocks.ts";
import { plainWords, shareIn, shingles } from "../history/prose/words.ts";

/** What must not be published: hidden and withdrawn messages, and the blocks of others that quote them. */
export interface Visibility {
  hidesAnything: boolean;
  isHidden(messageId: string): boolean;
  /** The thread has a hidden message, so its count, dates and parents need mending. */
  touches(threadId: string): boolean;
  /** Some of the message's blocks quote a hidden one. */
  quotesHidden(messageId: string): boolean;
  /** With a null block, whether the message itself may be shown. */
  shows(messageId: string, block: number | null): boolean;
}

const RUN = 4;
/** Low, because showing a withdrawn sentence is worse than hiding a quotation of something else. */
const QUOTED_SHARE = 0.25;

export function readVisibility(store: Store, curated: MessagePlace[]): Visibility {
  const places = [...listWithdrawn(store), ...curated];
  const hidden = new Set(places.map(({ id }) => id));
  const threads = new Set(places.map(({ threadId }) => threadId));
  const concealed = new Map([...threads].flatMap((threadId) => findQuotations(store, threadId, hidden)));
  return {
    hidesAnything: hidden.size > 0,
    isHidden: (messageId) => hidden.has(messageId),
    touches: (threadId) => threads.has(threadId),
    quotesHidden: (messageId) => concealed.has(messageId),
    shows: (messageId, block) =>
      !hidden.has(messageId) && (block === null || !concealed.get(messageId)?.has(block)),
  };
}

function findQuotations(store: Store, threadId: string, hidden: Set<string>): [string, Set<number>][] {
  const messages = listMessages(store, threadId);
  const gone = messages.filter(({ id }) => hidden.has(id));
  // A withdrawn post's body may be a placeholder by now; its words are then in its revisions.
  const texts = gone.flatMap(({ id }) => [
    ...listBlocks(store, id).flatMap(({ depth, text }) => (depth === 0 ? [text] : [])),
    ...listMessageRevisions(store, id).map(({ body }) => body),
  ]);
  const runs = new Set(texts.flatMap((text) => shingles(text, RUN)));
  const words = ` ${texts.flatMap(plainWords).join(" ")} `;
  const authors = new Set(gone.map(({ author }) => author));

  function quotesHidden({ depth, origin, text, quotedAuthor }: Block): boolean {
    if (origin && hidden.has(origin.messageId)) return true;
    if (depth === 0) return false;
    const own = shingles(text, RUN);
    // One quoted block can run on from a visible message into a hidden one.
    if (origin) return shareIn(own, runs) >= QUOTED_SHARE && !isAllFrom(origin.messageId, own);
    if (quotedAuthor !== null && authors.has(quotedAuthor)) return true;
    return own.length === 1 ? words.includes(` ${own[0]} `) : shareIn(own, runs) >= QUOTED_SHARE;
  }

  function isAllFrom(messageId: string, own: string[]): boolean {
    const source = listBlocks(store, messageId).flatMap(({ depth, text }) => (depth === 0 ? [text] : []));
    const theirs = new Set(shingles(source.join("\n"), RUN));
    return own.every((run) => theirs.has(run) || !runs.has(run));
  }

  return messages.flatMap(({ id }): [string, Set<number>][] => {
    if (hidden.has(id)) return [];
    const blocks = listBlocks(store, id);
    const quoting = blocks.map(quotesHidden);
    const indexes = blocks.flatMap(({ kind }, index) =>
      quoting[index] || (kind === "attribution" && quoting[index + 1]) ? [index] : [],
    );
    return indexes.length > 0 ? [[id, new Set(indexes)]] : [];
  });
}
