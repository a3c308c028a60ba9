import { digest } from "../../db/digest.ts";
import type { Block } from "../../db/model/blocks.ts";
import { listWithdrawn, type MessagePlace } from "../../db/outlines.ts";
import type { Store } from "../../db/store.ts";
import { once } from "../base/once.ts";
import { deletedPosts } from "./privacy/deleted-posts.ts";
import { findQuotations, type Quotations, secretTest } from "./privacy/find-quotations.ts";
import { secretOf } from "./privacy/secrets.ts";

export const HIDDEN_WORDS = "⟨words of a hidden post⟩";

/** What must not be published: hidden, withdrawn and deleted messages, and their words wherever others repeat them. */
export interface Visibility {
  /** Changes when another message is hidden. Empty when none is. */
  stamp: string;
  hidesAnything: boolean;
  isHidden(messageId: string): boolean;
  /** The thread has a hidden message, so its count, dates and parents need mending. */
  touches(threadId: string): boolean;
  /** Some of the message's blocks hold hidden words. */
  quotesHidden(messageId: string): boolean;
  /** Whether a block holds no hidden words. With a null block, whether the message itself may be shown. */
  shows(messageId: string, block: number | null): boolean;
  /** A message's blocks, with a mark wherever hidden words stood. */
  conceal(messageId: string, blocks: Block[]): Block[];
  /** A strict test, for text that has no blocks, such as an earlier revision. */
  mayHoldHiddenWords(text: string): boolean;
}

export function readVisibility(store: Store, curated: MessagePlace[]): Visibility {
  const places = [...listWithdrawn(store), ...curated];
  const hidden = new Set(places.map(({ id }) => id));
  const deleted = deletedPosts(store);
  const threads = new Set(places.map(({ threadId }) => threadId));
  const names = [...hidden, ...deleted.map(({ threadIds, number }) => `${threadIds[0]} ${number}`)].sort();
  const secrets = once(() => [...[...hidden].flatMap((id) => secretOf(store, id)), ...deleted]);
  const quotations = once((): Quotations =>
    names.length > 0 ? findQuotations(store, secrets(), hidden) : new Map(),
  );
  const holdsSecret = once(() => secretTest(secrets()));
  return {
    stamp: names.length > 0 ? digest(...names) : "",
    hidesAnything: names.length > 0,
    isHidden: (messageId) => hidden.has(messageId),
    touches: (threadId) => threads.has(threadId),
    quotesHidden: (messageId) => quotations().has(messageId),
    shows: (messageId, block) =>
      !hidden.has(messageId) && (block === null || !quotations().get(messageId)?.has(block)),
    conceal(messageId, blocks) {
      const found = quotations().get(messageId);
      return found ? blocks.map((_, index) => concealBlock(blocks, index, found)) : blocks;
    },
    mayHoldHiddenWords: (text) => names.length > 0 && holdsSecret()(text),
  };
}

function concealBlock(
  blocks: Block[],
  index: number,
  found: NonNullable<ReturnType<Quotations["get"]>>,
): Block {
  const block = blocks[index] as Block;
  const here = found.get(index);
  const nameless = { ...block, origin: null, quotedAuthor: null };
  if (block.kind === "attribution" && found.get(index + 1) === "all") return { ...nameless, text: "" };
  if (here === undefined) return block;
  if (here === "all") {
    const text = found.get(index - 1) === "all" ? "" : HIDDEN_WORDS;
    return { ...nameless, kind: "prose", language: null, markup: "plain", text };
  }
  const text = here.reduceRight(
    (rest, [from, to]) => rest.slice(0, from) + HIDDEN_WORDS + rest.slice(to),
    block.text,
  );
  return { ...(block.origin ? block : nameless), text };
}
